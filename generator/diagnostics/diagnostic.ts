/** An error or warning about a spec, ready to be shown. */
export interface Diagnostic {
  severity: 'error' | 'warning';
  /** The cause, in one line. */
  message: string;
  /** What to write instead. */
  hint?: string;
  file: string;
  /** Counts from 1. */
  line: number;
  /** Counts from 1, in UTF-16 units. */
  col: number;
  /** The text of that line, without its line break. */
  sourceLine: string;
}

/** An index into the spec's text. */
export type Place = number;

/** Where every stage sends its diagnostics, so that one run reports them all. */
export interface Reporter {
  error(place: Place, message: string, hint?: string): void;
  warning(place: Place, message: string, hint?: string): void;
  lineOf(place: Place): number;
  readonly hasErrors: boolean;
}
