import { caseless, EMPTY } from '../pattern/shape.ts';
import type { Pattern } from '../pattern/tree.ts';
import type { Rule, Spec, Until } from '../spec/model.ts';

/** A closer in three parts, of which the middle one matches whatever its `\k<name>` can stand for. */
export function closerOf({ before, reference }: Until, rule: Rule, spec: Spec): [Pattern, Pattern, Pattern] {
  if (!reference) return [before, EMPTY, EMPTY];
  const bodiesIn = (rules: readonly Rule[]): Pattern[] =>
    rules.flatMap(({ matcher }) =>
      matcher.kind === 'pattern' && matcher.capture?.name === reference.name ? [matcher.capture.body] : [],
    );
  // A queue that is empty gives empty text.
  const tag = bodiesIn([rule])[0] ?? { kind: 'choice', options: [...bodiesIn(spec.rules), EMPTY] };
  return [before, rule.ignoreCase ? caseless(tag) : tag, reference.after];
}
