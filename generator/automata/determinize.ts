import type { Alphabet } from './alphabet.ts';
import { type Closure, Closures, type Kernel } from './closure.ts';
import { type Dfa, NONE, reachable, type State } from './dfa.ts';
import { count, MAX_DFA_STATES, MAX_TABLE_CELLS, MAX_WORK, TooLarge } from './limits.ts';
import { Neighbours } from './neighbours.ts';
import type { Nfa } from './nfa.ts';

/** A list of NFA nodes, as its last node and the move that holds the others. */
interface Move {
  earlier: number;
  node: number;
  /** The latest reader that extended it, and the move that this made. */
  splitBy: number;
  splitInto: number;
  /** Its state, once that is known to be the same for all its characters. */
  target: number | undefined;
}

const NO_ANSWERS: ReadonlyMap<number, boolean> = new Map();
const BLAME_SAMPLE = 200;

/**
 * The subset construction, with a test state wherever the subset depends on a guard. Modes that include each other have
 * most of their states in common, and each of those is worked out once.
 */
export class Determinizer {
  private readonly nfa: Nfa;
  private readonly alphabet: Alphabet;
  private readonly ids = new Map<string, number>();
  private readonly idsByKernel = new Map<string, number>();
  private readonly found: { kernel: Kernel; closure: Closure }[] = [];
  private readonly neighbours: Neighbours;
  private readonly closures: Closures;
  private readonly states: State[] = [];
  /** How many states there were before the automaton at hand. The limits hold for each on its own. */
  private earlier = 0;
  private work = 0;

  constructor(nfa: Nfa, alphabet: Alphabet) {
    this.nfa = nfa;
    this.alphabet = alphabet;
    this.neighbours = new Neighbours(nfa, alphabet);
    this.closures = new Closures(nfa);
  }

  /** The automaton of some contenders, given by their indexes in order of priority. */
  of(contenders: readonly number[]): Dfa {
    const { states, found } = this;
    this.earlier = states.length;
    this.work = -this.closures.work;
    const nodes = contenders.map((index) => this.nfa.contenders[index]!.entry);
    const start = this.stateOf({ nodes, last: undefined, answers: NO_ANSWERS });
    while (states.length < found.length) {
      const { kernel, closure } = found[states.length]!;
      if ('guard' in closure) {
        const edges = Int32Array.from([false, true], (answer) =>
          this.stateOf({ ...kernel, answers: new Map(kernel.answers).set(closure.guard, answer) }),
        );
        states.push({ kind: 'test', guard: closure.guard, edges });
      } else {
        const edges = this.edgesOf(closure.readers, this.neighbours.ruledOutBy(kernel.answers));
        states.push({ kind: 'read', label: closure.label, edges });
      }
    }
    return this.earlier === 0
      ? { states: [...states], starts: [start] }
      : reachable({ states, starts: [start] });
  }

  private edgesOf(readers: readonly number[], ruledOut: readonly number[]): Int32Array {
    // Classes that the same readers take share a move. Each reader splits the moves that it has a part in.
    const moveOf = new Int32Array(this.alphabet.size);
    const moves: Move[] = [{ earlier: 0, node: NONE, splitBy: NONE, splitInto: 0, target: NONE }];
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
          move.splitInto =
            moves.push({ earlier, node: node.next, splitBy: NONE, splitInto: 0, target: undefined }) - 1;
        }
        moveOf[classes[at]!] = move.splitInto;
      }
    }
    for (const classId of ruledOut) moveOf[classId] = 0;
    // A move that leads to a lookbehind has a target for each kind of character that it may have read.
    const targetsByLast = new Map<number, number>();
    for (let classId = 0; classId < moveOf.length; classId++) {
      const index = moveOf[classId]!;
      const move = moves[index]!;
      if (move.target === undefined) {
        const last = this.neighbours.standIns[classId]!;
        const key = index + last * moves.length;
        if (!targetsByLast.has(key)) targetsByLast.set(key, this.follow(moves, index, last));
        moveOf[classId] = targetsByLast.get(key)!;
      } else {
        moveOf[classId] = move.target;
      }
    }
    return moveOf;
  }

  private follow(moves: readonly Move[], index: number, lastClass: number): number {
    const nodes: number[] = [];
    for (let at = index; at !== 0; at = moves[at]!.earlier) nodes.push(moves[at]!.node);
    nodes.reverse();
    if (this.neighbours.looksBack(nodes))
      return this.stateAfter(nodes, this.alphabet.classes[lastClass]![0]![0]);
    moves[index]!.target = this.stateAfter(nodes, undefined);
    return moves[index]!.target;
  }

  private stateAfter(nodes: readonly number[], last: number | undefined): number {
    const key = `${last ?? ''}:${nodes}`;
    this.work += nodes.length >> 1;
    if (!this.idsByKernel.has(key))
      this.idsByKernel.set(key, this.stateOf({ nodes, last, answers: NO_ANSWERS }));
    return this.idsByKernel.get(key)!;
  }

  private stateOf(kernel: Kernel): number {
    const closure = this.closures.of(kernel);
    this.checkLimits();
    if ('readers' in closure && closure.label === NONE && closure.readers.length === 0) return NONE;
    const key =
      'guard' in closure
        ? `${[...kernel.answers]}?${kernel.last}:${kernel.nodes}`
        : `${this.neighbours.keyOfNext(kernel.answers)}!${closure.label}:${closure.readers}`;
    if (!this.ids.has(key)) this.ids.set(key, this.found.push({ kernel, closure }) - 1);
    return this.ids.get(key)!;
  }

  private checkLimits(): void {
    const states = this.found.length - this.earlier;
    if (states > MAX_DFA_STATES) throw this.tooLarge(count(MAX_DFA_STATES, 'DFA states'));
    if (states * this.alphabet.size > MAX_TABLE_CELLS)
      throw this.tooLarge(count(MAX_TABLE_CELLS, 'table cells'));
    if (this.work + this.closures.work > MAX_WORK) throw this.tooLarge(count(MAX_WORK, 'steps to build'));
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
