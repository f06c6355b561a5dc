import type { Alphabet } from '../automata/alphabet.ts';
import { concatenate, type Dfa, NONE } from '../automata/dfa.ts';
import { minimize } from '../automata/minimize.ts';

/** Numbers from 0 up, in which a negative number stands for so many more of the value before it. */
export class RunTable {
  length = 0;
  max = 0;
  readonly runs: number[] = [];
  private latest = -1;

  append(value: number, count = 1): void {
    const more = value === this.latest ? count : count - 1;
    if (value !== this.latest) this.runs.push(value);
    if (more > 0) this.runs.push((this.runs.at(-1)! < 0 ? this.runs.pop()! : 0) - more);
    this.latest = value;
    this.length += count;
    this.max = Math.max(this.max, value);
  }

  /** Leaves out the zeros at the end, which a new typed array has anyway. */
  trimmed(): this {
    if (this.latest === 0) this.runs.length = this.runs.lastIndexOf(0);
    return this;
  }
}

export function toRuns(values: Iterable<number>): RunTable {
  const table = new RunTable();
  for (const value of values) table.append(value);
  return table.trimmed();
}

/** The class of each code point up to where they stop changing; the last entry also serves all beyond it. */
export function classRuns({ runs }: Alphabet): RunTable {
  const table = new RunTable();
  for (const { range, classId } of runs) table.append(classId, range[1] - range[0] + 1);
  table.length = runs.at(-1)!.range[0] + 1;
  return table;
}

/** A row has a column for each class, and its last is for the label. Its width is a power of two. */
export function rowBits(alphabet: Alphabet): number {
  return 32 - Math.clz32(Math.max(alphabet.size, 2));
}

/** A state's row in a transition table. Row 0 is for no state. */
export function rowOf(state: number): number {
  return state - NONE;
}

/** The last column holds an outcome, or 0; or for a test state its guard, counted on from `lastOutcome`. */
export function transitionRuns({ states }: Dfa, alphabet: Alphabet, lastOutcome: number): RunTable {
  const width = 1 << rowBits(alphabet);
  const table = new RunTable();
  table.append(0, width);
  for (const state of states) {
    for (const target of state.edges) table.append(rowOf(target));
    if (state.edges.length < width - 1) table.append(0, width - 1 - state.edges.length);
    table.append(state.kind === 'test' ? lastOutcome + 1 + state.guard : Math.max(state.label, 0));
  }
  return table.trimmed();
}

/** Gathers automata into one, in which they share the states that they have in common. */
export class Linker {
  private readonly parts: Dfa[] = [];

  /** Gives the index of the automaton's start among the starts of the linked one. */
  add(dfa: Dfa): number {
    return this.parts.push(dfa) - 1;
  }

  link(): Dfa {
    return minimize(concatenate(this.parts));
  }
}
