// A pattern that reads UTF-16 units, as one that reads characters and takes the same. After the first unit of a pair it
// stands in the middle of a character, so each part of it is written twice: for there, and for between two characters.
import { ANY, type CharSet, intersect, subtract, union } from '../../charset/charset.ts';
import { SURROGATES } from '../../charset/named.ts';
import { asOneCharacter, charsOf, edgeChars, isNullable, nodesOf, sequence } from '../../pattern/shape.ts';
import type { Assertion, Pattern, Repeat } from '../../pattern/tree.ts';
import { Undecidable } from './matchers.ts';
import { printTree } from './print.ts';
import { matchesEmptyInput, nonEmpty } from './trees.ts';
import { ASTRAL, meets, pairsOf, UNITS } from './units.ts';

const MAX_PRINTED_SIZE = 20_000;

/** The rest of a pattern. Those that end alike share their end, which is then written once. Absent, it never matches. */
type Rest = { head: Pattern; tail: Rest; size: number } | undefined;
const DONE: Rest = { head: sequence(), tail: undefined, size: 0 };

interface Rests {
  between?: Rest;
  /** It begins with the character whose first unit has been taken, and asks only about the second. */
  middle?: Rest;
}

/** A match that ends in the middle of a character takes all of it. */
const ENDS: Rests = { between: DONE, middle: join({ kind: 'chars', set: ASTRAL }, DONE) };

export function takesHalves(tree: Pattern): boolean {
  return nodesOf([tree], true).some((node) => node.kind === 'chars' && meets(node.set, SURROGATES));
}

export function inCharacters(tree: Pattern): Pattern {
  return patternOf(before(tree, ENDS).between);
}

/** The order of tries is kept, but in a loop whose rounds can go from the middle of one character to that of another. */
export function keepsOrder(tree: Pattern): boolean {
  const hasChoices = (body: Pattern): boolean =>
    nodesOf([body]).some((node) => node.kind === 'choice' || (node.kind === 'repeat' && node.min < node.max));
  const stays = (body: Pattern): boolean =>
    charsOf([patternOf(before(body, { middle: DONE }).middle)]).length > 0;
  return !nodesOf([tree], true).some(
    (node) => node.kind === 'repeat' && node.max === Infinity && hasChoices(node.body) && stays(node.body),
  );
}

function join(head: Pattern, tail: Rest): Rest {
  if (!tail || (head.kind === 'chars' && head.set.length === 0)) return undefined;
  return { head, tail, size: tail.size + 1 };
}

function patternOf(rest: Rest, end = DONE): Pattern {
  const items: Pattern[] = [];
  for (let at = rest; at && at !== end; at = at.tail) items.push(at.head);
  return !rest ? { kind: 'chars', set: [] } : items.length === 1 ? items[0]! : sequence(...items);
}

function either(first: Rest, second: Rest): Rest {
  if (!first || !second || first === second) return first ?? second;
  let [end, other] = [first, second];
  while (end !== other) {
    if (end.size > other.size) end = end.tail!;
    else other = other.tail!;
  }
  const options = [patternOf(first, end), patternOf(second, end)].flatMap((one) =>
    one.kind === 'choice' ? one.options : one,
  );
  const head: Pattern = { kind: 'choice', options };
  if (printTree(head).length > MAX_PRINTED_SIZE) throw new Undecidable();
  const set = asOneCharacter(head);
  return join(set ? { kind: 'chars', set } : head, end);
}

/** The same, if its first character is one of these. */
function starting(set: CharSet, rest: Rest): Rest {
  if (!rest || set.length === 0) return undefined;
  if (rest.head.kind === 'chars')
    return join({ kind: 'chars', set: intersect(rest.head.set, set) }, rest.tail);
  const isImplied = !isNullable(rest.head) && subtract(edgeChars(rest.head, 'first'), set).length === 0;
  return isImplied ? rest : join({ kind: 'ahead', body: { kind: 'chars', set }, negated: false }, rest);
}

function before(tree: Pattern, next: Rests): Rests {
  // To a pattern that takes no halves, the middle of a character is like an empty input.
  if (!takesHalves(tree))
    return { between: join(tree, next.between), middle: matchesEmptyInput(tree) ? next.middle : undefined };
  switch (tree.kind) {
    case 'chars':
      return {
        between: either(
          join({ kind: 'chars', set: intersect(tree.set, UNITS) }, next.between),
          starting(pairsOf(tree.set, ANY), next.middle),
        ),
        middle: join({ kind: 'chars', set: pairsOf(ANY, tree.set) }, next.between),
      };
    case 'sequence':
      return tree.items.reduceRight((rests, item) => before(item, rests), next);
    case 'choice':
      return tree.options.map((option) => before(option, next)).reduce(inTurn);
    case 'repeat':
      return beforeRepeat(tree, next);
    default:
      return beforeAssertion(tree, next);
  }
}

function inTurn(first: Rests, second: Rests): Rests {
  return { between: either(first.between, second.between), middle: either(first.middle, second.middle) };
}

function beforeAssertion(tree: Assertion, next: Rests): Rests {
  const { negated } = tree;
  const asking = (kind: 'ahead' | 'behind', body: Rest, rest: Rest): Rest =>
    body ? join({ kind, negated, body: patternOf(body) }, rest) : negated ? rest : undefined;
  if (tree.kind === 'ahead') {
    const body = before(tree.body, ENDS);
    return {
      between: asking('ahead', body.between, next.between),
      middle: asking('ahead', body.middle, next.middle),
    };
  }
  const set = tree.kind === 'behind' ? asOneCharacter(tree.body) : undefined;
  if (!set) throw new Undecidable();
  const one = (...sets: CharSet[]): Rest => join({ kind: 'chars', set: union(sets) }, DONE);
  return {
    between: asking('behind', one(intersect(set, UNITS), pairsOf(ANY, set)), next.between),
    middle: asking('ahead', one(pairsOf(set, ANY)), next.middle),
  };
}

function beforeRepeat(tree: Repeat, next: Rests): Rests {
  const { min, max, lazy } = tree;
  // A RegExp rejects an optional round that matches nothing.
  const body = nonEmpty(tree.body);
  let rests = body && max === Infinity ? beforeLoop({ ...tree, body }, next) : next;
  for (let count = min; body && count < max && max !== Infinity; count++)
    rests = lazy ? inTurn(next, before(body, rests)) : inTurn(before(body, rests), next);
  for (let count = 0; count < min; count++) rests = before(tree.body, rests);
  return rests;
}

/** Its rounds are joined until one ends between two characters. */
function beforeLoop(tree: Repeat, next: Rests): Rests {
  const { body, lazy } = tree;
  const looped = (round: Rest, rest: Rest): Rest =>
    round && charsOf([patternOf(round)]).length > 0
      ? join({ ...tree, body: patternOf(round), min: 0 }, rest)
      : rest;
  const ordered = (again: Rest, stop: Rest): Rest => (lazy ? either(stop, again) : either(again, stop));
  const staying = before(body, { middle: DONE }).middle;
  const finishing = looped(staying, before(body, { between: DONE }).middle);
  const round = before(body, { between: DONE, middle: finishing }).between;
  const last = before(body, { middle: looped(staying, next.middle) }).between;
  const between = looped(round, ordered(last, next.between));
  return { between, middle: looped(staying, ordered(before(body, { between }).middle, next.middle)) };
}
