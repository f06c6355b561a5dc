import type { Blanks } from '../plan/dispatch.ts';
import type { Plan } from '../plan/plan.ts';
import { toRuns } from '../plan/tables.ts';
import type { GuardsView } from './guards-view.ts';
import type { KeywordsView } from './keywords-view.ts';
import { arrayFor, type Names, someOf } from './names.ts';
import { StepViews } from './step-view.ts';

export function directView(
  plan: Plan,
  names: Names,
  guards: GuardsView | undefined,
  keywords: KeywordsView | undefined,
): object | undefined {
  const { blanks, branches, words, firsts } = plan.dispatch;
  const table = toRuns(firsts.flat());
  if (table.max === 0) return undefined;
  const steps = new StepViews(plan, names, guards, keywords);
  return {
    byMode: firsts.length > 1,
    advances: words !== undefined || blanks.some(Boolean),
    firsts: { ...table, array: arrayFor(table.max) },
    // These come before all other sets, so that they find room in the first table.
    blanks: blanksView(plan, steps),
    words: wordsView(plan, steps, keywords?.trie !== undefined),
    branches: branches.map(({ state, step }, index) => ({
      number: index + 1,
      about: someOf(steps.typesOf(step)),
      canOverrun: plan.overrunning.has(state),
      step: steps.of(step),
    })),
    methods: [...steps.methods.values()],
    lineEnds: steps.lineEnds,
  };
}

function blanksView({ dispatch: { blanks }, units }: Plan, steps: StepViews): object | undefined {
  const [only] = blanks;
  if (blanks.every((inMode) => inMode === undefined)) return undefined;
  if (only && blanks.length === 1) {
    return { first: steps.testOf(only.first, 'c', true), loop: steps.testOf(only.loop, 'c', true) };
  }
  const bitsOf = (part: keyof Blanks): number[] =>
    blanks.map((inMode) => (inMode ? units.placeOf(inMode[part]).bit : 0));
  return { byMode: { firsts: bitsOf('first'), loops: bitsOf('loop') } };
}

function wordsView(
  { dispatch: { words, branches }, outcomes }: Plan,
  steps: StepViews,
  hasTrie: boolean,
): object | undefined {
  if (!words) return undefined;
  const { loop, onward, outcome, states } = words;
  return {
    type: outcomes.typeOf(outcome),
    otherBranches: branches.length - states.size,
    loop: !hasTrie && steps.testOf(loop, 'c', true),
    onward: !onward.isEmpty && steps.testOf(onward, 'c', false),
    finish: steps.of({ kind: 'finish', outcome, overshot: true }),
    hasTrie,
  };
}
