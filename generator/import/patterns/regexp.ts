// A RegExp, whatever its flags, as a spec's pattern with the same meaning.
import { type AST, RegExpParser } from '@eslint-community/regexpp';
import { type CharSet, subtract, union } from '../../charset/charset.ts';
import { DIGIT } from '../../charset/named.ts';
import { check, withinLimitsAt } from '../limits.ts';
import { addTodo, type Match, type Rule } from '../model.ts';
import { areAlike } from './compare.ts';
import { decide } from './matchers.ts';
import { inCharacters, keepsOrder, takesHalves } from './pairs.ts';
import {
  END_OF_INPUT,
  FRAGMENT_USE,
  NOTHING,
  printCharacter,
  printMember,
  printQuantifier,
  printRanges,
  printSet,
  printTree,
} from './print.ts';
import { takenBefore } from './token-start.ts';
import { treeOf } from './trees.ts';
import { ASTRAL, foldsIntoAscii, HIGH, LOW, meets, pairsOf, unitsMatching, unitsOf } from './units.ts';

export interface Dialect {
  flags: string;
  /** `{name}` is a fragment, for these names. */
  fragments?: { has(name: string): boolean };
  /** The pattern is run on the rest of the input, and cannot see what stands before the token. */
  isSliced?: boolean;
  /** Of several alternatives the longest wins, and not the first. */
  takesLongest?: boolean;
}

/** Says why a pattern has no equivalent. */
export class Untranslatable extends Error {}

const PLACEHOLDER = '$fragment';

export interface Translation {
  pattern: string;
  texts?: string[];
  /** It may take something else in a text with characters beyond U+FFFF. */
  isInexact?: boolean;
}

export function translate(source: string, dialect: Dialect): Translation {
  const translator = new Translator(source, dialect, false);
  const [pattern, texts] = [translator.pattern(), translator.texts()];
  if (texts || dialect.fragments || dialect.flags.includes('u') || !/[.^]|\\[DSWu]|[^\0-\x7f]/.test(source))
    return { pattern, texts };
  // Most patterns mean the same when they take whole characters. The others are written anew.
  const ignoreCase = dialect.flags.includes('i');
  const read = (text: string) => treeOf({ pattern: text, ignoreCase }, new Map());
  const inUnits = new Translator(source, dialect, true).pattern();
  const units = read(inUnits);
  if (!units || !takesHalves(units)) return { pattern };
  const exact = decide(() => inCharacters(units), undefined);
  if (!exact) return { pattern, isInexact: true };
  const plain = inUnits === pattern ? units : read(pattern);
  if (plain && areAlike(plain, exact)) return { pattern };
  if (!decide(() => keepsOrder(units), false)) return { pattern, isInexact: true };
  return { pattern: ignoreCase ? `(?-i:${printTree(exact)})` : printTree(exact) };
}

/** The simplest way to write it: plain text is a literal. */
export function matchOf(source: string, dialect: Dialect): Match & Pick<Translation, 'isInexact'> {
  const { texts, ...match } = translate(source, dialect);
  return texts ? { literals: texts } : match;
}

/** Gives the rule what `read` gives. If that has no equivalent, the rule becomes a comment and a to-do. */
export function setMatch(rule: Rule, source: string, read: () => ReturnType<typeof matchOf>): Rule {
  try {
    const { isInexact, ...match } = withinLimitsAt(rule.origin, read);
    const message = 'its pattern counts a character beyond U+FFFF as two, and the spec counts it as one';
    if (isInexact) addTodo(rule, message, 'if that is what was meant, delete the comment');
    return Object.assign(rule, match);
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    addTodo(
      rule,
      `its pattern ${error.message}`,
      'rewrite the pattern, and take the rule out of its comment',
    );
    return Object.assign(rule, { pattern: source, isOff: true });
  }
}

class Translator {
  private readonly root: AST.Pattern;
  /** Each half of a character beyond U+FFFF stays a character of its own. */
  private readonly keepsUnits: boolean;
  private readonly dialect: Dialect;
  private readonly isUnicode: boolean;
  private readonly refersBack: boolean;
  private readonly names: string[] = [];

  constructor(source: string, dialect: Dialect, keepsUnits: boolean) {
    let depth = 0;
    for (const [piece] of source.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|[()]/g)) {
      depth += piece === '(' ? 1 : piece === ')' ? -1 : 0;
      check('patternDepth', depth);
    }
    this.keepsUnits = keepsUnits;
    this.dialect = dialect;
    this.isUnicode = dialect.flags.includes('u');
    this.refersBack = /\\[1-9k]/.test(source);
    if (dialect.flags.includes('v'))
      throw new Untranslatable('has the flag v, which `unicodeSets` gives to a whole spec');
    const marked = source.replace(FRAGMENT_USE, (text, name) =>
      name !== undefined && dialect.fragments?.has(name)
        ? `(?<${PLACEHOLDER}${this.names.push(name) - 1}>..)`
        : text,
    );
    try {
      this.root = new RegExpParser().parsePattern(marked, 0, marked.length, { unicode: this.isUnicode });
    } catch (error) {
      throw new Untranslatable(`is no RegExp: ${(error as Error).message.split(': ').at(-1)!.toLowerCase()}`);
    }
  }

  /** The texts of a pattern that is only a choice between texts, if the longest that fits is the one that it takes. */
  texts(): string[] | undefined {
    let { alternatives } = this.root;
    for (;;) {
      const [only, ...others] = alternatives.flatMap(({ elements }) => elements);
      if (alternatives.length > 1 || others.length > 0 || !only || !this.isPlainGroup(only)) break;
      alternatives = only.alternatives;
    }
    const texts = alternatives.map(({ elements }) => this.textOf(elements));
    if (!texts.every((text): text is string => Boolean(text) && !/\p{Cs}/u.test(text!))) return undefined;
    const folded = this.dialect.flags.includes('i') ? texts.map((text) => text.toLowerCase()) : texts;
    const isCutShort = folded.some((text, at) =>
      folded.slice(0, at).some((earlier) => text.startsWith(earlier)),
    );
    return isCutShort && !this.dialect.takesLongest ? undefined : [...new Set(texts)];
  }

  private textOf(elements: readonly AST.Element[]): string | undefined {
    const pieces = elements.map((element) => {
      const isClass = element.type === 'CharacterClass' && !element.negate && element.elements.length === 1;
      const single = isClass ? element.elements[0]! : element;
      if (single.type === 'Character') return String.fromCodePoint(single.value);
      const isRow = this.isPlainGroup(single) && single.alternatives.length === 1;
      return isRow ? this.textOf(single.alternatives[0]!.elements) : undefined;
    });
    return pieces.includes(undefined) ? undefined : pieces.join('');
  }

  private isPlainGroup(node: AST.Node): node is AST.Group | AST.CapturingGroup {
    return node.type === 'Group' ? !node.modifiers : node.type === 'CapturingGroup' && !this.isFragment(node);
  }

  private readonly isFragment = (node: AST.Node): boolean =>
    node.type === 'CapturingGroup' && Boolean(node.name?.startsWith(PLACEHOLDER));

  pattern(): string {
    return this.alternatives(this.root) || '(?:)';
  }

  private alternatives({ alternatives }: { alternatives: AST.Alternative[] }): string {
    return alternatives.map(({ elements }) => this.row(elements)).join('|');
  }

  private row(elements: readonly AST.Element[]): string {
    let text = '';
    for (let at = 0; at < elements.length; at++) {
      const [element, next] = [elements[at]!, elements[at + 1]];
      const units =
        this.isUnicode || this.keepsUnits || this.isFragment(element) ? undefined : unitsOf(element);
      if (units && meets(units, HIGH) && subtract(units, HIGH).length === 0) {
        // A repeat of the second unit can take only one.
        const seconds = unitsOf(
          next?.type === 'Quantifier' && next.min <= 1 && next.greedy ? next.element : next,
        );
        if (seconds && subtract(seconds, LOW).length === 0) {
          text += printSet(pairsOf(units, seconds));
          at++;
          continue;
        }
      }
      const piece = this.isNeedless(element, elements.length === 1)
        ? this.alternatives(element)
        : this.element(element);
      text +=
        element.type === 'Backreference' &&
        meets(unitsOf(next?.type === 'Quantifier' ? next.element : next), DIGIT)
          ? `(?:${piece})`
          : piece;
    }
    return text;
  }

  /** Patterns that are put together from strings are full of groups that do nothing. */
  private isNeedless(node: AST.Element, isAlone: boolean): node is AST.Group | AST.CapturingGroup {
    if (this.refersBack || !this.isPlainGroup(node)) return false;
    // The choices of a group that is alone join those around it, and so need those to be in a group that stays.
    const isTop = node.parent.parent?.type === 'Pattern' || node.parent.parent?.type === 'Assertion';
    return (
      node.alternatives.length === 1 ||
      (isAlone && (isTop || (node.parent.parent as AST.Group).alternatives.length > 1))
    );
  }

  /** What a quantifier repeats, without groups that hold nothing else. */
  private innermost(node: AST.Element): AST.Element {
    if (this.refersBack || !this.isPlainGroup(node) || node.alternatives.length > 1) return node;
    const [only, ...others] = node.alternatives[0]!.elements;
    return !only || others.length > 0 || only.type === 'Quantifier' || only.type === 'Assertion'
      ? node
      : this.innermost(only);
  }

  private element(node: AST.Element): string {
    switch (node.type) {
      case 'Assertion':
        return this.assertion(node);
      case 'Backreference':
        return node.raw;
      case 'Quantifier': {
        const body = this.element(this.innermost(node.element));
        if (node.element.type === 'Assertion') return node.min === 0 ? '' : body;
        return body + printQuantifier(node.min, node.max) + (node.greedy ? '' : '?');
      }
      case 'Group':
        return `(?${node.modifiers?.raw ?? ''}:${this.alternatives(node)})`;
      case 'CapturingGroup':
        if (this.isFragment(node)) return `{${this.names[Number(node.name!.slice(PLACEHOLDER.length))]}}`;
        return `(${node.name === null ? '' : `?<${node.name}>`}${this.alternatives(node)})`;
      default:
        return this.isUnicode ? this.written(node) : this.unit(node);
    }
  }

  /** A character or class as it is written, in the syntax of the flag `u`. */
  private written(node: AST.Node, added: CharSet = []): string {
    if (node.type === 'Character') {
      if (/^[^\0-\x7f]$/u.test(node.raw) && /[\p{L}\p{N}\p{P}\p{S}]/u.test(node.raw)) return node.raw;
      return node.parent.type.startsWith('CharacterClass')
        ? printMember(node.value)
        : printCharacter(node.value);
    }
    if (node.type === 'CharacterClassRange') return `${this.written(node.min)}-${this.written(node.max)}`;
    if (node.type !== 'CharacterClass')
      return node.raw === '.' && this.dialect.flags.includes('s') ? '[^]' : node.raw;
    // A doubled member would look like an operator of another dialect.
    const members =
      [...new Set(node.elements.map((member) => this.written(member)))].join('') + printRanges(added);
    if (members === '' && !node.negate) return `(?:${NOTHING})`;
    return `[${node.negate ? '^' : ''}${members.replace(/^\\-(?!-)|(?<!-)\\-$/g, '-')}]`;
  }

  /** One that takes a unit. It takes a whole pair if it has both halves. */
  private unit(node: AST.Element): string {
    if (node.type !== 'CharacterClass') return this.written(node);
    const units = unitsOf(node)!;
    const pairs = this.keepsUnits ? [] : pairsOf(units, units);
    if (this.dialect.flags.includes('i') && foldsIntoAscii(node))
      return `(?-i:${printSet(union([unitsMatching(new RegExp(node.raw, 'i')), pairs]))})`;
    // With the flag `u`, `\S`, `\D` and `\W` bring every pair with them.
    const bringsPairs = node.elements.some((member) => member.type === 'CharacterSet' && member.negate);
    return this.written(
      node,
      bringsPairs || this.keepsUnits ? [] : node.negate ? subtract(ASTRAL, pairs) : pairs,
    );
  }

  private assertion(node: AST.Assertion): string {
    const { flags, isSliced } = this.dialect;
    if (node.kind === 'end') return flags.includes('m') ? '$' : END_OF_INPUT;
    if (node.kind === 'lookahead' || node.kind === 'lookbehind') {
      if (isSliced && node.kind === 'lookbehind')
        throw new Untranslatable('looks behind, but not past its own start');
      return `(?${node.kind === 'lookbehind' ? '<' : ''}${node.negate ? '!' : '='}${this.alternatives(node)})`;
    }
    const taken = isSliced ? takenBefore(node) : 'some';
    if (taken === 'either')
      throw new Untranslatable(`has a ${node.raw} that may or may not stand at the token's start`);
    if (node.kind !== 'word') return taken === 'none' ? '' : flags.includes('m') ? '^' : '(?<![^])';
    return taken === 'some' ? node.raw : node.negate ? '(?!\\w)' : '(?=\\w)';
  }
}
