import type { Automata } from '../automata/automata.ts';
import { type Dfa, NONE, relabel, statesThatCanOverrun } from '../automata/dfa.ts';
import type { Mode, Spec } from '../spec/model.ts';
import { lexedModes } from '../spec/modes.ts';
import { type Delimiter, planDelimiters } from './delimiters.ts';
import { type Dispatch, planDispatch } from './dispatch.ts';
import { type KeywordTable, planKeywords } from './keywords.ts';
import { Kinds } from './kinds.ts';
import { type Matchers, planMatchers } from './matchers.ts';
import { Outcomes } from './outcomes.ts';
import { automatonOf } from './promote.ts';
import { Linker } from './tables.ts';
import { fixedTexts } from './texts.ts';
import { planTrie, type Trie } from './trie.ts';
import type { Tuning } from './tuning.ts';
import { type UnitSet, Units } from './units.ts';
import { Values } from './values.ts';

interface Fallback {
  outcome: number;
  /** The units that begin no token, which are most of a run. */
  idle: UnitSet;
}

/** Every decision on the shape of a lexer. */
export interface Plan {
  spec: Spec;
  automata: Automata;
  kinds: Kinds;
  values: Values;
  outcomes: Outcomes;
  units: Units;
  /** The modes, lookaheads and closers together, labelled with outcomes. */
  dfa: Dfa;
  overrunning: ReadonlySet<number>;
  modes: { name: string; start: number; fallback: Fallback | undefined; eof: number | undefined }[];
  dispatch: Dispatch;
  /** The state at which each `ahead` guard starts, by the guard's number. */
  lookaheads: ReadonlyMap<number, number>;
  delimiters: Delimiter[];
  /** In the order of `outcomes.lookups`. A trie takes the place of the hash table. */
  keywords: (KeywordTable & { trie?: Trie | undefined })[];
  matchers: Matchers;
  fixedTexts: string[];
}

export function planLexer(spec: Spec, automata: Automata, tuning: Tuning): Plan {
  const kinds = new Kinds(spec);
  const values = new Values(spec);
  const outcomes = new Outcomes(spec, kinds, values);
  const units = new Units(automata.alphabet);

  const linker = new Linker();
  for (const mode of spec.modes)
    linker.add(automatonOf(mode, spec, automata, outcomes, tuning.promoteLiterals));
  const delimiters = planDelimiters(spec, automata, linker);
  const matchers = planMatchers(spec, automata, kinds, outcomes);
  const lookaheads = new Map<number, number>();
  // A lookahead's automaton may add guards of its own, which this loop then reaches.
  for (const [id, guard] of automata.guards.all.entries()) {
    if (guard.kind === 'ahead')
      lookaheads.set(id, linker.add(relabel(automata.ofLookahead(guard.body), () => 1)));
  }
  const dfa = linker.link();

  const starts = dfa.starts.slice(0, spec.modes.length);
  const lexed = new Set(lexedModes(spec));
  const dispatch = planDispatch(
    dfa,
    spec.modes.map((mode, index) => (lexed.has(mode) ? starts[index]! : NONE)),
    spec.modes.findIndex(({ name }) => name === spec.start),
    { automata, units, outcomes, tuning },
  );
  const outcomeOf = (mode: Mode, kind: 'fallback' | 'eof'): number | undefined => {
    const rule = mode.rules.find(({ matcher }) => matcher.kind === kind);
    return rule && outcomes.withKeywords(rule);
  };
  const fallbackOf = (mode: Mode, start: number): Fallback | undefined => {
    const outcome = outcomeOf(mode, 'fallback');
    const isIdle = (classId: number): boolean => (dfa.states[start]?.edges[classId] ?? NONE) === NONE;
    return outcome
      ? { outcome, idle: units.of([...automata.alphabet.classes.keys()].filter(isIdle)) }
      : undefined;
  };
  const modes = spec.modes.map((mode, index) => ({
    name: mode.name,
    start: starts[index]!,
    fallback: fallbackOf(mode, starts[index]!),
    eof: outcomeOf(mode, 'eof'),
  }));
  return {
    ...{ spec, automata, kinds, values, outcomes, units, dfa, modes, dispatch, delimiters, matchers },
    overrunning: statesThatCanOverrun(dfa),
    lookaheads: new Map(Array.from(lookaheads, ([id, start]) => [id, dfa.starts[start]!])),
    keywords: outcomes.lookups.map((lookup) => {
      const table = planKeywords(lookup, tuning);
      const { words } = dispatch;
      if (!words || lookup !== outcomes.lookupOf(words.outcome)) return table;
      return { ...table, trie: planTrie(table, tuning.trieSize) };
    }),
    fixedTexts: fixedTexts(spec, kinds),
  };
}
