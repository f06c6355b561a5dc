import { type Bytes, END } from '../../plan/direct/bytes.ts';
import type { Blanks, Choice, Dispatch } from '../../plan/direct/dispatch.ts';
import type { UnitSet, Units } from '../../plan/direct/units.ts';
import type { Plan } from '../../plan/plan.ts';
import { type RunTable, toRuns } from '../../plan/table.ts';
import { LINE_FEED } from '../../spec/lines.ts';
import { type TestView, testView } from './conditions.ts';
import type { FallbackView } from './fallback.ts';
import type { GuardsView } from './guards.ts';
import type { KeywordsView, TrieView } from './keywords.ts';
import { arrayFor, type Names } from './names.ts';
import type { OutcomeView } from './outcome-names.ts';
import { type MethodView, type StepView, StepViews } from './steps.ts';

export interface DirectView extends Pick<Dispatch, 'margin' | 'blockBits'> {
  blockSize: number;
  /** Whether `firsts` has a part for each mode. */
  byMode: boolean;
  firsts: NumbersView;
  entryOf(choice: Choice): number;
  /** If the previous token counts, `firsts` gives offsets in this table, to which it is added. */
  choices: NumbersView | undefined;
  blanks: BlanksView | undefined;
  /**
   * If the blanks can hold a line feed, `next()` counts lines as it passes them. By kind: 1 if a token holds no line
   * break, or with `byTable` none but a CR that the table has read.
   */
  oneLine: (NumbersView & { byTable: boolean }) | undefined;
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

type BlanksView = (
  | { first: TestView; loop: TestView }
  | { byMode: { firsts: number[]; loops: number[]; length: number } }
) & {
  /** Whether any blank can begin a run. */
  isUniform: boolean;
};

interface WordsView {
  type: string;
  /** The branches up to this number begin no word. */
  otherBranches: number;
  /** Whether any branch has code. */
  hasOthers: boolean;
  loop: TestView | false;
  onward: TestView | false;
  finish: StepView | false;
  hasTrie: boolean;
  /** `width` outcomes to a branch, the first of which has the number `first`. */
  byState: (NumbersView & { width: number; first: number }) | undefined;
}

export interface UnitsView extends Pick<Bytes, 'ofClasses' | 'singled'> {
  bitTables: RunTable[];
}

/** V8 keeps a shorter array on its heap, where it has no fixed address. */
const OFF_HEAP = 128;

/** To be called once all other views have asked for their sets. */
export function unitsView({ units }: Plan, isRead: boolean): UnitsView | undefined {
  const bitTables = units.fillTables().map(toRuns);
  const { ofClasses, singled } = units.bytes;
  return bitTables.length > 0 || isRead ? { bitTables, ofClasses, singled } : undefined;
}

export function directView(
  plan: Plan,
  names: Names,
  guards: GuardsView | undefined,
  keywords: KeywordsView | undefined,
  trie: TrieView | undefined,
  fallback: FallbackView | undefined,
): DirectView | undefined {
  const { branches, firsts, led, margin, blockBits } = plan.dispatch;
  const all = [...new Set([...firsts.flat(), ...led.values()])];
  if (!all.flat().some(Boolean)) return undefined;
  const width = Math.max(...all.map(({ length }) => length));
  // The choice at offset 0 is the table, as in a new array.
  const offsets = new Map(
    all.filter((choice) => choice.some(Boolean)).map((choice, index) => [choice, (index + 1) * width]),
  );
  const entryOf = (choice: Choice): number => (width > 1 ? (offsets.get(choice) ?? 0) : choice[0]!);
  const rowOf = (choices: Choice[]): number[] => {
    const entries = plan.units.bytes.map((classId) => entryOf(choices[classId]!), 0);
    return Array.from({ length: END + 1 }, (_, byte) => entries[byte] ?? 0);
  };
  const widened = (choice: Choice): number[] =>
    Array.from({ length: width }, (_, context) => choice[context] ?? choice[0]!);
  const steps = new StepViews(plan, names, guards, keywords, fallback);
  return {
    byMode: firsts.length > 1,
    ...{ margin, blockBits, blockSize: 1 << blockBits },
    firsts: { ...tableOf(firsts.flatMap(rowOf)), array: arrayFor(Math.max(...all.map(entryOf))) },
    entryOf,
    choices: width > 1 ? tableOf([[0], ...offsets.keys()].flatMap(widened)) : undefined,
    // These come before all other sets, so that they find room in the first table.
    blanks: blanksView(plan),
    oneLine: oneLineView(plan),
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
  const isUniform = blanks.every((inMode) => inMode?.first === inMode?.loop);
  if (only && blanks.length === 1) {
    return {
      isUniform,
      first: testInRead(units, only.first, true),
      loop: testInRead(units, only.loop, true),
    };
  }
  const bitsOf = (part: keyof Blanks): number[] =>
    blanks.map((inMode) => (inMode ? units.placeOf(inMode[part]).bit : 0));
  return {
    isUniform,
    byMode: { firsts: bitsOf('first'), loops: bitsOf('loop'), length: Math.max(blanks.length, OFF_HEAP) },
  };
}

function oneLineView({ kinds, units, dispatch: { blanks, lineTypes } }: Plan): DirectView['oneLine'] {
  if (!lineTypes || !blanks.some((inMode) => inMode && units.has(inMode.loop, LINE_FEED))) return undefined;
  const { multiline, withRareReturns } = lineTypes;
  const table = tableOf([0, ...kinds.types.map((type) => Number(!multiline.has(type)))]);
  return { ...table, length: Math.max(table.length, OFF_HEAP), byTable: withRareReturns.size > 0 };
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
    hasOthers: branches.some(({ step }) => step.kind !== 'table'),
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
