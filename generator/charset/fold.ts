import { type CharSet, contains, fromCodePoints, sizeOf, union } from './charset.ts';
import { FOLD_RUNS } from './fold-table.ts';

let variantsByCodePoint: ReadonlyMap<number, readonly number[]> | undefined;

function allVariants(): ReadonlyMap<number, readonly number[]> {
  if (variantsByCodePoint) return variantsByCodePoint;
  const groups = new Map<number, number[]>();
  for (const [first, last, step, shift] of FOLD_RUNS) {
    for (let codePoint = first; codePoint <= last; codePoint += step) {
      const group = groups.get(codePoint + shift) ?? [codePoint + shift];
      group.push(codePoint);
      group.sort((a, b) => a - b);
      groups.set(codePoint + shift, group).set(codePoint, group);
    }
  }
  variantsByCodePoint = groups;
  return groups;
}

/** The code points that equal this one under JavaScript's `iu`: sorted, and itself among them. */
export function caseVariants(codePoint: number): readonly number[] {
  return allVariants().get(codePoint) ?? [codePoint];
}

/** The set with every case variant of its members. */
export function foldSet(set: CharSet): CharSet {
  const variants = allVariants();
  const added: number[] = [];
  for (const codePoint of casedMembers(set)) {
    for (const variant of variants.get(codePoint)!) if (!contains(set, variant)) added.push(variant);
  }
  return added.length === 0 ? set : union([set, fromCodePoints(added)]);
}

/** Goes through the set or through the table, whichever is smaller. */
function casedMembers(set: CharSet): number[] {
  const variants = allVariants();
  if (sizeOf(set) > variants.size) return [...variants.keys()].filter((cased) => contains(set, cased));
  const members = set.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, i) => first + i),
  );
  return members.filter((member) => variants.has(member));
}
