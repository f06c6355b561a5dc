// A pattern with slots is matched by backtracking, which remembers nothing from one attempt to the next.
import { type CharSet, complement, intersect } from '../charset/charset.ts';
import { asOneCharacter, charsOf } from '../pattern/shape.ts';
import { isNullableAnyway, slotOf } from '../pattern/slots.ts';
import type { Pattern, Repeat } from '../pattern/tree.ts';

/**
 * A repeat that many attempts can run through in vain. None can if nothing after it may fail, or if each attempt must
 * first pass a character that the repeat does not take.
 */
export function repeatInVain(pattern: Pattern): Repeat | undefined {
  let found: Repeat | undefined;
  /** `passed` has a set for each character that stands before the node. Gives the same for after it. */
  const visit = (node: Pattern, passed: readonly CharSet[], isLast: boolean): readonly CharSet[] => {
    if (node.kind === 'chars') return [...passed, node.set];
    if (node.kind === 'sequence') {
      const fallible = node.items.findLastIndex((item) => !isNullableAnyway(item, false));
      return node.items.reduce((before, item, at) => visit(item, before, isLast && at >= fallible), passed);
    }
    const set = asOneCharacter(node.kind === 'behind' ? node.body : node);
    if (set) return [...passed, node.kind === 'behind' && node.negated ? complement(set) : set];
    if (node.kind === 'choice') for (const option of node.options) visit(option, passed, isLast);
    if (node.kind === 'ahead') visit(node.body, passed, false);
    if (node.kind !== 'repeat' || slotOf(node)) return passed;
    const chars = charsOf([node]);
    const isFenced = passed.some((before) => intersect(before, chars).length === 0);
    if (!Number.isFinite(node.max) && !isLast && !isFenced) found ??= node;
    const after = visit(node.body, node.max > 1 && !isFenced ? [] : passed, isLast && node.min <= 1);
    return node.min > 0 ? [...passed, ...after] : passed;
  };
  visit(pattern, [], true);
  return found;
}
