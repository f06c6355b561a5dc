import type { Place } from '../diagnostics/diagnostic.ts';
import type { Source } from '../pattern/source.ts';

/** A spec as written, in JSON or YAML alike. */
export type Node = Scalar | List | Mapping;

/** `text` is a string's value, or how any other value is written. */
export interface Scalar extends Source {
  kind: 'scalar';
  place: Place;
  value: string | number | boolean | null;
  style: 'plain' | 'single' | 'double' | 'block' | 'json';
}

export interface List {
  kind: 'list';
  place: Place;
  items: Node[];
}

export interface Mapping {
  kind: 'map';
  place: Place;
  entries: Map<string, { key: Scalar; value: Node }>;
}

/** Thrown when a document is so large or deep that reading stops. */
export class Unreadable extends Error {
  readonly place: Place;
  readonly hint: string;

  constructor(place: Place, message: string, hint: string) {
    super(message);
    this.place = place;
    this.hint = hint;
  }
}
