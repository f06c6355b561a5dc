// A flex pattern takes bytes, and spells a character beyond ASCII as a first byte and those that follow it.
import { type CharSet, fromRanges, intersect, type Range, subtract } from '../../charset/charset.ts';

const FOLLOWING: CharSet = [[0x80, 0xbf]];
/** For one, two and three following bytes. */
const FIRST: readonly Range[] = [
  [0xc0, 0xdf],
  [0xe0, 0xef],
  [0xf0, 0xf7],
];
const LEAST = [0x80, 0x800, 0x10000];

export const canFollow = (bytes: CharSet | undefined): bytes is CharSet =>
  bytes !== undefined && bytes.length > 0 && subtract(bytes, FOLLOWING).length === 0;

/** How many bytes follow each of these, if that is the same for all. Five and six bytes spell no character. */
export function countAfter(bytes: CharSet | undefined): number | undefined {
  const at = [...FIRST, [0xf8, 0xfb] as const, [0xfc, 0xfd] as const].findIndex(
    (range) => bytes?.length && subtract(bytes, [range]).length === 0,
  );
  return at < 0 ? undefined : at + 1;
}

export function charactersOf(first: CharSet, following: readonly CharSet[]): CharSet {
  const count = following.length;
  if (count > FIRST.length) return [];
  let ranges = first.map(
    ([from, to]): Range => [from - FIRST[count - 1]![0], to - FIRST[count - 1]![0]],
  ) as CharSet;
  for (const bytes of following) {
    const heads = ranges.flatMap(([from, to]) =>
      Array.from({ length: to - from + 1 }, (_, step) => (from + step) * 64 - 0x80),
    );
    ranges = fromRanges(heads.flatMap((head) => bytes.map(([from, to]): Range => [head + from, head + to])));
  }
  return intersect(ranges, [[LEAST[count - 1]!, 0x10ffff]]);
}
