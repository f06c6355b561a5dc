import type { Rule, Spec } from '../../spec/model.ts';
import type { Kinds } from './kinds.ts';

/** What happens after a match, beyond delivering a token. */
export interface Effect {
  /** The rule, if it has an `until` or a capture. */
  delimited?: Rule | undefined;
  error?: string | undefined;
  push?: number | undefined;
  goto?: number | undefined;
  pop?: true | undefined;
  opens?: true | undefined;
  closes?: true | undefined;
  endsLine?: true | undefined;
  skip?: true | undefined;
  trivia?: true | undefined;
  countsAs?: number | undefined;
  conversion?: number | undefined;
}

/** The effect of a match of `rule` that has this type, which may be a keyword's. */
export function effectOf(rule: Rule, type: string, spec: Spec, kinds: Kinds): Effect {
  const { modes, brackets, indentation } = spec;
  const { matcher, transition, error, countsAs } = rule;
  const target = (kind: 'push' | 'goto'): number | undefined =>
    transition?.kind === kind ? modes.findIndex((mode) => mode.name === transition.mode) : undefined;
  const isError = error !== undefined;
  return {
    delimited: matcher.kind === 'pattern' && (matcher.until || matcher.capture) ? rule : undefined,
    error,
    push: target('push'),
    goto: target('goto'),
    pop: transition?.kind === 'pop' || undefined,
    opens: brackets.some(({ open }) => open === type) || undefined,
    closes: brackets.some(({ close }) => close === type) || undefined,
    endsLine: indentation?.newline === type || undefined,
    skip: (rule.skip && !isError) || undefined,
    trivia: (rule.trivia && !rule.skip && !isError && (kinds.tracksContext || !!indentation)) || undefined,
    countsAs: kinds.tracksContext && countsAs !== undefined ? kinds.of(countsAs) : undefined,
  };
}

/** Whether the token becomes the previous one, and makes its line count. */
export function isSignificant({ skip, trivia }: Effect | Rule): boolean {
  return !skip && !trivia;
}
