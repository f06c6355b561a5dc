// A pattern as a graph of steps, in the order in which a RegExp would try them. A program follows it at run time, and
// a tagged automaton is made from it.
import { NONE } from '../automata/dfa.ts';
import type { CharSet } from '../charset/charset.ts';
import { groupsIn } from '../pattern/groups.ts';
import { isNullable } from '../pattern/shape.ts';
import type { Assertion, Pattern, Repeat, Slot } from '../pattern/tree.ts';
import type { PatternMatcher, Rule } from '../spec/model.ts';

/** Each names the step that follows if it succeeds. `NONE` is failure. No way leads round without reading. */
export type PatternStep = { next: number } & (
  | { kind: 'accept' }
  | { kind: 'read'; set: CharSet }
  /** If `next` fails, `other` is tried. */
  | { kind: 'fork'; other: number }
  /** A group's start and end have neighbouring edges. */
  | { kind: 'mark' | 'clear'; edge: number }
  | { kind: 'assert'; assertion: Assertion }
  /** `other` follows if the text is empty. */
  | { kind: 'text'; slot: Slot; other: number }
);

export interface Graph {
  steps: PatternStep[];
  entry: number;
}

export function graphOf(pattern: Pattern, rule: Rule): Graph {
  const steps: PatternStep[] = [{ kind: 'accept', next: NONE }];
  const add = (step: PatternStep): number => steps.push(step) - 1;
  const compile = (part: Pattern, next: number): number => {
    if (part.kind === 'chars') return add({ kind: 'read', set: part.set, next });
    if (part.kind === 'sequence') {
      const { edge, items } = part;
      if (edge) return add({ kind: 'mark', edge: edgeOf(edge.group, rule) + Number(edge.isEnd), next });
      return items.reduceRight((rest, item) => compile(item, rest), next);
    }
    if (part.kind === 'choice') {
      const entries = part.options.map((option) => compile(option, next));
      const last = entries.pop() ?? NONE;
      return entries.reduceRight((other, first) => add({ kind: 'fork', next: first, other }), last);
    }
    if (part.kind !== 'repeat') return add({ kind: 'assert', assertion: part, next });
    return part.slot
      ? add({ kind: 'text', slot: part.slot, next, other: next })
      : compileRepeat(part, next, steps, rule, compile);
  };
  return { steps, entry: compile(pattern, 0) };
}

/** The index of the start of a rule's group among the edges of its groups. */
export function edgeOf(group: string, { matcher }: Rule): number {
  return 2 * (matcher as PatternMatcher).marked!.groups.findIndex(({ name }) => name === group);
}

function compileRepeat(
  { body, min, max, lazy }: Repeat,
  next: number,
  steps: PatternStep[],
  rule: Rule,
  compile: (part: Pattern, after: number) => number,
): number {
  // A RegExp forgets a repeat's groups at each round, and rejects an optional round that takes nothing.
  const stale = max > 1 ? groupsIn(body) : [];
  const round = (after: number): number =>
    stale.reduce(
      (rest, group) => steps.push({ kind: 'clear', edge: edgeOf(group, rule) + 1, next: rest }) - 1,
      compile(body, after),
    );
  const fork = (after: number): PatternStep => {
    const again = isNullable(body) ? consuming(round(after), after, steps) : round(after);
    return { kind: 'fork', next: lazy ? next : again, other: lazy ? again : next };
  };
  let entry = next;
  if (Number.isFinite(max)) {
    for (let count = min; count < max; count++) entry = steps.push(fork(entry)) - 1;
  } else {
    entry = steps.push(steps[0]!) - 1;
    steps[entry] = fork(entry);
  }
  for (let count = 0; count < min; count++) entry = round(entry);
  return entry;
}

/** A copy of `entry` that cannot reach `exit` before it has taken some text. */
function consuming(entry: number, exit: number, steps: PatternStep[]): number {
  const copies = new Map([
    [exit, NONE],
    [NONE, NONE],
  ]);
  const copyOf = (id: number): number => {
    if (!copies.has(id)) copies.set(id, steps[id]!.kind === 'read' ? id : steps.push({ ...steps[id]! }) - 1);
    return copies.get(id)!;
  };
  const result = copyOf(entry);
  for (const id of copies.values()) {
    const copy = steps[id];
    if (!copy || copy.kind === 'read') continue;
    if (copy.kind !== 'text') copy.next = copyOf(copy.next);
    if ('other' in copy) copy.other = copyOf(copy.other);
  }
  return result;
}
