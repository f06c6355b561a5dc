// A lexer remembers the attempts that failed, so only long reads that succeed and are then undone can repeat.
import type { Automata } from '../automata/automata.ts';
import { closerOf } from '../automata/closers.ts';
import { type Dfa, targetsOf } from '../automata/dfa.ts';
import { ANY, type CharSet, complement, intersect, union } from '../charset/charset.ts';
import { childrenOf, edgeChars, isNullable, loopChars, nodesOf, sequence } from '../pattern/shape.ts';
import type { Pattern } from '../pattern/tree.ts';
import type { Context, PatternRule } from './context.ts';

export function checkLinear(rule: PatternRule, { spec, automata, reporter }: Context): void {
  const { pattern, place, until } = rule.matcher;
  const message = (part: string): string =>
    `lexing may take quadratic time: the ${part} of rule ${rule.label} can read the same text again and again`;
  const bound = 'bound its repeats, as in {0,100}';
  if (looksAheadRepeatedly(pattern, automata)) {
    reporter.warning(
      place,
      message('lookahead'),
      `${bound}, or let them take no character that can end the token`,
    );
  }
  if (!until) return;
  const closer = sequence(...closerOf(until, rule, spec));
  const comparesRepeatedly = until.reference && intersect(loopChars(closer), separatorsOf(closer)).length > 0;
  if (comparesRepeatedly || looksAheadRepeatedly(closer, automata)) {
    reporter.warning(
      until.place,
      message('closer'),
      `${bound}, or begin it with ^ or a character that its repeats cannot take`,
    );
  }
}

/** One lookahead cannot run through the place of the next if its loops never take what stands before one. */
function looksAheadRepeatedly(pattern: Pattern, automata: Automata): boolean {
  const loopsOf = (node: Pattern): CharSet =>
    node.kind === 'ahead' && loopChars(node.body).length > 0
      ? cycleChars(automata.ofLookahead(node.body), automata)
      : [];
  return nodesOf([pattern]).some((node) => {
    if (node.kind !== 'ahead') return false;
    if (nodesOf([node.body], true).some((inner) => loopsOf(inner).length > 0)) return true;
    const loops = loopsOf(node);
    return (
      loops.length > 0 && intersect(loops, isNullable(pattern) ? ANY : edgeChars(pattern, 'last')).length > 0
    );
  });
}

/** The characters on the edges between states that lie on or between cycles. */
function cycleChars({ states }: Dfa, { alphabet }: Automata): CharSet {
  const targets = states.map(targetsOf);
  let left = [...states.keys()];
  for (let before = Number.POSITIVE_INFINITY; left.length < before; ) {
    before = left.length;
    const present = new Set(left);
    const entered = new Set(left.flatMap((id) => targets[id]!));
    left = left.filter((id) => entered.has(id) && targets[id]!.some((target) => present.has(target)));
  }
  const cyclic = new Set(left);
  const readers = left.map((id) => states[id]!).filter((state) => state.kind === 'read');
  return union(
    alphabet.classes.filter((_, classId) => readers.some(({ edges }) => cyclic.has(edges[classId]!))),
  );
}

/** The characters of which one stands at, or just before, every place where a closer is tried in earnest. */
function separatorsOf(closer: Pattern): CharSet {
  let first: Pattern | undefined = closer;
  while (first?.kind === 'sequence') first = childrenOf(first)[0];
  if (first?.kind === 'behind') return first.negated ? complement(first.set) : first.set;
  return edgeChars(closer, 'first');
}
