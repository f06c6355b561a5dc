// What is known of the text that an action is given, from its rule's pattern.
import { type CharSet, contains, subtract } from '../../charset/charset.ts';
import { ASCII } from '../../charset/named.ts';
import { asOneCharacter, charsOf, edgeChars, itemsOf, sequence } from '../../pattern/shape.ts';
import type { Pattern } from '../../pattern/tree.ts';
import { type Fragments, type Match, type Rule, rematched } from '../model.ts';
import { asItem, printSet, printTree } from '../patterns/print.ts';
import { patternOf, printWithin, textsOf, treeOf } from '../patterns/trees.ts';

/** Stands for every character beyond ASCII. */
export const STAND_IN = 0xfffd;

export class Subject {
  readonly rule: Rule;
  readonly tree: Pattern | undefined;
  /** Its length, if that is always the same. */
  readonly length: number | undefined;
  readonly leastLength: number;
  private readonly fragments: Fragments;
  private readonly items: readonly Pattern[];
  private listed: string[] | undefined | null = null;

  constructor(rule: Rule, fragments: Fragments) {
    this.rule = rule;
    this.fragments = fragments;
    this.tree = rule.eof ? sequence() : rule.isOff ? undefined : treeOf(rule, fragments);
    this.items = this.tree ? itemsOf(this.tree) : [];
    const [least, most] = this.tree ? lengthsOf(this.tree) : [0, Infinity];
    this.length = least === most ? least : undefined;
    this.leastLength = least;
  }

  /** That of a part of the rule. */
  matching(match: Match | undefined): Subject {
    return match ? new Subject(rematched(this.rule, match), this.fragments) : this;
  }

  /** All that it can be, if that is few. The long s and the Kelvin sign are no spellings that the original knows. */
  get texts(): string[] | undefined {
    if (this.listed === null) {
      const all = this.tree && textsOf(this.endsWord ? sequence(...this.items.slice(0, -1)) : this.tree);
      this.listed =
        all && [...new Set(all)].filter((text) => !this.rule.ignoreCase || !/[\u017f\u212a]/.test(text));
    }
    return this.listed;
  }

  /** jison puts a `\b` after a word. */
  private get endsWord(): boolean {
    const last = this.items.at(-1);
    return last?.kind === 'boundary' && !last.negated;
  }

  /** The rule's match for some of its texts. */
  listing(literals: string[]): Match {
    return this.endsWord ? { pattern: `${asItem(patternOf({ literals }))}\\b` } : { literals };
  }

  /** At least the characters that can stand at an index, which counts from the end if it is negative. */
  setAt(index: number): CharSet | undefined {
    if (!this.tree || (index < 0 ? -index : index + 1) > this.leastLength) return undefined;
    if (this.isSpelledOutTo(index)) return asOneCharacter(this.items.at(index)!);
    return index === 0 ? edgeChars(this.tree, 'first') : charsOf([this.tree]);
  }

  /** The same as numbers, with a stand-in. */
  charactersAt(index: number): number[] | undefined {
    const set = this.setAt(index);
    if (!set) return undefined;
    const codes = Array.from({ length: 0x80 }, (_, code) => code).filter((code) => contains(set, code));
    return subtract(set, ASCII).length > 0 ? [...codes, STAND_IN] : codes;
  }

  /** The rule's match where one of these characters stands at the index. */
  narrowed(index: number, set: CharSet): Match & { ignoreCase?: boolean } {
    const { ignoreCase } = this.rule;
    if (this.isSpelledOutTo(index) && !(ignoreCase && this.items.length > 1)) {
      const tree = sequence(...this.items.with(index, { kind: 'chars', set }));
      const texts = textsOf(tree);
      return {
        ignoreCase: false,
        ...(texts?.length === 1 ? { literals: texts } : { pattern: printTree(tree) }),
      };
    }
    const condition = `${index > 0 ? `[^]{${index}}` : ''}${printSet(set)}`;
    return { pattern: `(?=${ignoreCase ? `(?-i:${condition})` : condition})${asItem(patternOf(this.rule))}` };
  }

  /** The patterns before and after so many characters, or before and from the last so many if it is negative. */
  cutAt(index: number): [head: string, rest: string] | undefined {
    if (index === 0) return this.tree && !this.rule.eof ? ['', patternOf(this.rule)] : undefined;
    const isAt = (items: readonly Pattern[]): boolean =>
      lengthsOf(sequence(...items)).every((length) => length === Math.abs(index));
    const at = this.items.findIndex((_, cut) =>
      isAt(index > 0 ? this.items.slice(0, cut) : this.items.slice(cut)),
    );
    if (at < 0) return undefined;
    return [
      printWithin(this.rule, sequence(...this.items.slice(0, at))),
      printWithin(this.rule, sequence(...this.items.slice(at))),
    ];
  }

  private isSpelledOutTo(index: number): boolean {
    return (index < 0 ? this.items.slice(index) : this.items.slice(0, index + 1)).every(asOneCharacter);
  }
}

function lengthsOf(tree: Pattern): [least: number, most: number] {
  switch (tree.kind) {
    case 'chars':
      return [1, 1];
    case 'sequence':
      return tree.items.map(lengthsOf).reduce(([a, b], [c, d]) => [a + c, b + d], [0, 0]);
    case 'choice':
      return tree.options
        .map(lengthsOf)
        .reduce(([a, b], [c, d]) => [Math.min(a, c), Math.max(b, d)], [Infinity, 0]);
    case 'repeat': {
      const [least, most] = lengthsOf(tree.body);
      return [least * tree.min || 0, most * tree.max || 0];
    }
    default:
      return [0, 0];
  }
}
