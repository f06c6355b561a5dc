import { type Effect, isSignificant } from '../../plan/outcomes/effects.ts';
import type { Plan } from '../../plan/plan.ts';
import type { BracketsView } from './brackets.ts';
import type { DelimitersView, DelimiterView } from './delimiters.ts';
import { type Is, is, someOf } from './names.ts';

interface ModeView {
  index: number;
  name: string;
}

export interface EffectView
  extends Pick<Effect, 'error' | 'pop' | 'more' | 'opens' | 'closes' | 'endsLine' | 'skip'>,
    Partial<DelimiterView> {
  action: number;
  /** Some of the types that have it. */
  about: string;
  isError: boolean;
  goto: ModeView | undefined;
  push: ModeView[];
  popsSeveral: boolean;
  /** By how many modes the stack grows, or 0. */
  deepens: number;
  /** Whether a closer returns to the mode of its opener. */
  restoresMode: boolean;
  conversion:
    | { number: number; early: Is<'match' | 'token' | 'stream'> | undefined; canFail: boolean }
    | undefined;
  /** Whether the token becomes the previous one, and if not as its type then as what. */
  counts: boolean;
  countsAs: { number: number; name: string } | undefined;
}

export function effectsView(
  { spec, kinds, outcomes }: Plan,
  delimiters: DelimitersView | undefined,
  brackets: BracketsView | undefined,
): EffectView[] {
  const modeOf = (index: number): ModeView => ({ index, name: spec.modes[index]!.name });
  return outcomes.effects.map(({ action, effect, types }) => {
    const { countsAs, conversion } = effect;
    const counts = kinds.tracksContext && isSignificant(effect) && !effect.more;
    return {
      ...effect,
      ...(effect.delimited && delimiters?.byRule.get(effect.delimited)),
      action,
      about: someOf(types),
      isError: effect.error !== undefined,
      goto: effect.goto === undefined ? undefined : modeOf(effect.goto),
      push: effect.push?.map(modeOf) ?? [],
      popsSeveral: (effect.pop ?? 0) > 1,
      deepens: Math.max(0, (effect.push?.length ?? 0) - (effect.pop ?? 0)),
      restoresMode: !effect.pop && brackets?.restoreModes === true,
      conversion: conversion && {
        number: conversion.number,
        early: conversion.early && is(conversion.early),
        canFail: conversion.early !== undefined && conversion.early !== 'stream',
      },
      counts,
      countsAs:
        counts && countsAs !== undefined ? { number: countsAs, name: kinds.contexts[countsAs]! } : undefined,
    };
  });
}
