// Without the flag `u` a pattern reads UTF-16 units: a character beyond U+FFFF is two of them, and case folds less.
import type { AST } from '@eslint-community/regexpp';
import {
  ANY,
  type CharSet,
  complement,
  contains,
  fromCodePoints,
  fromRanges,
  intersect,
  type Range,
  union,
} from '../../charset/charset.ts';
import { DIGIT, NOT_LINE_BREAK, SPACE, WORD } from '../../charset/named.ts';

export const UNITS: CharSet = [[0, 0xffff]];
export const HIGH: CharSet = [[0xd800, 0xdbff]];
export const LOW: CharSet = [[0xdc00, 0xdfff]];
export const ASTRAL: CharSet = [[0x10000, 0x10ffff]];
const NAMED = { any: NOT_LINE_BREAK, digit: DIGIT, space: SPACE, word: WORD, property: ANY };

/** The units that a node takes, if it takes exactly one. */
export function unitsOf(node: AST.Node | undefined): CharSet | undefined {
  switch (node?.type) {
    case 'Character':
      return [[node.value, node.value]];
    case 'CharacterClassRange':
      return [[node.min.value, node.max.value]];
    case 'CharacterSet':
    case 'CharacterClass': {
      const set =
        node.type === 'CharacterSet'
          ? NAMED[node.kind]
          : union(node.elements.map((member) => unitsOf(member)!));
      return intersect('negate' in node && node.negate ? complement(set) : set, UNITS);
    }
    case 'Group':
    case 'CapturingGroup': {
      const sets = node.alternatives.map(({ elements }) =>
        elements.length === 1 ? unitsOf(elements[0]) : undefined,
      );
      return sets.every((set) => set !== undefined) ? union(sets) : undefined;
    }
    default:
      return undefined;
  }
}

export function meets(set: CharSet | undefined, other: CharSet): boolean {
  return set !== undefined && intersect(set, other).length > 0;
}

/** The characters whose first unit is in one set and whose second is in the other. */
export function pairsOf(firsts: CharSet, seconds: CharSet): CharSet {
  const lows = intersect(seconds, LOW);
  const ranges: Range[] = [];
  for (const [first, last] of intersect(firsts, HIGH)) {
    for (let high = first; high <= last; high++) {
      const base = 0x10000 + (high - 0xd800) * 0x400 - 0xdc00;
      for (const [from, to] of lows) ranges.push([base + from, base + to]);
    }
  }
  return fromRanges(ranges);
}

/** Only with the flag `u` do the long s and the Kelvin sign bring `s` and `k` into a class that ignores case. */
export function foldsIntoAscii({ elements }: AST.CharacterClass): boolean {
  const members = union(elements.map((member) => unitsOf(member)!));
  const has = (character: string): boolean => contains(members, character.charCodeAt(0));
  return (has('\u017f') && !has('s') && !has('S')) || (has('\u212a') && !has('k') && !has('K'));
}

export function unitsMatching(regexp: RegExp): CharSet {
  const units = Array.from({ length: 0x10000 }, (_, unit) => unit);
  return fromCodePoints(units.filter((unit) => regexp.test(String.fromCharCode(unit))));
}
