import { type Dfa, NONE } from '../automata/dfa.ts';
import type { Mode, Rule } from '../spec/model.ts';
import type { UnitSet, Units } from './direct/units.ts';
import type { Outcomes } from './outcomes/outcomes.ts';

export interface ModePlan {
  name: string;
  /** Its state in the linked automaton. */
  start: number;
  fallback: Fallback | undefined;
  /** The outcome of its `eof` rule. */
  eof: number | undefined;
}

export interface Fallback {
  rule: Rule;
  outcome: number;
  /** The units that begin no token, which are most of a run. */
  idle: UnitSet;
}

export function planMode(
  { name, rules }: Mode,
  start: number,
  { dfa, units, outcomes }: { dfa: Dfa; units: Units; outcomes: Outcomes },
): ModePlan {
  const fallback = rules.find(({ matcher }) => matcher.kind === 'fallback');
  const eof = rules.find(({ matcher }) => matcher.kind === 'eof');
  const isIdle = (classId: number): boolean => (dfa.states[start]?.edges[classId] ?? NONE) === NONE;
  return {
    name,
    start,
    fallback: fallback && {
      rule: fallback,
      outcome: outcomes.withKeywords(fallback),
      idle: units.where(isIdle),
    },
    eof: eof && outcomes.withKeywords(eof),
  };
}
