import { statesAfter } from '../automata/run.ts';
import { shown } from '../diagnostics/wording.ts';
import { isLazy, loopChars } from '../pattern/shape.ts';
import type { Context, PatternRule } from './context.ts';
import { outlinesOf, samplesOf, takes } from './examples.ts';

/** A letter, a digit, a blank and punctuation: what ordinary text between two tokens is made of. */
const BETWEEN = [...'x1 =,;'];

/**
 * Warns of a rule that would swallow two of its own tokens and nearly anything between them. A doubled quote, or
 * words joined by blanks, allow only certain characters there; a line comment is complete after any.
 */
export function checkGreedy(rule: PatternRule, { spec, automata, reporter }: Context): void {
  const { pattern, until, place } = rule.matcher;
  if (until || loopChars(pattern).length === 0 || isLazy(pattern)) return;
  const dfa = automata.ofPattern(pattern, rule);
  const takesAll = (text: string): boolean => takes(automata, dfa, { before: '', text, after: '' });
  const [token] = outlinesOf(dfa, dfa.starts, samplesOf(automata.alphabet));
  if (token === undefined || !takesAll(token)) return;
  const swallowed = BETWEEN.filter(
    (between) => !takesAll(token + between) && takesAll(token + between + token),
  );
  if (swallowed.length < BETWEEN.length - 2) return;
  const isMeant = spec.examples.some(
    ({ input }) => input !== token && input.startsWith(token) && takesAll(input),
  );
  if (isMeant) return;
  const complete = statesAfter(dfa, dfa.starts, token, automata.alphabet);
  const [more] = outlinesOf(dfa, complete, samplesOf(automata.alphabet));
  const example = token + (takesAll(token + more) ? more : swallowed[0] + token);
  reporter.warning(
    place,
    `rule ${rule.label} runs past its own closer: it takes all of ${shown(example)}, though ${shown(token)} is complete`,
    'make the repeat lazy, as in *?, leave the closer out of its class, or use `until`; if it is meant, add an example with that input',
  );
}
