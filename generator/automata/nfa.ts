import type { CharSet } from '../charset/charset.ts';
import { isNullable } from '../pattern/shape.ts';
import type { Pattern, Repeat } from '../pattern/tree.ts';
import type { Guards } from './guards.ts';
import { count, MAX_NFA_NODES, MAX_WORK, TOO_MANY_NODES, TooLarge } from './limits.ts';

/** One pattern in a contest for the longest match. Of equally long matches the earliest contender's wins. */
export interface Contender {
  pattern: Pattern;
  /** What the automaton reports when this contender wins. */
  label: number;
  /** A token: it is never empty, so what it asks at its start can wait until its first character fits. */
  isToken?: boolean;
  context?: { names: readonly string[]; negated: boolean } | undefined;
  sameLine?: boolean | undefined;
  /** It takes the match that a backtracking matcher would find first, and not the longest. */
  ordered?: boolean;
  /** Its match drops the contenders after it. */
  commits?: boolean;
  /** Any match will do, so it stops at the shortest. */
  stopsEarly?: boolean;
  /** It reads from right to left. */
  backward?: boolean;
}

/** About how many steps of the subset construction take as long as handling one condition. */
const STEPS_PER_CONDITION = 8;

type Span = readonly [from: number, to: number];

type Condition = { guard: number; expected: boolean };

export interface Reader {
  kind: 'chars';
  set: CharSet;
  next: number;
  /** The copies that counted repeats make of one character share a family. */
  family?: number;
  /** A rank for each repeat around it. A copy that ranks no higher in any of them can match all that another can. */
  ranks?: readonly number[];
}

type Shape =
  | Reader
  | { kind: 'split'; next: number[] }
  | ({ kind: 'assert'; next: number } & Condition)
  | { kind: 'accept' };

export type NfaNode = Shape & { contender: number };

/** The branches of a split are in the order in which a backtracking matcher would try them. */
export interface Nfa {
  nodes: readonly NfaNode[];
  guards: Guards;
  contenders: readonly (Contender & { entry: number })[];
}

export function buildNfa(contenders: readonly Contender[], guards: Guards): Nfa {
  const nodes: NfaNode[] = [];
  return {
    nodes,
    guards,
    contenders: contenders.map((contender, index) => ({
      ...contender,
      entry: new Builder(nodes, guards, index, contender).build(),
    })),
  };
}

class Builder {
  private readonly nodes: NfaNode[];
  private readonly guards: Guards;
  private readonly index: number;
  private readonly contender: Contender;

  constructor(nodes: NfaNode[], guards: Guards, index: number, contender: Contender) {
    this.nodes = nodes;
    this.guards = guards;
    this.index = index;
    this.contender = contender;
  }

  build(): number {
    const { pattern, isToken, context, sameLine } = this.contender;
    const accept = this.add({ kind: 'accept' });
    const entry = this.compile(pattern, accept);
    const conditions: Condition[] = [];
    if (context)
      conditions.push({ guard: this.guards.ofPrevious(context.names), expected: !context.negated });
    if (sameLine !== undefined) conditions.push({ guard: this.guards.ofSameLine(), expected: sameLine });
    if (isToken) return this.deferConditions(entry, conditions);
    return conditions.reduceRight(
      (next, condition) => this.add({ kind: 'assert', ...condition, next }),
      entry,
    );
  }

  private add(shape: Shape): number {
    if (this.nodes.length >= MAX_NFA_NODES) throw new TooLarge(this.index, TOO_MANY_NODES);
    return this.nodes.push(Object.assign(shape, { contender: this.index })) - 1;
  }

  private compile(pattern: Pattern, next: number): number {
    switch (pattern.kind) {
      case 'chars':
        return this.add({ kind: 'chars', set: pattern.set, next });
      case 'sequence': {
        const items = this.contender.backward ? pattern.items : pattern.items.toReversed();
        return items.reduce((rest, item) => this.compile(item, rest), next);
      }
      case 'choice':
        return this.add({ kind: 'split', next: pattern.options.map((option) => this.compile(option, next)) });
      case 'repeat':
        return this.compileRepeat(pattern, next);
      default:
        return this.add({
          kind: 'assert',
          guard: this.guards.ofAssertion(pattern),
          expected: !pattern.negated,
          next,
        });
    }
  }

  private compileRepeat({ body, min, max, lazy }: Repeat, next: number): number {
    const orStop = (again: number): number[] => (lazy ? [next, again] : [again, next]);
    // A RegExp rejects an optional round that matches nothing. That shows only where the order of tries counts.
    const mustConsume = this.contender.ordered && isNullable(body);
    // The rounds of which one can stand for another, last round first, as the spans of their nodes.
    const rounds: Span[] = [];
    const round = (after: number): number => {
      const from = this.nodes.length;
      const entry = this.compile(body, after);
      rounds.push([from, this.nodes.length]);
      return entry;
    };
    const optionalRound = (after: number): number =>
      mustConsume ? this.consuming(round(after), after) : round(after);
    let entry = next;
    let required = min;
    if (max === Number.POSITIVE_INFINITY) {
      const branches: number[] = [];
      entry = this.add({ kind: 'split', next: branches });
      const again = optionalRound(entry);
      branches.push(...orStop(again));
      // Entering the loop at its body serves as one required round, so nested `+` does not double in size.
      if (required > 0 && !mustConsume) {
        entry = again;
        required--;
      }
      for (; required > 0; required--) entry = round(entry);
      // With no bound to reach, it is best to owe the fewest rounds.
      this.rank(rounds);
      return entry;
    }
    for (let count = min; count < max; count++)
      entry = this.add({ kind: 'split', next: orStop(optionalRound(entry)) });
    if (required-- > 0) entry = round(entry);
    // Once no more are owed, it is best to have used the fewest.
    this.rank(rounds.reverse());
    for (; required > 0; required--) entry = this.compile(body, entry);
    return entry;
  }

  /** Makes families of the readers in the copies of a repeat's body, which are given best first. */
  private rank(copies: readonly Span[]): void {
    if (copies.length < 2) return;
    const [best] = copies[0]!;
    for (const [rank, [from, to]] of copies.entries()) {
      for (let id = from; id < to; id++) {
        const node = this.nodes[id]!;
        if (node.kind !== 'chars') continue;
        node.family = (this.nodes[best + id - from] as Reader).family ?? id;
        node.ranks = [...(node.ranks ?? []), rank];
      }
    }
  }

  /** A copy of `entry` that cannot reach `exit` before it has read a character. */
  private consuming(entry: number, exit: number): number {
    const copies = new Map([[exit, this.add({ kind: 'split', next: [] })]]);
    const copyOf = (id: number): number => {
      const node = this.nodes[id]!;
      if (!copies.has(id)) copies.set(id, node.kind === 'chars' ? id : this.add({ ...node }));
      return copies.get(id)!;
    };
    const result = copyOf(entry);
    for (const [original, id] of copies) {
      const copy = this.nodes[id]!;
      if (original !== exit && copy.kind === 'split') copy.next = copy.next.map(copyOf);
      else if (copy.kind === 'assert') copy.next = copyOf(copy.next);
    }
    return result;
  }

  /** Moves the conditions at a token's start to after its first character, so other tokens never pay for them. */
  private deferConditions(entry: number, initial: readonly Condition[]): number {
    const firsts: number[] = [];
    const seen = new Set<string>();
    const pending: [number, readonly Condition[]][] = [[entry, initial]];
    let work = 0;
    while (pending.length > 0) {
      const [id, conditions] = pending.pop()!;
      const key = [id, ...conditions.map(({ guard, expected }) => `${guard}${expected}`).sort()].join();
      // Choices among assertions can multiply without adding a node.
      work += conditions.length * STEPS_PER_CONDITION;
      if (work > MAX_WORK) throw new TooLarge(this.index, count(MAX_WORK, 'steps to build'));
      if (seen.has(key)) continue;
      seen.add(key);
      const node = this.nodes[id]!;
      if (node.kind === 'split') {
        for (const branch of node.next.toReversed()) pending.push([branch, conditions]);
      } else if (node.kind === 'assert') {
        const { guard, expected, next } = node;
        const earlier = conditions.find((condition) => condition.guard === guard);
        if (!earlier) pending.push([next, [...conditions, { guard, expected }]]);
        else if (earlier.expected === expected) pending.push([next, conditions]);
      } else if (node.kind === 'chars') {
        firsts.push(...(conditions.length === 0 ? [id] : this.conditional(node, conditions)));
      }
    }
    return this.add({ kind: 'split', next: firsts });
  }

  /** Copies of a token's first reader, each of which asks only what its character leaves open. */
  private conditional({ set, next }: Reader, conditions: readonly Condition[]): number[] {
    let parts = [{ set, next }];
    for (const { guard, expected } of conditions.toReversed()) {
      parts = parts.flatMap((part) =>
        this.guards.byFirstCharacter(guard, part.set).flatMap(({ set: narrowed, ask, inverted }) => {
          if (ask === undefined) return inverted === expected ? { set: narrowed, next: part.next } : [];
          const assert = { guard: ask, expected: expected !== inverted, next: part.next };
          return { set: narrowed, next: this.add({ kind: 'assert', ...assert }) };
        }),
      );
    }
    return parts.map((part) => this.add({ kind: 'chars', ...part }));
  }
}
