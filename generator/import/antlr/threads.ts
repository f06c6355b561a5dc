// Runs rules as ANTLR does, to learn what they match. The generator's automata cannot: they know no recursion, and
// there a match in a lazy rule stops all later threads, where ANTLR stops only those that have met a lazy repeat.
import { ANY, type CharSet, contains, intersect, subtract } from '../../charset/charset.ts';
import type { Bodies, Element, Repeat } from './grammar.ts';

/** In all the states of a machine together. */
const MAX_THREADS = 2_000_000;

/** Which later threads of its rule a match stops: those that have met a lazy repeat, as in ANTLR; all; or none. */
export type Stops = 'lazy' | 'all' | 'none';

/** What is left to match. Equal lists are one object. */
interface Rest {
  id: number;
  element: Element;
  next: Rest | undefined;
}

interface Thread {
  rule: number;
  rest: Rest | undefined;
  wasLazy: boolean;
}

export interface State {
  id: number;
  /** In the order of priority. Each stands before a character or `EOF`. */
  threads: readonly Thread[];
  /** The first rule that matches the text so far. */
  winner: number | undefined;
  edges: Map<number, State>;
}

export interface Found {
  rule: number;
  length: number;
  /** The threads of that rule that went on from there, and came to nothing. */
  left: readonly Thread[];
}

const EOF = -1;

/** Thrown where a question has too many states to be answered. */
export class TooComplex extends Error {}

export function unlessTooComplex<T>(question: () => T): T | undefined {
  try {
    return question();
  } catch (error) {
    if (error instanceof TooComplex) return undefined;
    throw error;
  }
}

export class Machine {
  readonly start: State;
  private readonly bodies: Bodies;
  private readonly stops: readonly Stops[];
  private readonly rests = new Map<Element, Map<Rest | undefined, Rest>>();
  private readonly loops = new Map<Repeat, Repeat>();
  private readonly states = new Map<string, State>();
  private restCount = 0;
  private threadCount = 0;

  constructor(rules: readonly Element[], bodies: Bodies, stops: readonly Stops[] = rules.map(() => 'lazy')) {
    this.bodies = bodies;
    this.stops = stops;
    this.start = this.stateOf(
      rules.map((element, rule) => ({ rule, rest: this.link(element), wasLazy: false })),
    );
  }

  step(state: State, character: number): State {
    if (!state.edges.has(character)) {
      const takes = ({ element }: Rest): boolean =>
        element.kind === 'chars' ? contains(element.set, character) : character === EOF;
      const moved = state.threads.filter(({ rest }) => takes(rest!));
      const threads = moved.map((thread) => ({ ...thread, rest: thread.rest!.next }));
      state.edges.set(character, this.stateOf(threads, character === EOF));
    }
    return state.edges.get(character)!;
  }

  /** The first rule that matches if the input ends here, by way of `EOF`. That beats the state's own winner. */
  winnerAtEnd(state: State): number | undefined {
    return this.step(state, EOF).winner;
  }

  /** The first token of a text. */
  match(text: string): Found | undefined {
    let [state, length] = [this.start, 0];
    let best: Found | undefined;
    const note = ({ winner, threads }: State): void => {
      if (winner !== undefined)
        best = { rule: winner, length, left: threads.filter(({ rule }) => rule === winner) };
    };
    for (const character of text) {
      state = this.step(state, character.codePointAt(0)!);
      length += character.length;
      note(state);
    }
    note(this.step(state, EOF));
    return best;
  }

  private link(element: Element, next?: Rest): Rest {
    if (!this.rests.has(element)) this.rests.set(element, new Map());
    const known = this.rests.get(element)!;
    if (!known.has(next)) known.set(next, { id: this.restCount++, element, next });
    return known.get(next)!;
  }

  /** What is left of `x+` after a round. */
  private loopOf(element: Repeat): Repeat {
    if (!this.loops.has(element))
      this.loops.set(element, element.min === 0 ? element : { ...element, min: 0 });
    return this.loops.get(element)!;
  }

  private stateOf(kernel: readonly Thread[], isAtEnd = false): State {
    const threads: Thread[] = [];
    const keys: number[] = [];
    const seen = new Set<number>();
    const pending = kernel.toReversed();
    let [winner, matched, latest]: (number | undefined)[] = [];
    for (let thread = pending.pop(); thread; thread = pending.pop()) {
      const { rule, rest, wasLazy } = thread;
      if (rule !== latest) seen.clear();
      latest = rule;
      if (rule === matched && (this.stops[rule] === 'all' || wasLazy)) continue;
      if (!rest) {
        matched = rule;
        winner ??= rule;
        continue;
      }
      const key = 2 * rest.id + Number(wasLazy);
      if (seen.has(key)) continue;
      seen.add(key);
      if (++this.threadCount > MAX_THREADS) throw new TooComplex();
      const { element } = rest;
      if (element.kind === 'chars' || (element.kind === 'eof' && !isAtEnd)) {
        threads.push(thread);
        keys.push(rule, key);
        continue;
      }
      const isLazy =
        this.stops[rule] === 'lazy' && element.kind === 'repeat' && element.lazy && element.min === 0;
      for (const way of this.waysOn(rest).reverse())
        pending.push({ rule, rest: way, wasLazy: wasLazy || isLazy });
    }
    const key = `${winner} ${keys}`;
    if (!this.states.has(key))
      this.states.set(key, { id: this.states.size, threads, winner, edges: new Map() });
    return this.states.get(key)!;
  }

  private waysOn({ element, next }: Rest): (Rest | undefined)[] {
    switch (element.kind) {
      case 'sequence':
        return [element.items.reduceRight((rest, item) => this.link(item, rest), next)];
      case 'choice':
        return element.options.map((option) => this.link(option, next));
      case 'reference':
        return [this.link(this.bodies.get(element.name)!, next)];
      case 'repeat': {
        const round = this.link(
          element.body,
          element.max === 1 ? next : this.link(this.loopOf(element), next),
        );
        if (element.min > 0) return [round];
        return element.lazy ? [next, round] : [round, next];
      }
      default:
        return [next];
    }
  }
}

const keys = new WeakMap<CharSet, string>();
const keyOf = (set: CharSet): string => keys.get(set) ?? keys.set(set, String(set)).get(set)!;

/** All characters, in the sets that the states do not tell apart. */
export function lettersOf(...states: State[]): CharSet[] {
  const sets = new Map<string, CharSet>();
  const elements = new Set(states.flatMap(({ threads }) => threads.map(({ rest }) => rest!.element)));
  for (const element of elements) if (element.kind === 'chars') sets.set(keyOf(element.set), element.set);
  let letters = [ANY];
  for (const set of sets.values()) {
    const parts = letters.flatMap((letter) => [intersect(letter, set), subtract(letter, set)]);
    letters = parts.filter(({ length }) => length > 0);
  }
  return letters;
}

/** One of a set, which is a letter or digit if it has any. */
export function sampleOf(set: CharSet): number {
  return [0x61, 0x30, 0x20].find((character) => contains(set, character)) ?? set[0]![0];
}

export const isAlive = ({ threads }: State, rule?: number): boolean =>
  threads.some((thread) => rule === undefined || thread.rule === rule);

/** For each rule that is still in the running, what its first thread has yet to match. */
export function restsOf({ threads }: State): Element[][] {
  const listOf = (rest: Rest | undefined): Element[] => (rest ? [rest.element, ...listOf(rest.next)] : []);
  return threads.filter(({ rule }, at) => rule !== threads[at - 1]?.rule).map(({ rest }) => listOf(rest));
}
