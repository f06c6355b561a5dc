import { type CharSet, fromCodePoints, intersect, subtract, union } from '../charset/charset.ts';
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
  private readonly nameIds = new Map<string, number>();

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

  /**
   * A guard's answer, if it has been given or follows from others about the same character or token. Without this,
   * n rules that each follow something else would need 2 ** n states.
   */
  answerTo(id: number, answers: ReadonlyMap<number, boolean>): boolean | undefined {
    const asked = answers.size > 0 && !answers.has(id) ? this.membership(id) : undefined;
    if (!asked) return answers.get(id);
    const setsOf = (wanted: boolean): CharSet[] =>
      [...answers].flatMap(([other, answer]) => {
        const known = answer === wanted ? this.membership(other) : undefined;
        return known?.subject === asked.subject ? [known.set] : [];
      });
    const [inside, outside] = [setsOf(true), union(setsOf(false))];
    if (subtract(inside.reduce(intersect, asked.set), outside).length === 0) return false;
    const isSure =
      inside.length > 0 && subtract(inside.reduce(intersect), union([outside, asked.set])).length === 0;
    return isSure || undefined;
  }

  /** The guard as the question whether something is in a set. Token names stand in it as numbers. */
  private membership(id: number): { subject: string; set: CharSet } | undefined {
    const guard = this.all[id]!;
    if (guard.kind === 'next') return { subject: 'next', set: guard.set };
    if (guard.kind === 'behind')
      return { subject: guard.atStart ? 'before the token' : 'latest', set: guard.set };
    if (guard.kind !== 'previous') return undefined;
    for (const name of guard.names) if (!this.nameIds.has(name)) this.nameIds.set(name, this.nameIds.size);
    return { subject: 'previous', set: fromCodePoints(guard.names.map((name) => this.nameIds.get(name)!)) };
  }

  private idOf(guard: Guard): number {
    const key = JSON.stringify(guard);
    if (!this.ids.has(key)) this.ids.set(key, this.all.push(guard) - 1);
    return this.ids.get(key)!;
  }
}
