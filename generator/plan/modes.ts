import type { Automata } from '../automata/automata.ts';
import { type Dfa, labelOf, NONE } from '../automata/dfa.ts';
import { soleUnitOf, union } from '../charset/charset.ts';
import type { Mode, Rule } from '../spec/model.ts';
import type { Contest } from './contest.ts';
import type { Lead } from './leads.ts';
import type { Outcomes } from './outcomes/outcomes.ts';

export interface ModePlan {
  name: string;
  /** Its state in the linked automaton. */
  start: number;
  /** The state from which its `eof` rules are asked, or `NONE`. */
  eof: number;
  contest: Contest | undefined;
  leads: Lead[];
  /** By class: whether a token begins there, leads aside, by the numbers below. */
  stops: number[];
  fallback: Fallback | undefined;
}

/** None does, one surely does, or the rules must be asked. The numbers are those of templates/scan/constants.hbs. */
export const IDLE = 0;
const SURE = 1;
export const ASK = 2;
/** With an ASCII unit added: one surely does if that unit comes next, as in CRLF. */
export const SURE_BEFORE = 4;

export interface Fallback {
  rule: Rule;
  outcome: number;
  /** If only one character can begin a token, a search finds it. It is empty if none can. */
  sought: string | undefined;
}

/** The automaton of a mode's `eof` rules, which reads nothing. */
export function eofOf(mode: Mode, automata: Automata, outcomes: Outcomes): Dfa {
  return outcomes.label(automata.ofExactly(mode.rules.filter(({ matcher }) => matcher.kind === 'eof')), mode);
}

export function stopsOf(
  start: number,
  contest: Contest | undefined,
  dfa: Dfa,
  { alphabet }: Automata,
): number[] {
  const contested = new Set(alphabet.classesOf(contest?.stops ?? []));
  const ascii = Array.from({ length: 0x80 }, (_, unit) => alphabet.classOf(unit));
  return alphabet.classes.map((_, classId) => {
    const target = dfa.states[start]?.edges[classId] ?? NONE;
    if (labelOf(dfa, target) !== NONE) return SURE;
    const state = dfa.states[target];
    const sure =
      state?.kind === 'read' ? ascii.findIndex((next) => labelOf(dfa, state.edges[next]!) !== NONE) : -1;
    if (sure >= 0) return SURE_BEFORE + sure;
    return target === NONE && !contested.has(classId) ? IDLE : ASK;
  });
}

export function planFallback(
  mode: Mode,
  stops: readonly number[],
  { alphabet }: Automata,
  outcomes: Outcomes,
): Fallback | undefined {
  const rule = mode.rules.find(({ matcher }) => matcher.kind === 'fallback');
  if (!rule) return undefined;
  const firsts = union(alphabet.classes.filter((_, classId) => stops[classId] !== IDLE));
  return {
    rule,
    outcome: outcomes.withKeywords(rule, mode),
    sought: firsts.length === 0 ? '' : soleUnitOf(firsts) || undefined,
  };
}
