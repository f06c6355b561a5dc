// jison runs a pattern on the rest of the input, so at a token's start `^` always holds, and `\b` sees nothing behind.
import type { AST } from '@eslint-community/regexpp';

type Taken = 'none' | 'some' | 'either';

/** How much of the token stands before the node. */
export function takenBefore(node: AST.Node): Taken {
  const { parent } = node;
  if (!parent) return 'none';
  const outside = takenBefore(parent);
  if (parent.type === 'Quantifier' && parent.max > 1) return outside === 'some' ? 'some' : 'either';
  if (parent.type !== 'Alternative') return outside;
  return inRow([
    outside,
    ...parent.elements.slice(0, parent.elements.indexOf(node as AST.Element)).map(takenBy),
  ]);
}

function takenBy(node: AST.Element): Taken {
  if (node.type === 'Assertion') return 'none';
  if (node.type === 'Backreference') return 'either';
  if (node.type === 'Quantifier') return node.min === 0 ? 'either' : takenBy(node.element);
  if (!('alternatives' in node)) return 'some';
  const [first, ...others] = node.alternatives.map(({ elements }) => inRow(elements.map(takenBy)));
  return others.every((other) => other === first) ? first! : 'either';
}

function inRow(parts: readonly Taken[]): Taken {
  return parts.includes('some') ? 'some' : parts.includes('either') ? 'either' : 'none';
}
