// What can be read off a pattern without building its automaton. Assertions count as true.
import { ANY, type CharSet, fromCodePoints, intersect, subtract, union } from '../charset/charset.ts';
import { foldSet } from '../charset/fold.ts';
import type { Lookaround, Pattern } from './tree.ts';

export const EMPTY: Pattern = { kind: 'sequence', items: [] };

export function sequence(...items: Pattern[]): Pattern {
  return { kind: 'sequence', items };
}

const characters = new Map<string, Pattern>();

/** The pattern of an exact text. */
export function spelled(text: string, ignoreCase: boolean): Pattern {
  const items = Array.from(text, (character) => {
    const key = `${ignoreCase}${character}`;
    if (!characters.has(key)) {
      const set = fromCodePoints([character.codePointAt(0)!]);
      characters.set(key, { kind: 'chars', set: ignoreCase ? foldSet(set) : set });
    }
    return characters.get(key)!;
  });
  return { kind: 'sequence', items };
}

export function isLookaround(pattern: Pattern): pattern is Lookaround {
  return pattern.kind === 'ahead' || pattern.kind === 'behind';
}

/** The parts that consume text; a lookaround's body is not among them. */
export function childrenOf(pattern: Pattern): readonly Pattern[] {
  if (pattern.kind === 'sequence') return pattern.items;
  if (pattern.kind === 'choice') return pattern.options;
  return pattern.kind === 'repeat' && pattern.max > 0 ? [pattern.body] : [];
}

/** The same, and the body of a lookaround or of a repeat that never runs. */
export function allChildrenOf(pattern: Pattern): readonly Pattern[] {
  return 'body' in pattern ? [pattern.body] : childrenOf(pattern);
}

/** The parts that every match passes in turn. */
export function itemsOf(pattern: Pattern): Pattern[] {
  const isList = pattern.kind === 'sequence' || (pattern.kind === 'choice' && pattern.options.length === 1);
  return isList ? childrenOf(pattern).flatMap(itemsOf) : [pattern];
}

/** Every distinct node, with those inside lookarounds if `deep`. */
export function nodesOf(patterns: Iterable<Pattern>, deep = false): Pattern[] {
  const seen = new Set(patterns);
  for (const node of seen) {
    for (const child of deep && isLookaround(node) ? [node.body] : childrenOf(node)) seen.add(child);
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
  return charsOf(loops);
}

/** A copy of a node with its parts replaced, a lookaround's body among them. */
export function withChildren(pattern: Pattern, replace: (child: Pattern) => Pattern): Pattern {
  if (pattern.kind === 'sequence') return { ...pattern, items: pattern.items.map(replace) };
  if (pattern.kind === 'choice') return { ...pattern, options: pattern.options.map(replace) };
  return 'body' in pattern ? { ...pattern, body: replace(pattern.body) } : pattern;
}

export function withoutAssertions(pattern: Pattern): Pattern {
  return 'negated' in pattern ? EMPTY : withChildren(pattern, withoutAssertions);
}

export function caseless(pattern: Pattern): Pattern {
  return pattern.kind === 'chars'
    ? { ...pattern, set: foldSet(pattern.set) }
    : withChildren(pattern, caseless);
}

/** All the characters that it can take. */
export function charsOf(patterns: readonly Pattern[]): CharSet {
  return union(nodesOf(patterns).flatMap((node) => (node.kind === 'chars' ? [node.set] : [])));
}

/** The characters that can stand where it matches, even emptily, if one of `after` must follow it. */
export function charsAhead(pattern: Pattern, after: CharSet = ANY): CharSet {
  if (pattern.kind === 'chars') return pattern.set;
  if (pattern.kind === 'sequence')
    return pattern.items.reduceRight((next, item) => charsAhead(item, next), after);
  if (pattern.kind === 'choice') return union(pattern.options.map((option) => charsAhead(option, after)));
  if (pattern.kind === 'repeat') {
    const first = edgeChars(pattern, 'first');
    return pattern.min === 0 ? union([first, after]) : charsAhead(pattern.body, union([first, after]));
  }
  if (pattern.kind !== 'ahead') return after;
  return pattern.negated
    ? subtract(after, asOneCharacter(pattern.body) ?? [])
    : intersect(after, charsAhead(pattern.body));
}

/** Rebuilds a tree from its leaves up. `replace` gets each distinct node, and a copy only if its parts have changed. */
export function rewritten(pattern: Pattern, replace: (copy: Pattern, original: Pattern) => Pattern): Pattern {
  const known = new Map<Pattern, Pattern>();
  const visit = (node: Pattern): Pattern => {
    if (!known.has(node)) {
      const hasChanged = allChildrenOf(node).some((child) => visit(child) !== child);
      known.set(node, replace(hasChanged ? withChildren(node, visit) : node, node));
    }
    return known.get(node)!;
  };
  return visit(pattern);
}
