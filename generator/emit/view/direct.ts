import type { Blanks, Choice } from '../../plan/direct/dispatch.ts';
import type { BitTable, UnitSet, Units } from '../../plan/direct/units.ts';
import type { Plan } from '../../plan/plan.ts';
import { type RunTable, toRuns } from '../../plan/table.ts';
import { type TestView, testView } from './conditions.ts';
import type { GuardsView } from './guards.ts';
import type { KeywordsView, TrieView } from './keywords.ts';
import { arrayFor, type Names } from './names.ts';
import type { OutcomeView } from './outcome-names.ts';
import { type MethodView, type StepView, StepViews } from './steps.ts';

export interface DirectView {
  /** Whether `firsts` has a part for each mode. */
  byMode: boolean;
  /** Whether `read()` itself goes past the first unit. */
  advances: boolean;
  firsts: NumbersView;
  /** For the characters past ASCII: `width` classes to a mode. */
  wideFirsts: (NumbersView & { width: number }) | undefined;
  /** If the previous token counts, those two tables give offsets in this one, to which it is added. */
  choices: NumbersView | undefined;
  blanks: BlanksView | undefined;
  words: WordsView | undefined;
  /** With those of words that have no code. */
  branchCount: number;
  branches: { number: number; canOverrun: boolean; step: StepView }[];
  methods: MethodView[];
  outcomes: OutcomeView[];
  lineEnds: string[];
}

/** The contents of a typed array, and its class. */
type NumbersView = Pick<RunTable, 'length' | 'runs'> & { array: string };

type BlanksView = { first: TestView; loop: TestView } | { byMode: { firsts: number[]; loops: number[] } };

interface WordsView {
  type: string;
  /** The branches up to this number begin no word. */
  otherBranches: number;
  loop: TestView | false;
  onward: TestView | false;
  finish: StepView | false;
  hasTrie: boolean;
  /** `width` outcomes to a branch, the first of which has the number `first`. */
  byState: (NumbersView & { width: number; first: number }) | undefined;
}

export interface UnitsView {
  bitTables: BitTable[];
}

/** To be called once all other views have asked for their sets. */
export function unitsView({ units }: Plan, trie: TrieView | undefined): UnitsView | undefined {
  const bitTables = units.fillTables();
  return bitTables.length > 0 || trie ? { bitTables } : undefined;
}

export function directView(
  plan: Plan,
  names: Names,
  guards: GuardsView | undefined,
  keywords: KeywordsView | undefined,
  trie: TrieView | undefined,
): DirectView | undefined {
  const { blanks, branches, words, firsts, wideFirsts } = plan.dispatch;
  const all = [...new Set([firsts, wideFirsts ?? []].flat(2))];
  if (!all.flat().some(Boolean)) return undefined;
  const width = Math.max(...all.map(({ length }) => length));
  // The choice at offset 0 is the table, as in a new array.
  const offsets = new Map(
    all.filter((choice) => choice.some(Boolean)).map((choice, index) => [choice, (index + 1) * width]),
  );
  const entriesOf = (rows: Choice[][]): number[] =>
    rows.flat().map((choice) => (width > 1 ? (offsets.get(choice) ?? 0) : choice[0]!));
  const widened = (choice: Choice): number[] =>
    Array.from({ length: width }, (_, context) => choice[context] ?? choice[0]!);
  const steps = new StepViews(plan, names, guards, keywords);
  return {
    byMode: firsts.length > 1,
    advances: words !== undefined || blanks.some(Boolean),
    firsts: tableOf(entriesOf(firsts)),
    wideFirsts: wideFirsts && { ...tableOf(entriesOf(wideFirsts)), width: plan.automata.alphabet.size },
    choices: width > 1 ? tableOf([[0], ...offsets.keys()].flatMap(widened)) : undefined,
    // These come before all other sets, so that they find room in the first table.
    blanks: blanksView(plan),
    words: wordsView(plan, steps, trie !== undefined),
    branchCount: branches.length,
    branches: branches.flatMap(({ state, step }, index) =>
      step.kind === 'table'
        ? []
        : { number: index + 1, canOverrun: plan.overrunning.has(state), step: steps.of(step) },
    ),
    methods: [...steps.methods.values()],
    outcomes: steps.outcomes.all,
    lineEnds: steps.lineEnds,
  };
}

function tableOf(numbers: readonly number[]): NumbersView {
  const table = toRuns(numbers);
  return { ...table, array: arrayFor(table.max) };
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
  const { loop, onward, outcome, states, byState } = words;
  return {
    type: outcomes.typeOf(outcome),
    otherBranches: branches.length - states.length,
    loop: !hasTrie && testInRead(units, loop, true),
    onward: !onward.isEmpty && testInRead(units, onward, false),
    finish: !hasTrie && !byState && steps.of({ kind: 'finish', outcome, overshot: true }),
    hasTrie,
    byState: byState && {
      ...tableOf(byState.outcomes.flat()),
      width: byState.outcomes[0]!.length,
      first: branches.length - states.length + 1,
    },
  };
}
