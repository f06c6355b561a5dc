import type { Automata } from '../../automata/automata.ts';
import { closerOf } from '../../automata/closers.ts';
import { relabel } from '../../automata/dfa.ts';
import { ANY, type CharSet, union } from '../../charset/charset.ts';
import { charsOf, EMPTY, edgeChars, isNullable, sequence, withoutAssertions } from '../../pattern/shape.ts';
import type { Pattern } from '../../pattern/tree.ts';
import type { Rule, Spec } from '../../spec/model.ts';
import type { Linker } from '../table.ts';

/** How a rule takes its capture and finds its closer. The numbers are indexes of starts in the linked automaton. */
export interface Delimiter {
  rule: Rule;
  /** With a `queue`, the text waits there for another rule's closer. */
  capture: { before: number; body: number; queue: string | undefined } | undefined;
  closer: Closer | undefined;
}

export interface Closer {
  /** The characters at which a closer or a nested opener can begin. */
  stops: CharSet;
  before: number;
  after: number;
  opener: number | undefined;
  /** Where the text between `before` and `after` comes from, if there is any. */
  tag: { own: true } | { queue: string } | undefined;
  /** If that text may come in any letter case, the characters that it can have. */
  caseless: CharSet | undefined;
}

export function planDelimiters(spec: Spec, automata: Automata, linker: Linker): Delimiter[] {
  return spec.rules.flatMap((rule) => {
    if (rule.matcher.kind !== 'pattern') return [];
    const { pattern, capture, until } = rule.matcher;
    if (!capture && !until) return [];
    const link = (part: Pattern): number => linker.add(relabel(automata.ofPattern(part, rule), () => 1));
    const linkLongest = (part: Pattern): number =>
      linker.add(relabel(automata.ofLanguage(part, rule), () => 1));
    const reference = until?.reference;
    const usesOwn = capture !== undefined && capture.name === reference?.name;
    const parts = until ? closerOf(until, rule, spec) : [];
    const whole = sequence(...parts);
    return {
      rule,
      capture: capture && {
        before: linkLongest(withoutAssertions(capture.before)),
        body: linkLongest(capture.body),
        queue: usesOwn ? undefined : capture.name,
      },
      closer: until && {
        stops: isNullable(whole)
          ? ANY
          : union([edgeChars(whole, 'first'), until.nest ? edgeChars(pattern, 'first') : []]),
        before: (reference ? linkLongest : link)(until.before),
        after: link(reference?.after ?? EMPTY),
        opener: until.nest ? link(pattern) : undefined,
        caseless: reference && rule.ignoreCase ? charsOf([parts[1]!]) : undefined,
        tag: reference && (usesOwn ? { own: true } : { queue: reference.name }),
      },
    };
  });
}
