import type { CharSet } from '../charset/charset.ts';
import type { Alphabet } from './alphabet.ts';
import { asksAboutLast } from './guards.ts';
import type { Nfa } from './nfa.ts';

/**
 * What an NFA's guards ask about the characters on either side of a place. The automaton reads those itself, so it
 * knows the one before, and need not read one that an answer has ruled out. Reading backward, it makes no use of this.
 */
export class Neighbours {
  /** For each class, the first that no guard about the character before tells from it. */
  readonly standIns: readonly number[];
  private readonly nfa: Nfa;
  private readonly alphabet: Alphabet;
  private readonly isForward: boolean;
  /** The nodes from which such a guard is reached without reading. */
  private readonly askers = new Set<number>();
  private readonly ruledOut = new Map<string, readonly number[]>();

  constructor(nfa: Nfa, alphabet: Alphabet) {
    this.nfa = nfa;
    this.alphabet = alphabet;
    this.isForward = !nfa.contenders[0]?.backward;
    const sets = new Set<CharSet>();
    for (const [id, node] of this.isForward ? nfa.nodes.entries() : []) {
      const guard = node.kind === 'assert' ? nfa.guards.all[node.guard] : undefined;
      if (!guard || !asksAboutLast(guard)) continue;
      sets.add(guard.set);
      this.askers.add(id);
    }
    if (sets.size > 0) this.spreadAskers();
    const members = Array.from(sets, (set) => new Set(alphabet.classesOf(set)));
    const firsts = new Map<string, number>();
    this.standIns = alphabet.classes.map((_, classId) => {
      const key = members.map((classes) => Number(classes.has(classId))).join('');
      if (!firsts.has(key)) firsts.set(key, classId);
      return firsts.get(key)!;
    });
  }

  looksBack(nodes: readonly number[]): boolean {
    return this.askers.size > 0 && nodes.some((id) => this.askers.has(id));
  }

  /** Is the same for answers that say the same about the next character. */
  keyOfNext(answers: ReadonlyMap<number, boolean>): string {
    return answers.size === 0 ? '' : this.aboutNext(answers).sort().join();
  }

  /** The classes that cannot come next. */
  ruledOutBy(answers: ReadonlyMap<number, boolean>): readonly number[] {
    const key = this.keyOfNext(answers);
    if (!this.ruledOut.has(key)) {
      const classes = this.aboutNext(answers).flatMap(([id, answer]) => {
        const members = new Set(this.alphabet.classesOf((this.nfa.guards.all[id] as { set: CharSet }).set));
        return [...this.alphabet.classes.keys()].filter((classId) => members.has(classId) !== answer);
      });
      this.ruledOut.set(key, [...new Set(classes)]);
    }
    return this.ruledOut.get(key)!;
  }

  private aboutNext(answers: ReadonlyMap<number, boolean>): [guard: number, answer: boolean][] {
    return this.isForward ? [...answers].filter(([id]) => this.nfa.guards.all[id]!.kind === 'next') : [];
  }

  private spreadAskers(): void {
    const sources = this.nfa.nodes.map((): number[] => []);
    for (const [id, node] of this.nfa.nodes.entries()) {
      if (node.kind === 'assert') sources[node.next]!.push(id);
      else if (node.kind === 'split') for (const next of node.next) sources[next]!.push(id);
    }
    for (const id of this.askers) for (const source of sources[id]!) this.askers.add(source);
  }
}
