import { isSolo } from '../spec/traits.ts';
import { checkContests } from './contests.ts';
import { type Context, hasPattern } from './context.ts';
import { checkGreedy } from './greedy.ts';
import { checkLineBreaks } from './line-breaks.ts';
import { checkLinear } from './linear.ts';
import { checkValue } from './values.ts';

/** Reports what only a spec's automata can show. */
export function checkSpec(context: Context): void {
  checkContests(context);
  checkLineBreaks(context);
  for (const rule of context.spec.rules.filter(hasPattern)) {
    if (!isSolo(rule)) checkGreedy(rule, context);
    checkLinear(rule, context);
  }
  for (const rule of context.spec.rules) checkValue(rule, context);
}
