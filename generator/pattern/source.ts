import type { Place } from '../diagnostics/diagnostic.ts';

/** A text from the spec, which knows where each of its characters is written. */
export interface Source {
  text: string;
  placeOf(index: number): Place;
}
