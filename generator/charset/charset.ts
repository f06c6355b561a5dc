/** An inclusive range of code points. */
export type Range = readonly [first: number, last: number];

/** A set of code points: sorted ranges that neither overlap nor touch. A lone surrogate is a code point. */
export type CharSet = readonly Range[];

export const MAX_CODE_POINT = 0x10ffff;
export const ANY: CharSet = [[0, MAX_CODE_POINT]];

export function fromRanges(ranges: Iterable<Range>): CharSet {
  const merged: [number, number][] = [];
  for (const [first, last] of [...ranges].sort((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function fromCodePoints(codePoints: Iterable<number>): CharSet {
  return fromRanges(Array.from(codePoints, (codePoint): Range => [codePoint, codePoint]));
}

export function union(sets: readonly CharSet[]): CharSet {
  if (sets.length === 1) return sets[0]!;
  const ranges: Range[] = [];
  for (const set of sets) for (const range of set) ranges.push(range);
  return fromRanges(ranges);
}

export function complement(set: CharSet): CharSet {
  const gaps: Range[] = [];
  let next = 0;
  for (const [first, last] of set) {
    if (first > next) gaps.push([next, first - 1]);
    next = last + 1;
  }
  if (next <= MAX_CODE_POINT) gaps.push([next, MAX_CODE_POINT]);
  return gaps;
}

export function subtract(set: CharSet, removed: CharSet): CharSet {
  return intersect(set, complement(removed));
}

export function intersect(a: CharSet, b: CharSet): CharSet {
  const common: Range[] = [];
  for (let inA = 0, inB = 0; inA < a.length && inB < b.length; ) {
    const one = a[inA]!;
    const other = b[inB]!;
    const first = Math.max(one[0], other[0]);
    const last = Math.min(one[1], other[1]);
    if (first <= last) common.push([first, last]);
    if (one[1] === last) inA++;
    else inB++;
  }
  return common;
}

export function contains(set: CharSet, codePoint: number): boolean {
  let low = 0;
  let high = set.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (set[middle]![1] < codePoint) low = middle + 1;
    else high = middle;
  }
  return low < set.length && set[low]![0] <= codePoint;
}

/** The only character of a set, if a search by units can find it; or else nothing. */
export function soleUnitOf(set: CharSet): string {
  return sizeOf(set) === 1 && set[0]![0] < 0xd800 ? String.fromCharCode(set[0]![0]) : '';
}

export function sizeOf(set: CharSet): number {
  return set.reduce((size, [first, last]) => size + last - first + 1, 0);
}
