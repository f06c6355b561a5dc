// The places in a pattern for a text that is known only at run time: a variable's, or in a closer an opener's.
import { ANY } from '../charset/charset.ts';
import { childrenOf, isNullable, nodesOf, rewritten } from './shape.ts';
import type { Pattern, Slot } from './tree.ts';

const ANY_CHARACTER: Pattern = { kind: 'chars', set: ANY };

export function slotPattern(slot: Slot): Pattern {
  return { kind: 'repeat', body: ANY_CHARACTER, min: 0, max: Number.POSITIVE_INFINITY, lazy: false, slot };
}

export function slotOf(node: Pattern): Slot | undefined {
  return node.kind === 'repeat' ? node.slot : undefined;
}

export function slotsOf(pattern: Pattern): Slot[] {
  return nodesOf([pattern], true).flatMap((node) => slotOf(node) ?? []);
}

/** The pattern with something else in each slot. Parts without one are shared with it. */
export function withSlotsFilled(pattern: Pattern, fill: (slot: Slot) => Pattern): Pattern {
  return rewritten(pattern, (node) => {
    const slot = slotOf(node);
    return slot ? fill(slot) : node;
  });
}

/** Whether it can match empty text even if no slot is empty. */
export function isNullableAnyway(pattern: Pattern, assertionsHold = true): boolean {
  return isNullable(
    withSlotsFilled(pattern, () => ANY_CHARACTER),
    assertionsHold,
  );
}

/** The slots that can stand where a match begins. */
export function leadingSlots(pattern: Pattern): Slot[] {
  const slot = slotOf(pattern);
  if (slot) return [slot];
  if (pattern.kind === 'ahead') return pattern.negated ? [] : leadingSlots(pattern.body);
  const children = childrenOf(pattern);
  const solid = pattern.kind === 'sequence' ? children.findIndex((child) => !isNullable(child)) : -1;
  return (solid < 0 ? children : children.slice(0, solid + 1)).flatMap(leadingSlots);
}
