import type { Automata } from '../../automata/automata.ts';
import { closerOf, partsOf } from '../../automata/closers.ts';
import { relabel } from '../../automata/dfa.ts';
import { ANY, type CharSet, union } from '../../charset/charset.ts';
import { hasInnerAssertion } from '../../pattern/edges.ts';
import { charsOf, edgeChars, isNullable, itemsOf, sequence } from '../../pattern/shape.ts';
import { slotOf, slotsOf } from '../../pattern/slots.ts';
import type { Pattern } from '../../pattern/tree.ts';
import type { PatternMatcher, Rule, Spec, Until } from '../../spec/model.ts';
import { isDelimited } from '../../spec/traits.ts';
import type { Finder, Finders } from '../groups/finders.ts';
import { type Program, type Programs, textIndexOf } from '../programs.ts';
import type { Linker } from '../table.ts';
import { splitsGreedily } from './splits.ts';

/** How a rule finds its groups and its closer. The numbers are indexes of starts in the linked automaton. */
export interface Delimiter {
  rule: Rule;
  /** Present if it has tags or sets variables. */
  finder: Finder | undefined;
  /** Its tags that wait for another rule's closer. */
  queued: string[];
  closer: Closer | undefined;
}

export type Closer = {
  /** The characters at which a closer or a nested opener can begin. */
  stops: CharSet;
  /** The index of the text with which every closer begins, among those that it compares. */
  leader: number | undefined;
} & (
  | {
      /** Its tag, if it has one, stands between these. */
      before: number;
      after: number;
      opener: number | undefined;
      /** If the tag may come in any letter case, the characters that it can have. */
      caseless: CharSet | undefined;
    }
  | { program: Program; opener: Program | undefined }
);

interface Tools {
  spec: Spec;
  automata: Automata;
  linker: Linker;
  programs: Programs;
  finders: Finders;
}

export function planDelimiters(tools: Tools): Delimiter[] {
  return tools.spec.rules.filter(isDelimited).map((rule) => {
    const { until, tags, assigns } = rule.matcher as PatternMatcher;
    return {
      rule,
      finder: tags.length + assigns.length > 0 ? tools.finders.of(rule) : undefined,
      queued: tags.filter((tag) => !until?.tags.includes(tag)),
      closer: until && planCloser(until, rule, tools),
    };
  });
}

function planCloser(until: Until, rule: Rule, { spec, automata, linker, programs }: Tools): Closer {
  const { pattern, reads } = rule.matcher as PatternMatcher;
  const whole = closerOf(until, rule, spec);
  const firsts = [whole, ...(until.nest ? [pattern] : [])].map((part) => edgeChars(part, 'first'));
  const stops = isNullable(whole) ? ANY : union(firsts);
  const [before, tag, after] = partsOf(until, rule, spec);
  const isQuick = until.cut
    ? splitsGreedily([before, sequence(tag, after)], hasInnerAssertion(whole), rule, automata)
    : slotsOf(until.pattern).length === 0;
  const [first] = itemsOf(until.pattern);
  const slot = first && !until.nest ? slotOf(first) : undefined;
  const leader = slot && !slot.ignoreCase ? textIndexOf(slot, rule, spec) : undefined;
  if (!isQuick || (until.nest && reads.length > 0))
    return {
      stops,
      leader,
      program: programs.ofCloser(rule),
      opener: until.nest ? programs.ofRule(rule) : undefined,
    };
  const link = (part: Pattern, isLongest = false): number =>
    linker.add(
      relabel(isLongest ? automata.ofLanguage(part, rule) : automata.ofPattern(part, rule), () => 1),
    );
  return {
    stops,
    leader,
    before: link(before, until.cut !== undefined),
    after: link(after),
    opener: until.nest ? link(pattern) : undefined,
    caseless: until.cut && rule.ignoreCase ? charsOf([tag]) : undefined,
  };
}
