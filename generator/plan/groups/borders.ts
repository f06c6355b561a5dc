// Many borders of groups lie a fixed distance from an end of the match, and need no search.
import { type CharSet, intersect, MAX_CODE_POINT } from '../../charset/charset.ts';
import type { Pattern, Sequence } from '../../pattern/tree.ts';

export interface Border {
  from: 'start' | 'end';
  /** In UTF-16 units. */
  distance: number;
}

/** A number of units: to a border that every way passes once, or else across a part without it. */
type Reach = { passes: boolean; units: number } | undefined;

/** Where one border of a group lies in every match of a pattern, if that is known. */
export function fixedBorder(pattern: Pattern, edge: NonNullable<Sequence['edge']>): Border | undefined {
  for (const from of ['start', 'end'] as const) {
    const known = new Map<Pattern, Reach>();
    const reachOf = (node: Pattern): Reach => {
      if (!known.has(node)) known.set(node, measured(node));
      return known.get(node);
    };
    const measured = (node: Pattern): Reach => {
      if (node.kind === 'chars') return { passes: false, units: unitsOf(node.set) };
      if (node.kind === 'choice') {
        const [first, ...others] = node.options.map(reachOf);
        if (!first || others.some((other) => other?.passes !== first.passes)) return undefined;
        return others.every((other) => other!.units === first.units)
          ? first
          : { ...first, units: Number.NaN };
      }
      if (node.kind !== 'sequence') {
        const inner = 'body' in node ? reachOf(node.body) : { passes: false, units: 0 };
        if (!inner || inner.passes) return undefined;
        const rounds = node.kind !== 'repeat' ? 0 : node.min === node.max ? node.min : Number.NaN;
        return { passes: false, units: rounds === 0 ? 0 : rounds * inner.units };
      }
      if (node.edge)
        return { passes: node.edge.group === edge.group && node.edge.isEnd === edge.isEnd, units: 0 };
      const parts = (from === 'start' ? node.items : node.items.toReversed()).map(reachOf);
      const at = parts.findIndex((part) => part?.passes);
      if (parts.some((part, index) => !part || (part.passes && index > at))) return undefined;
      const before = at < 0 ? parts : parts.slice(0, at + 1);
      return { passes: at >= 0, units: before.reduce((sum, part) => sum + part!.units, 0) };
    };
    const reach = reachOf(pattern);
    if (reach?.passes && !Number.isNaN(reach.units)) return { from, distance: reach.units };
  }
  return undefined;
}

/** NaN stands for a number that varies. */
function unitsOf(set: CharSet): number {
  if (intersect(set, [[0x10000, MAX_CODE_POINT]]).length === 0) return 1;
  return intersect(set, [[0, 0xffff]]).length === 0 ? 2 : Number.NaN;
}
