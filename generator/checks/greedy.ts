import { labelOf, NONE } from '../automata/dfa.ts';
import { attempt, statesAfter } from '../automata/run.ts';
import { shown } from '../diagnostics/wording.ts';
import { hasInnerAssertion } from '../pattern/edges.ts';
import { isLazy, loopChars } from '../pattern/shape.ts';
import type { Context, PatternRule } from './context.ts';
import { shortestMatch } from './examples.ts';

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
  // An assertion inside may be just what stops it, so there the guards are really asked.
  const isGuarded = hasInnerAssertion(pattern);
  const accepts = (more: string): boolean =>
    isGuarded
      ? attempt(automata, dfa, token + more, 0).end === token.length + more.length
      : statesAfter(dfa, complete, more, alphabet).some((id) => labelOf(dfa, id) !== NONE);
  const swallowed = BETWEEN.filter((between) => !accepts(between) && accepts(between + token));
  if (swallowed.length < BETWEEN.length - 2) return;
  const example = token + (isGuarded ? swallowed[0] + token : shortestMatch(dfa, complete, alphabet));
  reporter.warning(
    place,
    `rule ${rule.label} runs past its own closer: it takes all of ${shown(example)}, though ${shown(token)} is complete`,
    'make the repeat lazy, as in *?, leave the closer out of its class, or use `until`',
  );
}
