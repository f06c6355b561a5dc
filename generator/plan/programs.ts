// What no automaton can do, a lexer does by backtracking: matching a text that is known only at run time, and finding
// the groups of a match. This lays out the steps.
import type { Automata } from '../automata/automata.ts';
import { NONE, relabel } from '../automata/dfa.ts';
import type { CharSet } from '../charset/charset.ts';
import { groupsIn } from '../pattern/groups.ts';
import { isLazy, isNullable } from '../pattern/shape.ts';
import { slotsOf } from '../pattern/slots.ts';
import type { Pattern, Repeat } from '../pattern/tree.ts';
import type { PatternMatcher, Rule, Spec } from '../spec/model.ts';
import type { Linker } from './table.ts';

/** Each names the step that follows if it succeeds. `NONE` is failure. */
export type ProgramStep = { next: number } & (
  | { kind: 'accept' }
  | { kind: 'read'; set: CharSet }
  /** If `next` fails, `other` is tried. */
  | { kind: 'fork'; other: number }
  /** A group's start and end have neighbouring edges. */
  | { kind: 'mark' | 'clear'; edge: number }
  /** `start` is an index among the starts of the linked automaton. */
  | { kind: 'assert'; start: number }
  | { kind: 'look'; program: Program; negated: boolean }
  /** `other` follows if the text is empty. */
  | { kind: 'text'; index: number; ignoreCase: boolean; other: number }
);

export interface Program {
  rule: Rule;
  role: 'pattern' | 'groups' | 'closer' | 'lookahead';
  steps: ProgramStep[];
  entry: number;
  /** Whether the first match counts, and not the longest. */
  isOrdered: boolean;
}

/** Makes the programs of a spec, each at most once. */
export class Programs {
  /** Each stands after those that it runs. */
  readonly all: Program[] = [];
  private readonly known = new Map<Pattern, Program>();
  private readonly assertions = new Map<Pattern, number>();
  private readonly spec: Spec;
  private readonly automata: Automata;
  private readonly linker: Linker;

  constructor(spec: Spec, automata: Automata, linker: Linker) {
    this.spec = spec;
    this.automata = automata;
    this.linker = linker;
  }

  /** A rule's pattern, with the edges of the groups that are needed. Its texts are the variables. */
  ofRule(rule: Rule): Program {
    const { pattern, marked, reads } = rule.matcher as PatternMatcher;
    return this.of(marked?.pattern ?? pattern, rule, reads.length > 0 ? 'pattern' : 'groups');
  }

  /** Its texts are the variables, and then its tags. */
  ofCloser(rule: Rule): Program {
    return this.of((rule.matcher as PatternMatcher).until!.pattern, rule, 'closer');
  }

  private of(pattern: Pattern, rule: Rule, role: Program['role']): Program {
    if (!this.known.has(pattern)) {
      const steps: ProgramStep[] = [{ kind: 'accept', next: NONE }];
      const entry = this.compile(pattern, 0, steps, rule);
      const isOrdered = role === 'lookahead' || this.spec.order === 'first' || isLazy(pattern);
      this.all.push({ rule, role, steps, entry, isOrdered });
      this.known.set(pattern, this.all.at(-1)!);
    }
    return this.known.get(pattern)!;
  }

  private compile(pattern: Pattern, next: number, steps: ProgramStep[], rule: Rule): number {
    const add = (step: ProgramStep): number => steps.push(step) - 1;
    const compile = (part: Pattern, after: number): number => this.compile(part, after, steps, rule);
    const { until } = rule.matcher as PatternMatcher;
    if (pattern.kind === 'chars') return add({ kind: 'read', set: pattern.set, next });
    if (pattern.kind === 'sequence') {
      const { edge, items } = pattern;
      if (edge) return add({ kind: 'mark', edge: edgeOf(edge.group, rule) + Number(edge.isEnd), next });
      return items.reduceRight((rest, item) => compile(item, rest), next);
    }
    if (pattern.kind === 'choice') {
      const entries = pattern.options.map((option) => compile(option, next));
      const last = entries.pop() ?? NONE;
      return entries.reduceRight((other, first) => add({ kind: 'fork', next: first, other }), last);
    }
    if (pattern.kind === 'repeat') {
      if (!pattern.slot) return compileRepeat(pattern, next, steps, rule, compile);
      const { name, ignoreCase } = pattern.slot;
      const index = [...this.spec.variables.map((variable) => variable.name), ...(until?.tags ?? [])].indexOf(
        name,
      );
      return add({ kind: 'text', index, ignoreCase, next, other: next });
    }
    if (pattern.kind === 'ahead' && (slotsOf(pattern).length > 0 || groupsIn(pattern).length > 0))
      return add({
        kind: 'look',
        program: this.of(pattern.body, rule, 'lookahead'),
        negated: pattern.negated,
        next,
      });
    if (!this.assertions.has(pattern))
      this.assertions.set(pattern, this.linker.add(relabel(this.automata.ofPattern(pattern, rule), () => 1)));
    return add({ kind: 'assert', start: this.assertions.get(pattern)!, next });
  }
}

/** The index of the start of a rule's group among the edges that its program marks. */
export function edgeOf(group: string, { matcher }: Rule): number {
  return 2 * (matcher as PatternMatcher).marked!.groups.findIndex(({ name }) => name === group);
}

function compileRepeat(
  { body, min, max, lazy }: Repeat,
  next: number,
  steps: ProgramStep[],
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
  const fork = (after: number): ProgramStep => {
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
function consuming(entry: number, exit: number, steps: ProgramStep[]): number {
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
