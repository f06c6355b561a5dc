import { figure } from '../diagnostics/wording.ts';

export const MAX_NFA_NODES = 1_000_000;
export const MAX_DFA_STATES = 100_000;
/** States times character classes: the size of a transition table. */
export const MAX_TABLE_CELLS = 16_000_000;
/** NFA nodes visited while one DFA is built. Few states can each stand for very many nodes. */
export const MAX_WORK = 8_000_000;

export const TOO_MANY_NODES = count(MAX_NFA_NODES, 'NFA nodes');

/** Thrown when an automaton outgrows a limit. */
export class TooLarge extends Error {
  /** The index of the contender most to blame. */
  readonly contender: number;

  constructor(contender: number, excess: string) {
    super(excess);
    this.contender = contender;
  }
}

export function count(limit: number, unit: string): string {
  return `more than ${figure(limit)} ${unit}`;
}
