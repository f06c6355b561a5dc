import { allChildrenOf, isLookaround } from './shape.ts';
import type { Pattern } from './tree.ts';

export interface Measure {
  /** Nodes, once repeats and fragments are written out. */
  size: number;
  depth: number;
  /** The fewest characters that it takes, and the most. */
  shortest: number;
  length: number;
  /** The most characters before its start that it looks at, or a few more. */
  reachBack: number;
}

const CHARACTER: Measure = { size: 1, depth: 1, shortest: 1, length: 1, reachBack: 0 };
const BOUNDARY: Measure = { size: 1, depth: 1, shortest: 0, length: 0, reachBack: 1 };

const measures = new WeakMap<Pattern, Measure>();

/** Takes time in proportion to the distinct nodes, however large the tree that they stand for. */
export function measure(pattern: Pattern): Measure {
  if (pattern.kind === 'chars') return CHARACTER;
  if (pattern.kind === 'boundary') return BOUNDARY;
  let result = measures.get(pattern);
  if (!result) {
    const parts = allChildrenOf(pattern).map(measure);
    const sum = (key: keyof Measure): number => parts.reduce((total, part) => total + part[key], 0);
    const most = (key: keyof Measure): number => parts.reduce((top, part) => Math.max(top, part[key]), 0);
    const { min, max } = pattern.kind === 'repeat' ? pattern : { min: 1, max: 1 };
    const once = pattern.kind === 'choice' ? most('length') : sum('length');
    const fewest =
      pattern.kind === 'choice'
        ? parts.reduce((least, { shortest }) => Math.min(least, shortest), Number.MAX_SAFE_INTEGER)
        : sum('shortest');
    result = {
      size: 1 + Math.max(1, Number.isFinite(max) ? max : min) * sum('size'),
      depth: 1 + most('depth'),
      shortest: isLookaround(pattern) ? 0 : fewest * min,
      length: isLookaround(pattern) || once === 0 || max === 0 ? 0 : once * max,
      reachBack: most('reachBack') + (pattern.kind === 'behind' ? once : 0),
    };
    measures.set(pattern, result);
  }
  return result;
}
