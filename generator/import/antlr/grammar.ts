// What a .g4 file says about its lexer.
import type { CharSet } from '../../charset/charset.ts';
import type { Origin } from '../model.ts';

/** A part of a lexer rule. Letter case is already in the sets. */
export type Element =
  | Characters
  | { kind: 'sequence'; items: readonly Element[] }
  | { kind: 'choice'; options: readonly Element[] }
  | Repeat
  | Reference
  | { kind: 'eof' };

export interface Characters {
  kind: 'chars';
  set: CharSet;
  /** How a spec spells the set, if it has Unicode properties. */
  written?: { members: string; negated: boolean };
  /** The character as a literal has it, if the rule ignores letter case. */
  letter?: string;
}

export interface Repeat {
  kind: 'repeat';
  body: Element;
  min: number;
  max: number;
  lazy: boolean;
}

export interface Reference {
  kind: 'reference';
  name: string;
  origin: Origin;
}

/** The body of each rule, by its name. */
export type Bodies = ReadonlyMap<string, Element>;

export interface Command {
  name: string;
  argument: string | undefined;
  origin: Origin;
}

/** Code in the target's language, or another thing that a spec cannot have. */
export interface Code {
  kind: 'predicate' | 'action' | 'property';
  text: string;
  origin: Origin;
}

export interface LexerRule {
  name: string;
  origin: Origin;
  mode: string;
  isFragment: boolean;
  body: Element;
  commands: readonly Command[];
  code: readonly Code[];
  /** If it is just a literal, that literal as written. In a parser rule it then stands for this type. */
  alias?: string | undefined;
}

export interface Name {
  text: string;
  origin: Origin;
}

export interface Grammar {
  kind: 'lexer' | 'parser' | 'combined';
  name: Name;
  options: Map<string, Name>;
  imports: Name[];
  tokens: string[];
  channels: string[];
  modes: string[];
  /** The code of `@members`. */
  members: Name[];
  rules: LexerRule[];
  /** The literals of each parser rule, as the rules that they would be. */
  literals: Map<string, LexerRule[]>;
}

export const DEFAULT_MODE = 'DEFAULT_MODE';

export const EMPTY: Element = { kind: 'sequence', items: [] };
export const NOTHING: Element = { kind: 'choice', options: [] };
export const EOF: Element = { kind: 'eof' };

export function sequence(parts: readonly Element[]): Element {
  const items = parts.flatMap((part) => (part.kind === 'sequence' ? part.items : part));
  if (items.some(isNothing)) return NOTHING;
  if (items.length === 0) return EMPTY;
  return items.length === 1 ? items[0]! : { kind: 'sequence', items };
}

export function choice(parts: readonly Element[]): Element {
  const options = parts.flatMap((part) => (part.kind === 'choice' ? part.options : part));
  return options.length === 1 ? options[0]! : { kind: 'choice', options };
}

export function repeat(body: Element, min: number, max: number, lazy = false): Element {
  if (isNothing(body)) return min === 0 ? EMPTY : NOTHING;
  return isEmpty(body) ? body : { kind: 'repeat', body, min, max, lazy };
}

export const optional = (body: Element): Element => repeat(body, 0, 1);

export const isNothing = (element: Element): boolean =>
  element.kind === 'choice' && element.options.length === 0;

export const isEmpty = (element: Element): boolean =>
  element.kind === 'sequence' && element.items.length === 0;

export const itemsOf = (element: Element): readonly Element[] =>
  element.kind === 'sequence' ? element.items : [element];

export const optionsOf = (element: Element): readonly Element[] =>
  element.kind === 'choice' ? element.options : [element];

export function partsOf(element: Element): readonly Element[] {
  if (element.kind === 'sequence') return element.items;
  if (element.kind === 'choice') return element.options;
  return element.kind === 'repeat' ? [element.body] : [];
}

export function withParts(element: Element, replace: (part: Element) => Element): Element {
  if (element.kind === 'sequence') return sequence(element.items.map(replace));
  if (element.kind === 'choice') return choice(element.options.map(replace));
  if (element.kind !== 'repeat') return element;
  return repeat(replace(element.body), element.min, element.max, element.lazy);
}
