// Texts that a pattern matches, for trying out code that cannot be read.
import { intersect } from '../../charset/charset.ts';
import type { Pattern } from '../../pattern/tree.ts';

/** The first is among the shortest. Assertions are not heeded. */
export function samplesOf(tree: Pattern, count: number): string[] {
  let seed = 0;
  const below = (limit: number): number => {
    seed = (seed * 48271) % 0x7fffffff;
    return seed % limit;
  };
  const sample = (node: Pattern): string => {
    switch (node.kind) {
      case 'chars': {
        const printable = intersect(node.set, [[0x20, 0x7e]]);
        const ranges = printable.length > 0 ? printable : node.set;
        const [first, last] = ranges[below(ranges.length)] ?? [0, 0];
        return String.fromCodePoint(last - below(last - first + 1));
      }
      case 'sequence':
        return node.items.map(sample).join('');
      case 'choice':
        return node.options.length > 0 ? sample(node.options[below(node.options.length)]!) : '';
      case 'repeat':
        return Array.from({ length: Math.min(node.max, node.min + below(3)) }, () => sample(node.body)).join(
          '',
        );
      default:
        return '';
    }
  };
  return Array.from({ length: count }, (_, at) => {
    seed = at * 7919;
    return sample(tree);
  });
}
