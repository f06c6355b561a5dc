import type { AST } from '@eslint-community/regexpp';
import { ANY, type CharSet, complement, union } from '../charset/charset.ts';
import { foldSet } from '../charset/fold.ts';
import { DIGIT, NOT_LINE_BREAK, SPACE, WORD } from '../charset/named.ts';
import { propertyExpressions, propertySet } from '../charset/properties.ts';
import type { Place, Reporter } from '../diagnostics/diagnostic.ts';
import { didYouMean } from '../diagnostics/suggest.ts';
import { figure } from '../diagnostics/wording.ts';
import { MAX_REPEAT_COUNT } from './limits.ts';
import type { Mark } from './normalize.ts';
import { asOneCharacter, EMPTY } from './shape.ts';
import type { Syntax } from './syntax.ts';
import type { Assertion, Pattern } from './tree.ts';

export interface Flags {
  ignoreCase: boolean;
  dotAll: boolean;
  multiline: boolean;
}

export interface Surroundings {
  reporter: Reporter;
  subject: string;
  /** Is told where each assertion is written. */
  places: Map<Assertion, () => Place>;
  fragment(name: string, flags: Flags, depth: number, place: () => Place): Pattern;
}

/** A named group or a `\k<name>`. `item` is its index in the pattern's own sequence, if it stands there. */
export interface Named extends Mark {
  place: Place;
  item: number | undefined;
}

/** Turns a pattern's syntax into its meaning. What it reports as wrong, it reads as empty. */
export class Translator {
  readonly named: Named[] = [];
  private readonly syntax: Syntax;
  private readonly around: Surroundings;

  constructor(syntax: Syntax, around: Surroundings) {
    this.syntax = syntax;
    this.around = around;
  }

  /** The result is a sequence of the written items, unless there are several alternatives. */
  translate(flags: Flags, depth: number): Pattern {
    return this.alternatives(this.syntax.root, flags, depth);
  }

  private alternatives(
    { alternatives }: { alternatives: AST.Alternative[] },
    flags: Flags,
    depth: number,
  ): Pattern {
    const options = alternatives.map(
      ({ elements }): Pattern => ({
        kind: 'sequence',
        items: elements.map((node) => this.element(node, flags, depth)),
      }),
    );
    return options.length === 1 ? options[0]! : { kind: 'choice', options };
  }

  private element(node: AST.Element, flags: Flags, depth: number): Pattern {
    switch (node.type) {
      case 'Group':
      case 'CapturingGroup':
        return this.group(node, flags, depth + 1);
      case 'Quantifier': {
        const { min, max, greedy } = node;
        const body = this.element(node.element, flags, depth);
        if (Math.max(min, writtenMax(node)) <= MAX_REPEAT_COUNT) {
          return { kind: 'repeat', body, min, max, lazy: !greedy };
        }
        const message = `${this.around.subject} has a repeat count above ${figure(MAX_REPEAT_COUNT)}`;
        this.fail(node.element.end, message, 'use * or +, and check the length in the parser');
        return EMPTY;
      }
      case 'Assertion': {
        const assertion = this.assertion(node, flags, depth + 1);
        this.around.places.set(assertion, () => this.syntax.source.placeOf(node.start));
        return assertion;
      }
      default:
        return { kind: 'chars', set: this.set(node, flags) };
    }
  }

  private group(node: AST.Group | AST.CapturingGroup, flags: Flags, depth: number): Pattern {
    const { source, root } = this.syntax;
    const mark = source.marks.get(node.start);
    if (mark?.kind === 'fragment')
      return this.around.fragment(mark.name, flags, depth, () => source.placeOf(node.start));
    if (mark) {
      const item = root.alternatives.length === 1 ? root.alternatives[0]!.elements.indexOf(node) : -1;
      this.named.push({ ...mark, place: source.placeOf(node.start), item: item < 0 ? undefined : item });
    }
    const modifiers = node.type === 'Group' ? node.modifiers : null;
    const flag = (name: keyof Flags): boolean =>
      (flags[name] || !!modifiers?.add[name]) && !modifiers?.remove?.[name];
    return this.alternatives(
      node,
      { ignoreCase: flag('ignoreCase'), dotAll: flag('dotAll'), multiline: flag('multiline') },
      depth,
    );
  }

  private assertion(node: AST.Assertion, flags: Flags, depth: number): Assertion {
    const withinLine = flags.multiline ? NOT_LINE_BREAK : ANY;
    switch (node.kind) {
      case 'start':
        return { kind: 'behind', set: withinLine, negated: true };
      case 'end':
        return { kind: 'ahead', body: { kind: 'chars', set: withinLine }, negated: true };
      case 'word':
        return { kind: 'boundary', word: folded(WORD, flags), negated: node.negate };
      case 'lookahead':
        return { kind: 'ahead', body: this.alternatives(node, flags, depth), negated: node.negate };
      default: {
        const set = asOneCharacter(this.alternatives(node, flags, depth));
        const hint =
          'use `after` to ask for the previous token; for "or at the start of a line", write (?:^|(?<=x))';
        if (!set) this.fail(node.start, 'a lookbehind can look at only one character', hint);
        return { kind: 'behind', set: set ?? ANY, negated: node.negate };
      }
    }
  }

  private set(node: AST.Node, flags: Flags): CharSet {
    if (node.type === 'Character') return folded([[node.value, node.value]], flags);
    if (node.type === 'CharacterClassRange') return folded([[node.min.value, node.max.value]], flags);
    if (node.type === 'CharacterClass')
      return negatedIf(node.negate, union(node.elements.map((inner) => this.set(inner, flags))));
    if (node.type !== 'CharacterSet') {
      this.fail(node.start, 'this construct is not supported', 'write out the characters that it stands for');
      return ANY;
    }
    if (node.kind === 'any') return flags.dotAll ? ANY : NOT_LINE_BREAK;
    if (node.kind === 'property') return folded(negatedIf(node.negate, this.property(node.start)), flags);
    return negatedIf(node.negate, { digit: DIGIT, space: SPACE, word: folded(WORD, flags) }[node.kind]);
  }

  private property(start: number): CharSet {
    const { name } = this.syntax.source.marks.get(start)!;
    const set = propertySet(name);
    if (set) return set;
    const script = propertySet(`Script=${name}`) && `did you mean "Script=${name}"?`;
    const hint =
      script ??
      didYouMean(name, propertyExpressions()) ??
      'write a category, a binary property or a script: L, ID_Start, Script=Greek';
    this.fail(start, `unknown Unicode property "${name}"`, hint);
    return ANY;
  }

  private fail(index: number, message: string, hint: string): void {
    this.around.reporter.error(this.syntax.source.placeOf(index), message, hint);
  }
}

/** The upper bound of a quantifier; 0 if it has none. */
function writtenMax({ raw, element, max }: AST.Quantifier): number {
  return /^\{\d+(?:,\d+)?\}/.test(raw.slice(element.raw.length)) ? max : 0;
}

function folded(set: CharSet, { ignoreCase }: Flags): CharSet {
  return ignoreCase ? foldSet(set) : set;
}

function negatedIf(negate: boolean, set: CharSet): CharSet {
  return negate ? complement(set) : set;
}
