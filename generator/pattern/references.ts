import { foldSet } from '../charset/fold.ts';
import type { Place } from '../diagnostics/diagnostic.ts';
import { measure } from './measure.ts';
import { charsOf, childrenOf, isLookaround, nodesOf, withChildren } from './shape.ts';
import type { Pattern } from './tree.ts';

/** Names a group: by its name, or by its number and the text that it stands in. */
export type Key = string;

export interface Reference {
  key: Key;
  /** As written: `\1` or `\k<name>`. */
  text: string;
  ignoreCase: boolean;
  place: Place;
}

/** Thrown when the references to a group cannot be written out. */
export class Unresolvable extends Error {
  readonly key: Key;
  readonly why: 'many texts' | 'too large' | 'in a lookaround' | 'in a repeat';

  constructor(key: Key, why: Unresolvable['why']) {
    super(why);
    this.key = key;
    this.why = why;
  }
}

/** Which nodes of a spec's trees are groups, and which stand in for references until those are written out. */
export class Marks {
  readonly groups = new Map<Pattern, readonly Key[]>();
  readonly references = new Map<Pattern, Reference>();
  /** The roots of fragments. A reference in one means a group of its own, if it has one. */
  readonly scopes = new Set<Pattern>();
}

type NodeLinks = Record<'sets' | 'uses' | 'needs', readonly Key[]>;

/** The groups that each part of one pattern sets, and those that it refers to. */
export class Links {
  readonly marks: Marks;
  readonly references: readonly Reference[];
  private readonly groups: readonly Pattern[];
  private readonly wanted: ReadonlySet<Key>;
  private readonly known = new Map<Pattern, NodeLinks>();

  constructor(pattern: Pattern, marks: Marks) {
    const nodes = marks.references.size > 0 ? nodesOf([pattern], true) : [];
    this.marks = marks;
    this.references = nodes.flatMap((node) => marks.references.get(node) ?? []);
    this.groups = nodes.filter((node) => marks.groups.has(node));
    this.wanted = new Set(this.references.map(({ key }) => key));
  }

  groupsOf(key: Key): Pattern[] {
    return this.groups.filter((group) => this.keysOf(group).includes(key));
  }

  /** The keys by which references know this very node. */
  keysOf(node: Pattern): Key[] {
    return (this.marks.groups.get(node) ?? []).filter((key) => this.wanted.has(key));
  }

  /** The groups in a node that are referred to. */
  setIn(node: Pattern): readonly Key[] {
    return this.linksOf(node).sets;
  }

  /** The groups that a node refers to. */
  usedIn(node: Pattern): readonly Key[] {
    return this.linksOf(node).uses;
  }

  /** Those of them that may stand outside it. */
  neededBy(node: Pattern): readonly Key[] {
    return this.linksOf(node).needs;
  }

  /** The pattern with each reference as a run of any of its group's characters. It keeps its outline. */
  loosened(node: Pattern): Pattern {
    const reference = this.marks.references.get(node);
    if (!reference)
      return this.references.length > 0 ? withChildren(node, (child) => this.loosened(child)) : node;
    const groups = this.groupsOf(reference.key);
    const isNested = groups.some((group) => this.usedIn(group).length > 0);
    const chars = charsOf(isNested ? this.groups.filter((group) => this.keysOf(group).length > 0) : groups);
    const set = isNested || reference.ignoreCase ? foldSet(chars) : chars;
    const max = isNested
      ? Number.POSITIVE_INFINITY
      : Math.max(...groups.map((group) => measure(group).length));
    return { kind: 'repeat', body: { kind: 'chars', set }, min: 0, max, lazy: false };
  }

  private linksOf(node: Pattern): NodeLinks {
    if (!this.known.has(node)) {
      const children = (isLookaround(node) ? [node.body] : childrenOf(node)).map((child) =>
        this.linksOf(child),
      );
      const gather = (part: keyof NodeLinks, own: readonly Key[]): Key[] => [
        ...new Set([...own, ...children.flatMap((child) => child[part])]),
      ];
      const reference = this.marks.references.get(node);
      const own = reference ? [reference.key] : [];
      const sets = gather('sets', this.keysOf(node));
      const needs = gather('needs', own).filter((key) => !this.marks.scopes.has(node) || !sets.includes(key));
      this.known.set(node, { sets, uses: gather('uses', own), needs });
    }
    return this.known.get(node)!;
  }
}
