import type { CharSet } from '../charset/charset.ts';
import { isLazy, isNullable } from '../pattern/shape.ts';
import type { Pattern, Repeat } from '../pattern/tree.ts';
import type { Guards } from './guards.ts';
import { count, MAX_NFA_NODES, TooLarge } from './limits.ts';

/** One pattern in a contest for the longest match. Of equally long matches the earliest contender's wins. */
export interface Contender {
  pattern: Pattern;
  /** What the automaton reports when this contender wins. */
  label: number;
  /** A token: it is never empty, so what it asks at its start can wait until its first character fits. */
  isToken?: boolean;
  context?: { names: readonly string[]; negated: boolean } | undefined;
  /** Its match drops the contenders after it. */
  commits?: boolean;
  /** Any match will do, so it stops at the shortest. */
  stopsEarly?: boolean;
}

type Condition = { guard: number; expected: boolean };

type Shape =
  | { kind: 'chars'; set: CharSet; next: number }
  | { kind: 'split'; next: number[] }
  | ({ kind: 'assert'; next: number } & Condition)
  | { kind: 'accept' };

export type NfaNode = Shape & { contender: number };

/** The branches of a split are in the order in which a backtracking matcher would try them. */
export interface Nfa {
  nodes: readonly NfaNode[];
  guards: Guards;
  contenders: readonly (Contender & { entry: number; lazy: boolean })[];
}

export function buildNfa(contenders: readonly Contender[], guards: Guards): Nfa {
  const nodes: NfaNode[] = [];
  return {
    nodes,
    guards,
    contenders: contenders.map((contender, index) => {
      const lazy = isLazy(contender.pattern);
      return { ...contender, lazy, entry: new Builder(nodes, guards, index, lazy).build(contender) };
    }),
  };
}

class Builder {
  private readonly nodes: NfaNode[];
  private readonly guards: Guards;
  private readonly contender: number;
  private readonly lazy: boolean;

  constructor(nodes: NfaNode[], guards: Guards, contender: number, lazy: boolean) {
    this.nodes = nodes;
    this.guards = guards;
    this.contender = contender;
    this.lazy = lazy;
  }

  build({ pattern, isToken, context }: Contender): number {
    const accept = this.add({ kind: 'accept' });
    const entry = this.compile(pattern, accept);
    if (!isToken) return entry;
    const conditions = context
      ? [{ guard: this.guards.ofPrevious(context.names), expected: !context.negated }]
      : [];
    return this.deferConditions(entry, conditions);
  }

  private add(shape: Shape): number {
    if (this.nodes.length >= MAX_NFA_NODES)
      throw new TooLarge(this.contender, count(MAX_NFA_NODES, 'NFA nodes'));
    return this.nodes.push(Object.assign(shape, { contender: this.contender })) - 1;
  }

  private compile(pattern: Pattern, next: number): number {
    switch (pattern.kind) {
      case 'chars':
        return this.add({ kind: 'chars', set: pattern.set, next });
      case 'sequence':
        return pattern.items.reduceRight((rest, item) => this.compile(item, rest), next);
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
    const mustConsume = this.lazy && isNullable(body);
    const optionalRound = (after: number): number => {
      const entry = this.compile(body, after);
      return mustConsume ? this.consuming(entry, after) : entry;
    };
    let entry = next;
    let required = min;
    if (max === Number.POSITIVE_INFINITY) {
      const branches: number[] = [];
      entry = this.add({ kind: 'split', next: branches });
      const round = optionalRound(entry);
      branches.push(...orStop(round));
      // Entering the loop at its body serves as one required round, so nested `+` does not double in size.
      if (required > 0 && !mustConsume) {
        entry = round;
        required--;
      }
    } else {
      for (let round = min; round < max; round++)
        entry = this.add({ kind: 'split', next: orStop(optionalRound(entry)) });
    }
    for (; required > 0; required--) entry = this.compile(body, entry);
    return entry;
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
    while (pending.length > 0) {
      const [id, conditions] = pending.pop()!;
      const key = [
        id,
        ...new Set(conditions.map(({ guard, expected }) => `${guard}${expected}`).sort()),
      ].join();
      if (seen.has(key)) continue;
      seen.add(key);
      const node = this.nodes[id]!;
      if (node.kind === 'split') {
        for (const branch of node.next.toReversed()) pending.push([branch, conditions]);
      } else if (node.kind === 'assert') {
        // Counted as a node, so that the limit also stops a blow-up of combinations.
        this.add({ kind: 'split', next: [] });
        pending.push([
          node.next,
          [...conditions, { guard: this.guards.askedLater(node.guard), expected: node.expected }],
        ]);
      } else if (node.kind === 'chars') {
        const next = conditions.reduceRight(
          (rest, condition) => this.add({ kind: 'assert', ...condition, next: rest }),
          node.next,
        );
        firsts.push(next === node.next ? id : this.add({ kind: 'chars', set: node.set, next }));
      }
    }
    return this.add({ kind: 'split', next: firsts });
  }
}
