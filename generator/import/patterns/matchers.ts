// Patterns as the compiler's automata over one alphabet, run a character at a time so that they can be compared.
import { Alphabet } from '../../automata/alphabet.ts';
import { Determinizer } from '../../automata/determinize.ts';
import { type Dfa, NONE } from '../../automata/dfa.ts';
import { Guards } from '../../automata/guards.ts';
import { TooLarge } from '../../automata/limits.ts';
import { buildNfa } from '../../automata/nfa.ts';
import { type CharSet, contains } from '../../charset/charset.ts';
import { nodesOf } from '../../pattern/shape.ts';
import type { Pattern } from '../../pattern/tree.ts';

/** Stands for the character after the input. */
const END = -1;

/** A pattern is too large to compare, or looks at several characters beside it. */
export class Undecidable extends Error {}

/** The answer, or `otherwise` if there is none. */
export function decide<T>(question: () => T, otherwise: T): T {
  try {
    return question();
  } catch (error) {
    if (error instanceof Undecidable || error instanceof TooLarge) return otherwise;
    throw error;
  }
}

/** A pattern, and whether it takes what a RegExp would or the most that it can. */
export interface Entrant {
  tree: Pattern | undefined;
  order: 'first' | 'longest';
}

/** Several, where a pattern has asked about the text before the token. With none, no match can follow. */
export type States = readonly number[];

export class Matchers {
  readonly guards = new Guards();
  readonly dfas: Dfa[];
  /** Characters that they cannot tell apart, and one of them. The first letter is the end of the input. */
  readonly letters: { set: CharSet; sample: number }[];
  /** The indexes of those that have asked about the text before the token, which is taken to be as they need. */
  readonly lookingBack = new Set<number>();
  readonly alphabet: Alphabet;

  constructor(...entrants: Entrant[]) {
    const trees = entrants.flatMap(({ tree }) => tree ?? []);
    if (trees.length < entrants.length) throw new Undecidable();
    this.alphabet = new Alphabet(
      nodesOf(trees, true).flatMap((node) =>
        node.kind === 'chars' ? [node.set] : node.kind === 'boundary' ? [node.word] : [],
      ),
    );
    this.dfas = entrants.map(({ order }, at) => {
      const nfa = buildNfa([{ pattern: trees[at]!, label: 0, ordered: order === 'first' }], this.guards);
      return new Determinizer(nfa, this.alphabet).of([0]);
    });
    const sets = this.alphabet.classes.toSorted((a, b) => a[0]![0] - b[0]![0]);
    this.letters = [{ set: [], sample: END }, ...sets.map((set) => ({ set, sample: set[0]![0] }))];
  }

  start(at: number): States {
    return this.dfas[at]!.starts.filter((id) => id !== NONE);
  }

  /** Whether a match of one of them ends before the character, and its states after that. */
  step(at: number, states: States, character: number): { matches: boolean; next: States } {
    const dfa = this.dfas[at]!;
    const reached = new Set(states);
    const next = new Set<number>();
    let matches = false;
    for (const id of reached) {
      const state = dfa.states[id];
      if (state?.kind === 'read') {
        matches ||= state.label !== NONE;
        if (character !== END) next.add(state.edges[this.alphabet.classOf(character)]!);
      } else if (state) {
        const guard = this.guards.all[state.guard]!;
        if (guard.kind === 'next') reached.add(state.edges[Number(contains(guard.set, character))]!);
        else if (guard.kind === 'ahead' || (guard.kind === 'behind' && states[0] !== dfa.starts[0]))
          throw new Undecidable();
        else {
          this.lookingBack.add(at);
          reached.add(state.edges[0]!).add(state.edges[1]!);
        }
      }
    }
    next.delete(NONE);
    return { matches, next: [...next].sort((a, b) => a - b) };
  }
}
