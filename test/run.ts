// Runs the *.test.ts files under test/, or those whose path holds one of the arguments.
// With --long, it runs those that have a long form, at full size: see support/suite.ts.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { posix } from 'node:path';
import { parseArgs } from 'node:util';
import { globSync } from 'tinyglobby';

const { values, positionals: filters } = parseArgs({
  options: { long: { type: 'boolean' } },
  allowPositionals: true,
});

function hasLongForm(file) {
  const imports = readFileSync(file, 'utf8').matchAll(/^(?:import|\}) .*'(\.[^']*\.ts)';$/gm);
  const helpers = [...imports]
    .map(([, path]) => posix.join(file, '..', path))
    .filter((path) => path.startsWith('test/'));
  return helpers.some((path) => path === 'test/support/suite.ts' || hasLongForm(path));
}

const files = globSync('test/**/*.test.ts')
  .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)))
  .filter((file) => !values.long || hasLongForm(file))
  .sort();
const totals = { passed: 0, failed: 0, skipped: 0 };

function startWorker() {
  const child = fork(new URL('worker.ts', import.meta.url), {
    // A large young generation spares much of the collecting, and no core is free to help with the rest.
    execArgv: ['--import', 'tsx', '--max-semi-space-size=64', '--single-threaded-gc'],
    env: { ...process.env, TEST_SUITE: values.long ? 'long' : 'quick' },
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  const worker = { child, output: '', status: once(child, 'close').then(([status]) => status) };
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      worker.output += text;
    });
  }
  return worker;
}

/** A file that gives no counts, because it throws or its process ends, is one failure. */
function runFile({ child, status }, file) {
  child.send(file);
  return Promise.race([
    once(child, 'message').then(([counts]) => counts),
    status.then(() => ({ failed: 1 })),
  ]);
}

/**
 * Loading the generator, and the compilers and linters, takes longer than most files do, so one process runs many. It
 * goes on up to a failure, which may have left anything behind.
 */
async function runInOneProcess() {
  const worker = startWorker();
  let failure;
  while (files.length > 0 && !failure) {
    const file = files.shift();
    worker.output = '';
    const start = performance.now();
    const counts = await runFile(worker, file);
    for (const key of Object.keys(counts)) totals[key] += counts[key];
    if (counts.failed > 0) failure = file;
    else
      console.log(`ok   ${file} (${counts.passed}) in ${((performance.now() - start) / 1000).toFixed(1)} s`);
  }
  if (worker.child.connected) worker.child.send('', () => {});
  if ((await worker.status) !== 0 && !failure) {
    failure = 'something that an earlier file left running';
    totals.failed++;
  }
  if (failure) console.log(`FAIL ${failure}\n${worker.output}`);
}

await Promise.all(
  Array.from({ length: Math.min(4, availableParallelism()) }, async () => {
    while (files.length > 0) await runInOneProcess();
  }),
);
if (totals.skipped > 0) console.log(`${totals.skipped} skipped`);
console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed > 0 || totals.passed === 0 ? 1 : 0;
