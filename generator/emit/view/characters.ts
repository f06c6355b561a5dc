// Sets of characters in words, for the names and comments of generated code.
import { type CharSet, complement, contains, intersect, sizeOf, subtract } from '../../charset/charset.ts';
import { ASCII, SURROGATES } from '../../charset/named.ts';

const PRINTABLE: CharSet = [[0x21, 0x7e]];
const DIGITS: CharSet = [[0x30, 0x39]];
const LETTERS: CharSet = [
  [0x41, 0x5a],
  [0x61, 0x7a],
];
/** Past so many ranges outside ASCII, a comment only says that there are some. */
const MAX_WIDE_RANGES = 2;
const ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

const SYMBOLS = '\t\n\r !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';
const SYMBOL_NAMES =
  `tab, newline, return, space, bang, quote, hash, dollar, percent, ampersand, apostrophe, open paren,
  close paren, star, plus, comma, minus, dot, slash, colon, semicolon, less, equals, greater, question, at, open bracket,
  backslash, close bracket, caret, underscore, backtick, open brace, bar, close brace, tilde`.split(/,\s+/);
const DIGIT_NAMES = ['zero', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];

/** As in `minus`, `digit` or `e`. */
export function nameOfSet(set: CharSet): string {
  const [first] = intersect(set, PRINTABLE)[0] ?? set[0] ?? [0];
  const character = String.fromCharCode(first);
  const letters = sizeOf(intersect(set, LETTERS));
  if (sizeOf(set) === 1) return nameOfCharacter(character);
  if (sizeOf(set) === 2 && letters === 2 && contains(set, first ^ 0x20)) return character;
  if (isMostText(set)) return 'text';
  if (subtract(set, DIGITS).length === 0) return 'digit';
  if (letters > 2) return contains(set, 0x30) ? 'letter or digit' : 'letter';
  return contains(set, 0x20) ? 'blank' : nameOfCharacter(character);
}

/** A name with no letter or digit, such as that of a type `+=`, is spelt out. */
export function inWords(name: string): string {
  return /[a-z0-9]/i.test(name) ? name : name.split('').map(nameOfCharacter).join(' ');
}

/** Whether a set is best told by what it lacks. */
function isMostText(set: CharSet): boolean {
  return sizeOf(intersect(set, ASCII)) > 80;
}

function nameOfCharacter(character: string): string {
  if (/[a-z]/.test(character)) return character;
  if (/[A-Z]/.test(character)) return `capital ${character}`;
  if (/\d/.test(character)) return DIGIT_NAMES[Number(character)]!;
  return SYMBOL_NAMES[SYMBOLS.indexOf(character)] ?? `unit ${character.charCodeAt(0)}`;
}

/** A set of UTF-16 units, as in `'-'`, `[0-9]` or `[^"\\]`. */
export function showSet(set: CharSet): string {
  if (sizeOf(set) === 1) return contains(set, 0x27) ? `"'"` : `'${show(set[0]![0])}'`;
  if (set.join() === SURROGATES.join()) return 'a surrogate';
  const isNegated = isMostText(set);
  const listed = isNegated ? intersect(complement(set), [[0, 0xffff]]) : set;
  const isLong = subtract(listed, ASCII).length > MAX_WIDE_RANGES;
  const member = (unit: number): string => show(unit).replace(/^[-\\\]^]$/, '\\$&');
  const members = (isLong ? intersect(listed, ASCII) : listed).map(([first, last]) =>
    first === last ? member(first) : member(first) + (last > first + 1 ? '-' : '') + member(last),
  );
  return `[${isNegated ? '^' : ''}${members.join('')}${isLong ? '...' : ''}]`;
}

function show(unit: number): string {
  const character = String.fromCharCode(unit);
  if (unit >= 0x20 && unit < 0x7f) return character;
  const digits = unit.toString(16);
  return (
    ESCAPES[character] ?? (unit > 0xff ? `\\u${digits.padStart(4, '0')}` : `\\x${digits.padStart(2, '0')}`)
  );
}
