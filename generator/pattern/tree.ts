import type { CharSet } from '../charset/charset.ts';

/**
 * A pattern with its syntax gone: fragments are expanded and case is folded into the sets.
 * A fragment's nodes are shared by its uses, so a tree may be far larger than the memory it takes.
 */
export type Pattern = Chars | Sequence | Choice | Repeat | Assertion;

export type Assertion = Lookaround | Boundary;

export interface Chars {
  kind: 'chars';
  set: CharSet;
}

export interface Sequence {
  kind: 'sequence';
  items: readonly Pattern[];
  /** Makes an empty sequence the place where a named group begins or ends. Only `MarkedPattern`s have these. */
  edge?: { group: string; isEnd: boolean };
}

export interface Choice {
  kind: 'choice';
  options: readonly Pattern[];
}

export interface Repeat {
  kind: 'repeat';
  body: Pattern;
  min: number;
  /** `Infinity` when there is no bound. */
  max: number;
  lazy: boolean;
  /**
   * Makes it a `\k<name>` whose text is known only at run time. As a repeat it is any text, which is all that the
   * generator can know of it.
   */
  slot?: Slot;
}

export interface Slot {
  name: string;
  ignoreCase: boolean;
}

/** `^` is "not after a character that is no line break", and `$` is "not before one". */
export interface Lookaround {
  kind: 'ahead' | 'behind';
  body: Pattern;
  negated: boolean;
}

/** `\b` and `\B`. Which characters make words depends on `ignoreCase`. */
export interface Boundary {
  kind: 'boundary';
  word: CharSet;
  negated: boolean;
}
