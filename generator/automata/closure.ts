import { contains } from '../charset/charset.ts';
import { NONE } from './dfa.ts';
import { asksAboutLast } from './guards.ts';
import type { Nfa, Reader } from './nfa.ts';

/** NFA nodes to go on from, by priority and with those of a contender together, and what is known about their place. */
export interface Kernel {
  nodes: readonly number[];
  /** The character just read, or one that no guard tells from it. */
  last: number | undefined;
  answers: ReadonlyMap<number, boolean>;
}

/** Where the NFA stands after following every edge that reads nothing; or the guard it must ask to know. */
export type Closure = { label: number; readers: number[] } | { guard: number };

export class Closures {
  /** Nodes visited so far. */
  work = 0;
  private readonly nfa: Nfa;
  private readonly visitedIn: Int32Array;
  /** By contender: its place among those of the latest kernel. */
  private readonly ranks: Int32Array;
  private count = 0;

  constructor(nfa: Nfa) {
    this.nfa = nfa;
    this.visitedIn = new Int32Array(nfa.nodes.length);
    this.ranks = new Int32Array(nfa.contenders.length);
  }

  of(kernel: Kernel): Closure {
    const { nodes, contenders } = this.nfa;
    const stamp = ++this.count;
    const pending = kernel.nodes.toReversed();
    const readers: number[] = [];
    let label = NONE;
    let settled = NONE;
    let committed = NONE;
    let latest = NONE;
    let rank = 0;
    while (pending.length > 0) {
      const id = pending.pop()!;
      const node = nodes[id]!;
      this.work++;
      if (committed !== NONE && node.contender !== committed) break;
      if (this.visitedIn[id] === stamp || node.contender === settled) continue;
      if (node.contender !== latest) this.ranks[node.contender] = rank++;
      latest = node.contender;
      this.visitedIn[id] = stamp;
      const contender = contenders[node.contender]!;
      if (node.kind === 'chars') {
        readers.push(id);
      } else if (node.kind === 'split') {
        for (let branch = node.next.length - 1; branch >= 0; branch--) pending.push(node.next[branch]!);
      } else if (node.kind === 'assert') {
        const answer = this.answerTo(node.guard, kernel);
        const isMoot = label !== NONE && !contender.ordered && nodes[node.next]!.kind === 'accept';
        if (typeof answer === 'number' && !isMoot) return { guard: answer };
        if (answer === node.expected) pending.push(node.next);
      } else {
        if (contender.stopsEarly) return { label: contender.label, readers: [] };
        // A backtracking matcher would never try what is left of the rule.
        if (contender.ordered) settled = node.contender;
        if (label === NONE && contender.commits) committed = node.contender;
        if (label === NONE) label = contender.label;
      }
    }
    // Order counts only within an ordered rule; anywhere else it would just multiply the states.
    readers.sort((a, b) => {
      const { contender } = nodes[a]!;
      const byContender = this.ranks[contender]! - this.ranks[nodes[b]!.contender]!;
      return byContender || (contenders[contender]!.ordered ? 0 : a - b);
    });
    return { label, readers: this.withoutDominated(readers) };
  }

  /** A guard's answer, or else the guard to ask for it. */
  private answerTo(id: number, { last, answers }: Kernel): boolean | number {
    const { guards } = this.nfa;
    const guard = guards.all[id]!;
    // Working out what follows from other answers takes about as long as visiting this many nodes for each.
    this.work += answers.size;
    if (last === undefined || !asksAboutLast(guard)) return guards.answerTo(id, answers) ?? id;
    const isLastIn = contains(guard.set, last);
    if (guard.kind === 'last') return isLastIn;
    const next = guards.ofNext(guard.set);
    const isNextIn = guards.answerTo(next, answers);
    return isNextIn === undefined ? next : isNextIn !== isLastIn;
  }

  /**
   * Drops each reader for which a better copy stands in, so that counted repeats need a state for each count and not
   * for each set of counts. In an ordered rule only an earlier reader can stand in for a later one.
   */
  private withoutDominated(readers: number[]): number[] {
    const { nodes, contenders } = this.nfa;
    const families = new Map<number, number[]>();
    const dropped = new Set<number>();
    const covers = (a: number, b: number): boolean =>
      (nodes[a] as Reader).ranks!.every((rank, at) => rank <= (nodes[b] as Reader).ranks![at]!);
    for (const id of readers) {
      const { family } = nodes[id] as Reader;
      if (family === undefined) continue;
      const kept = families.get(family) ?? [];
      this.work += kept.length;
      if (kept.some((other) => covers(other, id))) {
        dropped.add(id);
        continue;
      }
      if (!contenders[nodes[id]!.contender]!.ordered)
        for (const other of kept) if (covers(id, other)) dropped.add(other);
      families.set(family, [...kept.filter((other) => !covers(id, other)), id]);
    }
    return dropped.size === 0 ? readers : readers.filter((id) => !dropped.has(id));
  }
}
