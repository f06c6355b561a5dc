// A lexer as every reader describes it and the writer takes it. Patterns are already those of a spec.

/** A place in the original's source. */
export interface Origin {
  file: string;
  line: number;
  col: number;
}

/** Something that the original does and the spec does not. Rules that share the object have it reported once. */
export interface Todo {
  origin: Origin;
  message: string;
  hint: string;
  /** The original's code, which stays in the spec as a comment. */
  code?: string;
  /** It cannot change the tokens, and so is only a warning. */
  isHarmless?: boolean;
}

export type Escape = string | { strip?: [number, number]; radix?: number; bytes?: boolean };

export interface Conversion {
  strip?: [number, number];
  trim?: boolean;
  escapes?: Record<string, Escape>;
  radix?: number;
  as?: 'number' | 'bigint' | 'json' | 'lower' | 'upper';
}

/** What a match comes to. The keys mean what they do in a spec. */
export interface Effects {
  name?: string;
  skip?: boolean;
  trivia?: boolean;
  more?: boolean;
  error?: string;
  value?: Conversion;
  goto?: string;
  push?: string[];
  pop?: number;
}

/** What a rule matches: one of these. */
export interface Match {
  pattern?: string;
  literals?: string[];
  fallback?: boolean;
  eof?: boolean;
  /** Beside `pattern` or `literals`. */
  until?: string;
  nest?: boolean;
}

/** A rule that stands in several modes is one object. */
export interface Rule extends Match, Effects {
  origin: Origin;
  ignoreCase?: boolean;
  /** The type of each word. */
  keywords?: Map<string, string>;
  /** Comments for the reader of the spec. */
  notes: string[];
  todos: Todo[];
  /** Its text has pieces before it that the original leaves out. */
  isGathered?: boolean;
  /** Written only as a comment. */
  isOff?: boolean;
  /** Not written in the original, and so left out without a word if it can never win. */
  isImplied?: boolean;
}

export type Fragments = ReadonlyMap<string, string>;

export interface Example {
  name?: string;
  mode?: string;
  input: string;
  tokens: string[];
}

export interface Description {
  /** Its name in `tools.ts`. */
  tool: string;
  /** The one that takes the original's place before a parser. */
  adapter?: string;
  origin: Origin;
  order: 'first' | 'longest';
  ignoreCase?: boolean;
  fragments: Map<string, string>;
  start: string;
  modes: Map<string, Rule[]>;
  /** Types that a parser may name, though no rule need give them. */
  types?: string[];
  /** The types of each channel. */
  channels?: Map<string, string[]>;
  examples?: Example[];
  /** One that shows a warning's case to be meant, which silences it. */
  exampleFor?(message: string, mode: string): Example | undefined;
  /** Those that belong to no rule. */
  todos: Todo[];
}

export interface Lexeme {
  type: string;
  text: string;
  value: unknown;
}

/** The tokens of a text up to its first error, and that error's message. */
export interface Lexed {
  tokens: Lexeme[];
  error?: string;
}

/** The original lexer, at work. */
export interface Runner {
  lex(text: string): Lexed;
  /** Lexes as its users would, for timing. */
  run(text: string): void;
}

export interface Reading {
  description: Description;
  /** Absent if the original does not run on Node. */
  start?(): Runner | Promise<Runner>;
}

export function newRule(origin: Origin, keys: Partial<Rule> = {}): Rule {
  return { origin, notes: [], todos: [], ...keys };
}

/** A copy whose notes are its own. Its to-dos are the same objects, and so are reported once. */
export function copyOf(rule: Rule, keys: Partial<Rule> = {}): Rule {
  return { ...rule, notes: [...rule.notes], todos: [...rule.todos], ...keys };
}

export function rematched(rule: Rule, match: Match): Rule {
  return copyOf(rule, { pattern: undefined, literals: undefined, ...match });
}

/** The last rule of a tool that prints what no other matches. */
export function echoRule({ tool, origin, ignoreCase }: Description, pattern: string): Rule {
  const notes = [`${tool} prints what no rule matches, and goes on. Delete this rule to make that an error.`];
  return newRule(origin, { name: 'ECHO', pattern, skip: true, notes, isImplied: true, ignoreCase });
}

export function addTodo(rule: Rule, message: string, hint: string, code?: string): void {
  rule.todos.push({ origin: rule.origin, message, hint, code });
}

export function rulesOf({ modes }: Description): Rule[] {
  return [...new Set([...modes.values()].flat())];
}

export function changesMode({ goto, push, pop }: Effects): boolean {
  return Boolean(goto ?? push?.length) || Boolean(pop);
}

export function typesOf({ name, keywords }: Rule): string[] {
  return [...(name === undefined ? [] : [name]), ...(keywords?.values() ?? [])];
}

/** `name`, or with a number if that is taken. */
export function freeName(name: string, taken: { has(name: string): boolean }): string {
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name}${number}`;
  return free;
}
