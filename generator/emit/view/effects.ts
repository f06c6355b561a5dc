import { type Effect, isSignificant } from '../../plan/outcomes/effects.ts';
import type { Plan } from '../../plan/plan.ts';
import type { BracketsView } from './brackets.ts';
import type { DelimitersView, DelimiterView } from './delimiters.ts';
import { someOf } from './names.ts';

export interface EffectView
  extends Pick<Effect, 'error' | 'pop' | 'opens' | 'closes' | 'endsLine' | 'skip' | 'conversion'>,
    Partial<DelimiterView> {
  action: number;
  /** Some of the types that have it. */
  about: string;
  isError: boolean;
  push: boolean;
  /** The mode that it enters or goes to. */
  mode: { index: number; name: string } | undefined;
  /** Whether a closer returns to the mode of its opener. */
  restoresMode: boolean;
  recordsConversion: boolean;
  /** Whether the token becomes the previous one, and if not as its type then as what. */
  counts: boolean;
  countsAs: { number: number; name: string } | undefined;
}

export function effectsView(
  { spec, kinds, outcomes }: Plan,
  delimiters: DelimitersView | undefined,
  brackets: BracketsView | undefined,
): EffectView[] {
  return outcomes.effects.map(({ action, effect, types }) => {
    const { countsAs } = effect;
    const modeIndex = effect.push ?? effect.goto;
    const counts = kinds.tracksContext && isSignificant(effect);
    return {
      ...effect,
      ...(effect.delimited && delimiters?.byRule.get(effect.delimited)),
      action,
      about: someOf(types),
      isError: effect.error !== undefined,
      push: effect.push !== undefined,
      mode: modeIndex === undefined ? undefined : { index: modeIndex, name: spec.modes[modeIndex]!.name },
      restoresMode: !effect.pop && brackets?.restoreModes === true,
      recordsConversion: effect.conversion !== undefined,
      counts,
      countsAs:
        counts && countsAs !== undefined ? { number: countsAs, name: kinds.contexts[countsAs]! } : undefined,
    };
  });
}
