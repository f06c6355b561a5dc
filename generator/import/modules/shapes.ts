// How the lexers of moo and chevrotain look, and the rules for them.
import { lookUpIn } from './look-ups.ts';

export type ModuleTool = 'moo' | 'chevrotain';

export type Fields = Record<string, unknown>;
export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const isRecord = (value: unknown): value is Fields =>
  isObject(value) && !Array.isArray(value) && !(value instanceof RegExp);
const every = (value: object, test: (member: unknown) => boolean): boolean =>
  Object.values(value).length > 0 && Object.values(value).every(test);

export function toolOfLexer(value: unknown): ModuleTool | undefined {
  if (!isObject(value)) return undefined;
  if (isObject(value.patternIdxToConfig) && typeof value.tokenize === 'function') {
    // Its constructor throws at a wrong definition, and leaves half a lexer.
    return (value.lexerDefinitionErrors as unknown[] | undefined)?.length ? undefined : 'chevrotain';
  }
  return isObject(value.states) && typeof value.startState === 'string' ? 'moo' : undefined;
}

/** Equal for two lexers that are built from the same rules. */
export function fingerprintOf(lexer: object): string {
  const { states, patternIdxToConfig } = lexer as Fields;
  const brief = (key: string, value: unknown): unknown => {
    if (key === 'tokenType' && isObject(value)) return value.name;
    if (key === 'type' && typeof value === 'function')
      return [String(value), ...(lookUpIn(() => value(''))?.map ?? [])];
    return value instanceof RegExp || typeof value === 'function' || key === 'pattern'
      ? String(value)
      : value;
  };
  return JSON.stringify(states ?? patternIdxToConfig, brief);
}

const isMooOptions = (value: unknown): boolean =>
  isRecord(value) &&
  ['match', 'include', 'error', 'fallback'].some((key) => key in value) &&
  !isRecord(value.error);
const isMooRule = (value: unknown): boolean =>
  [value].flat().every((part) => typeof part === 'string' || part instanceof RegExp || isMooOptions(part));
const isMooRules = (value: unknown): boolean =>
  Array.isArray(value) ? every(value, isMooOptions) : isRecord(value) && every(value, isMooRule);
export const isMooStates = (value: unknown): boolean =>
  isRecord(value) &&
  every(value, isMooRules) &&
  !(isMooRules(value) && !Object.values(value).some(hasInclude));
const hasInclude = (value: unknown): boolean => isObject(value) && 'include' in value;
const hasRegExp = (value: unknown, depth = 5): boolean =>
  value instanceof RegExp ||
  (depth > 0 && isObject(value) && Object.values(value).some((part) => hasRegExp(part, depth - 1)));
const isTokenType = (value: unknown): boolean => Object(value) === value && 'PATTERN' in (value as object);
/** Not one of categories, whose pattern is a mark that they have none. */
const isTokenList = (value: unknown): boolean =>
  Array.isArray(value) &&
  every(value, isTokenType) &&
  value.some(({ PATTERN }) => String(PATTERN) !== '/NOT_APPLICABLE/');

export function toolOfRules(value: unknown, isNamed: boolean): ModuleTool | undefined {
  if (isTokenList(value) || (isRecord(value) && isRecord(value.modes) && every(value.modes, isTokenList)))
    return 'chevrotain';
  return (isMooRules(value) || isMooStates(value)) && (isNamed || hasRegExp(value)) ? 'moo' : undefined;
}

/** What a module exports, and what stands in those exports, by name. */
export function exportsOf(module: unknown): [string, unknown][] {
  const members = (value: unknown): [string, unknown][] =>
    Object(value) === value && !Array.isArray(value) && !toolOfLexer(value) && !isTokenType(value)
      ? Object.keys(value as object).map((key) => [key, Reflect.get(value as object, key)])
      : [];
  const named = members(module);
  const whole = (module as Fields | undefined)?.default ?? module;
  const all = new Map([['default', whole], ...members(whole), ...named]);
  const inner = [...all].filter(([name]) => name !== 'default');
  return [
    ...all,
    ...inner.flatMap(([name, value]) =>
      members(value).map(([key, member]): [string, unknown] => [`${name}.${key}`, member]),
    ),
  ];
}
