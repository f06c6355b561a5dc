// What keeps an import from hanging, or from overflowing the stack.
import { figure } from '../diagnostics/wording.ts';
import { Failure } from '../project/report.ts';
import type { Origin } from './model.ts';

export const LIMITS = {
  patternDepth: [1000, 'levels of groups and definitions in a pattern'],
  patternSize: [200_000, 'characters in a pattern, with its definitions written out'],
  codeDepth: [500, 'levels of nested code'],
  codeSize: [200_000, 'tokens of code, with its macros written out'],
  steps: [200_000, 'steps to follow an action'],
} as const;

export class BeyondLimit extends Error {
  constructor(limit: keyof typeof LIMITS) {
    super(`this has more than ${figure(LIMITS[limit][0])} ${LIMITS[limit][1]}`);
  }
}

export function check(limit: keyof typeof LIMITS, amount: number): void {
  if (amount > LIMITS[limit][0]) throw new BeyondLimit(limit);
}

/** Does the work, and refuses the file at this place if it meets a limit. */
export function withinLimitsAt<T>(origin: Origin, work: () => T): T {
  try {
    return work();
  } catch (error) {
    // Several kinds of nesting together can fill the stack while each is within its limit.
    const overflows = error instanceof RangeError && /call stack/.test(error.message);
    if (!(error instanceof BeyondLimit) && !overflows) throw error;
    throw new Failure(overflows ? 'this is nested too deeply' : error.message, {
      ...origin,
      hint: 'simplify it in a copy of the file, and import that',
    });
  }
}
