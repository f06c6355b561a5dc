import type { Mode, Rule, Spec } from '../../spec/model.ts';
import { transitionIn } from '../../spec/modes.ts';
import { isDelimited } from '../../spec/traits.ts';
import type { Recorded } from '../values/values.ts';
import type { Kinds } from './kinds.ts';

/** What happens after a match, beyond delivering a token. */
export interface Effect {
  /** The rule, if it has an `until`, or groups for closers or variables. */
  delimited?: Rule | undefined;
  error?: string | undefined;
  /** These two are indexes of modes. */
  push?: number[] | undefined;
  goto?: number | undefined;
  pop?: number | undefined;
  more?: true | undefined;
  opens?: true | undefined;
  closes?: true | undefined;
  endsLine?: true | undefined;
  skip?: true | undefined;
  trivia?: true | undefined;
  countsAs?: number | undefined;
  conversion?: Recorded | undefined;
}

/** The effect of a match of `rule` in a mode, which has this type: its own, or a keyword's. */
export function effectOf(rule: Rule, mode: Mode | undefined, type: string, spec: Spec, kinds: Kinds): Effect {
  const { modes, brackets, indentation } = spec;
  const { error, countsAs } = rule;
  const { pop, goto, push = [] } = transitionIn(mode, rule) ?? {};
  const indexOf = (name: string): number => modes.findIndex((other) => other.name === name);
  const isError = error !== undefined;
  const ofAnyMatch: Effect = {
    delimited: isDelimited(rule) ? rule : undefined,
    error,
    push: push.length > 0 ? push.map(indexOf) : undefined,
    goto: goto === undefined ? undefined : indexOf(goto),
    pop: pop || undefined,
  };
  if (rule.more) return { ...ofAnyMatch, more: true, trivia: beginsOnlyBlanks(rule, spec) || undefined };
  return Object.assign(ofAnyMatch, {
    opens: brackets.some(({ open }) => open === type) || undefined,
    closes: brackets.some(({ close }) => close === type) || undefined,
    endsLine: indentation?.newline === type || undefined,
    skip: (rule.skip && !isError) || undefined,
    trivia: (rule.trivia && !rule.skip && !isError && (kinds.tracksContext || !!indentation)) || undefined,
    countsAs: kinds.tracksContext && countsAs !== undefined ? kinds.of(countsAs) : undefined,
  });
}

/** Whether the token becomes the previous one, and makes its line count. */
export function isSignificant({ skip, trivia }: Effect | Rule): boolean {
  return !skip && !trivia;
}

/** A line must be judged at a token's first piece, so that is taken for the kind of token that has its name. */
function beginsOnlyBlanks({ type }: Rule, { rules, indentation }: Spec): boolean {
  const namesakes = indentation ? rules.filter((rule) => rule.type === type && !rule.more) : [];
  return namesakes.length > 0 && !namesakes.some(isSignificant);
}
