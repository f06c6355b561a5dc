// A mode with solo rules cannot be one automaton. Where one of them might match, the lexer lets the parts of the
// mode's list take turns: each solo rule, and each run of other rules between them.
import type { Automata } from '../automata/automata.ts';
import { type Dfa, NONE } from '../automata/dfa.ts';
import { type CharSet, union } from '../charset/charset.ts';
import { charsAhead, edgeChars } from '../pattern/shape.ts';
import { leadingSlots, withSlotsFilled } from '../pattern/slots.ts';
import type { Pattern } from '../pattern/tree.ts';
import type { Mode, PatternMatcher, Rule, Spec } from '../spec/model.ts';
import { canBeEmpty, isSolo } from '../spec/traits.ts';
import type { Outcomes } from './outcomes/outcomes.ts';
import type { Program, Programs } from './programs.ts';
import type { Linker } from './table.ts';

const NOTHING: Pattern = { kind: 'chars', set: [] };

export interface Contest {
  entrants: Entrant[];
  /** The characters at which a solo rule can match, unless it begins with one of the variables in `leaders`. */
  stops: CharSet;
  leaders: string[];
  /** Those at which it can also beat a match of the other rules. */
  rivalled: CharSet;
}

export interface Entrant {
  rules: readonly Rule[];
  /** The index of its start in the linked automaton. */
  start: number;
  /** For a rule that refers to variables. Its automaton then only asks whether the rule applies. */
  program: Program | undefined;
  /** Whether its match puts the entrants after it out of the running. */
  commits: boolean;
  canBeEmpty: boolean;
}

export function planContest(
  mode: Mode,
  tools: { spec: Spec; automata: Automata; outcomes: Outcomes; linker: Linker; programs: Programs },
): Contest | undefined {
  const { spec, automata, outcomes, linker, programs } = tools;
  const solos = mode.rules.filter(isSolo).map((rule) => matcherOf(rule).pattern);
  if (solos.length === 0) return undefined;
  const firstWins = spec.order === 'first';
  const standsAlone = (rule: Rule): boolean =>
    isSolo(rule) || (!firstWins && matcherOf(rule).until !== undefined);
  const parts: Rule[][] = [];
  for (const rule of mode.rules.filter(({ matcher }) => matcher.kind === 'pattern')) {
    const part = parts.at(-1);
    if (part && !standsAlone(part[0]!) && !standsAlone(rule)) part.push(rule);
    else parts.push([rule]);
  }
  const leaders = solos.flatMap(leadingSlots);
  // The lexer compares only one case of a variable's first character.
  const unled = leaders.some(({ ignoreCase }) => ignoreCase)
    ? solos
    : solos.map((pattern) => withSlotsFilled(pattern, () => NOTHING));
  const stops = union(unled.map((pattern) => charsAhead(pattern)));
  return {
    entrants: parts.map((rules) => ({
      rules,
      start: linker.add(outcomes.label(automata.ofExactly(rules), mode)),
      program: matcherOf(rules[0]!).reads.length > 0 ? programs.ofRule(rules[0]!) : undefined,
      commits: firstWins || matcherOf(rules[0]!).until !== undefined,
      canBeEmpty: canBeEmpty(rules[0]!),
    })),
    stops,
    leaders: [...new Set(leaders.map(({ name }) => name))],
    rivalled: firstWins ? stops : union(unled.map((pattern) => edgeChars(pattern, 'first'))),
  };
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
