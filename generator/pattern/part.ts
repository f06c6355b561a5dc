// Trees are built together with what the checks need to know, so that a fragment is looked at once however often
// it is used.
import type { Place } from '../diagnostics/diagnostic.ts';
import type { Ahead, Assertion, Chars, Pattern } from './tree.ts';

export interface Part {
  pattern: Pattern;
  /** Its nodes, with fragments and repeats written out. */
  size: number;
  /** Whether some match of it holds text. */
  consumes: boolean;
  /** Whether it can match empty text: only where an assertion or a reference allows, or anywhere. */
  empty: typeof NEVER | typeof SOMEWHERE | typeof ANYWHERE;
  lazy?: Place | undefined;
  /** An assertion that needs this part to stand at the start of the pattern. */
  start?: Site | undefined;
  end?: Site | undefined;
  /** One for which either edge will do. */
  either?: Site | undefined;
  /** One that is at no edge, wherever this part stands. */
  misplaced?: Site | undefined;
}

/** An assertion as written. */
export interface Site {
  text: string;
  place: Place;
  edge: 'start' | 'end' | 'either';
  repeated?: boolean;
}

export const NEVER = 0;
const SOMEWHERE = 1;
export const ANYWHERE = 2;

/** A `\k<name>`, which takes room in a closer but is not in its tree. */
export const REFERENCE: Part = { pattern: { kind: 'sequence', items: [] }, size: 1, consumes: true, empty: SOMEWHERE };

export function chars(pattern: Chars): Part {
  return { pattern, size: 1, consumes: true, empty: NEVER };
}

export function assertion(pattern: Assertion, site: Site): Part {
  return { pattern, size: 1, consumes: false, empty: SOMEWHERE, [site.edge]: site };
}

/** Inside a lookahead an assertion may stand anywhere, so those of `body` are forgotten. */
export function lookahead(body: Part, negated: boolean, site: Site): Part {
  const pattern: Ahead = { kind: 'ahead', body: body.pattern, negated };
  return { ...assertion(pattern, site), size: body.size + 1, lazy: body.lazy };
}

export function anyAssertion({ misplaced, start, end, either }: Part): Site | undefined {
  return misplaced ?? start ?? end ?? either;
}

export function sequence(parts: readonly Part[]): Part {
  if (parts.length === 1) return parts[0]!;
  const whole = combine({ kind: 'sequence', items: parts.map(({ pattern }) => pattern) }, parts, ANYWHERE);
  const first = parts.findIndex(({ consumes }) => consumes);
  const last = parts.findLastIndex(({ consumes }) => consumes);
  parts.forEach((part, index) => {
    if (part.empty < whole.empty) whole.empty = part.empty;
    const atStart = first < 0 || index <= first;
    const atEnd = index >= last;
    whole[atStart ? 'start' : 'misplaced'] ??= part.start;
    whole[atEnd ? 'end' : 'misplaced'] ??= part.end;
    whole[atStart ? (atEnd ? 'either' : 'start') : atEnd ? 'end' : 'misplaced'] ??= part.either;
  });
  return whole;
}

export function choice(parts: readonly Part[]): Part {
  if (parts.length === 1) return parts[0]!;
  const whole = combine({ kind: 'choice', options: parts.map(({ pattern }) => pattern) }, parts, NEVER);
  for (const part of parts) {
    if (part.empty > whole.empty) whole.empty = part.empty;
    whole.start ??= part.start;
    whole.end ??= part.end;
    whole.either ??= part.either;
  }
  return whole;
}

/** `lazy` is the place of the quantifier, if it is lazy. */
export function repeat(body: Part, min: number, max: number, lazy: Place | undefined): Part {
  const inside = max > 1 && body.consumes ? anyAssertion(body) : undefined;
  return {
    ...body,
    pattern: { kind: 'repeat', body: body.pattern, min, max, lazy: lazy !== undefined },
    size: 1 + body.size * Math.max(1, Number.isFinite(max) ? max : min),
    consumes: body.consumes && max > 0,
    empty: min === 0 ? ANYWHERE : body.empty,
    lazy: body.lazy ?? lazy,
    misplaced: body.misplaced ?? (inside && { ...inside, repeated: true }),
  };
}

function combine(pattern: Pattern, parts: readonly Part[], empty: Part['empty']): Part {
  const whole: Part = { pattern, size: 1, consumes: false, empty };
  for (const part of parts) {
    whole.size += part.size;
    whole.consumes ||= part.consumes;
    whole.lazy ??= part.lazy;
    whole.misplaced ??= part.misplaced;
  }
  return whole;
}
