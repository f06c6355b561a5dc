// A pattern that is run one character at a time, so that two can be compared on every text.
import { ANY, type CharSet, contains, intersect, subtract } from '../../charset/charset.ts';
import { asOneCharacter } from '../../pattern/shape.ts';
import type { Assertion, Pattern } from '../../pattern/tree.ts';

/** Stands for the character after the input, and for the one before a token. */
const EDGE = -1;
const MAX_NODES = 5000;
const MATCH = 0;

/** A pattern is too large to compare, or asserts something about several characters. */
export class Undecidable extends Error {}

/** The answer, or `otherwise` if there is none. */
export function decide<T>(question: () => T, otherwise: T): T {
  try {
    return question();
  } catch (error) {
    if (error instanceof Undecidable) return otherwise;
    throw error;
  }
}

type Node = { forks: number[] } | { set: CharSet; next: number } | { test: Assertion; next: number };

export interface State {
  /** In the order in which a RegExp would try them. With none, no match can follow. */
  threads: readonly number[];
  previous: number;
  /** Equal for states that behave alike. */
  key: string;
}

export class Machine {
  readonly tree: Pattern;
  readonly start: State;
  readonly sets = new Set<CharSet>();
  /** Whether it has asked about the text before the token, which is taken to be as it needs. */
  looksBack = false;
  private readonly order: 'first' | 'longest';
  private readonly nodes: Node[] = [{ forks: [] }];
  private readonly setsBehind = new Set<CharSet>();

  constructor(tree: Pattern | undefined, order: 'first' | 'longest') {
    if (!tree) throw new Undecidable();
    this.tree = tree;
    this.order = order;
    this.start = { threads: [this.add(tree, MATCH)], previous: EDGE, key: 'start' };
  }

  /** Whether a match ends before the character, and the state after it. */
  step({ threads, previous }: State, character: number): { matches: boolean; next: State } {
    const seen = new Set<number>();
    const next = new Set<number>();
    const stack = threads.toReversed();
    for (let id = stack.pop(); id !== undefined; id = stack.pop()) {
      if (seen.has(id)) continue;
      seen.add(id);
      if (id === MATCH && this.order === 'first') break;
      const node = this.nodes[id]!;
      if ('forks' in node) stack.push(...node.forks.toReversed());
      else if ('set' in node) {
        if (contains(node.set, character)) next.add(node.next);
      } else if (this.holds(node.test, previous, character)) stack.push(node.next);
    }
    const behind = next.size === 0 ? [] : [...this.setsBehind].map((set) => contains(set, character));
    const key = `${[...next]} ${behind}`;
    return { matches: seen.has(MATCH), next: { threads: [...next], previous: character, key } };
  }

  private holds(test: Assertion, previous: number, character: number): boolean {
    if (test.kind !== 'ahead' && previous === EDGE) {
      this.looksBack = true;
      return true;
    }
    if (test.kind === 'boundary')
      return (contains(test.word, previous) !== contains(test.word, character)) !== test.negated;
    const set = asOneCharacter(test.body);
    if (!set) throw new Undecidable();
    return contains(set, test.kind === 'ahead' ? character : previous) !== test.negated;
  }

  private push(node: Node): number {
    if (this.nodes.length > MAX_NODES) throw new Undecidable();
    return this.nodes.push(node) - 1;
  }

  private add(tree: Pattern, next: number): number {
    switch (tree.kind) {
      case 'chars':
        this.sets.add(tree.set);
        return this.push({ set: tree.set, next });
      case 'sequence':
        return tree.items.reduceRight((after, item) => this.add(item, after), next);
      case 'choice':
        return this.push({ forks: tree.options.map((option) => this.add(option, next)) });
      case 'repeat': {
        let entry = next;
        for (let left = tree.max === Infinity ? 1 : tree.max - tree.min; left > 0; left--) {
          const forks: number[] = [];
          const fork = this.push({ forks });
          const body = this.add(tree.body, tree.max === Infinity ? fork : entry);
          forks.push(...(tree.lazy ? [next, body] : [body, next]));
          entry = fork;
        }
        for (let round = 0; round < tree.min; round++) entry = this.add(tree.body, entry);
        return entry;
      }
      default: {
        const set = tree.kind === 'boundary' ? tree.word : asOneCharacter(tree.body);
        if (set) this.sets.add(set);
        if (set && tree.kind !== 'ahead') this.setsBehind.add(set);
        return this.push({ test: tree, next });
      }
    }
  }
}

/** Characters that the machines cannot tell apart, and one of them. The first letter is the end of the input. */
export interface Letter {
  set: CharSet;
  sample: number;
}

export function lettersOf(...machines: Machine[]): Letter[] {
  const distinct = new Map(machines.flatMap(({ sets }) => Array.from(sets, (set) => [String(set), set])));
  let parts = [ANY];
  for (const set of distinct.values())
    parts = parts
      .flatMap((part) => [intersect(part, set), subtract(part, set)])
      .filter(({ length }) => length);
  return [{ set: [], sample: EDGE }, ...parts.map((set) => ({ set, sample: set[0]![0] }))];
}
