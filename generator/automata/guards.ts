import { type CharSet, fromCodePoints, intersect, subtract, union } from '../charset/charset.ts';
import { asOneCharacter, edgeChars, isNullable } from '../pattern/shape.ts';
import type { Assertion, Pattern } from '../pattern/tree.ts';

/**
 * A question that an automaton asks without consuming text. With `atStart` it is about the place where the
 * token began, and otherwise about the current one.
 */
export type Guard =
  | { kind: 'last'; set: CharSet; atStart: boolean }
  | { kind: 'next' | 'boundary'; set: CharSet }
  | LookaroundGuard
  | { kind: 'previous'; names: readonly string[] }
  | { kind: 'sameLine'; atStart: true };

/** A lookaround of more than one character, which runs an automaton of its own. */
export interface LookaroundGuard {
  kind: 'ahead' | 'behind';
  body: Pattern;
  atStart: boolean;
}

/** For the characters of `set`, the answer is that of the guard `ask`, or no if there is none; or else the opposite. */
export interface Remainder {
  set: CharSet;
  ask?: number;
  inverted: boolean;
}

/** A guard as the question whether something is in a set. Token names stand in it as numbers. */
interface Membership {
  subject: string;
  set: CharSet;
}

/** Numbers guards, so that a question is asked once however many rules ask it. */
export class Guards {
  readonly all: Guard[] = [];
  private readonly ids = new Map<string, number>();
  private readonly byAssertion = new Map<Assertion, number>();
  private readonly byNextSet = new Map<CharSet, number>();
  private readonly later = new Map<number, number>();
  private readonly memberships = new Map<number, Membership | undefined>();
  private readonly byNames = new Map<readonly string[], number>();
  private readonly implied = new Map<string, boolean | undefined>();
  private readonly nameIds = new Map<string, number>();

  ofAssertion(assertion: Assertion): number {
    return cached(this.byAssertion, assertion, () => this.idOf(guardOf(assertion)));
  }

  /** What is left to ask of a `boundary` guard once the character before it is known. */
  ofNext(set: CharSet): number {
    return cached(this.byNextSet, set, () => this.idOf({ kind: 'next', set }));
  }

  ofPrevious(names: readonly string[]): number {
    return cached(this.byNames, names, () =>
      this.idOf({ kind: 'previous', names: [...new Set(names)].sort() }),
    );
  }

  ofSameLine(): number {
    return this.idOf({ kind: 'sameLine', atStart: true });
  }

  /** What becomes of a guard at a token's start, once its first character has been read and is in `first`. */
  byFirstCharacter(id: number, first: CharSet): Remainder[] {
    const guard = this.all[id]!;
    const later = (asked: Guard): number =>
      'atStart' in asked ? cached(this.later, id, () => this.idOf({ ...asked, atStart: true })) : id;
    const split = (
      set: CharSet,
      inside: Omit<Remainder, 'set'>,
      outside: Omit<Remainder, 'set'>,
    ): Remainder[] =>
      [
        { set: intersect(first, set), ...inside },
        { set: subtract(first, set), ...outside },
      ].filter((part) => part.set.length > 0);
    if (guard.kind === 'next') return split(guard.set, { inverted: true }, { inverted: false });
    if (guard.kind === 'boundary') {
      const ask = later({ kind: 'last', set: guard.set, atStart: false });
      return split(guard.set, { ask, inverted: true }, { ask, inverted: false });
    }
    const asked = { ask: later(guard), inverted: false };
    if (guard.kind !== 'ahead' || isNullable(guard.body)) return [{ set: first, ...asked }];
    return split(edgeChars(guard.body, 'first'), asked, { inverted: false });
  }

  /**
   * A guard's answer, if it has been given or follows from others about the same character or token. Without this,
   * n rules that each follow something else would need 2 ** n states.
   */
  answerTo(id: number, answers: ReadonlyMap<number, boolean>): boolean | undefined {
    const asked = answers.size > 0 && !answers.has(id) ? this.membership(id) : undefined;
    if (!asked) return answers.get(id);
    const inside: number[] = [];
    const outside: number[] = [];
    answers.forEach((answer, other) => {
      if (this.membership(other)?.subject === asked.subject) (answer ? inside : outside).push(other);
    });
    return cached(this.implied, `${id} ${inside} ${outside}`, () =>
      this.implication(asked.set, inside, outside),
    );
  }

  /** Whether something is in `set`, if that follows from the guards whose sets it is inside and outside. */
  private implication(
    set: CharSet,
    inside: readonly number[],
    outside: readonly number[],
  ): boolean | undefined {
    const setOf = (id: number): CharSet => this.membership(id)!.set;
    const [within, without] = [inside.map(setOf), union(outside.map(setOf))];
    if (subtract(within.reduce(intersect, set), without).length === 0) return false;
    const isSure =
      within.length > 0 && subtract(subtract(within.reduce(intersect), without), set).length === 0;
    return isSure || undefined;
  }

  private membership(id: number): Membership | undefined {
    return cached(this.memberships, id, () => this.findMembership(id));
  }

  private findMembership(id: number): Membership | undefined {
    const guard = this.all[id]!;
    if (guard.kind === 'next') return { subject: 'next', set: guard.set };
    if (guard.kind === 'last')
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

function guardOf(assertion: Assertion): Guard {
  if (assertion.kind === 'boundary') return { kind: 'boundary', set: assertion.word };
  const { kind, body } = assertion;
  const set = asOneCharacter(body);
  if (!set) return { kind, body, atStart: false };
  return kind === 'ahead' ? { kind: 'next', set } : { kind: 'last', set, atStart: false };
}

/** A guard comes up again in each copy of a repeat and in each mode, and its key spells out its whole pattern. */
function cached<Key, Value>(known: Map<Key, Value>, key: Key, find: () => Value): Value {
  if (!known.has(key)) known.set(key, find());
  return known.get(key)!;
}

/** Whether a guard asks about the character before the current place. */
export function asksAboutLast(guard: Guard): guard is Guard & { set: CharSet } {
  return guard.kind === 'boundary' || (guard.kind === 'last' && !guard.atStart);
}
