// What no automaton can do, a lexer does by backtracking: matching a text that is known only at run time amid other
// parts, and finding groups beside such a text or in a lookahead.
import type { Automata } from '../automata/automata.ts';
import { relabel } from '../automata/dfa.ts';
import { ANY, type CharSet, union } from '../charset/charset.ts';
import { groupsIn } from '../pattern/groups.ts';
import { isLazy } from '../pattern/shape.ts';
import { slotsOf } from '../pattern/slots.ts';
import type { Assertion, Lookaround, Pattern, Slot } from '../pattern/tree.ts';
import type { PatternMatcher, Rule, Spec } from '../spec/model.ts';
import { graphOf, type PatternStep } from './graph.ts';
import type { Linker } from './table.ts';

export type ProgramStep =
  | Exclude<PatternStep, { kind: 'fork' | 'assert' | 'text' }>
  | ({ next: number } & (
      | { kind: 'fork'; other: number; firsts: [next: CharSet, other: CharSet] }
      /** `start` is an index among the starts of the linked automaton. */
      | { kind: 'assert'; start: number }
      | { kind: 'look'; program: Program; negated: boolean }
      | { kind: 'text'; index: number; ignoreCase: boolean; other: number }
    ));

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

  /** The index of the start, in the linked automaton, from which an assertion is asked. */
  startOf(assertion: Assertion, rule: Rule): number {
    if (!this.assertions.has(assertion))
      this.assertions.set(
        assertion,
        this.linker.add(relabel(this.automata.ofPattern(assertion, rule), () => 1)),
      );
    return this.assertions.get(assertion)!;
  }

  private of(pattern: Pattern, rule: Rule, role: Program['role']): Program {
    if (!this.known.has(pattern)) {
      const graph = graphOf(pattern, rule);
      const firstsOf = firstsIn(graph.steps);
      const steps = graph.steps.map(
        (step): ProgramStep =>
          step.kind === 'fork'
            ? { ...step, firsts: [firstsOf(step.next), firstsOf(step.other)] }
            : this.linked(step, rule),
      );
      const isOrdered = role === 'lookahead' || this.spec.order === 'first' || isLazy(pattern);
      this.all.push({ rule, role, steps, entry: graph.entry, isOrdered });
      this.known.set(pattern, this.all.at(-1)!);
    }
    return this.known.get(pattern)!;
  }

  private linked(step: Exclude<PatternStep, { kind: 'fork' }>, rule: Rule): ProgramStep {
    const { next } = step;
    if (step.kind === 'text') {
      const { slot, other } = step;
      return {
        kind: 'text',
        index: textIndexOf(slot, rule, this.spec),
        ignoreCase: slot.ignoreCase,
        next,
        other,
      };
    }
    if (step.kind !== 'assert') return step;
    const { assertion } = step;
    return needsProgram(assertion)
      ? {
          kind: 'look',
          program: this.of(assertion.body, rule, 'lookahead'),
          negated: assertion.negated,
          next,
        }
      : { kind: 'assert', start: this.startOf(assertion, rule), next };
  }
}

/** The texts that a rule compares are the variables, and then the tags of its closer. */
export function textIndexOf({ name }: Slot, { matcher }: Rule, { variables }: Spec): number {
  return [
    ...variables.map((variable) => variable.name),
    ...((matcher as PatternMatcher).until?.tags ?? []),
  ].indexOf(name);
}

/** Whether it is a lookahead with a text or a group in it. */
export function needsProgram(assertion: Assertion): assertion is Lookaround {
  return assertion.kind === 'ahead' && (slotsOf(assertion).length > 0 || groupsIn(assertion).length > 0);
}

/** For each step, the characters before which the way on from it can succeed. A fork need keep no other way open. */
function firstsIn(steps: readonly PatternStep[]): (id: number) => CharSet {
  const known = new Map<number, CharSet>();
  const firstsOf = (id: number): CharSet => {
    const step = steps[id];
    if (!step || step.kind === 'read') return step?.set ?? [];
    if (step.kind === 'accept' || step.kind === 'text') return ANY;
    if (!known.has(id))
      known.set(id, union([step.next, ...('other' in step ? [step.other] : [])].map(firstsOf)));
    return known.get(id)!;
  };
  // Most steps lead to earlier ones, so this order keeps the recursion shallow.
  for (const id of steps.keys()) firstsOf(id);
  return firstsOf;
}
