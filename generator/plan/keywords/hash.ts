import { caseVariants } from '../../charset/fold.ts';
import type { Lookup, Word } from '../outcomes/outcomes.ts';
import type { Tuning } from '../tuning.ts';

/** A hash table of words. The lexer fills it when it loads, so a poor `multiplier` costs time and no more. */
export interface KeywordTable {
  /** Case-folded if `ignoreCase`. */
  words: readonly Word[];
  ignoreCase: boolean;
  /** Case variants of two units for a letter of one, as there is for ß. A match is rewritten without them first. */
  longVariants: { codePoint: number; variant: string; letter: string }[];
  otherwise: number;
  shortest: number;
  longest: number;
  /** Whether the hash reads only the length and the first, middle and last units, rather than every unit. */
  sampled: boolean;
  multiplier: number;
  slotBits: number;
}

/** Most look-ups miss, and in a sparse table a miss is an empty slot. */
const SLOTS_PER_WORD = 8;
const GOLDEN_RATIO = 0x9e3779b1;
const TRIAL_BUDGET = 50_000;
const MAX_TRIALS = 200;

export function planKeywords(
  { words: written, ignoreCase, otherwise }: Lookup,
  tuning: Tuning,
): KeywordTable {
  const outcomes = new Map<string, number>();
  for (const { text, outcome } of written) {
    const key = ignoreCase ? fold(text) : text;
    if (!outcomes.has(key)) outcomes.set(key, outcome);
  }
  const texts = [...outcomes.keys()];
  const samples = texts.map(sample);
  const sampled =
    mostRepeats(samples) <= tuning.sampledHashClashes && new Set(samples).size > texts.length * 0.8;
  const slotBits = Math.ceil(Math.log2(texts.length * SLOTS_PER_WORD));
  return {
    words: Array.from(outcomes, ([text, outcome]) => ({ text, outcome })),
    ignoreCase,
    longVariants: ignoreCase ? longVariantsOf(texts) : [],
    otherwise,
    shortest: texts.reduce((least, text) => Math.min(least, text.length), Number.POSITIVE_INFINITY),
    longest: texts.reduce((most, text) => Math.max(most, text.length), 0),
    sampled,
    multiplier: sampled ? bestMultiplier(samples, slotBits) : GOLDEN_RATIO | 0,
    slotBits,
  };
}

/** Pairs of a code point past ASCII and what it folds to, for all that matter to caseless tables. */
export function wideFolds(tables: readonly KeywordTable[]): [number, number][] {
  const characters = tables.flatMap((table) =>
    table.ignoreCase ? table.words.flatMap(({ text }) => [...text]) : [],
  );
  return [...new Set(characters)].flatMap((character) => {
    const folded = character.codePointAt(0)!;
    const variants = caseVariants(folded).filter(
      (variant) => variant > 0x7f && variant !== folded && isPair(variant) === isPair(folded),
    );
    return variants.map((variant): [number, number] => [variant, folded]);
  });
}

function longVariantsOf(texts: readonly string[]): KeywordTable['longVariants'] {
  const letters = [...new Set(texts.flatMap((text) => [...text]))].filter((letter) => letter.length === 1);
  return letters.flatMap((letter) =>
    caseVariants(letter.charCodeAt(0))
      .filter(isPair)
      .map((codePoint) => ({ codePoint, variant: String.fromCodePoint(codePoint), letter })),
  );
}

function isPair(codePoint: number): boolean {
  return codePoint > 0xffff;
}

/** Any of a character's shortest variants can stand for them all; the lexer folds ASCII to lower case. */
function fold(text: string): string {
  const folded = Array.from(text, (character) => {
    const variants = caseVariants(character.codePointAt(0)!);
    return String.fromCodePoint(variants.findLast((variant) => variant <= 0x7f) ?? variants[0]!);
  });
  return folded.join('');
}

/** The same sum as in the keywords template. */
function sample(text: string): number {
  const { length } = text;
  return (
    length +
    (text.charCodeAt(0) << 6) +
    (text.charCodeAt(length >> 1) << 13) +
    (text.charCodeAt(length - 1) << 20)
  );
}

function mostRepeats(keys: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts.values()].reduce((most, repeats) => Math.max(most, repeats), 0);
}

function bestMultiplier(keys: readonly number[], slotBits: number): number {
  let best = { multiplier: GOLDEN_RATIO | 0, slots: 0 };
  const trials = Math.min(MAX_TRIALS, TRIAL_BUDGET / keys.length);
  for (let trial = 0; trial < trials && best.slots < keys.length; trial++) {
    const multiplier = Math.imul(GOLDEN_RATIO, 2 * trial + 1);
    const slots = new Set(keys.map((key) => Math.imul(key, multiplier) >>> (32 - slotBits))).size;
    if (slots > best.slots) best = { multiplier, slots };
  }
  return best.multiplier;
}
