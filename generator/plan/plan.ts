import type { Automata } from '../automata/automata.ts';
import { type Dfa, NONE, relabel, statesThatCanOverrun } from '../automata/dfa.ts';
import { lineTypesOf } from '../spec/lines.ts';
import type { Spec } from '../spec/model.ts';
import { lexedModes } from '../spec/modes.ts';
import { planContest, withoutRivalled } from './contest.ts';
import { type Dispatch, planDispatch } from './direct/dispatch.ts';
import { Units } from './direct/units.ts';
import { type Finder, Finders } from './groups/finders.ts';
import { type KeywordTable, planKeywords } from './keywords/hash.ts';
import { automatonOf } from './keywords/promote.ts';
import { planTrie, type Trie } from './keywords/trie.ts';
import { planLeads, soleOutcomeOf } from './leads.ts';
import { type Match, planMatch } from './match.ts';
import { eofOf, IDLE, type ModePlan, planFallback, stopsOf } from './modes.ts';
import { type Delimiter, planDelimiters } from './outcomes/delimiters.ts';
import { fixedTexts, Kinds } from './outcomes/kinds.ts';
import { Outcomes } from './outcomes/outcomes.ts';
import { type Program, Programs } from './programs.ts';
import { Linker } from './table.ts';
import type { Tuning } from './tuning.ts';
import { Values } from './values/values.ts';

/** Every decision on the shape of a lexer. */
export interface Plan {
  spec: Spec;
  automata: Automata;
  kinds: Kinds;
  values: Values;
  outcomes: Outcomes;
  units: Units;
  /** The modes, lookarounds and closers together, labelled with outcomes. */
  dfa: Dfa;
  overrunning: ReadonlySet<number>;
  modes: ModePlan[];
  dispatch: Dispatch;
  /** The state at which the automaton of each lookahead or lookbehind starts, by the guard's number. */
  lookarounds: ReadonlyMap<number, number>;
  delimiters: Delimiter[];
  finders: readonly Finder[];
  programs: readonly Program[];
  /** In the order of `outcomes.lookups`. A trie takes the place of the hash table. */
  keywords: (KeywordTable & { trie?: Trie | undefined })[];
  match: Match;
  fixedTexts: string[];
}

export function planLexer(spec: Spec, automata: Automata, tuning: Tuning): Plan {
  const kinds = new Kinds(spec);
  const linker = new Linker();
  const programs = new Programs(spec, automata, linker);
  const finders = new Finders(automata, programs);
  const values = new Values({ spec, automata, finders });
  const outcomes = new Outcomes(spec, kinds, values);
  const units = new Units(automata.alphabet);

  const starts = spec.modes.map((mode) =>
    linker.add(automatonOf(mode, spec, automata, outcomes, tuning.promoteLiterals)),
  );
  const eofs = spec.modes.map((mode) => linker.add(eofOf(mode, automata, outcomes)));
  const leads = spec.modes.map((mode) => planLeads(mode, { spec, automata, outcomes, linker }));
  const contests = spec.modes.map((mode, index) =>
    planContest(mode, leads[index]!, { spec, automata, outcomes, linker, programs }),
  );
  const delimiters = planDelimiters({ spec, automata, linker, programs, finders });
  const match = planMatch({ spec, automata, kinds, outcomes, programs, linker });
  const lookarounds = new Map<number, number>();
  // A lookaround's automaton may add guards of its own, which this loop then reaches.
  for (const [id, guard] of automata.guards.all.entries()) {
    if ('body' in guard) lookarounds.set(id, linker.add(relabel(automata.ofLookaround(guard), () => 1)));
  }
  const dfa = linker.link();

  const modes = spec.modes.map((mode, index): ModePlan => {
    const [start, eof] = [starts, eofs].map((indexes) => dfa.starts[indexes[index]!]!) as [number, number];
    const contest = contests[index];
    const stops = stopsOf(start, contest, dfa, automata);
    const fallback = planFallback(mode, stops, automata, outcomes);
    return { name: mode.name, start, eof, contest, leads: leads[index]!, stops, fallback };
  });

  const direct = withoutRivalled({ ...dfa, starts: modes.map(({ start }) => start) }, contests, automata);
  const lexed = new Set(lexedModes(spec));
  const dispatch = planDispatch(
    direct,
    spec.modes.map((mode, index) => (lexed.has(mode) ? direct.starts[index]! : NONE)),
    spec.modes.findIndex(({ name }) => name === spec.start),
    {
      runs: modes.map(({ fallback, stops }) =>
        fallback ? [...stops.keys()].filter((id) => stops[id] === IDLE) : [],
      ),
      led: leads.flat().map((lead) => soleOutcomeOf(lead, dfa, outcomes)),
    },
    { automata, units, outcomes, contexts: kinds.contexts, lineTypes: lineTypesOf(spec), tuning },
  );
  return {
    ...{ spec, automata, kinds, values, outcomes, units, dfa, modes, dispatch, delimiters, match },
    finders: finders.all,
    programs: programs.all,
    overrunning: statesThatCanOverrun(dfa),
    lookarounds: new Map(Array.from(lookarounds, ([id, start]) => [id, dfa.starts[start]!])),
    keywords: outcomes.lookups.map((lookup) => {
      const table = planKeywords(lookup, tuning);
      const { words } = dispatch;
      if (!words || words.byState || lookup !== outcomes.lookupOf(words.outcome)) return table;
      return { ...table, trie: planTrie(table, tuning.trieSize) };
    }),
    fixedTexts: fixedTexts(spec, kinds),
  };
}
