// What can be read off a pattern without building its automaton. Assertions count as true.
import { type CharSet, union } from '../charset/charset.ts';
import type { Pattern } from './tree.ts';

export const EMPTY: Pattern = { kind: 'sequence', items: [] };

export function sequence(...items: Pattern[]): Pattern {
  return { kind: 'sequence', items };
}

/** The parts that consume text; a lookahead's body is not among them. */
export function childrenOf(pattern: Pattern): readonly Pattern[] {
  if (pattern.kind === 'sequence') return pattern.items;
  if (pattern.kind === 'choice') return pattern.options;
  return pattern.kind === 'repeat' && pattern.max > 0 ? [pattern.body] : [];
}

/** Every distinct node, with those inside lookaheads if `deep`. */
export function nodesOf(patterns: Iterable<Pattern>, deep = false): Pattern[] {
  const seen = new Set(patterns);
  for (const node of seen) {
    for (const child of deep && node.kind === 'ahead' ? [node.body] : childrenOf(node)) seen.add(child);
  }
  return [...seen];
}

export function isLazy(pattern: Pattern): boolean {
  return nodesOf([pattern], true).some((node) => node.kind === 'repeat' && node.lazy);
}

export function isNullable(pattern: Pattern, assertionsHold = true): boolean {
  const nullable = (child: Pattern): boolean => isNullable(child, assertionsHold);
  if (pattern.kind === 'chars') return false;
  if (pattern.kind === 'choice') return pattern.options.some(nullable);
  if ('negated' in pattern) return assertionsHold;
  return (pattern.kind === 'repeat' && pattern.min === 0) || childrenOf(pattern).every(nullable);
}

/** The set of a pattern that always takes just one character. */
export function asOneCharacter(pattern: Pattern): CharSet | undefined {
  if (pattern.kind === 'chars') return pattern.set;
  if (pattern.kind === 'sequence' && pattern.items.length === 1) return asOneCharacter(pattern.items[0]!);
  if (pattern.kind !== 'choice') return undefined;
  const sets = pattern.options.map(asOneCharacter);
  return sets.every((set) => set !== undefined) ? union(sets) : undefined;
}

/** The characters with which a match can begin, or end. */
export function edgeChars(pattern: Pattern, edge: 'first' | 'last'): CharSet {
  if (pattern.kind === 'chars') return pattern.set;
  const children = edge === 'first' ? childrenOf(pattern) : childrenOf(pattern).toReversed();
  const solid = pattern.kind === 'sequence' ? children.findIndex((child) => !isNullable(child)) : -1;
  return union((solid < 0 ? children : children.slice(0, solid + 1)).map((child) => edgeChars(child, edge)));
}

/** The characters that its unbounded repeats can take. */
export function loopChars(pattern: Pattern): CharSet {
  const loops = nodesOf([pattern]).filter((node) => node.kind === 'repeat' && !Number.isFinite(node.max));
  return union(nodesOf(loops).flatMap((node) => (node.kind === 'chars' ? [node.set] : [])));
}

export function withoutAssertions(pattern: Pattern): Pattern {
  switch (pattern.kind) {
    case 'chars':
      return pattern;
    case 'sequence':
      return { kind: 'sequence', items: pattern.items.map(withoutAssertions) };
    case 'choice':
      return { kind: 'choice', options: pattern.options.map(withoutAssertions) };
    case 'repeat':
      return { ...pattern, body: withoutAssertions(pattern.body) };
    default:
      return EMPTY;
  }
}
