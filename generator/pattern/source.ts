import type { Place } from '../diagnostics/diagnostic.ts';

/** A pattern as the spec gives it. */
export interface Source {
  text: string;
  /** Where a character of `text` is written in the spec. */
  placeOf(index: number): Place;
}

/** A fault in a pattern's text. */
export interface Complaint {
  message: string;
  hint?: string | undefined;
}
