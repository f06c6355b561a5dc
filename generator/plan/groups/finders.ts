import type { Automata } from '../../automata/automata.ts';
import { groupsIn } from '../../pattern/groups.ts';
import { childrenOf, nodesOf } from '../../pattern/shape.ts';
import { slotsOf } from '../../pattern/slots.ts';
import type { Pattern } from '../../pattern/tree.ts';
import type { PatternMatcher, Rule } from '../../spec/model.ts';
import { graphOf } from '../graph.ts';
import { needsProgram, type Program, type Programs } from '../programs.ts';
import { type Border, fixedBorder } from './borders.ts';
import { type Tagged, taggedOf } from './tagged.ts';

/** How the groups of a rule's match are found: by a program, or else by `borders` and an automaton for the others. */
export interface Finder {
  rule: Rule;
  /** By edge. */
  borders: readonly (Border | undefined)[];
  /** `starts` has, for each of its assertions, an index among the starts of the linked automaton. */
  tagged: (Tagged & { starts: number[] }) | undefined;
  program: Program | undefined;
  /** Whether it may read past the match. */
  looksAhead: boolean;
}

/** Makes the finders of a spec, each at most once. */
export class Finders {
  private readonly known = new Map<Rule, Finder>();
  private readonly automata: Automata;
  private readonly programs: Programs;

  constructor(automata: Automata, programs: Programs) {
    this.automata = automata;
    this.programs = programs;
  }

  get all(): Finder[] {
    return [...this.known.values()];
  }

  of(rule: Rule): Finder {
    if (!this.known.has(rule)) this.known.set(rule, this.plan(rule));
    return this.known.get(rule)!;
  }

  private plan(rule: Rule): Finder {
    const { pattern, groups } = (rule.matcher as PatternMatcher).marked!;
    const borders = groups.flatMap(({ name }) =>
      [false, true].map((isEnd) => fixedBorder(pattern, { group: name, isEnd })),
    );
    const isSought = borders.map((border) => !border);
    const fixed = { rule, borders, tagged: undefined, program: undefined, looksAhead: false };
    // A value's automaton also tells whether a text from `take()` matches.
    if (!isSought.includes(true) && !rule.value?.groups) return fixed;
    const inner = withoutOuterAssertions(withoutOuterAssertions(pattern, 'first'), 'last');
    const isRegular =
      slotsOf(inner).length === 0 &&
      !nodesOf([inner]).some((node) => 'negated' in node && needsProgram(node));
    const tagged = isRegular ? taggedOf(graphOf(inner, rule), isSought, this.automata.alphabet) : undefined;
    const looksAhead =
      isSought.includes(true) &&
      nodesOf(tagged?.assertions ?? [pattern], true).some(
        ({ kind }) => kind === 'ahead' || kind === 'boundary',
      );
    if (!tagged) return { ...fixed, program: this.programs.ofRule(rule), looksAhead };
    const starts = tagged.assertions.map((assertion) => this.programs.startOf(assertion, rule));
    return { ...fixed, tagged: { ...tagged, starts }, looksAhead };
  }
}

/** Those that every match passes at one of its ends are known to hold. */
function withoutOuterAssertions(pattern: Pattern, end: 'first' | 'last'): Pattern {
  if (pattern.kind !== 'sequence') return pattern;
  const reads = (node: Pattern): boolean => node.kind === 'chars' || childrenOf(node).some(reads);
  const outermost = end === 'first' ? pattern.items.findIndex(reads) : pattern.items.findLastIndex(reads);
  const items = pattern.items.flatMap((item, at) => {
    if (outermost >= 0 && (end === 'first' ? at > outermost : at < outermost)) return item;
    return 'negated' in item && groupsIn(item).length === 0 ? [] : withoutOuterAssertions(item, end);
  });
  return { ...pattern, items };
}
