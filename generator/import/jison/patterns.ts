// The patterns of a jison lexer, with their definitions.

import { BeyondLimit, check } from '../limits.ts';
import { changesMode, type Description, newRule, type Rule, rematched } from '../model.ts';
import { asItem, printTree } from '../patterns/print.ts';
import { matchOf, translate, Untranslatable } from '../patterns/regexp.ts';
import { filled, matchesEmptyInput, treeOf } from '../patterns/trees.ts';

export class Patterns {
  private readonly macros: ReadonlyMap<string, string>;
  private readonly description: Description;
  private readonly flags: string;
  private readonly expanded = new Map<string, string>();

  constructor(macros: ReadonlyMap<string, string>, description: Description) {
    this.macros = macros;
    this.description = description;
    this.flags = description.ignoreCase ? 'i' : '';
    for (const [name, source] of macros) {
      try {
        description.fragments.set(name, translate(source, { flags: this.flags, fragments: macros }).pattern);
      } catch (error) {
        // The rules that use it are written out, and report it.
        if (!(error instanceof Untranslatable || error instanceof BeyondLimit)) throw error;
      }
    }
  }

  /** jison pastes each definition in as text. */
  private expand(source: string, path: readonly string[] = []): string {
    check('patternDepth', path.length);
    let size = source.length;
    return source.replace(/\{([\w-]+)\}/g, (text, name) => {
      if (path.includes(name)) throw new Untranslatable(`uses the definition ${name}, which uses itself`);
      if (!this.macros.has(name)) return text;
      if (!this.expanded.has(name))
        this.expanded.set(name, `(${this.expand(this.macros.get(name)!, [...path, name])})`);
      size += this.expanded.get(name)!.length - text.length;
      check('patternSize', size);
      return this.expanded.get(name)!;
    });
  }

  matchOf(source: string): ReturnType<typeof matchOf> {
    if (source === '$') return { eof: true };
    const { flags, macros } = this;
    const { fragments } = this.description;
    const expanded = this.expand(source);
    if (expanded === source) return matchOf(source, { flags, isSliced: true });
    const { pattern: exact, isInexact } = translate(expanded, { flags, isSliced: true });
    // Definitions stay fragments, unless one means something else in this place, as a `\b` at the token's start does.
    const meaning = (pattern: string): string | undefined => {
      const tree = treeOf({ pattern }, fragments);
      return tree && translate(printTree(tree), { flags: 'mu' }).pattern;
    };
    try {
      const short = translate(source, { flags, isSliced: true, fragments: macros }).pattern;
      if (meaning(short) === meaning(exact)) return { pattern: short, isInexact };
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
    }
    return { pattern: exact, isInexact };
  }

  /** jison tries the rules just once at the end of the input, so there an empty match is an `eof` rule. */
  withEmptyMatches(rule: Rule): Rule[] {
    if (rule.eof || rule.isOff) return [rule];
    const tree = treeOf(rule, this.description.fragments);
    const endsInput = tree !== undefined && matchesEmptyInput(tree);
    const inside = endsInput ? rematched(rule, { pattern: `(?=[^])${asItem(rule.pattern!)}` }) : rule;
    const rules = changesMode(rule) ? [inside] : filled(rule, this.description.fragments);
    if (!endsInput || rule.more) return rules;
    const { origin, name, skip, error } = rule;
    return [...rules, newRule(origin, { name, skip, error, eof: true, isImplied: true })];
  }
}
