export const MAX_SPEC_LENGTH = 5_000_000;
/** Of lists and maps in each other. */
export const MAX_DOCUMENT_DEPTH = 50;
/** Values in a spec, counting those of a YAML alias each time that it is used. */
export const MAX_DOCUMENT_VALUES = 1_000_000;
export const MAX_INCLUDE_DEPTH = 200;
/** The expanded sizes of all patterns together. */
export const MAX_TOTAL_SIZE = 2_000_000;
