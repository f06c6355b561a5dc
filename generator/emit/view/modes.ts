import { NONE } from '../../automata/dfa.ts';
import type { Plan } from '../../plan/plan.ts';
import { rowOf } from '../../plan/table.ts';
import { transitionsOf } from '../../spec/modes.ts';

export interface ModesView {
  names: string[];
  startName: string;
  /** By mode: its row in the automaton. */
  starts: number[];
  /** By mode: the row of its `eof` rules, or 0. */
  eofs: number[];
  /** Whether the lexer needs to know which mode it is in. */
  switching: boolean;
  hasPop: boolean;
  hasEof: boolean;
}

export function modesView({ spec, modes, outcomes }: Plan): ModesView {
  return {
    names: modes.map(({ name }) => name),
    startName: spec.start,
    starts: modes.map(({ start }) => rowOf(start)),
    eofs: modes.map(({ eof }) => rowOf(eof)),
    switching: modes.length > 1 || transitionsOf(spec).length > 0,
    hasPop: outcomes.effects.some(({ effect }) => effect.pop && effect.error === undefined),
    hasEof: modes.some(({ eof }) => eof !== NONE),
  };
}
