import type { AST } from '@eslint-community/regexpp';
import { ANY, type CharSet, complement, intersect, subtract, union } from '../charset/charset.ts';
import { caseVariants, foldSet } from '../charset/fold.ts';
import { DIGIT, NOT_LINE_BREAK, SPACE, WORD } from '../charset/named.ts';
import { propertyExpressions, propertyOfStrings, propertySet } from '../charset/properties.ts';
import { didYouMean } from '../diagnostics/suggest.ts';
import type { Mark } from './normalize.ts';
import { spelled } from './shape.ts';
import type { Pattern } from './tree.ts';

/** What a class holds. Under `ignoreCase` its set has every case variant, and its strings one spelling each. */
export interface Members {
  set: CharSet;
  /** Those that are not one character long, which only `unicodeSets` allows. */
  strings: readonly string[];
}

export interface ClassSurroundings {
  subject: string;
  unicodeSets: boolean;
  ignoreCase: boolean;
  dotAll: boolean;
  marks: ReadonlyMap<number, Mark>;
  /** The members of the fragment that stands at `index`. */
  fragment(name: string, index: number): Members;
  fail(index: number, message: string, hint: string): void;
}

/** A class tries its longest strings first. */
export function patternOf({ set, strings }: Members, ignoreCase: boolean): Pattern {
  const chars: Pattern = { kind: 'chars', set };
  if (strings.length === 0) return chars;
  const options = strings.toSorted((a, b) => b.length - a.length).map((text) => spelled(text, ignoreCase));
  return { kind: 'choice', options: options.toSpliced(strings.includes('') ? -1 : options.length, 0, chars) };
}

/** The members of a character, an escape such as `\w`, or a class. What it reports as wrong, it reads as anything. */
export function membersOf(node: AST.Node, around: ClassSurroundings): Members {
  const folded = (set: CharSet): CharSet => (around.ignoreCase ? foldSet(set) : set);
  const inner = (part: AST.Node): Members => membersOf(part, around);
  switch (node.type) {
    case 'Character':
      return only(folded([[node.value, node.value]]));
    case 'CharacterClassRange':
      return only(folded([[node.min.value, node.max.value]]));
    case 'CharacterClass': {
      const mark = around.marks.get(node.start);
      if (mark) return around.fragment(mark.name, node.start);
      return negatedIf(node, joined(node.elements.map(inner)), around);
    }
    case 'ExpressionCharacterClass':
      return negatedIf(node, inner(node.expression), around);
    case 'ClassIntersection':
    case 'ClassSubtraction': {
      const keeps = node.type === 'ClassIntersection';
      // A long row of operands is a deep tree, too deep to recurse on.
      const operands: AST.Node[] = [];
      let first: AST.Node = node;
      for (; first.type === node.type; first = (first as typeof node).left)
        operands.push((first as typeof node).right);
      return operands
        .reverse()
        .map(inner)
        .reduce((left, right) => {
          const others = new Set(right.strings);
          return {
            set: (keeps ? intersect : subtract)(left.set, right.set),
            strings: left.strings.filter((text) => others.has(text) === keeps),
          };
        }, inner(first));
    }
    case 'ClassStringDisjunction':
      return joined(
        node.alternatives.map(({ elements }) =>
          elements.length === 1
            ? inner(elements[0]!)
            : {
                set: [],
                strings: [
                  spelling(
                    elements.map(({ value }) => value),
                    around,
                  ),
                ],
              },
        ),
      );
    default: {
      const named = node as AST.CharacterSet;
      if (named.kind === 'any') return only(around.dotAll ? ANY : NOT_LINE_BREAK);
      if (named.kind !== 'property')
        return negatedIf(named, only({ digit: DIGIT, space: SPACE, word: folded(WORD) }[named.kind]), around);
      const { set, strings } = property(named.start, around);
      // The flag `u` negates a property before it folds case, and `v` after.
      return around.unicodeSets
        ? negatedIf(named, { set: folded(set), strings }, around)
        : only(folded(named.negate ? complement(set) : set));
    }
  }
}

function only(set: CharSet): Members {
  return { set, strings: [] };
}

function joined(all: readonly Members[]): Members {
  return {
    set: union(all.map(({ set }) => set)),
    strings: [...new Set(all.flatMap(({ strings }) => strings))],
  };
}

function spelling(codePoints: readonly number[], { ignoreCase }: ClassSurroundings): string {
  return codePoints.map((one) => String.fromCodePoint(ignoreCase ? caseVariants(one)[0]! : one)).join('');
}

function negatedIf(
  node: { negate: boolean; start: number },
  members: Members,
  around: ClassSurroundings,
): Members {
  if (!node.negate) return members;
  if (members.strings.length > 0) {
    const message = `${around.subject} negates a class that holds strings`;
    around.fail(node.start, message, 'put the class in a lookahead, as in (?![\\q{ab|cd}])[^]');
  }
  return only(complement(members.set));
}

function property(start: number, around: ClassSurroundings): Members {
  const { name } = around.marks.get(start)!;
  const set = propertySet(name);
  if (set) return only(set);
  const ofStrings = propertyOfStrings(name);
  if (ofStrings && around.unicodeSets) {
    const codePointsOf = (text: string): number[] => Array.from(text, (one) => one.codePointAt(0)!);
    return {
      set: ofStrings.set,
      strings: ofStrings.strings.map((text) => spelling(codePointsOf(text), around)),
    };
  }
  const hint =
    (ofStrings && 'a property of strings needs `unicodeSets: true`') ??
    (propertySet(`Script=${name}`) && `did you mean "Script=${name}"?`) ??
    didYouMean(name, propertyExpressions()) ??
    'write a category, a binary property or a script: L, ID_Start, Script=Greek';
  around.fail(start, `unknown Unicode property "${name}"`, hint);
  return only(ANY);
}
