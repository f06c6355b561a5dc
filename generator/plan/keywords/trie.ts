import { caseVariants } from '../../charset/fold.ts';
import type { KeywordTable } from './hash.ts';

/**
 * Keywords as a table that a word's loop steps through as it reads, which leaves no branch to mispredict at the end.
 * The lexer fills it when it loads.
 */
export interface Trie {
  /** By column: the units that lead to it. Column 0 is for those of no keyword. */
  letters: string[];
  /** A row ends with the outcome. */
  width: number;
  size: number;
}

/** The bit above a unit's column says that it goes on with a word, so one look-up serves the trie and the loop. */
export const IN_WORD = 0x80;
const MAX_ENTRY = 0xffff;

export function planTrie(table: KeywordTable, maxSize: number): Trie | undefined {
  const { words, ignoreCase, longVariants, otherwise } = table;
  const units = [...new Set(words.flatMap(({ text }) => text.split('')))].sort();
  // The ring does not keep all surrogates apart.
  const hasPairs = units.some((unit) => unit >= '\ud800' && unit <= '\udfff');
  if (hasPairs || longVariants.length > 0) return undefined;
  const width = units.length + 2;
  const size = (countPrefixes(words.map(({ text }) => text)) + 2) * width;
  const largest = words.reduce((most, { outcome }) => Math.max(most, outcome), Math.max(otherwise, size));
  if (units.length >= IN_WORD || size > maxSize || largest > MAX_ENTRY) return undefined;
  const withVariants = (unit: string): string => String.fromCharCode(...caseVariants(unit.charCodeAt(0)));
  return { letters: ['', ...(ignoreCase ? units.map(withVariants) : units)], width, size };
}

function countPrefixes(texts: readonly string[]): number {
  return texts.toSorted().reduce((count, text, at, sorted) => {
    let shared = 0;
    while (shared < text.length && text[shared] === sorted[at - 1]?.[shared]) shared++;
    return count + text.length - shared;
  }, 0);
}
