import type { Refusal } from './dialects.ts';

export const MAX_PATTERN_LENGTH = 200_000;
/** Of groups, counting each fragment as one. It keeps every recursion over a tree shallow. */
export const MAX_GROUP_DEPTH = 200;
export const MAX_REPEAT_COUNT = 10_000;
/** Nodes of a pattern once its repeats and fragments are written out. */
export const MAX_EXPANDED_SIZE = 200_000;
/** The texts of a group that is referred to, and the characters in one. The pattern is written out for each. */
export const MAX_GROUP_TEXTS = 256;
export const MAX_GROUP_TEXT_LENGTH = 256;
/** Characters that a lookbehind may look at. A stream keeps them, and each question may read them all. */
export const MAX_LOOKBEHIND = 255;

export function longLookbehind(subject: string): Refusal {
  return {
    message: `a lookbehind of ${subject} can look back at more than ${MAX_LOOKBEHIND} characters`,
    hint: 'bound its repeats, as in {0,40} for * and {1,40} for +; or ask for the previous token with `after`',
  };
}
