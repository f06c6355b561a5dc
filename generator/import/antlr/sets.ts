// The characters of literals, ranges and sets, as ANTLR reads them.
import {
  type CharSet,
  complement,
  fromRanges,
  MAX_CODE_POINT,
  type Range,
  union,
} from '../../charset/charset.ts';
import { propertyExpressions, propertySet } from '../../charset/properties.ts';
import { shown } from '../../diagnostics/wording.ts';
import { printRanges } from '../patterns/print.ts';
import { type Characters, type Code, choice, type Element, type Name } from './grammar.ts';
import { failure } from './scanner.ts';

const PIECE = /\\[pP]\{[^}]*\}|\\u\{[^}]*\}|\\u[\dA-Fa-f]{4}|\\.|./gsu;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };

function codePointOf(piece: string, punctuation: string, { origin }: Name): number {
  if (piece[0] !== '\\') return piece.codePointAt(0)!;
  const hex = /^\\u\{?([\dA-Fa-f]+)\}?$/.exec(piece)?.[1];
  if (hex !== undefined && Number.parseInt(hex, 16) <= MAX_CODE_POINT) return Number.parseInt(hex, 16);
  const character = ESCAPES[piece[1]!] ?? (punctuation.includes(piece[1]!) ? piece[1] : undefined);
  if (character !== undefined) return character.charCodeAt(0);
  throw failure(`ANTLR has no escape ${shown(piece)} here`, origin, 'write \\\\ for a backslash');
}

export function codePointsOf(literal: Name): number[] {
  const pieces = literal.text.slice(1, -1).match(PIECE);
  if (!pieces) throw failure('a literal cannot be empty', literal.origin);
  // Two escapes may spell one surrogate pair.
  const text = pieces.map((piece) => String.fromCodePoint(codePointOf(piece, "\\'", literal))).join('');
  return Array.from(text, (character) => character.codePointAt(0)!);
}

/** ANTLR looks only at the ends of a range, and leaves it as it is unless both are letters of one case. */
function inBothCases([first, last]: Range): Range[] {
  const [lower, upper] = (['toLowerCase', 'toUpperCase'] as const).map((change) =>
    [first, last].map((end) => {
      const [changed, ...more] = String.fromCodePoint(end)[change]();
      return more.length > 0 ? end : changed!.codePointAt(0)!;
    }),
  ) as [[number, number], [number, number]];
  const isMixed = (lower[0] === first) !== (lower[1] === last);
  return isMixed || lower[1] - lower[0] !== upper[1] - upper[0] ? [[first, last]] : [lower, upper];
}

export function rangeOf(first: number, last: number, ignoreCase: boolean, { origin }: Name): CharSet {
  if (first > last) throw failure('this range ends before it begins', origin);
  return ignoreCase ? fromRanges(inBothCases([first, last])) : [[first, last]];
}

/** A property that a spec does not have is added to `code`. */
export function readSet(written: Name, ignoreCase: boolean, code: Code[]): Characters {
  const pieces = written.text.slice(1, -1).match(PIECE);
  if (!pieces) throw failure('a set cannot be empty', written.origin);
  const plain: CharSet[] = [];
  const properties: Characters[] = [];
  for (let at = 0; at < pieces.length; at++) {
    const piece = pieces[at]!;
    if (/^\\[pP]\{/.test(piece)) {
      const property = propertyOf(piece);
      if (property) properties.push(property);
      else code.push({ kind: 'property', text: piece, origin: written.origin });
      continue;
    }
    if (pieces[at + 1] === '-' && at + 2 < pieces.length) at += 2;
    const [first, last] = [piece, pieces[at]!].map((end) => codePointOf(end, '\\]-', written));
    plain.push(rangeOf(first!, last!, ignoreCase, written));
  }
  return joined([{ kind: 'chars', set: union(plain) }, ...properties]);
}

/** One set of several, none of which is negated. */
export function joined(parts: readonly Characters[]): Characters {
  const set = union(parts.map((part) => part.set));
  if (!parts.some(({ written }) => written)) return { kind: 'chars', set };
  const plain = union(parts.flatMap((part) => (part.written ? [] : [part.set])));
  const members = parts.map(({ written }) => written?.members ?? '').join('') + printRanges(plain);
  return { kind: 'chars', set, written: { members, negated: false } };
}

/** A choice, as one set if it can be. */
export function anyOf(options: readonly Element[]): Element {
  const isPlain = (option: Element): option is Characters =>
    option.kind === 'chars' && !option.written?.negated;
  return options.length > 1 && options.every(isPlain) ? joined(options) : choice(options);
}

export function negated({ set, written }: Characters): Characters {
  return { kind: 'chars', set: complement(set), written: written && { ...written, negated: true } };
}

let expressions: Map<string, string> | undefined;

/** ANTLR takes a property's name in any letter case, and a script's without `Script=`. */
function propertyOf(piece: string): Characters | undefined {
  const loose = (name: string): string => name.toLowerCase().replaceAll('-', '_');
  expressions ??= new Map(Array.from(propertyExpressions(), (each) => [loose(each), each]));
  const name = loose(piece.slice(3, -1));
  const expression = expressions.get(name) ?? expressions.get(`script=${name}`);
  if (expression === undefined) return undefined;
  const set = propertySet(expression)!;
  const members = `${piece.slice(0, 2)}{${expression}}`;
  return {
    kind: 'chars',
    set: piece[1] === 'P' ? complement(set) : set,
    written: { members, negated: false },
  };
}
