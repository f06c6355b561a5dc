// Rules ask about the previous token just after their first character. The dispatch answers all those questions at
// once, by one look-up, so that direct code asks none.

import type { Dfa, State } from '../../automata/dfa.ts';
import type { Guards } from '../../automata/guards.ts';

/** A first character leads to `state` after this part of all previous tokens. */
export interface Share {
  state: number;
  share: number;
}

/** An automaton to which the states are added that come of knowing the previous token. */
export class Specializer {
  readonly dfa: Dfa;
  private readonly states: State[];
  private readonly contexts: readonly string[];
  private readonly guards: Guards;
  private readonly known = new Map<number, readonly number[]>();
  private readonly shares = new Map<number, readonly Share[]>();
  private readonly added = new Map<string, number>();
  private readonly origins = new Map<number, number>();

  constructor({ states, starts }: Dfa, contexts: readonly string[], guards: Guards) {
    this.states = [...states];
    this.dfa = { states: this.states, starts };
    this.contexts = contexts;
    this.guards = guards;
  }

  /** The state that `id` stands for after each previous token; or only itself, if that makes no difference. */
  byContext(id: number): readonly number[] {
    const state = this.states[id];
    if (state?.kind !== 'test') return [id];
    if (!this.known.has(id)) {
      const guard = this.guards.all[state.guard]!;
      const answers = Array.from(state.edges, (target) => this.byContext(target));
      const inContext = (name: string, context: number): number => {
        const [no, yes] = answers.map((states) => states[context] ?? states[0]!) as [number, number];
        if (guard.kind === 'previous') return guard.names.includes(name) ? yes : no;
        return no === yes ? no : this.testOf(id, state.guard, no, yes);
      };
      const asks = guard.kind === 'previous' || answers.some(({ length }) => length > 1);
      this.known.set(id, asks ? this.contexts.map(inContext) : [id]);
    }
    return this.known.get(id)!;
  }

  /** Each of those states once, with the part of all previous tokens that lead to it. */
  sharesOf(id: number): readonly Share[] {
    if (!this.shares.has(id)) {
      const states = this.byContext(id);
      const counts = new Map<number, number>();
      for (const state of states) counts.set(state, (counts.get(state) ?? 0) + 1);
      this.shares.set(
        id,
        Array.from(counts, ([state, count]) => ({ state, share: count / states.length })),
      );
    }
    return this.shares.get(id)!;
  }

  /** The state of the first automaton from which an added one was made. */
  originOf(id: number): number {
    return this.origins.get(id) ?? id;
  }

  private testOf(origin: number, guard: number, no: number, yes: number): number {
    const key = `${guard} ${no} ${yes}`;
    if (!this.added.has(key)) {
      this.added.set(key, this.states.push({ kind: 'test', guard, edges: Int32Array.of(no, yes) }) - 1);
      this.origins.set(this.states.length - 1, origin);
    }
    return this.added.get(key)!;
  }
}
