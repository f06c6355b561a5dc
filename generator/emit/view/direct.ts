import { NONE } from '../../automata/dfa.ts';
import type { Blanks, Choice, Dispatch } from '../../plan/direct/dispatch.ts';
import type { UnitSet, Units, UnitTable } from '../../plan/direct/units.ts';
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
  /** How far the ring is filled from the start of a block. */
  reach: number;
  firsts: FirstsView;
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
  /** Those that are written in place have `about`. */
  branches: { number: number; canOverrun: boolean; step: StepView; about?: string }[];
  /** Whether any is. */
  readsInPlace: boolean;
  methods: MethodView[];
  outcomes: OutcomeView[];
  lineEnds: string[];
}

/** The contents of a typed array, and its class. */
type NumbersView = Pick<RunTable, 'length' | 'runs'> & { array: string };

interface ByClass {
  array: string;
  byClass: number[];
}

/** With one mode it is by unit. With more that would take megabytes, so a row has columns for ASCII and then for classes. */
type FirstsView = { rowBits: number } & (ByClass | (NumbersView & { columns: ByClass }));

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

export interface UnitsView {
  bitTables: UnitTable[];
}

/** V8 keeps a shorter array on its heap, where it has no fixed address. */
const OFF_HEAP = 128;

/** To be called once all other views have asked for their sets. */
export function unitsView({ units }: Plan, isRead: boolean): UnitsView | undefined {
  const bitTables = units.fillTables();
  return bitTables.length > 0 || isRead ? { bitTables } : undefined;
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
  const blockSize = 1 << blockBits;
  const all = [...new Set([...firsts.flat(), ...led.values()])];
  if (!all.flat().some(Boolean)) return undefined;
  const width = Math.max(...all.map(({ length }) => length));
  // The choice at offset 0 is the table, as in a new array.
  const offsets = new Map(
    all.filter((choice) => choice.some(Boolean)).map((choice, index) => [choice, (index + 1) * width]),
  );
  const entryOf = (choice: Choice): number => (width > 1 ? (offsets.get(choice) ?? 0) : choice[0]!);
  const widened = (choice: Choice): number[] =>
    Array.from({ length: width }, (_, context) => choice[context] ?? choice[0]!);
  const steps = new StepViews(plan, names, guards, keywords, fallback);
  return {
    ...{ margin, blockBits, blockSize, reach: blockSize + Math.max(blockSize, margin) },
    firsts: firstsView(
      plan,
      firsts.map((choices) => choices.map(entryOf)),
      arrayFor(Math.max(...all.map(entryOf))),
    ),
    entryOf,
    choices: width > 1 ? tableOf([[0], ...offsets.keys()].flatMap(widened)) : undefined,
    // These come before all other sets, so that they find room in the first table.
    blanks: blanksView(plan),
    oneLine: oneLineView(plan),
    words: wordsView(plan, steps, trie !== undefined),
    branchCount: branches.length,
    ...branchesView(plan, steps),
    methods: [...steps.methods.values()],
    outcomes: steps.outcomes.all,
    lineEnds: steps.lineEnds,
  };
}

/**
 * Beside words the branches have a method of their own, and the short ones are written out in it. That spares a call, and
 * keeps V8 from inlining it, which would leave no room to inline `scan()` into its caller.
 */
function branchesView(
  { dispatch: { branches, words }, overrunning }: Plan,
  steps: StepViews,
): Pick<DirectView, 'branches' | 'readsInPlace'> {
  const views = branches.flatMap(({ state, step }, index): DirectView['branches'] => {
    if (step.kind === 'table') return [];
    const code = (words && steps.inPlaceOf(step)) ?? { step: steps.of(step) };
    return [{ number: index + 1, canOverrun: overrunning.has(state), ...code }];
  });
  return { branches: views, readsInPlace: views.some(({ about }) => about !== undefined) };
}

function tableOf(numbers: readonly number[]): NumbersView {
  const table = toRuns(numbers);
  return { ...table, array: arrayFor(table.max) };
}

function firstsView({ automata, units: { known } }: Plan, byMode: number[][], array: string): FirstsView {
  if (byMode.length === 1) return { array, rowBits: 16, byClass: byMode[0]! };
  const ascii = Array.from({ length: 0x80 }, (_, unit) => automata.alphabet.classOf(unit));
  const wide = [...known.keys()].filter((classId) => (known[classId]!.at(-1)?.[1] ?? 0) >= 0x80);
  // The column between the two is for surrogates.
  const classes = [...ascii, NONE, ...wide];
  const rowBits = 32 - Math.clz32(classes.length - 1);
  const rowOf = (entries: number[]): number[] =>
    Array.from({ length: 1 << rowBits }, (_, column) => entries[classes[column] ?? NONE] ?? 0);
  const byClass = known.map((_, classId) => ascii.length + 1 + wide.indexOf(classId));
  const columns = { array: arrayFor(classes.length - 1), byClass };
  return { ...tableOf(byMode.flatMap(rowOf)), array, rowBits, columns };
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
