import { caseless, EMPTY, withoutAssertions } from '../pattern/shape.ts';
import { slotPattern, withSlotsFilled } from '../pattern/slots.ts';
import type { Pattern } from '../pattern/tree.ts';
import type { Rule, Spec, Until } from '../spec/model.ts';

/** Matches at least all that the tag of this name can be in a closer of `rule`. */
export function tagOf(name: string, rule: Rule, spec: Spec): Pattern {
  const bodiesIn = (rules: readonly Rule[]): Pattern[] =>
    rules.flatMap(({ matcher }) => {
      const group =
        matcher.kind === 'pattern' &&
        matcher.tags.includes(name) &&
        matcher.marked?.groups.find((one) => one.name === name);
      return group ? [withoutAssertions(group.body), ...(group.isOptional ? [EMPTY] : [])] : [];
    });
  const own = bodiesIn([rule]);
  // A queue that is empty gives empty text.
  return { kind: 'choice', options: own.length > 0 ? own : [...bodiesIn(spec.rules), EMPTY] };
}

/** A closer with all that each of its tags can be. */
export function closerOf({ pattern, tags }: Until, rule: Rule, spec: Spec): Pattern {
  return withSlotsFilled(pattern, (slot) => {
    if (!tags.includes(slot.name)) return slotPattern(slot);
    const tag = tagOf(slot.name, rule, spec);
    return slot.ignoreCase ? caseless(tag) : tag;
  });
}

/** A closer in three parts: before its tag, the tag, and after it. One that is not cut there is all in the first. */
export function partsOf({ pattern, cut, tags }: Until, rule: Rule, spec: Spec): [Pattern, Pattern, Pattern] {
  if (!cut) return [pattern, EMPTY, EMPTY];
  const tag = tagOf(tags[0]!, rule, spec);
  return [cut.before, rule.ignoreCase ? caseless(tag) : tag, cut.after];
}
