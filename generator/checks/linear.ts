// A lexer remembers the attempts that failed, so only long reads that succeed and are then undone can repeat.
import { partsOf } from '../automata/closers.ts';
import { type CharSet, complement, intersect } from '../charset/charset.ts';
import type { Place } from '../diagnostics/diagnostic.ts';
import { asOneCharacter, childrenOf, edgeChars, loopChars, nodesOf, sequence } from '../pattern/shape.ts';
import { slotsOf } from '../pattern/slots.ts';
import type { Lookaround, Pattern, Repeat } from '../pattern/tree.ts';
import type { Context, PatternRule } from './context.ts';
import { repeatedLookahead } from './lookaheads.ts';
import { repeatInVain } from './slots.ts';

export function checkLinear(rule: PatternRule, { spec, automata, reporter }: Context): void {
  const { pattern, place, until, reads } = rule.matcher;
  const message = (part: string): string =>
    `lexing may take quadratic time: the ${part} of rule ${rule.label} can read the same text again and again`;
  const hintFor = ({ body }: Lookaround, whose: string): string =>
    `${bound(whose, body)}, or let them take no character that can stand just before the lookahead`;
  const checkBacktracking = (whole: Pattern, at: Place, part: string): void => {
    const repeat = repeatInVain(whole);
    if (repeat)
      reporter.warning(
        at,
        message(part),
        `${bound('its repeats', repeat)}, or put before each a character that it cannot take`,
      );
  };
  const lookahead = reads.length === 0 && repeatedLookahead(pattern, automata);
  if (lookahead) reporter.warning(place, message('lookahead'), hintFor(lookahead, 'its repeats'));
  if (reads.length > 0) checkBacktracking(pattern, place, 'pattern');
  if (!until) return;
  if (!until.cut && (slotsOf(until.pattern).length > 0 || (until.nest && reads.length > 0))) {
    checkBacktracking(until.pattern, until.place, 'closer');
    return;
  }
  const [before, tag, after] = partsOf(until, rule, spec);
  const closer = sequence(before, tag, after);
  const rereads = (part: Pattern): boolean => intersect(loopChars(part), separatorsOf(closer)).length > 0;
  const inCloser = repeatedLookahead(closer, automata);
  if (until.cut && rereads(closer)) {
    const group = `the group "${until.tags[0]}"`;
    const own = sequence(before, after);
    const [whose, part] = rereads(own) ? ['its repeats', own] : [`the repeats of ${group}`, tag];
    const also = rereads(own) && rereads(tag) ? ` and those of ${group}` : '';
    const hint = `${bound(whose + also, part)}, or begin the closer with ^ or a character that they cannot take`;
    reporter.warning(until.place, message('closer'), hint);
  } else if (inCloser) {
    reporter.warning(until.place, message('closer'), hintFor(inCloser, 'the repeats of its lookahead'));
  }
}

function bound(repeats: string, pattern: Pattern): string {
  const { min } = nodesOf([pattern]).find(
    (node): node is Repeat => node.kind === 'repeat' && !Number.isFinite(node.max),
  )!;
  return `bound ${repeats}, as in {${min},${min < 100 ? 100 : 2 * min}}`;
}

/** The characters of which one stands at, or just before, every place where a closer is tried in earnest. */
function separatorsOf(closer: Pattern): CharSet {
  let first: Pattern | undefined = closer;
  while (first?.kind === 'sequence') first = childrenOf(first)[0];
  const set = first?.kind === 'behind' && asOneCharacter(first.body);
  if (set) return (first as Lookaround).negated ? complement(set) : set;
  return edgeChars(closer, 'first');
}
