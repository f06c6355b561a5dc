import { childrenOf } from './shape.ts';
import type { Pattern } from './tree.ts';

export interface Measure {
  /** Nodes, once repeats and fragments are written out. */
  size: number;
  depth: number;
}

const measures = new WeakMap<Pattern, Measure>();

/** Takes time in proportion to the distinct nodes, however large the tree that they stand for. */
export function measure(pattern: Pattern): Measure {
  if (pattern.kind === 'chars') return { size: 1, depth: 1 };
  let result = measures.get(pattern);
  if (!result) {
    const parts = ('body' in pattern ? [pattern.body] : childrenOf(pattern)).map(measure);
    const copies =
      pattern.kind === 'repeat' ? Math.max(1, Number.isFinite(pattern.max) ? pattern.max : pattern.min) : 1;
    result = {
      size: 1 + copies * parts.reduce((sum, { size }) => sum + size, 0),
      depth: 1 + parts.reduce((most, { depth }) => Math.max(most, depth), 0),
    };
    measures.set(pattern, result);
  }
  return result;
}
