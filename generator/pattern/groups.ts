// The named groups whose texts a lexer must find.
import type { Marks } from './references.ts';
import { allChildrenOf, isLookaround, nodesOf, rewritten, sequence } from './shape.ts';
import type { Pattern } from './tree.ts';

export interface Group {
  name: string;
  /** Matches at least all that it can take. */
  body: Pattern;
  isOptional: boolean;
  isBehind: boolean;
}

/** A pattern that shows where each of `groups` begins and ends. */
export interface MarkedPattern {
  pattern: Pattern;
  groups: readonly Group[];
}

function nameOf(node: Pattern, marks: Marks): string | undefined {
  return marks.groups.get(node)?.find((key) => !/^\d/.test(key));
}

/** The named groups of a pattern as written, those of its fragments too, from left to right. */
export function groupsOf(written: Pattern, marks: Marks, loosen: (node: Pattern) => Pattern): Group[] {
  const bodies = new Map<string, Pattern[]>();
  const sureNames = new Map<Pattern, string[]>();
  /** Gives the groups that take part whenever the node does. */
  const visit = (node: Pattern): string[] => {
    if (sureNames.has(node)) return sureNames.get(node)!;
    const name = nameOf(node, marks);
    if (name !== undefined) bodies.set(name, [...(bodies.get(name) ?? []), node]);
    const parts = allChildrenOf(node).map(visit);
    const isSkippable = node.kind === 'repeat' ? node.min === 0 : isLookaround(node) && node.negated;
    const inner = [...new Set(isSkippable ? [] : parts.flat())].filter(
      (one) => node.kind !== 'choice' || parts.every((part) => part.includes(one)),
    );
    sureNames.set(node, name === undefined ? inner : [name, ...inner]);
    return sureNames.get(node)!;
  };
  const sure = visit(written);
  const lookbehinds = nodesOf([written], true).filter((node) => node.kind === 'behind');
  const behind = new Set(nodesOf(lookbehinds, true));
  return Array.from(bodies, ([name, nodes]) => ({
    name,
    body: { kind: 'choice', options: nodes.map(loosen) },
    isOptional: !sure.includes(name),
    isBehind: nodes.some((node) => behind.has(node)),
  }));
}

/** A copy with an edge on each side of the groups of these names. `marks` learns of the nodes that are copied. */
export function withEdges(written: Pattern, names: readonly string[], marks: Marks): Pattern {
  return rewritten(written, (copy, node) => {
    if (marks.groups.has(node)) marks.groups.set(copy, marks.groups.get(node)!);
    if (marks.scopes.has(node)) marks.scopes.add(copy);
    const group = nameOf(node, marks) ?? '';
    const edge = (isEnd: boolean): Pattern => ({ kind: 'sequence', items: [], edge: { group, isEnd } });
    return names.includes(group) ? sequence(edge(false), copy, edge(true)) : copy;
  });
}

/** The groups that have an edge in a node. */
export function groupsIn(node: Pattern): string[] {
  const names = nodesOf([node], true).flatMap(
    (inner) => (inner.kind === 'sequence' && inner.edge?.group) || [],
  );
  return [...new Set(names)];
}
