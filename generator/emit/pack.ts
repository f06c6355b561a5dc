const LAST_DIGITS = 44;
const LAST_ZERO = 0x30;
const LEADING_DIGITS = 26;
const LEADING_ZERO = 0x61;

function digitsOf(number: number): string {
  let digits = String.fromCharCode(LAST_ZERO + (number % LAST_DIGITS));
  for (let rest = Math.floor(number / LAST_DIGITS); rest > 0; rest = Math.floor(rest / LEADING_DIGITS)) {
    digits = String.fromCharCode(LEADING_ZERO + (rest % LEADING_DIGITS)) + digits;
  }
  return digits;
}

/**
 * A `RunTable`'s numbers as the text that `unpack()` of `templates/table/unpack.hbs` reads. All values come before all
 * counts, and a value that is one past the highest so far is 0, since that is how states appear. Both help gzip.
 */
export function pack(runs: readonly number[]): string {
  const values: number[] = [];
  const counts: number[] = [];
  let highest = 0;
  for (const number of runs) {
    if (number < 0) {
      counts[counts.length - 1] = -number;
      continue;
    }
    const isNext = number === highest + 1;
    if (isNext) highest = number;
    values.push(isNext ? 0 : number + 1);
    counts.push(0);
  }
  return [...values, ...counts].map(digitsOf).join('');
}
