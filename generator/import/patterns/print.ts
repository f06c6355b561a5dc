// Text that reads the same in a spec's pattern and in a RegExp with the flag `u`.
import { type CharSet, complement, subtract } from '../../charset/charset.ts';
import { WORD } from '../../charset/named.ts';
import type { Pattern } from '../../pattern/tree.ts';

export const END_OF_INPUT = '(?![^])';
export const NOTHING = '(?!)';

const SHORT: Record<number, string> = { 9: '\\t', 10: '\\n', 11: '\\v', 12: '\\f', 13: '\\r' };

export function printCharacter(codePoint: number, special = '\\^$.*+?()[]{}|'): string {
  const character = String.fromCodePoint(codePoint);
  if (codePoint >= 0x20 && codePoint < 0x7f)
    return special.includes(character) ? `\\${character}` : character;
  const hex = codePoint.toString(16).toUpperCase();
  if (codePoint < 0x100) return SHORT[codePoint] ?? `\\x${hex.padStart(2, '0')}`;
  // Without braces, two surrogates would be one character.
  const needsBraces = codePoint > 0xffff || (codePoint >= 0xd800 && codePoint < 0xe000);
  return needsBraces ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
}

export function printText(text: string): string {
  return Array.from(text, (character) => printCharacter(character.codePointAt(0)!)).join('');
}

export function printMember(codePoint: number): string {
  return printCharacter(codePoint, '\\[]^-');
}

export function printRanges(set: CharSet): string {
  return set
    .map(([first, last]) =>
      first === last
        ? printMember(first)
        : `${printMember(first)}${last > first + 1 ? '-' : ''}${printMember(last)}`,
    )
    .join('');
}

export function printSet(set: CharSet): string {
  const [first] = set;
  if (!first) return `(?:${NOTHING})`;
  if (set.length === 1 && first[0] === first[1]) return printCharacter(first[0]);
  const members = (part: CharSet): string =>
    subtract(WORD, part).length === 0 ? `\\w${printRanges(subtract(part, WORD))}` : printRanges(part);
  const [plain, negated] = [`[${members(set)}]`, `[^${members(complement(set))}]`];
  return plain === '[\\w]' ? '\\w' : plain.length <= negated.length ? plain : negated;
}

export function printQuantifier(min: number, max: number): string {
  if (max === Infinity) return min === 0 ? '*' : min === 1 ? '+' : `{${min},}`;
  return min === max ? `{${min}}` : min === 0 && max === 1 ? '?' : `{${min},${max}}`;
}

export function printTree(tree: Pattern): string {
  switch (tree.kind) {
    case 'chars':
      return printSet(tree.set);
    case 'sequence':
      return tree.items.map(printItem).join('');
    case 'choice':
      return tree.options.length === 0 ? NOTHING : tree.options.map(printTree).join('|');
    case 'repeat': {
      const body = tree.body.kind === 'chars' ? printTree(tree.body) : `(?:${printTree(tree.body)})`;
      return body + printQuantifier(tree.min, tree.max) + (tree.lazy ? '?' : '');
    }
    case 'boundary':
      return tree.negated ? '\\B' : '\\b';
    default:
      return `(?${tree.kind === 'behind' ? '<' : ''}${tree.negated ? '!' : '='}${printTree(tree.body)})`;
  }
}

function printItem(item: Pattern): string {
  return item.kind === 'choice' ? `(?:${printTree(item)})` : printTree(item);
}

/** The pattern in a form that another can stand beside. */
export function asItem(pattern: string): string {
  let depth = 0;
  for (const [piece] of pattern.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|[()|]/g)) {
    if (piece === '|' && depth === 0) return `(?:${pattern})`;
    depth += piece === '(' ? 1 : piece === ')' ? -1 : 0;
  }
  return pattern;
}

/** Captures the name in `{name}`. Its other matches pass over escapes and classes, where braces mean something else. */
export const FRAGMENT_USE = /\\[pPu]\{.*?\}|\\.|\[(?:\\.|[^\]\\])*\]|\{([\w-]+)\}/gs;
