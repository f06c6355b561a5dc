import type { Plan } from '../../plan/plan.ts';
import { rowOf } from '../../plan/table.ts';

export interface ModesView {
  names: string[];
  startName: string;
  /** By mode: its row in the automaton. */
  starts: number[];
  /** By mode: the outcome of its `eof` rule, or 0. */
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
    eofs: modes.map(({ eof }) => eof ?? 0),
    switching: modes.length > 1 || spec.rules.some((rule) => rule.transition),
    hasPop: outcomes.effects.some(({ effect }) => effect.pop && effect.error === undefined),
    hasEof: modes.some(({ eof }) => eof),
  };
}
