import type { AST } from '@eslint-community/regexpp';
import { type CharSet, complement, fromCodePoints, fromRanges, union } from '../charset/charset.ts';
import { caseVariants, foldSet } from '../charset/fold.ts';
import { MAX_CLASS_RANGES } from './limits.ts';
import type { Syntax } from './parse.ts';
import type { Chars } from './tree.ts';

export const NOT_LINE_BREAK = complement(fromCodePoints([0x0a, 0x0d, 0x2028, 0x2029]));
const DIGIT: CharSet = [[0x30, 0x39]];
const WORD = fromRanges([...DIGIT, [0x41, 0x5a], [0x5f, 0x5f], [0x61, 0x7a]]);
const SPACE = union([
  fromCodePoints([0x20, 0xa0, 0x1680, 0x2028, 0x2029, 0x202f, 0x205f, 0x3000, 0xfeff]),
  [[0x09, 0x0d]],
  [[0x2000, 0x200a]],
]);

type ClassNode = AST.CharacterClass | AST.EscapeCharacterSet | AST.UnicodePropertyCharacterSet;

/** Ignoring case makes word characters of two more: the long s and the Kelvin sign. */
export function wordCharacters(ignoreCase: boolean): CharSet {
  return ignoreCase ? foldSet(WORD) : WORD;
}

/** Works out each character and class of a spec once. */
export class Sets {
  private readonly known = new Map<string | number, Chars>();
  private ranges = 0;

  /** Whether the classes have outgrown their limit, after which they are empty. */
  get exhausted(): boolean {
    return this.ranges > MAX_CLASS_RANGES;
  }

  ofCharacter(codePoint: number, ignoreCase: boolean): Chars {
    return this.once(ignoreCase ? ~codePoint : codePoint, () =>
      fromCodePoints(ignoreCase ? caseVariants(codePoint) : [codePoint]),
    );
  }

  ofClass(node: ClassNode, syntax: Syntax, ignoreCase: boolean): Chars {
    return this.once(`${ignoreCase} ${syntax.textOf(node)}`, () => {
      const members: CharSet[] = [];
      for (const element of node.type === 'CharacterClass' ? node.elements : [node]) {
        if (this.exhausted) return [];
        members.push(membersOf(element, syntax, ignoreCase));
        this.ranges += members.at(-1)!.length;
      }
      // As in a RegExp, `\P` is negated before case is folded, and `[^…]` after.
      const set = ignoreCase ? foldSet(union(members)) : union(members);
      return node.type === 'CharacterClass' && node.negate ? complement(set) : set;
    });
  }

  private once(key: string | number, make: () => CharSet): Chars {
    if (!this.known.has(key)) this.known.set(key, { kind: 'chars', set: make() });
    return this.known.get(key)!;
  }
}

function membersOf(node: AST.CharacterClassElement, syntax: Syntax, ignoreCase: boolean): CharSet {
  if (node.type === 'Character') return [[node.value, node.value]];
  if (node.type === 'CharacterClassRange') return [[node.min.value, node.max.value]];
  // The other elements need the flag `v`.
  const { kind, negate } = node as AST.EscapeCharacterSet;
  const set =
    syntax.pieceOf(node)?.property ?? (kind === 'word' ? wordCharacters(ignoreCase) : kind === 'space' ? SPACE : DIGIT);
  return negate ? complement(set) : set;
}
