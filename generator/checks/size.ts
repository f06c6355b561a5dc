import type { Dfa } from '../automata/dfa.ts';
import { figure } from '../diagnostics/wording.ts';
import { EMPTY, isLookaround, nodesOf } from '../pattern/shape.ts';
import { withSlotsFilled } from '../pattern/slots.ts';
import { lexedModes } from '../spec/modes.ts';
import { type Context, hasPattern, type PatternRule } from './context.ts';

const MEGABYTE = 1_000_000;
/** A file of no more than this is left in peace. */
const LARGE_FILE = 1.5 * MEGABYTE;
/** A state takes some 30 bytes or more, so a file that is large with fewer is so for its keywords. */
const MANY_STATES = 4000;

/** Warns of a lexer that its automata make huge, and blames the rule that has the most states. */
export function checkSize(bytes: number, { spec, automata, reporter }: Context): void {
  if (bytes <= LARGE_FILE) return;
  const total = (dfas: Iterable<Dfa>): number =>
    [...dfas].reduce((sum, { states }) => sum + states.length, 0);
  const statesOf = (rule: PatternRule): number => {
    const { pattern, until } = rule.matcher;
    const parts = [pattern, until?.pattern ?? []].flat().map((part) => withSlotsFilled(part, () => EMPTY));
    const lookarounds = nodesOf(parts, true).filter(isLookaround);
    return total([
      ...parts.map((part) => automata.ofPattern(part, rule)),
      ...lookarounds.map((lookaround) => automata.ofLookaround(lookaround)),
    ]);
  };
  const [largest] = spec.rules
    .filter(hasPattern)
    .map((rule) => ({ rule, states: statesOf(rule) }))
    .sort((a, b) => b.states - a.states);
  const inModes = total(new Set(lexedModes(spec).map(({ rules }) => automata.ofRules(rules))));
  if (!largest || Math.max(largest.states, inModes) < MANY_STATES) return;
  const { rule, states } = largest;
  const share = states < MANY_STATES ? ', which those of the other rules multiply' : '';
  reporter.warning(
    rule.matcher.place,
    `the lexer takes ${(bytes / MEGABYTE).toFixed(1)} MB: rule ${rule.label} needs ${figure(states)} states${share}`,
    rule.matcher.literals
      ? 'a long list of words belongs in the `keywords` of a rule for all words'
      : 'lower its repeat counts, or match the text with * or + and check the rest in the parser',
  );
}
