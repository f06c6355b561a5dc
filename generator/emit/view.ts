import type { Plan } from '../plan/plan.ts';
import { classRuns, rowBits, rowOf, toRuns, transitionRuns } from '../plan/tables.ts';
import { START_OF_INPUT } from '../spec/model.ts';
import { directView } from './direct-view.ts';
import { delimitersView, effectsView, isSignificant } from './effects-view.ts';
import { guardsView } from './guards-view.ts';
import { keywordsView } from './keywords-view.ts';
import { MARKER } from './marker.ts';
import { fallbacksView, modesView } from './modes-view.ts';
import { arrayFor, is, Names } from './names.ts';

/** The names of TypeScript's `Object` interface. */
const INHERITED = [
  'constructor',
  'toString',
  'toLocaleString',
  'valueOf',
  'hasOwnProperty',
  'isPrototypeOf',
  'propertyIsEnumerable',
];

/** Lays a plan out as the data that the templates read. An absent feature is `undefined`. */
export function viewOf(plan: Plan): object {
  const { spec, kinds } = plan;
  const names = new Names();
  const tracksContext = spec.rules.some((rule) => rule.context);
  const guards = guardsView(plan);
  const keywords = keywordsView(plan, names);
  const delimiters = delimitersView(plan, names);
  const modes = modesView(plan);
  const hasBrackets = spec.brackets.length > 0;
  const hasEnding = hasBrackets || spec.indentation !== undefined || modes.hasEof;
  const stacks = present({
    outerModes: modes.switching,
    brackets: hasBrackets,
    outerLevels: spec.indentation,
  });
  const journals = [...stacks, ...(delimiters?.queues.map(({ field }) => field) ?? [])];
  const registers = present({
    modeIndex: modes.switching,
    previous: tracksContext,
    phase: spec.indentation,
    width: spec.indentation,
    level: spec.indentation,
    ended: modes.hasEof,
  });
  const direct = directView(plan, names, guards, keywords);
  const fallbacks = fallbacksView(plan, tracksContext);
  // Last, since those two add to the tables.
  const bitTables = plan.units.tables;
  const units = bitTables.length > 0 || keywords?.trie ? { bitTables } : undefined;
  return {
    marker: MARKER,
    name: spec.name,
    description: spec.description?.split(/\r\n?|\n/).filter((line) => line.trim() !== ''),
    types: kinds.types.map((name) => ({ name, kind: kinds.of(name) })),
    kindNames: ['', ...kinds.types],
    kindBits: plan.outcomes.kindBits,
    kindArray: arrayFor(kinds.types.length),
    fixedTexts: ['', ...plan.fixedTexts],
    errorType: spec.errorType,
    errorKind: kinds.of(spec.errorType),
    hasInheritedNames: kinds.types.some((type) => INHERITED.includes(type)),
    ...tablesView(plan),
    ...{ modes, guards, keywords, delimiters, journals, registers },
    hasStacks: stacks.length > 0,
    hasMemory: journals.length + registers.length > 0,
    checksNames: modes.switching || tracksContext || stacks.length > 0,
    hasEnding,
    hasStep: hasEnding || tracksContext,
    canOverrun: plan.overrunning.size > 0,
    contexts: tracksContext && {
      start: START_OF_INPUT,
      labels: kinds.contexts.slice(kinds.types.length + 1),
    },
    effects: effectsView(plan, delimiters, tracksContext),
    brackets: hasBrackets && bracketsView(plan),
    indentation: indentationView(plan),
    values: valuesView(plan),
    adapters: adaptersView(plan),
    ...{ direct, fallbacks, units },
    usesEnd: direct !== undefined || units !== undefined,
  };
}

function present(features: Record<string, unknown>): string[] {
  return Object.keys(features).filter((name) => features[name]);
}

function tablesView({ automata: { alphabet }, dfa, matchers, kinds, outcomes }: Plan): object {
  const classes = classRuns(alphabet);
  const lastOutcome = (outcomes.actionCount << outcomes.kindBits) - 1;
  const automaton = transitionRuns(dfa, alphabet, lastOutcome);
  const table = transitionRuns(matchers.dfa, alphabet, lastOutcome);
  const byKind = matchers.byKind.map((ways, index) => ({
    type: kinds.types[index],
    ways: ways.map((way) => ({
      ...way,
      is: is(way.kind),
      row: 'start' in way && rowOf(matchers.dfa.starts[way.start]!),
    })),
  }));
  return {
    classes,
    lastClassified: classes.length - 1,
    classArray: arrayFor(classes.max),
    rowBits: rowBits(alphabet),
    automaton,
    lastOutcome,
    stateArray: arrayFor(Math.max(automaton.max, table.max)),
    matchers: {
      table,
      byKind,
      hasSpecial: matchers.byKind.flat().some(({ kind }) => kind === 'eof' || kind === 'fallback'),
    },
  };
}

function bracketsView({ spec, kinds, outcomes }: Plan): object {
  const closers = new Map(spec.brackets.map(({ open, close }) => [open, kinds.of(close)]));
  return {
    closingKinds: toRuns([0, ...kinds.types.map((type) => closers.get(type) ?? 0)]),
    switchModes: outcomes.effects.some(({ effect }) => effect.opens && effect.push !== undefined),
  };
}

function indentationView({ spec: { indentation }, kinds, outcomes }: Plan): object | undefined {
  if (!indentation) return undefined;
  const { effects } = outcomes;
  const blank = effects
    .filter(({ effect }) => effect.endsLine || !isSignificant(effect))
    .map(({ action }) => action);
  return {
    tabWidth: indentation.tabWidth,
    newline: kinds.of(indentation.newline),
    skippedNewline: kinds.of(indentation.skippedNewline),
    indent: kinds.of(indentation.indent),
    dedent: kinds.of(indentation.dedent),
    deliversNewline: effects.some(({ effect }) => effect.endsLine && !effect.skip),
    content: toRuns(
      Array.from({ length: outcomes.actionCount }, (_, action) => Number(!blank.includes(action))),
    ),
  };
}

function valuesView({ values, kinds }: Plan): object | undefined {
  if (values.types.length === 0) return undefined;
  const types = values.types.map((valued) => ({
    ...valued,
    kind: kinds.of(valued.type),
    isMixed: valued.conversion === undefined,
  }));
  return {
    types,
    isMixed: types.some(({ isMixed }) => isMixed),
    conversions: values.conversions.map((conversion, index) => ({
      ...conversion,
      number: index + 1,
      is: is(conversion.kind),
    })),
  };
}

function adaptersView({ spec: { adapters } }: Plan): object {
  return {
    ...Object.fromEntries(adapters.map((name) => [name, true])),
    steer: adapters.some((name) => name !== 'chevrotain'),
  };
}
