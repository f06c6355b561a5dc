export const MAX_PATTERN_LENGTH = 200_000;
/** Of groups, counting each fragment as one. It keeps every recursion over a tree shallow. */
export const MAX_GROUP_DEPTH = 200;
export const MAX_REPEAT_COUNT = 10_000;
/** Nodes of a pattern once its repeats and fragments are written out. */
export const MAX_EXPANDED_SIZE = 200_000;
