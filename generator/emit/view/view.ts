import type { Plan } from '../../plan/plan.ts';
import { canBeEmpty } from '../../spec/traits.ts';
import { MARKER } from '../marker.ts';
import { type AdaptersView, adaptersView } from './adapters.ts';
import { type BracketsView, bracketsView } from './brackets.ts';
import { type CaselessView, caselessView } from './caseless.ts';
import { type ContestView, contestView } from './contest.ts';
import { type ContextView, contextView } from './context.ts';
import { type DelimitersView, delimitersView } from './delimiters.ts';
import { type DirectView, directView, type UnitsView, unitsView } from './direct.ts';
import { type EffectView, effectsView } from './effects.ts';
import { type FallbackView, fallbackView } from './fallback.ts';
import { type GroupsView, groupsView } from './groups.ts';
import { type GuardsView, guardsView } from './guards.ts';
import { type IndentationView, indentationView } from './indentation.ts';
import { type KeywordsView, keywordsView, type TrieView, trieView } from './keywords.ts';
import { type KindsView, kindsView } from './kinds.ts';
import { type LeadsView, leadsView } from './leads.ts';
import { type MatchView, matchView } from './match.ts';
import { type ModesView, modesView } from './modes.ts';
import { Names } from './names.ts';
import { type ProgramsView, programsView } from './programs.ts';
import { type StateView, stateView } from './state.ts';
import { type StopsView, stopsView } from './stops.ts';
import { type StreamView, streamView } from './stream.ts';
import { type TableView, tableView } from './table.ts';
import { type TextsView, textsView } from './texts.ts';
import { type ValuesView, valuesView } from './values.ts';
import { type VariablesView, variablesView } from './variables.ts';

/**
 * All that the templates can read, which `test/unit/templates.test.ts` holds. Each part has a file of its name here and
 * a folder of its name in `templates/`. A feature that the spec does not use is `undefined`.
 */
export interface View {
  marker: string;
  name: string;
  description: string[] | undefined;
  kinds: KindsView;
  table: TableView;
  direct: DirectView | undefined;
  units: UnitsView | undefined;
  keywords: KeywordsView | undefined;
  trie: TrieView | undefined;
  guards: GuardsView | undefined;
  effects: EffectView[];
  modes: ModesView;
  contest: ContestView | undefined;
  /** Whether a rule can match empty text. */
  empty: boolean;
  /** Whether a token can be made of several matches. */
  more: boolean;
  fallback: FallbackView | undefined;
  leads: LeadsView | undefined;
  stops: StopsView | undefined;
  context: ContextView | undefined;
  brackets: BracketsView | undefined;
  indentation: IndentationView | undefined;
  delimiters: DelimitersView | undefined;
  caseless: CaselessView | undefined;
  groups: GroupsView | undefined;
  programs: ProgramsView | undefined;
  texts: TextsView | undefined;
  variables: VariablesView | undefined;
  values: ValuesView | undefined;
  state: StateView;
  match: MatchView;
  stream: StreamView;
  adapters: AdaptersView;
  /** Whether the end of the input can bring tokens or an error. */
  hasEnding: boolean;
  /** Whether there is more to a token than a match and its effect. */
  hasStep: boolean;
  /** Whether the lexer keeps texts that it learns at run time. */
  usesTexts: boolean;
  growsArrays: boolean;
}

export function viewOf(plan: Plan): View {
  const { spec } = plan;
  const names = new Names();
  const guards = guardsView(plan, names);
  const keywords = keywordsView(plan, names);
  const trie = trieView(plan);
  const programs = programsView(plan, names);
  const texts = textsView(plan);
  const variables = variablesView(plan);
  const groups = groupsView(plan, names, programs);
  const delimiters = delimitersView(plan, names, programs, groups);
  const modes = modesView(plan);
  const context = contextView(plan);
  const brackets = bracketsView(plan);
  const indentation = indentationView(plan);
  const fallback = fallbackView(plan, names);
  const direct = directView(plan, names, guards, keywords, trie, fallback);
  const leads = leadsView(plan, direct);
  const stops = stopsView(plan);
  const units = unitsView(plan, direct !== undefined || trie !== undefined || stops !== undefined);
  const empty = spec.rules.some(canBeEmpty);
  const more = spec.rules.some((rule) => rule.more);
  const values = valuesView(plan, groups);
  const hasEnding = brackets !== undefined || indentation !== undefined || modes.hasEof;
  const hasStep = hasEnding || empty || more || context !== undefined;
  return {
    marker: MARKER,
    name: spec.name,
    description: spec.description?.split(/\r\n?|\n/).filter((line) => line.trim() !== ''),
    kinds: kindsView(plan),
    table: tableView(plan),
    ...{ direct, units, keywords, trie, guards, modes, fallback, context, brackets, indentation, delimiters },
    effects: effectsView(plan, delimiters, brackets),
    caseless: caselessView(plan, texts),
    ...{ empty, more, groups, programs, texts, variables, leads, stops },
    contest: contestView(plan, programs),
    values,
    state: stateView({ values, variables, empty, more, modes, context, brackets, indentation, delimiters }),
    match: matchView(plan, programs),
    stream: streamView(plan, {
      wrapsRead: hasStep || guards !== undefined,
      readsFirst: direct !== undefined && !(hasStep || guards || fallback || leads),
    }),
    adapters: adaptersView(plan),
    hasEnding,
    hasStep,
    usesTexts: variables !== undefined || texts !== undefined,
    growsArrays: programs !== undefined || texts !== undefined,
  };
}
