import type { Automata } from '../automata/automata.ts';
import { type Dfa, NONE } from '../automata/dfa.ts';
import type { Mode, Rule } from '../spec/model.ts';
import type { Contest } from './contest.ts';
import type { UnitSet, Units } from './direct/units.ts';
import type { Outcomes } from './outcomes/outcomes.ts';

export interface ModePlan {
  name: string;
  /** Its state in the linked automaton. */
  start: number;
  /** The state from which its `eof` rules are asked, or `NONE`. */
  eof: number;
  contest: Contest | undefined;
  fallback: Fallback | undefined;
}

export interface Fallback {
  rule: Rule;
  outcome: number;
  /** The units that begin no token, which are most of a run. */
  idle: UnitSet;
  /** If only one character can begin a token, a search finds it. */
  sought: string | undefined;
}

/** The automaton of a mode's `eof` rules, which reads nothing. */
export function eofOf(mode: Mode, automata: Automata, outcomes: Outcomes): Dfa {
  return outcomes.label(automata.ofExactly(mode.rules.filter(({ matcher }) => matcher.kind === 'eof')), mode);
}

export function planFallback(
  mode: Mode,
  { start, contest }: Pick<ModePlan, 'start' | 'contest'>,
  { dfa, automata, units, outcomes }: { dfa: Dfa; automata: Automata; units: Units; outcomes: Outcomes },
): Fallback | undefined {
  const rule = mode.rules.find(({ matcher }) => matcher.kind === 'fallback');
  const contested = new Set(automata.alphabet.classesOf(contest?.stops ?? []));
  const isIdle = (classId: number): boolean =>
    (dfa.states[start]?.edges[classId] ?? NONE) === NONE && !contested.has(classId);
  if (!rule) return undefined;
  const idle = units.where(isIdle);
  const exits = contest?.leaders.length ? undefined : units.soughtExits(units.ofLoop(idle.classes));
  return {
    rule,
    outcome: outcomes.withKeywords(rule, mode),
    idle,
    sought: exits?.length === 1 ? exits[0] : undefined,
  };
}
