import { childrenOf } from './shape.ts';
import type { Assertion, Pattern } from './tree.ts';

/** The assertions that stand where none of their kind may. Those inside a lookahead may stand anywhere. */
export function misplacedAssertions(pattern: Pattern): Assertion[] {
  const misplaced = new Set<Assertion>();
  const visit = (node: Pattern, atStart: boolean, atEnd: boolean): void => {
    if (node.kind === 'sequence') {
      const first = node.items.findIndex(readsText);
      const last = node.items.findLastIndex(readsText);
      node.items.forEach((item, at) => {
        visit(item, atStart && (first < 0 || at <= first), atEnd && at >= last);
      });
    } else if (node.kind === 'choice' || node.kind === 'repeat') {
      const once = node.kind === 'choice' || node.max <= 1;
      for (const child of childrenOf(node)) visit(child, atStart && once, atEnd && once);
    } else if (node.kind !== 'chars') {
      const allowed = { behind: atStart, ahead: atEnd, boundary: atStart || atEnd }[node.kind];
      if (!allowed) misplaced.add(node);
    }
  };
  visit(pattern, true, true);
  return [...misplaced];
}

function readsText(pattern: Pattern): boolean {
  return pattern.kind === 'chars' || childrenOf(pattern).some(readsText);
}
