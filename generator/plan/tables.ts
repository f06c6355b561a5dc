import type { Alphabet } from '../automata/alphabet.ts';
import { concatenate, type Dfa, NONE } from '../automata/dfa.ts';
import { minimize } from '../automata/minimize.ts';

/** Numbers as pairs of a count and a value. */
export interface RunTable {
  length: number;
  runs: number[];
  /** The greatest magnitude among the values. */
  max: number;
}

export function toRuns(values: Iterable<number>): RunTable {
  const table: RunTable = { length: 0, runs: [], max: 0 };
  for (const value of values) append(table, 1, value);
  return table;
}

/** The class of each code point up to where they stop changing; the last entry also serves all beyond it. */
export function classRuns({ runs }: Alphabet): RunTable {
  const table: RunTable = { length: 0, runs: [], max: 0 };
  for (const { range, classId } of runs) append(table, range[1] - range[0] + 1, classId);
  table.length = runs.at(-1)!.range[0] + 1;
  return table;
}

function append(table: RunTable, count: number, value: number): void {
  if (table.runs.at(-1) === value) table.runs[table.runs.length - 2]! += count;
  else table.runs.push(count, value);
  table.length += count;
  table.max = Math.max(table.max, Math.abs(value));
}

/** A row has a column for each class, and its last is for the label. Its width is a power of two. */
export function rowBits(alphabet: Alphabet): number {
  return 32 - Math.clz32(Math.max(alphabet.size, 2));
}

/** A state's row in a transition table. Row 0 is for no state. */
export function rowOf(state: number): number {
  return state - NONE;
}

/** The last column holds an outcome, or 0, or for a test state minus its guard's number counted from 1. */
export function transitionRuns({ states }: Dfa, alphabet: Alphabet): RunTable {
  const width = 1 << rowBits(alphabet);
  const table: RunTable = { length: 0, runs: [], max: 0 };
  append(table, width, 0);
  for (const state of states) {
    for (const target of state.edges) append(table, 1, rowOf(target));
    if (state.edges.length < width - 1) append(table, width - 1 - state.edges.length, 0);
    append(table, 1, state.kind === 'test' ? -state.guard - 1 : Math.max(state.label, 0));
  }
  return table;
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
