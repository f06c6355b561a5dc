// Runs a user's module, and notes each lexer that it builds on the way.
import { createRequire } from 'node:module';
import { isAbsolute, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createJiti, type Jiti } from 'jiti';
import { readBytes } from '../../project/files.ts';
import { Failure } from '../../project/report.ts';
import { decodeFile } from '../../project/text-files.ts';
import type { Origin } from '../model.ts';
import { moduleOfGrammar, NEARLEY_ENDING } from './nearley.ts';

/** A field that the constructor of each tool's lexer assigns. */
const TELLTALES = ['startState', 'lexerDefinition'];

export interface Built {
  lexer: object;
  /** The calls that led to it, the innermost first. */
  stack: Origin[];
}

/**
 * Does work that runs the user's code, as if their file were the program and had no arguments. What it prints goes to
 * standard error, since standard output is for the spec. A setter on `Object.prototype` sees every lexer being built,
 * whichever copy of the tool does it, in any kind of module and in a bundle.
 */
export async function watching<T>(file: string, built: Built[], work: () => T | Promise<T>): Promise<T> {
  const { argv, exit } = process;
  const { write } = process.stdout;
  const folder = process.cwd();
  for (const key of TELLTALES) {
    Object.defineProperty(Object.prototype, key, {
      configurable: true,
      set(this: object, value: unknown) {
        Object.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true });
        built.push({ lexer: this, stack: originsIn(new Error().stack, folder).slice(1) });
      },
    });
  }
  process.argv = [process.execPath, resolve(file)];
  process.exit = () => {
    throw new Error('it calls process.exit()');
  };
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    return await work();
  } finally {
    for (const key of TELLTALES) Reflect.deleteProperty(Object.prototype, key);
    Object.assign(process, { argv, exit });
    process.stdout.write = write;
    if (process.cwd() !== folder) process.chdir(folder);
  }
}

export function originsIn(stack = '', folder = '.'): Origin[] {
  return Array.from(stack.matchAll(/^ +at (?:async )?(?:.*? \()?(.+?):(\d+):(\d+)\)?$/gm)).flatMap(
    ([, path, line, col]) => {
      const absolute = path!.startsWith('file:') ? fileURLToPath(path!) : path!;
      if (!isAbsolute(absolute)) return [];
      return { file: relative(folder, absolute), line: Number(line), col: Number(col) };
    },
  );
}

/**
 * Node loads what it can, and jiti the rest. Left to itself, jiti would run a module that fails a second time; and
 * one that `hasBuilt` its lexer needs no second run.
 */
export async function importModule(file: string, hasBuilt: () => boolean): Promise<unknown> {
  const path = resolve(file);
  const { href } = pathToFileURL(path);
  const grammar = NEARLEY_ENDING.test(file)
    ? moduleOfGrammar(file, decodeFile(readBytes(file), file))
    : undefined;
  try {
    if (/\.[cm]?js$/.test(file)) return await import(href);
  } catch (error) {
    const { code = '' } = Object(error) as NodeJS.ErrnoException;
    const needsJiti =
      error instanceof SyntaxError ||
      /MODULE_NOT_FOUND|^ERR_(UNKNOWN|UNSUPPORTED|IMPORT|REQUIRE|PACKAGE_PATH)/.test(code);
    if (!needsJiti || hasBuilt()) throw error;
  }
  const jiti = jitiFor(href);
  if (grammar !== undefined)
    return jiti.evalModule(grammar, { filename: path, ext: '.ts', async: true, forceTranspile: true });
  return jiti.evalModule(String(readBytes(path)), { filename: path, async: true, forceTranspile: true });
}

function jitiFor(href: string): Jiti {
  try {
    return createJiti(href, { fsCache: false, jsx: true, tsconfigPaths: true });
  } catch {
    // A tsconfig.json may extend one that is not installed.
    return createJiti(href, { fsCache: false, jsx: true });
  }
}

/** The folders from which a tool is sought: the user's file, the current folder, and ours. */
function homesOf(file: string): string[] {
  return [pathToFileURL(resolve(file)).href, pathToFileURL(resolve('index.js')).href, import.meta.url];
}

function missing(name: string, purpose: string): Failure {
  return new Failure(`${purpose} needs the package ${name}, which was not found`, {
    hint: `run \`npm install --save-dev ${name}\``,
  });
}

export async function importTool<T>(name: string, file: string): Promise<T> {
  for (const home of homesOf(file)) {
    const jiti = createJiti(home, { fsCache: false });
    if (jiti.esmResolve(name, { try: true })) return jiti.import<T>(name);
  }
  throw missing(name, `reading the rules of ${file}`);
}

export function requireJisonLex<T>(file: string): T {
  for (const home of homesOf(file)) {
    const require = createRequire(home);
    // Where packages see only their own dependencies, jison-lex is found through jison.
    for (const from of [() => require, () => createRequire(require.resolve('jison'))]) {
      try {
        return from()('jison-lex');
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
      }
    }
  }
  throw missing('jison', '--verify');
}
