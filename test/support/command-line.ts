import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { bundledGenerator } from './bundled.ts';
import { runInThread } from './command-thread.ts';
import { inRepo } from './repo.ts';

const MAIN = 'cli/main.ts';

/** The environment of a plain shell, whatever runs the tests. Many tools print colours where `CI` is set. */
export const PLAIN_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(CI|FORCE_COLOR|NO_COLOR|INIT_CWD|GITHUB_.*|npm_(package|lifecycle)_.*)$/.test(name),
  ),
);

const wordsOf = (args) => (typeof args === 'string' ? args.split(' ') : args);

/**
 * Runs the command to its end. `args` is a list, or a text to split at spaces. It gets a process of its own only for
 * `stdio` or NODE_OPTIONS, or to run a user's module.
 */
export function lexwright(cwd, args, options = {}) {
  const words = wordsOf(args);
  const runsModule = words[0] === 'import' && words.some((word) => /\.[cm]?[jt]sx?$/.test(word));
  if (options.stdio || options.env?.NODE_OPTIONS || runsModule) return spawnLexwright(cwd, words, options);
  return runInThread(cwd, {
    main: inRepo(`generator/${MAIN}`),
    words,
    input: options.input,
    env: { ...PLAIN_ENV, ...options.env },
  });
}

/** The same, where the process is the point. It costs ten times as much. */
function spawnLexwright(cwd, args, { input, env = {}, stdio } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bundledGenerator(MAIN), ...wordsOf(args)], {
    cwd,
    input,
    stdio,
    env: { ...PLAIN_ENV, ...env },
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

/** Starts the command. `stdout` and `stderr` grow as it prints. */
export function startLexwright(cwd, args) {
  const child = spawn(process.execPath, [bundledGenerator(MAIN), ...wordsOf(args)], { cwd, env: PLAIN_ENV });
  const run = { child, stdout: '', stderr: '', status: once(child, 'close').then(([status]) => status) };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      run[name] += text;
    });
  }
  // The command may end before it has read all its input.
  child.stdin.on('error', () => {});
  process.on('exit', () => child.kill());
  return run;
}

export const WORDS = `tokens:
  - { name: SPACE, pattern: '\\s+', skip: true }
  - { name: WORD, pattern: '[a-zé€]+' }
  - { name: NUMBER, pattern: '[0-9]+', value: number }
`;
export const WORDS_AND_PLUS = `${WORDS}  - { name: PLUS, literal: '+' }\n`;
export const WRONG = `tokens:\n  - { name: WORD, pattern: '[a-z' }\n`;
export const WITH_WARNING = `${WORDS}fragments:\n  unused: 'x'\n`;
