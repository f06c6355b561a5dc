import type { Place } from '../diagnostics/diagnostic.ts';
import type { Group, MarkedPattern } from '../pattern/groups.ts';
import type { Pattern } from '../pattern/tree.ts';

/** A valid spec with its shorthands, defaults and references resolved. */
export interface Spec {
  name: string;
  description?: string;
  errorType: string;
  /** Which match wins: the longest, or that of the first rule, as its RegExp would take it. */
  order: 'longest' | 'first';
  /** Every rule once, in the order written. */
  rules: readonly Rule[];
  /** Token types that no rule need give. */
  types: readonly string[];
  modes: readonly Mode[];
  start: string;
  variables: readonly { name: string; text: string }[];
  brackets: readonly Bracket[];
  indentation?: Indentation;
  /** The style of each type that has one: a name such as `keyword`, and perhaps modifiers after dots. */
  styles: ReadonlyMap<string, string>;
  /** The number of each type's channel for ANTLR, unless that is 0. */
  channels: ReadonlyMap<string, number>;
  adapters: readonly Adapter[];
  exports: readonly Export[];
  examples: readonly Example[];
}

export interface Mode {
  name: string;
  /** By priority, with includes expanded. An included rule is the same object, and stands here once. */
  rules: readonly Rule[];
  /** The changes of mode that `include` gives to rules with none of their own. */
  transitions: ReadonlyMap<Rule, Transition>;
  place: Place;
}

export interface Rule {
  /** The token type; `errorType` for an error rule. */
  type: string;
  /** What messages call the rule: its name, or `error "<message>"` if it has none. */
  label: string;
  place: Place;
  matcher: PatternMatcher | { kind: 'fallback' } | { kind: 'eof' };
  keywords: readonly Keyword[];
  ignoreCase: boolean;
  skip: boolean;
  trivia: boolean;
  /** Its match is no token, but the beginning of the next. */
  more: boolean;
  transition?: Transition;
  error?: string;
  value?: Conversion;
  /** From `after`, or `notAfter` if negated. The names are types, `countsAs` labels and `START_OF_INPUT`. */
  context?: { names: readonly string[]; negated: boolean };
  /** Whether it must, or must not, stand on the line where the previous token ended. */
  sameLine?: boolean;
  countsAs?: string;
}

export const START_OF_INPUT = '$start';

export interface PatternMatcher {
  kind: 'pattern';
  /** Matches empty text only if the rule changes the mode. */
  pattern: Pattern;
  /** Where the pattern or literal is written. */
  place: Place;
  /** The texts as written, if the rule is a `literal`. */
  literals?: readonly { text: string; place: Place }[];
  /** The variables that it refers to. */
  reads: readonly string[];
  /** Those that its groups set. */
  assigns: readonly string[];
  /** Its groups that some closer refers to. */
  tags: readonly string[];
  /** Present if a variable, a closer or the value needs the text of a group. */
  marked?: MarkedPattern;
  until?: Until;
}

export interface Until {
  /** Its slots are for variables, and for the tags of openers. */
  pattern: Pattern;
  tags: readonly string[];
  /** The pattern cut at its slot, if it has just one, for a tag, and that stands on its own. */
  cut?: { before: Pattern; after: Pattern };
  nest: boolean;
  place: Place;
}

export interface Keyword {
  word: string;
  type: string;
  place: Place;
}

/** Leaves `pop` modes, replaces the then current one with `goto`, and enters each of `push`. */
export interface Transition {
  pop: number;
  goto?: string | undefined;
  push: readonly string[];
}

/** How a text becomes a value: by each of the steps that it has, in this order, or else by its groups. */
export interface Conversion {
  strip?: Strip | undefined;
  trim?: true | undefined;
  escapes?: readonly Escape[] | undefined;
  /** That of a `number` or `bigint`. */
  radix?: number | undefined;
  as?: 'number' | 'bigint' | 'json' | 'lower' | 'upper' | undefined;
  groups?: readonly (Group & { conversion: Conversion | undefined })[] | undefined;
  place: Place;
}

export interface Strip {
  start: number;
  end: number;
}

export interface Escape {
  /** It has no assertion and no slot, and never matches empty text. */
  pattern: Pattern;
  meaning: { text: string } | Digits | { strip: Strip } | { error: string };
  place: Place;
}

/** An escape whose digits, of those that `strip` leaves, spell a code point or a byte of UTF-8. */
export interface Digits {
  radix: number;
  strip: Strip;
  isByte: boolean;
}

export interface Bracket {
  open: string;
  close: string;
}

export interface Indentation {
  newline: string;
  skippedNewline: string;
  indent: string;
  dedent: string;
  tabWidth: number;
}

export type Adapter = 'nearley' | 'chevrotain' | 'jison' | 'ply' | 'antlr' | 'editor';

/** The parts of the generated API that a spec can leave out. */
export const EXPORTS = [
  'tokenize',
  'Lexer',
  'scanAll',
  'match',
  'tokenizeStream',
  'ChunkLexer',
  'StreamLexer',
] as const;
export type Export = (typeof EXPORTS)[number];

export interface Example {
  name?: string;
  input: string;
  mode?: string;
  tolerant: boolean;
  variables?: Record<string, string>;
  /** A token without `text` is compared by type alone. */
  tokens?: readonly { type: string; text?: string }[];
  /** Text that the error's first line, `line:col: message`, must contain. */
  error?: string;
  place: Place;
}
