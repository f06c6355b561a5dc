// How far a search goes. `npm run test:long` runs again, at full size, each test file that imports this one,
// directly or not.
import { seedOr } from './seed.ts';

export const IS_LONG = process.env.TEST_SUITE === 'long';

/** The number of rounds of a random search: `full` in the long suite, and `quick` in `npm test`; times `FUZZ_SCALE`. */
export function rounds(full, quick = full / 5) {
  return Math.ceil((IS_LONG ? full : quick) * Number(process.env.FUZZ_SCALE ?? 1));
}

/** The same, as parameters for fast-check. */
export function runs(full, seed, quick = undefined) {
  return { includeErrorInReport: true, numRuns: rounds(full, quick), seed: seedOr(seed) };
}

/** A whole corpus in the long suite, and every `step`th of it in `npm test`. */
export function share(corpus, step = 5) {
  return IS_LONG ? corpus : corpus.filter((_, index) => index % step === 0);
}
