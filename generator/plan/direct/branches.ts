import type { Share } from './contexts.ts';
import { shareSteps, sizeOfShared } from './share.ts';
import type { Step } from './steps.ts';

/** Direct code for the tokens whose first character leads to `state`. */
export interface Branch {
  state: number;
  step: Step;
}

/**
 * Spends the budget on the smallest and likeliest branches first, since those gain most from being direct code. Each that
 * its first character does not settle is a call: V8 optimises small ones sooner, and inlines those that turn out hot.
 */
export function planBranches(
  entries: readonly Share[],
  unfold: (state: number) => Step,
  isSettled: (step: Step) => boolean,
  budget: number,
): Map<number, Branch> {
  const shares = new Map<number, number>();
  for (const { state, share } of entries) shares.set(state, Math.max(share, shares.get(state) ?? 0));
  const unfolded = Array.from(shares, ([state, share]) => {
    const step = unfold(state);
    return { state, step, size: sizeOfShared(step), share };
  });
  let total = 0;
  const chosen = unfolded
    .sort((a, b) => a.size / a.share - b.size / b.share)
    .filter(({ step, size, share }) => {
      // What few previous tokens lead to is charged more, so a large lexer leaves it to the table.
      total += size / Math.cbrt(share);
      return step.kind !== 'table' && total < budget;
    });
  const branches = shareSteps(chosen.map(({ step }) => step)).map(
    (step, index): Branch => ({
      state: chosen[index]!.state,
      step: step.kind === 'call' || isSettled(step) ? step : { kind: 'call', step },
    }),
  );
  return new Map(branches.map((branch) => [branch.state, branch]));
}
