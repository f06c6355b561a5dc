// A lexer remembers the attempts that failed, so only long reads that succeed and are then undone can repeat.
import type { Automata } from '../automata/automata.ts';
import { partsOf } from '../automata/closers.ts';
import { type Dfa, targetsOf } from '../automata/dfa.ts';
import { ANY, type CharSet, complement, intersect, subtract, union } from '../charset/charset.ts';
import type { Place } from '../diagnostics/diagnostic.ts';
import {
  asOneCharacter,
  childrenOf,
  EMPTY,
  edgeChars,
  isLookaround,
  loopChars,
  nodesOf,
  sequence,
} from '../pattern/shape.ts';
import { slotsOf } from '../pattern/slots.ts';
import type { Lookaround, Pattern, Repeat } from '../pattern/tree.ts';
import type { Context, PatternRule } from './context.ts';
import { repeatInVain } from './slots.ts';

/** What is known of a place in a pattern: the characters that can stand before it, and the word set of a `\b` there. */
interface Spot {
  before: CharSet;
  word?: CharSet;
}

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
  const [before, tag, after] = until.cut ? partsOf(until, rule, spec) : [until.pattern, EMPTY, EMPTY];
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

/** A lookahead whose loops can run through place after place at which it is asked again. */
function repeatedLookahead(pattern: Pattern, automata: Automata): Lookaround | undefined {
  const hasLoops = (node: Pattern): boolean => node.kind === 'ahead' && loopChars(node.body).length > 0;
  if (!nodesOf([pattern], true).some(hasLoops)) return undefined;
  let found: Lookaround | undefined;
  const runsThrough = (lookahead: Lookaround, { before, word }: Spot): boolean => {
    const loops = cycleChars(automata.ofLookaround(lookahead), automata);
    const takesAll = (...sets: CharSet[]): boolean => sets.every((set) => intersect(loops, set).length > 0);
    return (
      takesAll(before, edgeChars(lookahead.body, 'first')) && (!word || takesAll(word, complement(word)))
    );
  };
  /** Gives the spot after the node. */
  const visit = (node: Pattern, spot: Spot): Spot => {
    if (node.kind === 'chars') return { before: node.set };
    if (node.kind === 'boundary') return node.negated ? spot : { ...spot, word: node.word };
    if (node.kind === 'sequence') return node.items.reduce((at, item) => visit(item, at), spot);
    if (node.kind === 'choice')
      return { before: union(node.options.map((option) => visit(option, spot).before)) };
    if (isLookaround(node)) {
      if (hasLoops(node) && runsThrough(node, spot)) found ??= node;
      visit(node.body, node.kind === 'ahead' ? spot : { before: ANY });
      const set = node.kind === 'behind' && asOneCharacter(node.body);
      return set ? { ...spot, before: (node.negated ? subtract : intersect)(spot.before, set) } : spot;
    }
    if (node.max === 0) return spot;
    const again = { before: union([spot.before, edgeChars(node.body, 'last')]) };
    const end = visit(node.body, node.max > 1 ? again : spot);
    return node.min === 0 ? again : end;
  };
  visit(pattern, { before: ANY });
  return found;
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
  const set = first?.kind === 'behind' && asOneCharacter(first.body);
  if (set) return (first as Lookaround).negated ? complement(set) : set;
  return edgeChars(closer, 'first');
}
