import type { AST } from '@eslint-community/regexpp';
import { ANY, type CharSet, union } from '../charset/charset.ts';
import type { Reporter } from '../diagnostics/diagnostic.ts';
import type { Mention, Syntax } from './parse.ts';
import { assertion, chars, choice, lookahead, type Part, REFERENCE, repeat, type Site, sequence } from './part.ts';
import { NOT_LINE_BREAK, Sets, wordCharacters } from './sets.ts';
import type { Chars, Pattern } from './tree.ts';

interface Flags {
  ignoreCase: boolean;
  multiline: boolean;
  dotAll: boolean;
}

const ANY_CHARACTER: Chars = { kind: 'chars', set: ANY };
const LINE_CHARACTER: Chars = { kind: 'chars', set: NOT_LINE_BREAK };

/** Turns syntax into trees. It takes only patterns that, with all their fragments, are free of errors and cycles. */
export class Lowering {
  readonly sets = new Sets();
  private readonly fragments: ReadonlyMap<string, Syntax>;
  private readonly reporter: Reporter;
  private readonly lowered = new Map<string, Part>();

  constructor(fragments: ReadonlyMap<string, Syntax>, reporter: Reporter) {
    this.fragments = fragments;
    this.reporter = reporter;
  }

  whole(syntax: Syntax, ignoreCase: boolean): Part {
    return this.alternatives(syntax.root!, syntax, flagsOf(ignoreCase));
  }

  /** What stands before a group or reference, itself, and what follows; unless it is in a group, repeat or alternative. */
  cut(syntax: Syntax, at: Mention, ignoreCase: boolean): [Part, Part, Part] | undefined {
    const [only, other] = syntax.root!.alternatives;
    const index = only!.elements.findIndex(({ start, type }) => start === at.start && type !== 'Quantifier');
    if (other || index < 0) return undefined;
    const parts = only!.elements.map((element) => this.element(element, syntax, flagsOf(ignoreCase)));
    return [sequence(parts.slice(0, index)), parts[index]!, sequence(parts.slice(index + 1))];
  }

  /** Exactly one of the texts. */
  literals(texts: readonly string[], ignoreCase: boolean): Pattern {
    const character = (text: string): Part => chars(this.sets.ofCharacter(text.codePointAt(0)!, ignoreCase));
    return choice(texts.map((text) => sequence(Array.from(text, character)))).pattern;
  }

  private alternatives(node: { alternatives: AST.Alternative[] }, syntax: Syntax, flags: Flags): Part {
    return choice(
      node.alternatives.map(({ elements }) => sequence(elements.map((element) => this.element(element, syntax, flags)))),
    );
  }

  private element(node: AST.Element, syntax: Syntax, flags: Flags): Part {
    switch (node.type) {
      case 'Character':
        return chars(this.sets.ofCharacter(node.value, flags.ignoreCase));
      case 'CharacterClass':
        return chars(this.sets.ofClass(node, syntax, flags.ignoreCase));
      case 'CharacterSet': {
        if (node.kind !== 'any') return chars(this.sets.ofClass(node, syntax, flags.ignoreCase));
        const { fragment, reference } = syntax.pieceOf(node)!;
        if (fragment) return this.fragment(fragment, flags);
        return reference ? REFERENCE : chars(dot(flags.dotAll));
      }
      case 'Quantifier': {
        const lazy = node.greedy ? undefined : syntax.placeAt(node.element.end);
        return repeat(this.element(node.element, syntax, flags), node.min, node.max, lazy);
      }
      case 'Assertion':
        return this.assertion(node, syntax, flags);
      case 'Group':
        return this.alternatives(node, syntax, modified(flags, node.modifiers));
      default:
        // Rewriting leaves no back-reference, and expression classes need the flag `v`.
        return this.alternatives(node as AST.CapturingGroup, syntax, flags);
    }
  }

  private fragment(name: string, flags: Flags): Part {
    const key = [name, flags.ignoreCase, flags.multiline, flags.dotAll].join();
    const syntax = this.fragments.get(name)!;
    if (!this.lowered.has(key)) this.lowered.set(key, this.alternatives(syntax.root!, syntax, flags));
    return this.lowered.get(key)!;
  }

  private assertion(node: AST.Assertion, syntax: Syntax, flags: Flags): Part {
    const place = syntax.placeAt(node.start);
    const site = (edge: Site['edge']): Site => ({ text: syntax.textOf(node), place, edge });
    switch (node.kind) {
      case 'start':
        return assertion({ kind: 'behind', set: dot(!flags.multiline).set, negated: true }, site('start'));
      case 'end':
        return assertion({ kind: 'ahead', body: dot(!flags.multiline), negated: true }, site('end'));
      case 'word':
        return assertion({ kind: 'boundary', word: wordCharacters(flags.ignoreCase), negated: node.negate }, site('either'));
      case 'lookahead':
        return lookahead(this.alternatives(node, syntax, flags), node.negate, site('end'));
      case 'lookbehind': {
        const set = oneCharacter(this.alternatives(node, syntax, flags).pattern);
        if (!set) {
          const hint = node.raw.includes('^|') || node.raw.includes('|^')
            ? 'move `^` out, as in `(?:^|(?<=\\s))`'
            : 'to depend on the previous token, give the rule `after` or `notAfter`';
          this.reporter.error(place, 'a lookbehind must look at exactly one character', hint);
        }
        return assertion({ kind: 'behind', set: set ?? [], negated: node.negate }, site('start'));
      }
    }
  }
}

function flagsOf(ignoreCase: boolean): Flags {
  return { ignoreCase, multiline: true, dotAll: false };
}

function modified(flags: Flags, modifiers: AST.Modifiers | null): Flags {
  const flag = (name: keyof Flags): boolean => (flags[name] || !!modifiers?.add[name]) && !modifiers?.remove?.[name];
  return { ignoreCase: flag('ignoreCase'), multiline: flag('multiline'), dotAll: flag('dotAll') };
}

function dot(takesLineBreaks: boolean): Chars {
  return takesLineBreaks ? ANY_CHARACTER : LINE_CHARACTER;
}

function oneCharacter(pattern: Pattern): CharSet | undefined {
  const sets = new Set<CharSet>();
  const nodes = new Set([pattern]);
  for (const node of nodes) {
    if (node.kind === 'chars') sets.add(node.set);
    else if (node.kind === 'choice') for (const option of node.options) nodes.add(option);
    else if (node.kind === 'repeat' && node.min === 1 && node.max === 1) nodes.add(node.body);
    else return undefined;
  }
  return sets.size === 1 ? [...sets][0] : union([...sets]);
}
