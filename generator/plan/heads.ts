// Most rules with a variable need no backtracking. Up to their last variable they have a head of parts that can each
// end at only one place, and an automaton matches the tail.
import type { Automata } from '../automata/automata.ts';
import { relabel } from '../automata/dfa.ts';
import { measure } from '../pattern/measure.ts';
import { isLazy, itemsOf, sequence } from '../pattern/shape.ts';
import { slotOf, slotsOf } from '../pattern/slots.ts';
import type { Pattern } from '../pattern/tree.ts';
import type { PatternMatcher, Rule, Spec } from '../spec/model.ts';
import { textIndexOf } from './programs.ts';
import type { Linker } from './table.ts';

/** An index among the starts of the linked automaton, or among the variables. */
export type Link = { start: number } | { index: number; ignoreCase: boolean };

export interface Cut {
  head: Pattern[];
  /** Without it a program must match the rule, and the head only tells where that is worth trying. */
  tail: Pattern | undefined;
}

export function cutOf({ matcher, sameLine }: Rule): Cut {
  const { pattern, reads } = matcher as PatternMatcher;
  if (reads.length === 0) return { head: [], tail: pattern };
  const items = itemsOf(pattern);
  const hasSlot = (item: Pattern): boolean => slotsOf(item).length > 0;
  const hasOneEnd = (item: Pattern): boolean =>
    !!slotOf(item) || (!hasSlot(item) && !isLazy(item) && measure(item).shortest === measure(item).length);
  const firm = [...items, undefined].findIndex((item) => !item || !hasOneEnd(item));
  const needed = items.findLastIndex(hasSlot) + 1;
  // The tail is asked whether the rule applies, and does not know where the token began.
  const isWhole = needed <= firm && sameLine === undefined;
  const head: Pattern[] = [];
  for (const item of items.slice(0, isWhole ? needed : firm)) {
    const joins = head.length > 0 && !slotOf(item) && !slotOf(head.at(-1)!);
    head.push(joins ? sequence(head.pop()!, item) : item);
  }
  return { head, tail: isWhole ? sequence(...items.slice(needed)) : undefined };
}

export function linksOf(
  head: readonly Pattern[],
  rule: Rule,
  { spec, automata, linker }: { spec: Spec; automata: Automata; linker: Linker },
): Link[] {
  return head.map((part) => {
    const slot = slotOf(part);
    return slot
      ? { index: textIndexOf(slot, rule, spec), ignoreCase: slot.ignoreCase }
      : { start: linker.add(relabel(automata.ofPattern(part, rule), () => 1)) };
  });
}
