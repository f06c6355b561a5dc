/** `FUZZ_SEED` makes another search. */
export function seedOr(seed) {
  return Number(process.env.FUZZ_SEED ?? seed);
}
