// What the rules of a mode add to a buffer, as the `escapes` of the whole text.
import { ANY, type CharSet, intersect, subtract, union } from '../../charset/charset.ts';
import { asOneCharacter, charsOf, edgeChars, isNullable, spelled } from '../../pattern/shape.ts';
import type { Pattern } from '../../pattern/tree.ts';
import type { Description, Escape } from '../model.ts';
import { canOutrun, isFirstLongest } from '../patterns/compare.ts';
import { printSet, printText, printTree } from '../patterns/print.ts';
import { asserts, nonEmpty, patternOf } from '../patterns/trees.ts';
import type { Case } from './cases.ts';
import type { Subject } from './subject.ts';
import { applied, stringOf, stripOf, type Value } from './values.ts';

const MAX_SPELLED_OUT = 40;
const ITSELF: Escape = { strip: [0, 0] };

interface Piece {
  pattern: string;
  tree: Pattern;
  meaning: Escape;
}

/** There are none if data cannot say what it adds. */
export function piecesOf({ additions, kept }: Case, subject: Subject, isC: boolean): Piece[] | undefined {
  if (kept !== undefined) return undefined;
  const values = additions.map(({ value }) => value);
  const meaning =
    (values.length === 1 ? meaningOf(values[0]!, subject, isC) : undefined) ?? textOf(values, undefined, isC);
  if (meaning !== undefined) return pieceOf(subject, meaning);
  const meanings = subject.texts?.map((text) => textOf(values, text, isC)) ?? [undefined];
  if (meanings.length > MAX_SPELLED_OUT || meanings.includes(undefined)) return undefined;
  return subject.texts!.map((text, at) => ({
    pattern: printText(text),
    tree: spelled(text, false),
    meaning: meanings[at]!,
  }));
}

function pieceOf({ tree: whole, rule }: Subject, meaning: Escape): Piece[] {
  const tree = whole && nonEmpty(whole);
  return tree
    ? [{ pattern: rule.ignoreCase || tree !== whole ? printTree(tree) : patternOf(rule), tree, meaning }]
    : [];
}

function meaningOf(value: Value, { length, leastLength }: Subject, isC: boolean): Escape | undefined {
  const code =
    value.kind === 'unknown' && value.callee === 'fromCharCode' ? value.from : isC ? value : undefined;
  if (code?.kind === 'text' && code.conversion.as === 'number' && !code.conversion.escapes) {
    const { radix = 10, strip } = code.conversion;
    // Two hexadecimal digits, or three octal ones, are a byte in C. Other numbers are meant as characters.
    const digits = leastLength - (strip?.[0] ?? 0) - (strip?.[1] ?? 0);
    return { radix, strip, bytes: isC && radix !== 10 && radix ** (digits - 1) < 0x100 };
  }
  if (value.kind === 'character' && value.index >= 0 && length !== undefined)
    return { strip: [value.index, length - 1 - value.index] };
  return stripOf(value) && { strip: stripOf(value) };
}

/** What the values come to for this match, or for any. */
function textOf(values: readonly Value[], match: string | undefined, isC: boolean): string | undefined {
  const parts = values.map((value) => {
    if (value.kind === 'constant')
      return stringOf(value) ?? (isC ? String.fromCharCode(Number(value.value) & 0xff) : undefined);
    if (match === undefined) return undefined;
    return value.kind === 'character'
      ? match.at(value.index)
      : stripOf(value) && String(applied({ strip: stripOf(value) }, match));
  });
  return parts.includes(undefined) ? undefined : parts.join('');
}

/** The characters that a pattern takes as a whole match. */
function singlesOf(tree: Pattern): CharSet {
  if (tree.kind === 'chars') return tree.set;
  if (tree.kind === 'choice') return union(tree.options.map(singlesOf));
  if (tree.kind === 'repeat') return tree.min <= 1 && tree.max > 0 ? singlesOf(tree.body) : [];
  if (tree.kind !== 'sequence') return [];
  const solid = tree.items.filter((item) => !isNullable(item));
  return solid.length > 1 ? [] : union((solid.length > 0 ? solid : tree.items).map(singlesOf));
}

const isPlain = ({ meaning }: Piece): boolean =>
  typeof meaning !== 'string' && !meaning.radix && meaning.strip?.join() === '0,0';

/** Takes every rule of the mode. Escapes are found as flex finds matches, so the pieces can stand as they are. */
export function escapesOf(
  rules: readonly { subject: Subject; pieces: Piece[] | undefined }[],
  order: Description['order'],
): Record<string, Escape> | undefined {
  const pieces: Piece[] = [];
  let open = ANY;
  for (const { subject, pieces: own = pieceOf(subject, ITSELF) } of rules) {
    for (const piece of own) {
      const left = intersect(asOneCharacter(piece.tree) ?? [], open);
      if (!asOneCharacter(piece.tree)) pieces.push(piece);
      else if (left.length > 0)
        pieces.push({ ...piece, pattern: printSet(left), tree: { kind: 'chars', set: left } });
    }
    if (subject.tree && !asserts(subject.tree)) open = subtract(open, singlesOf(subject.tree));
  }
  const isLongest = ({ tree }: Piece, at: number): boolean =>
    isFirstLongest(tree) &&
    pieces
      .slice(at + 1)
      .every((later) => !canOutrun({ tree, order: 'longest' }, { tree: later.tree, order: 'longest' }));
  if (pieces.some(({ tree }) => asserts(tree)) || (order === 'first' && !pieces.every(isLongest)))
    return undefined;

  // What stands for itself is needed only where an escape could begin.
  const starts = union(pieces.filter((piece) => !isPlain(piece)).map(({ tree }) => edgeChars(tree, 'first')));
  const needsAll = pieces
    .filter(isPlain)
    .some(({ tree }) => tree.kind !== 'chars' && intersect(charsOf([tree]), starts).length > 0);
  const escapes = new Map<string, Escape>();
  for (const piece of pieces) {
    const shared = piece.tree.kind === 'chars' ? intersect(piece.tree.set, starts) : [];
    const pattern =
      needsAll || !isPlain(piece) ? piece.pattern : shared.length > 0 ? printSet(shared) : undefined;
    if (pattern !== undefined && !escapes.has(pattern)) escapes.set(pattern, piece.meaning);
  }
  return Object.fromEntries(escapes);
}
