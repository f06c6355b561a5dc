import { measure } from '../../pattern/measure.ts';
import type { Plan } from '../../plan/plan.ts';

export interface StreamView {
  /** The units before a place that guards can read, when they are asked there or about a token's start before it. */
  lookBack: number;
  /** The units that a window keeps before the next token. */
  context: number;
  /** Whether `read()` has other callers than the loop that takes a token, or can starve outside the table. */
  wrapsRead: boolean;
  /** Whether a token begins with a `read()` that can starve only in the table. No state need be kept before that. */
  readsFirst: boolean;
}

/** Enough for the excerpt of an error. */
const MIN_CONTEXT = 96;

export function streamView(
  { automata }: Plan,
  ways: Pick<StreamView, 'wrapsRead' | 'readsFirst'>,
): StreamView {
  const characters = automata.guards.all.reduce(
    (most, guard) =>
      guard.kind === 'behind' ? Math.max(most, measure({ ...guard, negated: false }).reachBack) : most,
    1,
  );
  const lookBack = 2 * (characters + 1);
  return { lookBack, context: Math.max(MIN_CONTEXT, lookBack), ...ways };
}
