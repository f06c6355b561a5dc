// Rules that match a few exact texts, in one letter case or in any, however the grammar spells them.
import { type CharSet, sizeOf, union } from '../../charset/charset.ts';
import { caseVariants } from '../../charset/fold.ts';
import { type Bodies, type Characters, type Element, partsOf } from './grammar.ts';

/** A rule's texts may outnumber its alternatives by so many before it is better read as a pattern. */
const MAX_PRODUCT = 8;

export interface Words {
  texts: string[];
  /** Absent if they have no letter. */
  ignoreCase: boolean | undefined;
}

/** The character that a set stands for, if it is one character or a letter in both cases. */
export function letterOf({
  set,
  letter,
}: Pick<Characters, 'set' | 'letter'>): (Words & { text: string }) | undefined {
  if (set.length === 0 || sizeOf(set) > 2) return undefined;
  const [first, last] = [set[0]![0], set.at(-1)![1]];
  // Two lone surrogates in a row would spell a pair.
  if (first >= 0xd800 && first <= 0xdfff) return undefined;
  const text = String.fromCodePoint(first);
  if (first === last)
    return { text, texts: [text], ignoreCase: caseVariants(first).length > 1 ? false : undefined };
  const pair = [text, String.fromCodePoint(last)];
  const isPair =
    caseVariants(first).includes(last) &&
    [text.toLowerCase(), text.toUpperCase()].every((each) => pair.includes(each));
  const written = letter ?? text.toLowerCase();
  return isPair ? { text: written, texts: [written], ignoreCase: true } : undefined;
}

function setOf(element: Element, bodies: Bodies): CharSet | undefined {
  if (element.kind === 'chars') return element.set;
  if (element.kind === 'reference') return setOf(bodies.get(element.name)!, bodies);
  const sets =
    element.kind === 'choice' ? element.options.map((option) => setOf(option, bodies)) : [undefined];
  return sets.every((set) => set !== undefined) ? union(sets) : undefined;
}

/** The element must not nest. */
export function wordsOf(element: Element, bodies: Bodies): Words | undefined {
  if (element.kind === 'chars') return letterOf(element);
  if (element.kind === 'reference') return wordsOf(bodies.get(element.name)!, bodies);
  if (element.kind === 'eof' || (element.kind === 'repeat' && (element.max > 1 || element.lazy)))
    return undefined;
  const set = element.kind === 'choice' && setOf(element, bodies);
  const letter = set && letterOf({ set });
  if (letter) return letter;
  let texts = element.kind === 'choice' ? [] : [''];
  let ignoreCase: boolean | undefined;
  for (const part of partsOf(element)) {
    const words = wordsOf(part, bodies);
    if (!words || (words.ignoreCase ?? ignoreCase) !== (ignoreCase ?? words.ignoreCase)) return undefined;
    ignoreCase ??= words.ignoreCase;
    if (element.kind !== 'sequence') texts.push(...words.texts);
    else if (texts.length * words.texts.length > MAX_PRODUCT) return undefined;
    else texts = texts.flatMap((text) => words.texts.map((rest) => text + rest));
  }
  return texts.length > 0 ? { texts: [...new Set(texts)], ignoreCase } : undefined;
}
