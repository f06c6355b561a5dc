// A string that `value: json` converts is much like one with `strip` and `escapes`, and is told apart in the same way.
import { type CharSet, fromCodePoints, union } from '../charset/charset.ts';
import { measure } from '../pattern/measure.ts';
import { edgeChars, sequence } from '../pattern/shape.ts';
import type { Pattern } from '../pattern/tree.ts';
import type { Escape, Rule } from './model.ts';

const setOf = (characters: string): CharSet =>
  fromCodePoints(Array.from(characters, (character) => character.charCodeAt(0)));
const oneOf = (characters: string): Pattern => ({ kind: 'chars', set: setOf(characters) });
const HEX = oneOf('0123456789abcdefABCDEF');

/** They say only which escapes are right: `JSON.parse()` gives the value. */
const ESCAPES: readonly Escape[] = [
  { pattern: sequence(oneOf('\\'), oneOf('"\\/bfnrt')), meaning: { text: '' }, place: 0 },
  { pattern: sequence(oneOf('\\'), oneOf('u'), HEX, HEX, HEX, HEX), meaning: { text: '' }, place: 0 },
  { pattern: { kind: 'chars', set: union([[[0, 0x1f]], setOf('"')]) }, meaning: { error: '' }, place: 0 },
];

/** What can stand between the quotes besides plain text, if a rule's value is that of a JSON string. */
export function jsonEscapesOf({ value, matcher }: Rule): readonly Escape[] | undefined {
  if (value?.as !== 'json' || value.strip || value.escapes || matcher.kind !== 'pattern') return undefined;
  const { pattern } = matcher;
  const isQuoted = (['first', 'last'] as const).every(
    (edge) => edgeChars(pattern, edge).join() === setOf('"').join(),
  );
  return isQuoted && measure(pattern).shortest >= 2 ? ESCAPES : undefined;
}
