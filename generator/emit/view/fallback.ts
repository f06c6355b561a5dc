import type { Plan } from '../../plan/plan.ts';

export interface FallbackView {
  byMode: {
    name: string;
    /** `idle` is the table and bit of the units that begin no token. */
    rule: { outcome: number; idle: { index: number; bit: number }; sought: string } | undefined;
  }[];
}

export function fallbackView({ modes, units }: Plan): FallbackView | undefined {
  if (!modes.some(({ fallback }) => fallback)) return undefined;
  return {
    byMode: modes.map(({ name, fallback }) => ({
      name,
      rule: fallback && {
        outcome: fallback.outcome,
        idle: units.placeOf(fallback.idle),
        sought: fallback.sought ?? '',
      },
    })),
  };
}
