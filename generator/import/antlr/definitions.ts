// A grammar's rules as they refer to each other. Recursion that is only repetition becomes a repeat.
import { didYouMean } from '../../diagnostics/suggest.ts';
import { figure } from '../../diagnostics/wording.ts';
import { MAX_EXPANDED_SIZE, MAX_GROUP_DEPTH } from '../../pattern/limits.ts';
import {
  type Bodies,
  choice,
  type Element,
  EMPTY,
  itemsOf,
  type LexerRule,
  NOTHING,
  partsOf,
  type Reference,
  repeat,
  sequence,
  withParts,
} from './grammar.ts';
import { matchAlike } from './languages.ts';
import { failure } from './scanner.ts';
import { Machine, unlessTooComplex } from './threads.ts';

/** How often a rule is put into itself, to see whether that adds anything. */
const MAX_UNFOLDINGS = 2;
const PART = { size: 1, depth: 0 };

export const referencesOf = (element: Element): Reference[] =>
  element.kind === 'reference' ? [element] : partsOf(element).flatMap(referencesOf);

export class Definitions {
  readonly written: Bodies;
  /** The same languages, with repeats for recursion wherever they can stand for it. */
  readonly bodies: Map<string, Element>;
  private readonly reaches = new Map<string, Set<string>>();
  private readonly nullable = { atEnd: new Set<string>(), inside: new Set<string>() };

  constructor(rules: readonly LexerRule[]) {
    this.written = new Map(rules.map(({ name, body }) => [name, body]));
    this.bodies = new Map(this.written);
    for (const { name, origin } of rules.flatMap(({ body }) => referencesOf(body))) {
      if (!this.written.has(name))
        throw failure(`there is no lexer rule ${name}`, origin, didYouMean(name, this.written.keys()));
    }
    this.checkSizes(rules);
    for (const [known, atEnd] of [
      [this.nullable.atEnd, true] as const,
      [this.nullable.inside, false] as const,
    ]) {
      for (let size = -1; size < known.size; ) {
        size = known.size;
        for (const { name, body } of rules) if (this.isNullable(body, atEnd)) known.add(name);
      }
    }
    for (const { name, origin } of rules.filter((rule) => this.isRecursive(rule.name))) {
      if (this.beginsWithItself(name))
        throw failure(`rule ${name} begins with itself, which ANTLR refuses`, origin, 'write it with * or +');
    }
    for (const { name } of rules) if (this.isRecursive(name)) this.flatten(name);
  }

  /** The rules that an element uses, also through others. */
  reachedFrom(element: Element): Set<string> {
    const reached = new Set(referencesOf(element).map(({ name }) => name));
    for (const name of reached)
      for (const next of referencesOf(this.bodies.get(name)!)) reached.add(next.name);
    return reached;
  }

  /** Whether one of its parts, or of the rules that it uses, passes the test. */
  has(element: Element, test: (part: Element) => boolean): boolean {
    const holds = (part: Element): boolean => test(part) || partsOf(part).some(holds);
    return holds(element) || [...this.reachedFrom(element)].some((name) => holds(this.bodies.get(name)!));
  }

  isLazy(element: Element): boolean {
    return this.has(element, (part) => part.kind === 'repeat' && part.lazy);
  }

  isRecursive(name: string): boolean {
    return this.reachOf(name).has(name);
  }

  /** Whether it uses a rule that is still recursive, and so is no pattern. */
  nests(element: Element): boolean {
    return [...this.reachedFrom(element)].some((name) => this.isRecursive(name));
  }

  isNullable(element: Element, atEnd: boolean): boolean {
    const nullable = (part: Element): boolean => this.isNullable(part, atEnd);
    if (element.kind === 'chars') return false;
    if (element.kind === 'eof') return atEnd;
    if (element.kind === 'reference') return this.nullable[atEnd ? 'atEnd' : 'inside'].has(element.name);
    if (element.kind === 'choice') return element.options.some(nullable);
    return (element.kind === 'repeat' && element.min === 0) || partsOf(element).every(nullable);
  }

  /** Without its empty matches. It must have no lazy repeat, since this changes the order of its ways. */
  nonEmpty(element: Element): Element {
    if (!this.isNullable(element, true)) return element;
    if (element.kind === 'eof') return NOTHING;
    if (element.kind === 'reference') return this.nonEmpty(this.bodies.get(element.name)!);
    if (element.kind === 'choice') return withParts(element, (option) => this.nonEmpty(option));
    if (element.kind === 'repeat') {
      const round = this.nonEmpty(element.body);
      return element.max === 1 ? round : repeat(round, 1, element.max);
    }
    // Nothing can be read after an EOF.
    const items = itemsOf(element);
    const firsts = items.filter((_, at) => items.slice(0, at).every((item) => this.isNullable(item, false)));
    return choice(firsts.map((item, at) => sequence([this.nonEmpty(item), ...items.slice(at + 1)])));
  }

  private reachOf(name: string): Set<string> {
    if (!this.reaches.has(name)) this.reaches.set(name, this.reachedFrom(this.bodies.get(name)!));
    return this.reaches.get(name)!;
  }

  /** A spec has the same limits, and what follows writes rules out by recursion. */
  private checkSizes(rules: readonly LexerRule[]): void {
    const known = new Map<string, { size: number; depth: number }>();
    const measure = (element: Element, above: number): { size: number; depth: number } => {
      if (element.kind !== 'reference') {
        const parts = partsOf(element).map((part) => measure(part, above));
        return parts.reduce((a, b) => ({ size: a.size + b.size, depth: Math.max(a.depth, b.depth) }), PART);
      }
      if (!known.has(element.name) && above <= MAX_GROUP_DEPTH) {
        // Within itself, a rule counts as one part.
        known.set(element.name, PART);
        known.set(element.name, measure(this.bodies.get(element.name)!, above + 1));
      }
      const { size, depth } = known.get(element.name) ?? PART;
      return { size, depth: depth + 1 };
    };
    for (const { name, origin, body } of rules) {
      const { size, depth } = measure(body, 0);
      if (depth > MAX_GROUP_DEPTH)
        throw failure(`rule ${name} uses rules more than ${MAX_GROUP_DEPTH} deep`, origin);
      if (size > MAX_EXPANDED_SIZE)
        throw failure(`rule ${name}, written out, has more than ${figure(MAX_EXPANDED_SIZE)} parts`, origin);
    }
  }

  private beginsWithItself(name: string): boolean {
    const firstsOf = (element: Element): string[] => {
      if (element.kind === 'reference') return [element.name];
      const parts = partsOf(element);
      const solid =
        element.kind === 'sequence' ? parts.findIndex((part) => !this.isNullable(part, true)) : -1;
      return (solid < 0 ? parts : parts.slice(0, solid + 1)).flatMap(firstsOf);
    };
    const firsts = new Set(firstsOf(this.bodies.get(name)!));
    for (const first of firsts) for (const next of firstsOf(this.bodies.get(first)!)) firsts.add(next);
    return firsts.has(name);
  }

  private flatten(name: string): void {
    const body = this.closed(this.bodies.get(name)!, name, []);
    const flat = body && (withoutTailCalls(body, name) ?? this.fixedPoint(body, name));
    if (!flat) return;
    this.bodies.set(name, flat);
    this.reaches.clear();
  }

  /** With the rules that lead back to `name` written out; nothing if they go round without it. */
  private closed(element: Element, name: string, path: readonly string[]): Element | undefined {
    if (element.kind !== 'reference') {
      const parts = new Map(partsOf(element).map((part) => [part, this.closed(part, name, path)]));
      return [...parts.values()].includes(undefined)
        ? undefined
        : withParts(element, (part) => parts.get(part)!);
    }
    if (element.name === name || !this.reachOf(element.name).has(name)) return element;
    if (path.includes(element.name)) return undefined;
    return this.closed(this.bodies.get(element.name)!, name, [...path, element.name]);
  }

  /** If one more level matches nothing new, no depth does. So it is with `N: [0-9]+ ('E' N)*`. */
  private fixedPoint(body: Element, name: string): Element | undefined {
    const around = (inner: Element, element = body): Element =>
      isCallOf(name, element) ? inner : withParts(element, (part) => around(inner, part));
    const machineOf = (element: Element): Machine => new Machine([element], this.bodies);
    if (this.isLazy(body) || this.nests(around(EMPTY))) return undefined;
    for (let level = around(NOTHING), round = 0; round < MAX_UNFOLDINGS; round++, level = around(level)) {
      if (unlessTooComplex(() => matchAlike(machineOf(level), machineOf(around(level))))) return level;
    }
    return undefined;
  }
}

export const isCallOf = (name: string, element: Element): boolean =>
  element.kind === 'reference' && element.name === name;

/** `R: a R | b` is `a* b`. */
function withoutTailCalls(body: Element, name: string): Element | undefined {
  const calls = (element: Element): boolean => referencesOf(element).some((each) => each.name === name);
  const isAtTail = (element: Element): boolean => {
    if (element.kind === 'repeat' && element.max > 1) return !calls(element);
    if (element.kind === 'sequence' && element.items.slice(0, -1).some(calls)) return false;
    return partsOf(element).every(isAtTail);
  };
  const round = (element: Element): Element => {
    if (!calls(element)) return NOTHING;
    if (element.kind === 'reference') return EMPTY;
    if (element.kind === 'sequence') return sequence(element.items.with(-1, round(element.items.at(-1)!)));
    return choice(partsOf(element).map(round));
  };
  const exit = (element: Element): Element => (isCallOf(name, element) ? NOTHING : withParts(element, exit));
  if (!isAtTail(body)) return undefined;
  const keyOf = (element: Element): string =>
    JSON.stringify(element, (key, value) => (key === 'origin' ? 0 : value));
  const [again, last] = [round(body), exit(body)];
  return keyOf(again) === keyOf(last)
    ? repeat(last, 1, Infinity)
    : sequence([repeat(again, 0, Infinity), last]);
}
