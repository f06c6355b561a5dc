// What a state does with the next character. Most characters settle a question about what comes next, so direct code
// reads first, and asks only what that leaves open.
import type { Automata } from '../../automata/automata.ts';
import { type Dfa, NONE } from '../../automata/dfa.ts';
import { edgeChars, isNullable } from '../../pattern/shape.ts';

/** Equal moves are one object. */
export type Move = { id: number } & (
  | { kind: 'take'; target: number }
  /** The token ends before the character. With `NONE` for its label, a shorter match or none is left. */
  | { kind: 'stop'; label: number }
  | { kind: 'ask'; guard: number; yes: Move; no: Move }
);

/** The answer of a guard for a class of next character, or with `NONE` at the end of the input. */
type Answers = (classId: number) => boolean | undefined;

export class Moves {
  private readonly dfa: Dfa;
  private readonly automata: Automata;
  /** Whether direct code may follow an edge, or must leave it to the table. */
  private readonly mayTake: (classId: number, target: number) => boolean;
  private readonly all = new Map<string, Move>();
  private readonly ofTests = new Map<number, Move>();
  private readonly answers = new Map<number, Answers | undefined>();

  constructor(dfa: Dfa, automata: Automata, mayTake: Moves['mayTake']) {
    this.mayTake = mayTake;
    this.dfa = dfa;
    this.automata = automata;
  }

  /** Whether the next character can answer a guard. */
  looksAhead(guard: number): boolean {
    return this.answersTo(guard) !== undefined;
  }

  /** A state's move on a class of characters, or with `NONE` at the end of the input. */
  of(id: number, classId: number): Move {
    const state = id === NONE ? undefined : this.dfa.states[id]!;
    if (state?.kind !== 'test') {
      const target = state && classId !== NONE ? state.edges[classId]! : NONE;
      if (target !== NONE && this.mayTake(classId, target))
        return this.intern(`take ${target}`, { id: 0, kind: 'take', target });
      const label = state && target === NONE ? state.label : NONE;
      return this.intern(`stop ${label}`, { id: 0, kind: 'stop', label });
    }
    const { guard, edges } = state;
    const answer = this.answersTo(guard)?.(classId);
    if (answer !== undefined) return this.of(edges[Number(answer)]!, classId);
    const key = id * (this.automata.alphabet.size + 1) + classId - NONE;
    if (!this.ofTests.has(key)) {
      const [no, yes] = [this.of(edges[0]!, classId), this.of(edges[1]!, classId)];
      this.ofTests.set(
        key,
        no === yes
          ? no
          : this.intern(`ask ${guard} ${yes.id} ${no.id}`, { id: 0, kind: 'ask', guard, yes, no }),
      );
    }
    return this.ofTests.get(key)!;
  }

  private intern(key: string, move: Move): Move {
    if (!this.all.has(key)) this.all.set(key, Object.assign(move, { id: this.all.size }));
    return this.all.get(key)!;
  }

  private answersTo(id: number): Answers | undefined {
    if (!this.answers.has(id)) this.answers.set(id, this.findAnswers(id));
    return this.answers.get(id);
  }

  private findAnswers(id: number): Answers | undefined {
    const { alphabet, guards } = this.automata;
    const guard = guards.all[id]!;
    if (guard.kind === 'next') {
      const members = new Set(alphabet.classesOf(guard.set));
      return (classId) => members.has(classId);
    }
    if (guard.kind !== 'ahead' || guard.atStart || isNullable(guard.body)) return undefined;
    const firsts = new Set(alphabet.classesOf(edgeChars(guard.body, 'first')));
    return (classId) => (firsts.has(classId) ? undefined : false);
  }
}
