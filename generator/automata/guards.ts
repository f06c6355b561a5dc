import type { CharSet } from '../charset/charset.ts';
import { asOneCharacter } from '../pattern/shape.ts';
import type { Assertion, Pattern } from '../pattern/tree.ts';

/**
 * A question that an automaton asks without consuming text. With `atStart` it is about the place where the
 * token began, and otherwise about the current one.
 */
export type Guard =
  | { kind: 'behind' | 'boundary'; set: CharSet; atStart: boolean }
  | { kind: 'next'; set: CharSet }
  | { kind: 'ahead'; body: Pattern }
  | { kind: 'previous'; names: readonly string[] };

/** Numbers guards, so that a question is asked once however many rules ask it. */
export class Guards {
  readonly all: Guard[] = [];
  private readonly ids = new Map<string, number>();

  ofAssertion(assertion: Assertion): number {
    if (assertion.kind === 'behind') return this.idOf({ kind: 'behind', set: assertion.set, atStart: false });
    if (assertion.kind === 'boundary')
      return this.idOf({ kind: 'boundary', set: assertion.word, atStart: false });
    const set = asOneCharacter(assertion.body);
    return this.idOf(set ? { kind: 'next', set } : { kind: 'ahead', body: assertion.body });
  }

  ofPrevious(names: readonly string[]): number {
    return this.idOf({ kind: 'previous', names: [...new Set(names)].sort() });
  }

  /** The same question, for asking after the token's first character has been read. */
  askedLater(id: number): number {
    const guard = this.all[id]!;
    return 'atStart' in guard ? this.idOf({ ...guard, atStart: true }) : id;
  }

  private idOf(guard: Guard): number {
    const key = JSON.stringify(guard);
    if (!this.ids.has(key)) this.ids.set(key, this.all.push(guard) - 1);
    return this.ids.get(key)!;
  }
}
