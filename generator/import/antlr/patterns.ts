// Elements as the patterns and literals of a spec, which match just what they do in ANTLR.
import { freeName, type Rule } from '../model.ts';
import { END_OF_INPUT, NOTHING, printQuantifier, printSet, printText } from '../patterns/print.ts';
import { type Definitions, referencesOf } from './definitions.ts';
import { type Element, isNothing, optionsOf } from './grammar.ts';
import { matchAlike, spellOut } from './languages.ts';
import { Machine } from './threads.ts';
import { letterOf, wordsOf } from './words.ts';

export type Matching = Pick<Rule, 'pattern' | 'literals' | 'ignoreCase'>;

export class Patterns {
  /** Those that the patterns so far use. */
  readonly fragments = new Map<string, string>();
  private readonly definitions: Definitions;
  private readonly names = new Map<string, string>();
  /** The rules that others use, by their bodies. */
  private readonly used = new Map<Element, string>();

  constructor(definitions: Definitions) {
    this.definitions = definitions;
    const { bodies } = definitions;
    for (const { name } of [...bodies.values()].flatMap(referencesOf)) this.used.set(bodies.get(name)!, name);
  }

  /**
   * One rule's worth or more for the matches of an element that are not empty, or with `keepsEmpty` for all.
   * `written` is the element as the grammar has it, whose order of ways counts if it is lazy.
   */
  matchings(element: Element, keepsEmpty = false, written = element): Matching[] {
    const { definitions } = this;
    const dropsEmpty = !keepsEmpty && definitions.isNullable(element, true);
    const plain = (part: Element): Element => (dropsEmpty ? definitions.nonEmpty(part) : part);
    if (!definitions.isLazy(element)) return this.matchingsOf([plain(element)]);
    const original = new Machine([written], definitions.written);
    // A RegExp takes no round that is empty, and ANTLR does.
    const isOdd = definitions.has(
      element,
      (part) => part.kind === 'repeat' && definitions.isNullable(part.body, true),
    );
    const ways = isOdd || dropsEmpty ? [] : [[element], optionsOf(element)];
    const stopsOf = (part: Element): 'all' | 'none' => (definitions.isLazy(part) ? 'all' : 'none');
    const alike = ways.find((parts) =>
      matchAlike(original, new Machine(parts, definitions.bodies, parts.map(stopsOf))),
    );
    return this.matchingsOf(alike ?? [plain(spellOut(original))]);
  }

  print(element: Element): string {
    switch (element.kind) {
      case 'chars': {
        const { set, written } = element;
        if (!written) return printSet(set);
        const isBare = !written.negated && /^\\[pP]\{[^}]*\}$/.test(written.members);
        return isBare ? written.members : `[${written.negated ? '^' : ''}${written.members}]`;
      }
      case 'eof':
        return END_OF_INPUT;
      case 'reference':
        return this.fragment(element.name);
      case 'choice':
        return isNothing(element) ? NOTHING : element.options.map((option) => this.print(option)).join('|');
      case 'sequence':
        return this.printItems(element.items);
      default: {
        const { body, min, max, lazy } = element;
        const isAtom = body.kind === 'chars' || body.kind === 'reference';
        return `${isAtom ? this.print(body) : `(?:${this.print(body)})`}${printQuantifier(min, max)}${lazy ? '?' : ''}`;
      }
    }
  }

  private matchingsOf(elements: readonly Element[]): Matching[] {
    return elements
      .filter((element) => !isNothing(element))
      .map((element) => {
        const words = wordsOf(element, this.definitions.bodies);
        if (words && !words.texts.includes(''))
          return { literals: words.texts, ignoreCase: words.ignoreCase };
        const name = this.used.get(element);
        return { pattern: (name === undefined ? this.print(element) : this.fragment(name)) || '(?:)' };
      });
  }

  /** Letters in both cases, several in a row, are one word. */
  private printItems(items: readonly Element[]): string {
    const letters = items.map((item) => (item.kind === 'chars' ? letterOf(item) : undefined));
    let text = '';
    for (let at = 0, end = 0; at < items.length; at = Math.max(at + 1, end)) {
      for (end = at; letters[end]?.ignoreCase || (end > at && letters[end]?.text === '_'); ) end++;
      const item = items[at]!;
      if (end - at > 1)
        text += `(?i:${printText(
          letters
            .slice(at, end)
            .map((letter) => letter!.text)
            .join(''),
        )})`;
      else text += item.kind === 'choice' ? `(?:${this.print(item)})` : this.print(item);
    }
    return text;
  }

  private fragment(name: string): string {
    if (!this.names.has(name)) {
      const { bodies } = this.definitions;
      const plain = name.replace(/\W/g, '_');
      const taken = { has: (other: string): boolean => bodies.has(other) || this.fragments.has(other) };
      const own = plain === name ? name : freeName(plain, taken);
      this.names.set(name, own);
      this.fragments.set(own, '');
      this.fragments.set(own, this.print(bodies.get(name)!) || '(?:)');
    }
    return `{${this.names.get(name)}}`;
  }
}
