import type { Dispatch } from '../plan/dispatch.ts';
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
): object {
  const { dispatches } = plan;
  const steps = new StepViews(plan, names, guards, keywords);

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
      branches: branches.map(({ branch }, index) => ({
        number: index + 1,
        about: someOf(steps.typesOf(branch.step)),
        canOverrun: plan.overrunning.has(branch.state),
        step: steps.of(branch.step),
      })),
    };
  };

  const views = dispatches.map(dispatchView);
  return {
    dispatches: views,
    switchesModes: dispatches.length > 1,
    methods: [...steps.methods.values()],
    usesEnd: dispatches.some(({ firsts }) => firsts.some((first) => first > 0)),
    bitTables: plan.units.tables,
    lineEnds: steps.lineEnds,
  };
}
