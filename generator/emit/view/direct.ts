import type { Blanks } from '../../plan/direct/dispatch.ts';
import type { BitTable, UnitSet, Units } from '../../plan/direct/units.ts';
import type { Plan } from '../../plan/plan.ts';
import { type RunTable, toRuns } from '../../plan/table.ts';
import { type TestView, testView } from './conditions.ts';
import type { GuardsView } from './guards.ts';
import type { KeywordsView } from './keywords.ts';
import { arrayFor, type Names } from './names.ts';
import type { OutcomeView } from './outcome-names.ts';
import { type MethodView, type StepView, StepViews } from './steps.ts';

export interface DirectView {
  /** Whether `firsts` has a part for each mode. */
  byMode: boolean;
  /** Whether `read()` itself goes past the first unit. */
  advances: boolean;
  firsts: Pick<RunTable, 'length' | 'runs'> & { array: string };
  /** For the characters past ASCII: `width` classes to a mode. */
  wideFirsts: (DirectView['firsts'] & { width: number }) | undefined;
  blanks: BlanksView | undefined;
  words: WordsView | undefined;
  branches: { number: number; canOverrun: boolean; step: StepView }[];
  methods: MethodView[];
  outcomes: OutcomeView[];
  lineEnds: string[];
}

type BlanksView = { first: TestView; loop: TestView } | { byMode: { firsts: number[]; loops: number[] } };

interface WordsView {
  type: string;
  /** The branches up to this number begin no word. */
  otherBranches: number;
  loop: TestView | false;
  onward: TestView | false;
  finish: StepView | false;
  hasTrie: boolean;
}

export interface UnitsView {
  bitTables: BitTable[];
}

/** To be called once all other views have asked for their sets. */
export function unitsView({ units, keywords }: Plan): UnitsView | undefined {
  const bitTables = units.fillTables();
  return bitTables.length > 0 || keywords.some(({ trie }) => trie) ? { bitTables } : undefined;
}

export function directView(
  plan: Plan,
  names: Names,
  guards: GuardsView | undefined,
  keywords: KeywordsView | undefined,
): DirectView | undefined {
  const { blanks, branches, words, firsts, wideFirsts } = plan.dispatch;
  const table = toRuns(firsts.flat());
  const wide = wideFirsts && toRuns(wideFirsts.flat());
  if (table.max === 0 && !wide) return undefined;
  const steps = new StepViews(plan, names, guards, keywords);
  return {
    byMode: firsts.length > 1,
    advances: words !== undefined || blanks.some(Boolean),
    firsts: { ...table, array: arrayFor(table.max) },
    wideFirsts: wide && { ...wide, array: arrayFor(wide.max), width: plan.automata.alphabet.size },
    // These come before all other sets, so that they find room in the first table.
    blanks: blanksView(plan),
    words: wordsView(plan, steps, keywords?.trie !== undefined),
    branches: branches.map(({ state, step }, index) => ({
      number: index + 1,
      canOverrun: plan.overrunning.has(state),
      step: steps.of(step),
    })),
    methods: [...steps.methods.values()],
    outcomes: steps.outcomes.all,
    lineEnds: steps.lineEnds,
  };
}

/** The sets that `read()` tests get the low bits, which take the least bytecode. */
function testInRead(units: Units, set: UnitSet, inLoop: boolean): TestView {
  if (units.needsTable(set, inLoop)) units.placeOf(set);
  return testView(units, set, inLoop);
}

function blanksView({ dispatch: { blanks }, units }: Plan): BlanksView | undefined {
  const [only] = blanks;
  if (blanks.every((inMode) => inMode === undefined)) return undefined;
  if (only && blanks.length === 1) {
    return { first: testInRead(units, only.first, true), loop: testInRead(units, only.loop, true) };
  }
  const bitsOf = (part: keyof Blanks): number[] =>
    blanks.map((inMode) => (inMode ? units.placeOf(inMode[part]).bit : 0));
  return { byMode: { firsts: bitsOf('first'), loops: bitsOf('loop') } };
}

function wordsView(
  { dispatch: { words, branches }, outcomes, units }: Plan,
  steps: StepViews,
  hasTrie: boolean,
): WordsView | undefined {
  if (!words) return undefined;
  const { loop, onward, outcome, states } = words;
  return {
    type: outcomes.typeOf(outcome),
    otherBranches: branches.length - states.size,
    loop: !hasTrie && testInRead(units, loop, true),
    onward: !onward.isEmpty && testInRead(units, onward, false),
    finish: !hasTrie && steps.of({ kind: 'finish', outcome, overshot: true }),
    hasTrie,
  };
}
