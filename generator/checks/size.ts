import type { Dfa } from '../automata/dfa.ts';
import { figure } from '../diagnostics/wording.ts';
import { EMPTY, isLookaround, nodesOf } from '../pattern/shape.ts';
import { withSlotsFilled } from '../pattern/slots.ts';
import type { Rule } from '../spec/model.ts';
import { lexedModes } from '../spec/modes.ts';
import { type Context, hasPattern, type PatternRule } from './context.ts';

const MEGABYTE = 1_000_000;
/** A file of no more than this is left in peace. */
const LARGE_FILE = 1.5 * MEGABYTE;
/** A state takes some 30 bytes or more, so a file that is large with fewer is so for another cause. */
const MANY_STATES = 4000;
/** A word takes so much at most, with a type of its own and a name of ordinary length. */
const BYTES_PER_WORD = 200;

/** Warns of a huge lexer, and blames the rule that has the most states, or else the most words. */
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
  const takes = `the lexer takes ${(bytes / MEGABYTE).toFixed(1)} MB`;
  if (!largest || Math.max(largest.states, inModes) < MANY_STATES) {
    const [rule, cause, hint] = otherCause(bytes, spec.rules);
    reporter.warning(rule.place, `${takes}: ${cause}`, hint);
    return;
  }
  const { rule, states } = largest;
  const share = states < MANY_STATES ? ', which those of the other rules multiply' : '';
  reporter.warning(
    rule.matcher.place,
    `${takes}: rule ${rule.label} needs ${figure(states)} states${share}`,
    rule.matcher.literals
      ? 'a long list of words belongs in the `keywords` of a rule for all words'
      : 'lower its repeat counts, or match the text with * or + and check the rest in the parser',
  );
}

function otherCause(bytes: number, rules: readonly Rule[]): [blamed: Rule, cause: string, hint: string] {
  const wordsOf = ({ keywords, matcher }: Rule): number =>
    keywords.length + (matcher.kind === 'pattern' ? (matcher.literals?.length ?? 0) : 0);
  const rule = rules.reduce((most, each) => (wordsOf(each) > wordsOf(most) ? each : most));
  if (wordsOf(rule) * BYTES_PER_WORD > bytes / 2) {
    const hint = 'keep the words that the parser tells apart, and look the others up after lexing';
    return [rule, `rule ${rule.label} has ${figure(wordsOf(rule))} words`, hint];
  }
  const hint = 'use fewer rules and types, and shorter names and texts';
  return [
    rules[0]!,
    `it has ${figure(rules.length)} ${rules.length === 1 ? 'rule' : 'rules'}, with all their names and texts`,
    hint,
  ];
}
