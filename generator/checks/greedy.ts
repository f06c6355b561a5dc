import { NONE } from '../automata/dfa.ts';
import { labelOf, statesAfter } from '../automata/run.ts';
import { isLazy, loopChars } from '../pattern/shape.ts';
import type { Context, PatternRule } from './context.ts';
import { shortestMatch, shown } from './examples.ts';

/** A letter, a digit, a blank and punctuation: what ordinary text between two tokens is made of. */
const BETWEEN = [...'x1 =,;'];

/**
 * Warns of a rule that would swallow two of its own tokens and nearly anything between them. A doubled quote, or
 * words joined by blanks, allow only certain characters there; a line comment is complete after any.
 */
export function checkGreedy(rule: PatternRule, { automata, reporter }: Context): void {
  const { pattern, until, place } = rule.matcher;
  if (until || loopChars(pattern).length === 0 || isLazy(pattern)) return;
  const { alphabet } = automata;
  const dfa = automata.ofPattern(pattern, rule);
  const token = shortestMatch(dfa, dfa.starts, alphabet);
  if (token === undefined) return;
  const complete = statesAfter(dfa, dfa.starts, token, alphabet);
  const accepts = (more: string): boolean =>
    statesAfter(dfa, complete, more, alphabet).some((id) => labelOf(dfa, id) !== NONE);
  if (BETWEEN.filter((between) => !accepts(between) && accepts(between + token)).length < BETWEEN.length - 2)
    return;
  const example = token + shortestMatch(dfa, complete, alphabet);
  reporter.warning(
    place,
    `rule ${rule.label} runs past its own closer: it takes all of ${shown(example)}, though ${shown(token)} is complete`,
    'make the repeat lazy, as in *?, leave the closer out of its class, or use `until`',
  );
}
