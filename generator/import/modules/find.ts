// Which of the things that a module exports or builds is its lexer.
import { resolve } from 'node:path';
import { didYouMean } from '../../diagnostics/suggest.ts';
import type { ProjectDiagnostic } from '../../project/diagnostic.ts';
import { realPath, statIfPresent } from '../../project/files.ts';
import { Failure } from '../../project/report.ts';
import { freeName, type Origin } from '../model.ts';
import { type Built, importModule, importTool, originsIn, watching } from './load.ts';
import { sourceLine } from './places.ts';
import {
  exportsOf,
  type Fields,
  isMooStates,
  isObject,
  type ModuleTool,
  toolOfLexer,
  toolOfRules,
} from './shapes.ts';

export interface Found {
  tool: ModuleTool;
  lexer: object;
  /** Where it is built. */
  origin: Origin;
  warning?: ProjectDiagnostic;
}

interface Wanted {
  tool?: string;
  name?: string;
}

interface Candidate {
  names: string[];
  tool: ModuleTool;
  /** A lexer, or the rules for one. */
  value: object;
  isRules?: boolean;
}

/** Only a function that plainly builds a lexer is called without being named. */
const BUILDS =
  /\bmoo\w*(\.default)?\.(compile|states)\b|\b(compile|states)\(\s*\{|\bnew [\w$.]*Lexer\(|^class [\w$ ]*extends [\w$.]*Lexer\b/;
type Maker = ((...args: string[]) => unknown) & (new (...args: string[]) => unknown);

export async function findLexer(file: string, wanted: Wanted): Promise<Found> {
  const built: Built[] = [];
  let failure: Failure | undefined;
  const module = await watching(file, built, () => importModule(file)).catch((error) => {
    failure = failedRun(file, error);
  });
  const search = new Search(file, module, built, wanted);
  const known = new Set<string>();
  for await (const found of search.byLikelihood()) {
    const candidates = merged(found).filter(({ tool }) => (wanted.tool ?? tool) === tool);
    for (const { names } of candidates) known.add(names[0]!);
    if (candidates.length > 1 && wanted.name === undefined) {
      const choices = candidates.map(({ names, value, isRules }) =>
        isRules ? names[0] : `${names[0]} (line ${search.originOf(value).line})`,
      );
      throw new Failure(`${file} has ${choices.length} lexers`, {
        hint: `choose one with --export: ${choices.join(', ')}`,
      });
    }
    const one = candidates.find(({ names }) => wanted.name === undefined || names.includes(wanted.name));
    if (!one) continue;
    const lexer = one.isRules ? await buildFrom(one, file) : one.value;
    const hint = 'it had built the lexer by then, but may not have finished with it';
    const warning = failure && ({ ...failure.diagnostic, severity: 'warning', hint } as const);
    return { tool: one.tool, lexer, origin: search.originOf(lexer), warning };
  }
  if (failure) throw failure;
  if (wanted.name !== undefined && known.size > 0) {
    const hint = didYouMean(wanted.name, known) ?? `it has ${[...known].join(', ')}`;
    throw new Failure(`${file} has no lexer named "${wanted.name}"`, { hint });
  }
  const isJison = exportsOf(module).some(([, value]) => isObject(value) && 'performAction' in value);
  throw new Failure(`${file} neither exports nor builds a ${wanted.tool ?? 'moo or chevrotain'} lexer`, {
    hint: isJison
      ? 'jison wrote this file; import the .l, .jisonlex or .jison file that it came from'
      : 'export the lexer or its rules; --export can also name a function that builds it',
  });
}

class Search {
  private readonly file: string;

  private readonly exported: [string, unknown][];
  private readonly built: Built[];
  private readonly wanted: Wanted;

  constructor(file: string, module: unknown, built: Built[], wanted: Wanted) {
    this.file = file;

    this.exported = exportsOf(module);
    this.built = built;
    this.wanted = wanted;
  }

  async *byLikelihood(): AsyncGenerator<Candidate[]> {
    yield this.exported.flatMap(([name, value]) => lexerNamed(name, value));
    const built = this.builtLexers();
    const isOwn = ({ value }: Candidate): boolean =>
      packageOf(this.originOf(value).file) === packageOf(this.file);
    yield built.filter(isOwn);
    yield await this.madeByCalls();
    yield this.exportedRules();
    // A library that the module uses may have lexers of its own, so those count only when they are named.
    if (this.wanted.name !== undefined) yield built;
  }

  /** The first call that is not the tool's own. */
  originOf(lexer: object): Origin {
    const { file } = this;
    const { stack = [] } = this.built.find((one) => one.lexer === lexer) ?? {};
    const origin = stack.find((call) => call.file !== stack[0]!.file) ?? stack[0];
    // A source map may name a file that is not there.
    if (!origin || !statIfPresent(origin.file)) return { file, line: 1, col: 1 };
    return realPath(origin.file) === realPath(file) ? { ...origin, file } : origin;
  }

  /** Each is named for the variable that it is put in. */
  private builtLexers(): Candidate[] {
    const taken = new Set<string>();
    const unnamed = merged(this.built.flatMap(({ lexer }) => lexerNamed('', lexer)));
    return unnamed.map((candidate) => {
      const variable = /([\w$]+)\s*(?::[^=]*)?=(?!>)/.exec(sourceLine(this.originOf(candidate.value)))?.[1];
      const name = freeName(variable ?? 'lexer', taken);
      taken.add(name);
      return { ...candidate, names: [name] };
    });
  }

  private async madeByCalls(): Promise<Candidate[]> {
    const { built, file, wanted } = this;
    const found: Candidate[] = [];
    const called = new Set<unknown>();
    for (const [name, value] of this.exported) {
      if (typeof value !== 'function' || called.has(value)) continue;
      if (wanted.name === undefined ? !BUILDS.test(String(value)) : name !== wanted.name) continue;
      called.add(value);
      const before = built.length;
      // It may well fail after it has built its lexer, for want of real arguments.
      const result = await watching(file, built, () => call(value as Maker, built)).catch(() => undefined);
      const lexers = [result, ...built.slice(before).map((one) => one.lexer)];
      found.push(...lexers.flatMap((lexer) => lexerNamed(name, lexer)));
    }
    return found;
  }

  private exportedRules(): Candidate[] {
    const { wanted } = this;
    const all = this.exported.flatMap(([name, value]) => {
      const tool = toolOfRules(value, name === wanted.name || wanted.tool === 'moo');
      return tool ? { names: [name], tool, value: value as object, isRules: true } : [];
    });
    if (wanted.name !== undefined) return all;
    // The module as a whole is not the rules if it only holds them, and neither is one state of several.
    const isHolder = ({ names: [name], value }: Candidate): boolean =>
      name === 'default' &&
      all.length > 1 &&
      (isEsModule(value) ||
        (Object.keys(value).length === 1 && toolOfRules(Object.values(value)[0], false) !== undefined));
    const outer = all.filter((candidate) => !isHolder(candidate));
    return outer.filter(({ value }) => !outer.some((other) => holds(other.value, value)));
  }
}

function isEsModule(module: object): boolean {
  return '__esModule' in module || Symbol.toStringTag in module;
}

function packageOf(file: string): string | undefined {
  return /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(realPath(resolve(file)))?.[0];
}

function lexerNamed(name: string, value: unknown): Candidate[] {
  const tool = toolOfLexer(value);
  return tool ? [{ names: [name], tool, value: value as object }] : [];
}

/** Each argument is an empty text. A class is first tried without any, since it may keep them for later. */
function call(maker: Maker, built: Built[]): unknown {
  const args = Array.from({ length: maker.length }, () => '');
  if (!/^class\b/.test(String(maker))) return maker(...args);
  const before = built.length;
  try {
    return new maker();
  } catch {
    built.length = before;
    return new maker(...args);
  }
}

function holds(outer: object, inner: object): boolean {
  return [outer, (outer as Fields).modes ?? {}].some((holder) => Object.values(holder).includes(inner));
}

/** One candidate for each lexer, however many names and clones it has. */
function merged(candidates: readonly Candidate[]): Candidate[] {
  const byRules = new Map<unknown, Candidate>();
  for (const candidate of candidates) {
    const { states, lexerDefinition } = candidate.isRules ? ({} as Fields) : (candidate.value as Fields);
    const key = lexerDefinition ?? states ?? candidate.value;
    if (byRules.has(key)) byRules.get(key)!.names.push(...candidate.names);
    else byRules.set(key, { ...candidate, names: [...candidate.names] });
  }
  return [...byRules.values()];
}

async function buildFrom({ tool, value }: Candidate, file: string): Promise<object> {
  type Builder = ((rules: object) => object) & (new (rules: object) => object);
  const library = await importTool<Record<'Lexer' | 'states' | 'compile', Builder>>(tool, file);
  try {
    return await watching(file, [], () => {
      if (tool === 'chevrotain') return new library.Lexer(value);
      return isMooStates(value) ? library.states(value) : library.compile(value);
    });
  } catch (error) {
    throw new Failure(`${tool} refuses these rules: ${(error as Error).message}`, { file });
  }
}

function failedRun(file: string, error: unknown): Failure {
  const { message = String(error), stack } = Object(error) as Partial<Error>;
  const { line = 1, col = 1 } = originsIn(stack).find((call) => realPath(call.file) === realPath(file)) ?? {};
  const isMissing = /Cannot find (module|package)/.test(message);
  return new Failure(`running the module failed: ${message.replace(/\nRequire stack:[\s\S]*/, '').trim()}`, {
    file,
    line,
    col,
    hint: isMissing
      ? 'install the packages that it imports'
      : 'it must run on Node as far as its lexer is built',
  });
}
