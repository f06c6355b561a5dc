// A mode with solo rules cannot be one automaton. Where one of them might match, the lexer lets the parts of the
// mode's list take turns: the solo rules, and each run of other rules between them.
import type { Automata } from '../automata/automata.ts';
import { type Dfa, NONE } from '../automata/dfa.ts';
import { type CharSet, union } from '../charset/charset.ts';
import { charsAhead, edgeChars, isNullable } from '../pattern/shape.ts';
import { withSlotsFilled } from '../pattern/slots.ts';
import type { Pattern } from '../pattern/tree.ts';
import type { Mode, PatternMatcher, Rule, Spec } from '../spec/model.ts';
import { canBeEmpty, hasCloser, isSolo } from '../spec/traits.ts';
import { cutOf, type Link, linksOf } from './heads.ts';
import type { Lead } from './leads.ts';
import type { Outcomes } from './outcomes/outcomes.ts';
import type { Program, Programs } from './programs.ts';
import type { Linker } from './table.ts';

const NOTHING: Pattern = { kind: 'chars', set: [] };

export interface Contest {
  entrants: Entrant[];
  /** The characters at which a solo rule can match, unless it begins with a lead. */
  stops: CharSet;
  /** Those at which it can also beat a match of the other rules. */
  rivalled: CharSet;
}

export interface Entrant {
  rules: readonly Rule[];
  /** What its rules all begin with. */
  head: Link[];
  /** The index, in the linked automaton, of the start of what follows. */
  start: number;
  /** For a rule that has no tail. Its automaton then only asks, at the token's start, whether the rule applies. */
  program: Program | undefined;
  /** Whether its match puts the entrants after it out of the running. */
  commits: boolean;
  canBeEmpty: boolean;
}

export function planContest(
  mode: Mode,
  leads: readonly Lead[],
  tools: { spec: Spec; automata: Automata; outcomes: Outcomes; linker: Linker; programs: Programs },
): Contest | undefined {
  const { spec, automata, outcomes, linker, programs } = tools;
  const solos = mode.rules.filter(isSolo).map((rule) => matcherOf(rule).pattern);
  if (solos.length === 0) return undefined;
  const firstWins = spec.order === 'first';
  const unled = leads.length > 0 ? solos.map((pattern) => withSlotsFilled(pattern, () => NOTHING)) : solos;
  const stops = union(unled.map((pattern) => charsAhead(pattern)));
  return {
    entrants: partsOf(mode, firstWins).map((rules) => {
      const rule = rules[0]!;
      const { head, tail } = cutOf(rule);
      const dfa =
        head.length > 0 && tail
          ? automata.ofTails(rules.map((one) => ({ rule: one, pattern: cutOf(one).tail! })))
          : automata.ofExactly(rules);
      return {
        rules,
        head: linksOf(head, rule, tools),
        start: linker.add(outcomes.label(dfa, mode)),
        program: tail ? undefined : programs.ofRule(rule),
        commits: firstWins || hasCloser(rule),
        canBeEmpty: rules.some(canBeEmpty),
      };
    }),
    stops,
    rivalled: firstWins ? stops : union(unled.map((pattern) => edgeChars(pattern, 'first'))),
  };
}

/** Cuts a mode's list into runs of rules that have the same head, or none, and can share an automaton after it. */
function partsOf({ rules }: Mode, firstWins: boolean): Rule[][] {
  const parts: { rules: Rule[]; head: string | undefined; canEnd: boolean }[] = [];
  for (const rule of rules.filter(({ matcher }) => matcher.kind === 'pattern')) {
    const { head, tail } = cutOf(rule);
    const canEnd = !!tail && isNullable(tail);
    const standsAlone = !tail || (canEnd && head.length === 0) || (!firstWins && hasCloser(rule));
    const key = standsAlone ? undefined : JSON.stringify(head);
    const part = parts.at(-1);
    // A match that is empty may not count, so it must hide no other rule's.
    if (key !== undefined && part?.head === key && !(part.canEnd && (canEnd || firstWins))) {
      part.rules.push(rule);
      part.canEnd ||= canEnd;
    } else parts.push({ rules: [rule], head: key, canEnd });
  }
  return parts.map((part) => part.rules);
}

/** The automaton with a start for each mode from which no solo rule can take a token. Direct code begins there. */
export function withoutRivalled(
  dfa: Dfa,
  contests: readonly (Contest | undefined)[],
  { alphabet }: Automata,
): Dfa {
  const states = [...dfa.states];
  const starts = contests.map((contest, index) => {
    const start = states[dfa.starts[index]!];
    if (!contest || !start) return dfa.starts[index]!;
    const edges = start.edges.slice();
    for (const classId of alphabet.classesOf(contest.rivalled)) edges[classId] = NONE;
    return states.push({ ...start, edges }) - 1;
  });
  return { states, starts };
}

function matcherOf({ matcher }: Rule): PatternMatcher {
  return matcher as PatternMatcher;
}
