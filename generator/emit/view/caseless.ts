import { ANY, intersect, union } from '../../charset/charset.ts';
import { FOLD_RUNS } from '../../charset/fold-table.ts';
import type { Plan } from '../../plan/plan.ts';
import type { TextsView } from './texts.ts';

/** For comparing, in any letter case, a text that is known only at run time. */
export interface CaselessView {
  /** Those of `FOLD_RUNS` that such a text can need, end to end. */
  folds: number[];
}

export function caselessView({ delimiters }: Plan, texts: TextsView | undefined): CaselessView | undefined {
  const sets = delimiters.flatMap(({ closer }) =>
    closer && 'caseless' in closer && closer.caseless ? [closer.caseless] : [],
  );
  if (texts?.ignoreCase) sets.push(ANY);
  if (sets.length === 0) return undefined;
  const chars = union(sets);
  return { folds: FOLD_RUNS.filter(([first, last]) => intersect(chars, [[first, last]]).length > 0).flat() };
}
