import type { Alphabet } from './alphabet.ts';
import { type Dfa, NONE, type State } from './dfa.ts';
import { count, MAX_DFA_STATES, MAX_TABLE_CELLS, MAX_WORK, TooLarge } from './limits.ts';
import type { Nfa } from './nfa.ts';

/** Where the NFA stands after following every edge that reads nothing; or the guard it must ask to know. */
type Closure = { label: number; readers: number[] } | { guard: number };

/** NFA nodes to go on from, by priority, and the answers that guards have given at this place. */
interface Kernel {
  nodes: readonly number[];
  answers: ReadonlyMap<number, boolean>;
}

/** A list of NFA nodes, as its last node and the move that holds the others. */
interface Move {
  earlier: number;
  node: number;
  /** The latest reader that extended it, and the move that this made. */
  splitBy: number;
  splitInto: number;
}

const NO_ANSWERS: ReadonlyMap<number, boolean> = new Map();
const BLAME_SAMPLE = 200;

/** The subset construction, with a test state wherever the subset depends on a guard. */
export function determinize(nfa: Nfa, alphabet: Alphabet): Dfa {
  return new Determinizer(nfa, alphabet).run();
}

class Determinizer {
  private readonly nfa: Nfa;
  private readonly alphabet: Alphabet;
  private readonly ids = new Map<string, number>();
  private readonly idsByKernel = new Map<string, number>();
  private readonly found: { kernel: Kernel; closure: Closure }[] = [];
  private readonly visitedIn: Int32Array;
  private closureCount = 0;
  private work = 0;

  constructor(nfa: Nfa, alphabet: Alphabet) {
    this.nfa = nfa;
    this.alphabet = alphabet;
    this.visitedIn = new Int32Array(nfa.nodes.length);
  }

  run(): Dfa {
    const start = this.stateOf({ nodes: this.nfa.contenders.map(({ entry }) => entry), answers: NO_ANSWERS });
    const states: State[] = [];
    for (const { kernel, closure } of this.found) {
      if ('guard' in closure) {
        const edges = Int32Array.from([false, true], (answer) =>
          this.stateOf({ nodes: kernel.nodes, answers: new Map(kernel.answers).set(closure.guard, answer) }),
        );
        states.push({ kind: 'test', guard: closure.guard, edges });
      } else {
        states.push({ kind: 'read', label: closure.label, edges: this.edgesOf(closure.readers) });
      }
    }
    return { states, starts: [start] };
  }

  private edgesOf(readers: readonly number[]): Int32Array {
    // Classes that the same readers take share a move. Each reader splits the moves that it has a part in.
    const moveOf = new Int32Array(this.alphabet.size);
    const moves: Move[] = [{ earlier: 0, node: NONE, splitBy: NONE, splitInto: 0 }];
    for (const id of readers) {
      const node = this.nfa.nodes[id]!;
      if (node.kind !== 'chars') continue;
      const classes = this.alphabet.classesOf(node.set);
      this.work += classes.length >> 3;
      for (let at = 0; at < classes.length; at++) {
        const earlier = moveOf[classes[at]!]!;
        const move = moves[earlier]!;
        if (move.splitBy !== id) {
          move.splitBy = id;
          move.splitInto = moves.push({ earlier, node: node.next, splitBy: NONE, splitInto: 0 }) - 1;
        }
        moveOf[classes[at]!] = move.splitInto;
      }
    }
    const targets = new Map([[0, NONE]]);
    for (let classId = 0; classId < moveOf.length; classId++) {
      const last = moveOf[classId]!;
      if (!targets.has(last)) {
        const nodes: number[] = [];
        for (let move = last; move !== 0; move = moves[move]!.earlier) nodes.push(moves[move]!.node);
        targets.set(last, this.stateAfter(nodes.reverse()));
      }
      moveOf[classId] = targets.get(last)!;
    }
    return moveOf;
  }

  private stateAfter(nodes: readonly number[]): number {
    const key = nodes.join();
    this.work += nodes.length >> 1;
    if (!this.idsByKernel.has(key)) this.idsByKernel.set(key, this.stateOf({ nodes, answers: NO_ANSWERS }));
    return this.idsByKernel.get(key)!;
  }

  private stateOf(kernel: Kernel): number {
    const closure = this.close(kernel);
    this.checkLimits();
    if ('readers' in closure && closure.label === NONE && closure.readers.length === 0) return NONE;
    const key =
      'guard' in closure ? `${[...kernel.answers]}?${kernel.nodes}` : `${closure.label}:${closure.readers}`;
    if (!this.ids.has(key)) this.ids.set(key, this.found.push({ kernel, closure }) - 1);
    return this.ids.get(key)!;
  }

  private close({ nodes: kernel, answers }: Kernel): Closure {
    const { nodes, contenders } = this.nfa;
    const stamp = ++this.closureCount;
    const pending = kernel.toReversed();
    const readers: number[] = [];
    let label = NONE;
    let settled = NONE;
    let lastContender = contenders.length;
    while (pending.length > 0) {
      const id = pending.pop()!;
      const node = nodes[id]!;
      this.work++;
      if (this.visitedIn[id] === stamp || node.contender === settled || node.contender > lastContender)
        continue;
      this.visitedIn[id] = stamp;
      const contender = contenders[node.contender]!;
      if (node.kind === 'chars') {
        readers.push(id);
      } else if (node.kind === 'split') {
        for (let branch = node.next.length - 1; branch >= 0; branch--) pending.push(node.next[branch]!);
      } else if (node.kind === 'assert') {
        const answer = this.nfa.guards.answerTo(node.guard, answers);
        const isMoot = label !== NONE && !contender.lazy && nodes[node.next]!.kind === 'accept';
        if (answer === undefined && !isMoot) return { guard: node.guard };
        if (answer === node.expected) pending.push(node.next);
      } else {
        if (contender.stopsEarly) return { label: contender.label, readers: [] };
        // A backtracking matcher would never try what is left of a lazy rule.
        if (contender.lazy) settled = node.contender;
        if (label === NONE && contender.commits) lastContender = node.contender;
        if (label === NONE) label = contender.label;
      }
    }
    // Order counts only within a lazy rule; anywhere else it would just multiply the states.
    readers.sort((a, b) => {
      const { contender } = nodes[a]!;
      return contender === nodes[b]!.contender && contenders[contender]!.lazy ? 0 : a - b;
    });
    return { label, readers };
  }

  private checkLimits(): void {
    const states = this.found.length;
    if (states > MAX_DFA_STATES) throw this.tooLarge(count(MAX_DFA_STATES, 'DFA states'));
    if (states * this.alphabet.size > MAX_TABLE_CELLS)
      throw this.tooLarge(count(MAX_TABLE_CELLS, 'table cells'));
    if (this.work > MAX_WORK) throw this.tooLarge(count(MAX_WORK, 'steps to build'));
  }

  /** Blames the contender that differs most among the latest states. */
  private tooLarge(excess: string): TooLarge {
    const variety = this.nfa.contenders.map(() => new Set<string>());
    for (const { kernel } of this.found.slice(-BLAME_SAMPLE)) {
      const shares = new Map<number, string>();
      for (const id of kernel.nodes) {
        const { contender } = this.nfa.nodes[id]!;
        shares.set(contender, `${shares.get(contender) ?? ''},${id}`);
      }
      for (const [contender, share] of shares) variety[contender]!.add(share);
    }
    const blamed = variety.reduce(
      (most, shares, index) => (shares.size > variety[most]!.size ? index : most),
      0,
    );
    return new TooLarge(blamed, excess);
  }
}
