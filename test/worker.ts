// Runs each test file that run.ts names, and answers with its counts. An empty name is the end.
import { pathToFileURL } from 'node:url';

// As under uvu's own command, `test.run()` then only adds its suite to the queue.
globalThis.UVU_DEFER = true;

async function runFile(file) {
  const suites = [];
  globalThis.UVU_QUEUE = [suites];
  await import(pathToFileURL(file).href);
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for (const suite of suites) {
    const [errors, passed, skipped, total] = await suite();
    if (errors !== true) console.log(errors);
    counts.passed += passed;
    counts.failed += total - passed;
    counts.skipped += skipped;
  }
  if (counts.passed + counts.failed + counts.skipped === 0) throw new Error(`${file} runs no test`);
  return counts;
}

let running;
process.on('beforeExit', () => {
  if (running) throw new Error(`${running} waits for something that can never happen`);
});

process.on('message', async (file) => {
  // Else a test that waits for what can never come would hang.
  process.channel.unref();
  if (file === '') return;
  const home = process.cwd();
  running = file;
  const counts = await runFile(file);
  running = undefined;
  process.chdir(home);
  process.channel.ref();
  process.send(counts, () => {
    // What a failed test has left running must not keep the process alive.
    if (counts.failed > 0) process.stdout.write('', () => process.exit());
  });
});
