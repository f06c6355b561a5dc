import { childrenOf } from './shape.ts';
import type { Pattern } from './tree.ts';

/** Whether an assertion can stand between two characters of a match. */
export function hasInnerAssertion(node: Pattern, atStart = true, atEnd = true): boolean {
  if ('negated' in node) return !atStart && !atEnd;
  const children = childrenOf(node);
  if (node.kind !== 'sequence') {
    const once = node.kind !== 'repeat' || node.max <= 1;
    return children.some((child) => hasInnerAssertion(child, atStart && once, atEnd && once));
  }
  const first = children.findIndex(readsText);
  const last = children.findLastIndex(readsText);
  return children.some((item, at) =>
    hasInnerAssertion(item, atStart && (first < 0 || at <= first), atEnd && at >= last),
  );
}

function readsText(pattern: Pattern): boolean {
  return pattern.kind === 'chars' || childrenOf(pattern).some(readsText);
}
