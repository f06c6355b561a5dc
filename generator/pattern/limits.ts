/** Groups and fragments inside one another. It keeps trees shallow enough for recursive walks. */
export const MAX_NESTING = 250;
/** The largest number in `{n,m}`. */
export const MAX_REPEAT = 65_535;
/** The nodes of one pattern, with its fragments and repeats written out. */
export const MAX_PATTERN_SIZE = 100_000;
/** The same, summed over a spec. */
export const MAX_TOTAL_SIZE = 2_000_000;
/** The ranges of code points that go into all the different classes of a spec. */
export const MAX_CLASS_RANGES = 2_000_000;
