import type { Plan } from '../../plan/plan.ts';
import { classRuns, type RunTable, rowBits, transitionRuns } from '../../plan/table.ts';
import { arrayFor } from './names.ts';

export interface TableView {
  classes: RunTable;
  classArray: string;
  /** The code point whose class is also that of all after it. */
  lastClassified: number;
  rowBits: number;
  lastOutcome: number;
  automaton: RunTable;
  /** The automaton of `match()`. */
  matchAutomaton: RunTable;
  stateArray: string;
  /** Whether long tables are texts. That saves a fifth of their gzipped size, less that of `unpack()`. */
  isPacked: boolean;
  /** Whether an attempt can read on without bound and yet fail, so that failures must be remembered. */
  canOverrun: boolean;
}

const PACKED_FROM = 1000;

export function tableView({ automata: { alphabet }, dfa, match, outcomes, overrunning }: Plan): TableView {
  const classes = classRuns(alphabet);
  const lastOutcome = (outcomes.actionCount << outcomes.kindBits) - 1;
  const automaton = transitionRuns(dfa, alphabet, lastOutcome);
  const matchAutomaton = transitionRuns(match.dfa, alphabet, lastOutcome);
  return {
    classes,
    classArray: arrayFor(classes.max),
    lastClassified: classes.length - 1,
    rowBits: rowBits(alphabet),
    lastOutcome,
    automaton,
    matchAutomaton,
    stateArray: arrayFor(Math.max(automaton.max, matchAutomaton.max)),
    isPacked: classes.runs.length + automaton.runs.length > PACKED_FROM,
    canOverrun: overrunning.size > 0,
  };
}
