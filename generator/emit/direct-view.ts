import type { Branch, Dispatch } from '../plan/dispatch.ts';
import type { Plan } from '../plan/plan.ts';
import { toRuns } from '../plan/tables.ts';
import { type Step, stepsOf } from '../plan/unfold.ts';
import type { GuardsView } from './guards-view.ts';
import type { KeywordsView } from './keywords-view.ts';
import { arrayFor, type Names, someOf } from './names.ts';
import { StepViews } from './step-view.ts';

export function directView(
  plan: Plan,
  names: Names,
  guards: GuardsView | undefined,
  keywords: KeywordsView | undefined,
): object {
  const { dispatches, outcomes } = plan;
  const steps = new StepViews(plan, guards, keywords);
  const typesOf = (step: Step): string[] =>
    stepsOf(step).flatMap((inner) => (inner.kind === 'finish' ? outcomes.typeOf(inner.outcome) : []));
  const code = ({ state, step }: Branch): object => ({
    canOverrun: plan.overrunning.has(state),
    step: steps.of(step),
  });
  const methods = new Map<Branch, object & { method: string }>();
  const methodOf = (branch: Branch): string => {
    if (!methods.has(branch)) {
      const method = names.camel('lex', typesOf(branch.step).at(-1) ?? '');
      methods.set(branch, { method, ...code(branch), ...steps.needsOf(branch.step) });
    }
    return methods.get(branch)!.method;
  };

  const dispatchView = (dispatch: Dispatch): object => {
    const { blanks, branches, firsts } = dispatch;
    const modes = [...plan.modes.keys()].filter((index) => plan.modes[index]!.dispatch === dispatch);
    const { name } = plan.modes[modes[0]!]!;
    const table = toRuns(firsts);
    return {
      modes,
      method: dispatches.length > 1 ? names.camel('readIn', name) : 'read',
      firsts: table.max > 0 && { ...table, name: names.constant('FIRSTS', name), array: arrayFor(table.max) },
      blanks: blanks && {
        first: steps.testOf(blanks.first, 'c', true),
        loop: steps.testOf(blanks.loop, 'c', true),
      },
      advances:
        blanks !== undefined ||
        branches.some(({ branch }) => branch.inline && steps.needsOf(branch.step).advances),
      branches: branches.map(({ branch }, index) => ({
        number: index + 1,
        about: someOf(typesOf(branch.step).reverse()),
        ...(branch.inline ? code(branch) : { method: methodOf(branch) }),
      })),
    };
  };

  const views = dispatches.map(dispatchView);
  return {
    dispatches: views,
    switchesModes: dispatches.length > 1,
    methods: [...methods.values()],
    usesEnd: dispatches.some(({ firsts }) => firsts.some((first) => first > 0)),
    bitTables: plan.units.tables,
    lineEnds: steps.lineEnds,
  };
}
