import type { Plan } from '../../plan/plan.ts';
import { type RunTable, toRuns } from '../../plan/table.ts';

export interface BracketsView {
  /** For the kind of each opener, that of its closer. */
  closingKinds: RunTable;
  /** Whether some opener enters a mode, and some closer returns from it. */
  restoreModes: boolean;
}

export function bracketsView({ spec, kinds, outcomes }: Plan): BracketsView | undefined {
  if (spec.brackets.length === 0) return undefined;
  const closers = new Map(spec.brackets.map(({ open, close }) => [open, kinds.of(close)]));
  const effects = outcomes.effects.map(({ effect }) => effect);
  return {
    closingKinds: toRuns([0, ...kinds.types.map((type) => closers.get(type) ?? 0)]),
    restoreModes:
      effects.some(({ opens, push }) => opens && push !== undefined) &&
      effects.some(({ closes, pop }) => closes && !pop),
  };
}
