// Which of the things that a module exports or builds is its lexer.
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { didYouMean } from '../../diagnostics/suggest.ts';
import type { ProjectDiagnostic } from '../../project/diagnostic.ts';
import { realPath, statIfPresent } from '../../project/files.ts';
import { Failure } from '../../project/report.ts';
import { freeName, type Origin } from '../model.ts';
import { type Built, importModule, importTool, originsIn, watching } from './load.ts';
import { call, isMaker, type Maker, needsArguments, takesSettings } from './makers.ts';
import { sourceLine } from './places.ts';
import {
  exportsOf,
  type Fields,
  fingerprintOf,
  isMooStates,
  isObject,
  type ModuleTool,
  toolOfLexer,
  toolOfRules,
} from './shapes.ts';
import { type Wrapper, wrapperOf } from './wrapper.ts';

export interface Found {
  tool: ModuleTool;
  lexer: object;
  /** Where it is built. */
  origin: Origin;
  wrapper: Wrapper | undefined;
  warnings: ProjectDiagnostic[];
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
  /** The function that has made it was called with stand-ins for its settings. */
  isGuess?: boolean;
}

export async function findLexer(file: string, wanted: Wanted): Promise<Found> {
  const built: Built[] = [];
  let failure: Failure | undefined;
  const hasBuilt = (): boolean =>
    built.some(({ stack }) => packageOf(callerIn(stack)?.file ?? file) === packageOf(file));
  const module = await watching(file, built, () => importModule(file, hasBuilt)).catch((error) => {
    if (error instanceof Failure) throw error;
    failure = failedRun(file, error);
  });
  const search = new Search(file, module, built, wanted);
  const ranks = (await search.byLikelihood()).map((found) =>
    merged(found).filter(({ tool }) => (wanted.tool ?? tool) === tool),
  );
  const known = new Set(ranks.flat().map(({ names }) => names[0]!));
  for (const candidates of ranks) {
    if (candidates.length > 1 && wanted.name === undefined)
      throw new Failure(`${file} has ${candidates.length} lexers`, {
        hint: `choose one with --export: ${search.listed(candidates)}`,
      });
    const one = candidates.find(({ names }) => wanted.name === undefined || names.includes(wanted.name));
    if (!one) continue;
    const lexer = one.isRules ? await buildFrom(one, file) : one.value;
    const found = search.describe(one, lexer, ranks.flat());
    const hint = 'it had built the lexer by then, but may not have finished with it';
    if (failure) found.warnings.push({ ...failure.diagnostic, severity: 'warning', hint });
    return found;
  }
  if (failure) throw failure;
  if (wanted.name !== undefined && known.size > 0) {
    const hint = didYouMean(wanted.name, known) ?? `it has ${[...known].join(', ')}`;
    throw new Failure(`${file} has no lexer named "${wanted.name}"`, { hint });
  }
  const isJison = search.exported.some(([, value]) => isObject(value) && 'performAction' in value);
  const [factory] = search.exported.find(([, value]) => needsArguments(value)) ?? [];
  throw new Failure(`${file} neither exports nor builds a ${wanted.tool ?? 'moo or chevrotain'} lexer`, {
    hint: isJison
      ? 'jison wrote this file; import the .l, .jisonlex or .jison file that it came from'
      : factory
        ? `${factory}() needs arguments: ${CALL_IT}`
        : 'export the lexer or its rules; --export can also name a function that builds it',
  });
}

const CALL_IT = 'write a module that calls it with yours and exports the result, and import that';

/** The first call that is not the tool's own. */
const callerIn = (stack: readonly Origin[]): Origin | undefined =>
  stack.find((call) => call.file !== stack[0]!.file) ?? stack[0];

class Search {
  readonly exported: [string, unknown][];
  /** What the exported functions and classes that were called have given. */
  readonly results: [string, unknown][] = [];
  private readonly file: string;
  private readonly built: Built[];
  private readonly wanted: Wanted;

  constructor(file: string, module: unknown, built: Built[], wanted: Wanted) {
    this.file = file;
    this.exported = exportsOf(module);
    this.built = built;
    this.wanted = wanted;
  }

  async byLikelihood(): Promise<Candidate[][]> {
    const exported = this.exported.flatMap(([name, value]) => lexerNamed(name, value));
    const built = this.builtLexers();
    const own = built.filter(({ value }) => packageOf(this.originOf(value).file) === packageOf(this.file));
    const made = this.distinct(await this.madeByCalls());
    // What the module makes for its users comes before what it keeps to itself, if that leaves no choice to make.
    const offered = made.length === 1 && !made[0]!.isRules && !made[0]!.isGuess ? [made, own] : [own, made];
    // A library that the module uses may have lexers of its own, so those count only when they are named.
    return [exported, ...offered, this.exportedRules(), this.wanted.name === undefined ? [] : built];
  }

  describe(one: Candidate, lexer: object, all: readonly Candidate[]): Found {
    const origin = this.originOf(lexer);
    const isNamed = this.wanted.name !== undefined;
    const [, ...rest] = merged([one, ...all]);
    const others = rest.filter(({ isRules, value }) => !isRules && !this.isSame(value, lexer));
    const warnings: ProjectDiagnostic[] = [];
    if (others.length > 0 && !isNamed) {
      const message = `the spec is of ${this.listed([one])}, but the module has another lexer: ${this.listed(others)}`;
      warnings.push({ ...origin, severity: 'warning', message, hint: 'choose one with --export' });
    }
    if (one.isGuess) {
      const message = `${one.names[0]}() was given empty texts as arguments, on which its rules may depend`;
      warnings.push({ ...origin, severity: 'warning', message, hint: CALL_IT });
    }
    // Of several lexers, an exported wrapper could be round any.
    const offered = [...this.results, ...(others.length > 0 && isNamed ? [] : this.exported)];
    return { tool: one.tool, lexer, origin, wrapper: wrapperOf(lexer, one.tool, offered), warnings };
  }

  listed(candidates: readonly Candidate[]): string {
    return candidates
      .map(({ names: [name], value, isRules }) =>
        isRules ? name : `${name} (line ${this.originOf(value).line})`,
      )
      .join(', ');
  }

  /** The same rules, built in the same place. */
  private isSame(a: object, b: object): boolean {
    return (
      a === b ||
      (isDeepStrictEqual(this.originOf(a), this.originOf(b)) && fingerprintOf(a) === fingerprintOf(b))
    );
  }

  private distinct(candidates: readonly Candidate[]): Candidate[] {
    return merged(
      candidates.map((one) =>
        one.isRules
          ? one
          : { ...one, value: candidates.find(({ value }) => this.isSame(value, one.value))!.value },
      ),
    );
  }

  private originOf(lexer: object): Origin {
    const { file } = this;
    const { stack = [] } = this.built.find((one) => one.lexer === lexer) ?? {};
    const origin = callerIn(stack);
    // A source map may name a file that is not there.
    if (!origin || !statIfPresent(origin.file)) return { file, line: 1, col: 1 };
    return realPath(origin.file) === realPath(file) ? { ...origin, file } : origin;
  }

  /** Each is named for the variable that it is put in. */
  private builtLexers(): Candidate[] {
    const taken = new Set<string>();
    const unnamed = this.distinct(this.built.flatMap(({ lexer }) => lexerNamed('', lexer)));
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
      if (wanted.name === undefined ? !isMaker(name, value) : name !== wanted.name) continue;
      called.add(value);
      const before = built.length;
      // It may well fail after it has built its lexer, for want of real arguments.
      const result = await watching(file, built, () => call(value as Maker, built)).catch(() => undefined);
      this.results.push([name, result]);
      const lexers = [result, ...built.slice(before).map((one) => one.lexer)];
      const isGuess = takesSettings(value as Maker);
      const made = lexers.flatMap((lexer) => lexerNamed(name, lexer)).map((one) => ({ ...one, isGuess }));
      const tool = made.length === 0 && !isGuess ? toolOfRules(result, name === wanted.name) : undefined;
      found.push(...made, ...(tool ? [{ names: [name], tool, value: result as object, isRules: true }] : []));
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
