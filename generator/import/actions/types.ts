// Types that are made from a token's text.
import { printText } from '../patterns/print.ts';
import type { Path } from './path.ts';

/** The type of the characters that get no rule of their own. */
export const OTHER_CHARACTER = 'CHARACTER';

/** Of all the characters that a class takes, those that a grammar is likely to name get a rule each. */
export function isListed({ character }: Path): boolean {
  return !character || /[\t\n -~]/.test(String.fromCharCode(character.code));
}

/** The type for a character that an action returns. */
export function typeOfText(text: string): string {
  return /^\$|[\p{Cc}\u2028\u2029]/u.test(text) ? `'${printText(text).replaceAll('\\$', '$')}'` : text;
}
