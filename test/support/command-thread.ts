// Starting the command line takes seconds, and most commands then take milliseconds. So a thread keeps its modules
// loaded, and runs its entry anew for each command, with that command's arguments, environment and standard streams.
import { Readable, Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';

/** Only ends a hang. */
const PATIENCE = 300_000;
let thread;

function startThread() {
  const { port1, port2 } = new MessageChannel();
  const answers = new Int32Array(new SharedArrayBuffer(4));
  // Under Node 20, `--import tsx` does not reach a thread.
  const code = `import(${JSON.stringify(import.meta.resolve('tsx/esm/api'))}).then(async ({ register }) => {
    register();
    const { workerData } = await import('node:worker_threads');
    (await import(${JSON.stringify(import.meta.url)})).serve(workerData.port, workerData.answers);
  });`;
  const workerData = { port: port2, answers };
  new Worker(code, { eval: true, execArgv: [], workerData, transferList: [port2] }).unref();
  return { port: port1, answers };
}

/** Gives what `spawnSync` would. */
export function runInThread(cwd, command) {
  thread ??= startThread();
  const { port, answers } = thread;
  const [home, answered] = [process.cwd(), Atomics.load(answers, 0)];
  // A thread has the working folder of its process.
  process.chdir(cwd);
  port.postMessage(command);
  Atomics.wait(answers, 0, answered, PATIENCE);
  process.chdir(home);
  const { result, error } = receiveMessageOnPort(port)?.message ?? { error: 'it never ended' };
  if (result) return result;
  thread = undefined;
  throw new Error(`lexwright ${command.words.join(' ')}: ${error}`);
}

/** The thread's side. */
export function serve(port, answers) {
  const answer = (message) => {
    port.postMessage(message);
    Atomics.add(answers, 0, 1);
    Atomics.notify(answers, 0);
  };
  port.on('message', async (command) => {
    process.removeAllListeners('uncaughtException');
    process.on('uncaughtException', (error) => answer({ error: error.stack }));
    answer({ result: await runEntry(command, Atomics.load(answers, 0)) });
  });
}

async function runEntry({ main, words, input = '', env }, turn) {
  const printed = { stdout: [], stderr: [] };
  for (const [name, chunks] of Object.entries(printed)) {
    const collector = new Writable({
      highWaterMark: Number.MAX_SAFE_INTEGER,
      write(chunk, _, done) {
        chunks.push(chunk);
        done();
      },
    });
    process[name].removeAllListeners('error').write = collector.write.bind(collector);
  }
  let status;
  const standIns = {
    argv: [process.execPath, main, ...words],
    env,
    stdin: Readable.from([Buffer.from(input)], { objectMode: false }),
    exit(code) {
      status ??= code;
    },
  };
  for (const [name, value] of Object.entries(standIns))
    Object.defineProperty(process, name, { value, configurable: true, writable: true });
  process.exitCode = 0;
  await import(`${pathToFileURL(main).href}?turn=${turn}`);
  const [stdout, stderr] = Object.values(printed).map((chunks) => Buffer.concat(chunks).toString());
  return { status: status ?? process.exitCode ?? 0, stdout, stderr };
}
