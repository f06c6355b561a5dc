import type { AST } from '@eslint-community/regexpp';
import { ANY, union } from '../charset/charset.ts';
import { foldSet } from '../charset/fold.ts';
import { NOT_LINE_BREAK, WORD } from '../charset/named.ts';
import type { Place } from '../diagnostics/diagnostic.ts';
import { figure } from '../diagnostics/wording.ts';
import { type Members, membersOf, patternOf } from './classes.ts';
import { longLookbehind, MAX_LOOKBEHIND, MAX_REPEAT_COUNT } from './limits.ts';
import { measure } from './measure.ts';
import type { Mark, Reading } from './normalize.ts';
import type { Marks, Reference } from './references.ts';
import { asOneCharacter, EMPTY } from './shape.ts';
import { slotPattern } from './slots.ts';
import type { Syntax } from './syntax.ts';
import type { Assertion, Pattern, Sequence } from './tree.ts';

export interface Flags {
  ignoreCase: boolean;
  dotAll: boolean;
  multiline: boolean;
}

export interface Surroundings extends Reading {
  marks: Marks;
  /** Whether a `\k<name>` stands for a text from outside the pattern. */
  isSlot(name: string): boolean;
  /** The classes that hold strings, by their trees. */
  classes: Map<Pattern, Members>;
  fragment(name: string, flags: Flags, depth: number, place: () => Place): Pattern;
}

/** A named group or a back-reference. `item` is its index in the pattern's own sequence, if it stands there. */
export interface Named extends Mark {
  place: Place;
  item: number | undefined;
}

/** Turns a pattern's syntax into its meaning. What it reports as wrong, it reads as empty. */
export class Translator {
  readonly named: Named[] = [];
  private readonly syntax: Syntax;
  private readonly around: Surroundings;
  private readonly scope: string;
  private readonly numbered: (Reference & { number: number })[] = [];
  private groupCount = 0;

  /** Each text counts its own groups; `scope` tells their numbers from those of other texts. */
  constructor(syntax: Syntax, around: Surroundings, scope: string) {
    this.scope = scope;
    this.syntax = syntax;
    this.around = around;
  }

  /** The result is a sequence of the written items, unless there are several alternatives. */
  translate(flags: Flags, depth: number): Pattern {
    const pattern = this.alternatives(this.syntax.root, flags, depth);
    for (const { text, place } of this.numbered.filter(({ number }) => number > this.groupCount)) {
      this.around.reporter.error(
        place,
        `${text} refers to no group of ${this.around.subject}`,
        'a number counts only the groups of the text that it stands in; for any other, write (?<name>...) and \\k<name>',
      );
    }
    return pattern;
  }

  private alternatives(
    { alternatives }: { alternatives: AST.Alternative[] },
    flags: Flags,
    depth: number,
  ): Pattern {
    const options = alternatives.map(
      ({ elements }): Sequence => ({
        kind: 'sequence',
        items: elements.map((node) => this.element(node, flags, depth)),
      }),
    );
    if (options.length === 1) return options[0]!;
    // `f|F` is `[fF]`, and gives the same lexer.
    const sets = options.map(
      ({ items: [only, ...more] }) => only?.kind === 'chars' && more.length === 0 && only.set,
    );
    if (!sets.every((set) => set !== false)) return { kind: 'choice', options };
    return { kind: 'sequence', items: [{ kind: 'chars', set: union(sets) }] };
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
      case 'Assertion':
        return this.assertion(node, flags, depth + 1);
      default:
        return this.class(node, flags, depth);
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
    if (mark?.kind === 'reference') return this.reference(mark.name, source.placeOf(node.start), flags);
    const keys = mark || node.type === 'CapturingGroup' ? [this.keyOf(++this.groupCount)] : [];
    const modifiers = node.type === 'Group' ? node.modifiers : null;
    const flag = (name: keyof Flags): boolean =>
      (flags[name] || !!modifiers?.add[name]) && !modifiers?.remove?.[name];
    const pattern = this.alternatives(
      node,
      { ignoreCase: flag('ignoreCase'), dotAll: flag('dotAll'), multiline: flag('multiline') },
      depth,
    );
    if (keys.length > 0) this.around.marks.groups.set(pattern, mark ? [mark.name, ...keys] : keys);
    return pattern;
  }

  /** An empty stand-in, until the whole pattern is known. */
  private reference(name: string, place: Place, { ignoreCase }: Flags): Pattern {
    const number = /^\d/.test(name) ? Number(name) : undefined;
    if (!number && this.around.isSlot(name)) return slotPattern({ name, ignoreCase });
    const [key, text] = number ? [this.keyOf(number), `\\${name}`] : [name, `\\k<${name}>`];
    const reference = { key, text, ignoreCase, place };
    if (number) this.numbered.push({ ...reference, number });
    const standIn: Pattern = { kind: 'sequence', items: [] };
    this.around.marks.references.set(standIn, reference);
    return standIn;
  }

  private keyOf(number: number): string {
    return `${number} of ${this.scope}`;
  }

  private assertion(node: AST.Assertion, flags: Flags, depth: number): Assertion {
    const withinLine = flags.multiline ? NOT_LINE_BREAK : ANY;
    switch (node.kind) {
      case 'start':
        return { kind: 'behind', body: { kind: 'chars', set: withinLine }, negated: true };
      case 'end':
        return { kind: 'ahead', body: { kind: 'chars', set: withinLine }, negated: true };
      case 'word':
        return { kind: 'boundary', word: flags.ignoreCase ? foldSet(WORD) : WORD, negated: node.negate };
      case 'lookahead':
        return { kind: 'ahead', body: this.alternatives(node, flags, depth), negated: node.negate };
      default: {
        const body = this.alternatives(node, flags, depth);
        const behind: Assertion = { kind: 'behind', body, negated: node.negate };
        if (measure(behind).reachBack <= MAX_LOOKBEHIND) return behind;
        const { message, hint } = longLookbehind(this.around.subject);
        this.fail(node.start, message, hint);
        return { ...behind, body: EMPTY };
      }
    }
  }

  private class(node: AST.Node, flags: Flags, depth: number): Pattern {
    const { subject, unicodeSets, classes } = this.around;
    const members = membersOf(node, {
      ...flags,
      subject,
      unicodeSets,
      marks: this.syntax.source.marks,
      fragment: (name, index) => this.fragmentInClass(name, index, flags, depth + 1),
      fail: (index, message, hint) => this.fail(index, message, hint),
    });
    const pattern = patternOf(members, flags.ignoreCase);
    if (members.strings.length > 0) classes.set(pattern, members);
    return pattern;
  }

  private fragmentInClass(name: string, index: number, flags: Flags, depth: number): Members {
    const { subject, classes } = this.around;
    let pattern = this.around.fragment(name, flags, depth, () => this.syntax.source.placeOf(index));
    while (pattern.kind === 'sequence' && pattern.items.length === 1) pattern = pattern.items[0]!;
    const set = asOneCharacter(pattern);
    const members = classes.get(pattern) ?? (set && { set, strings: [] });
    if (members) return members;
    const hint = `write (?:[...]|{${name}}), or make the fragment one class, with \\q{ab|cd} for strings`;
    this.fail(index, `${subject} has the fragment "${name}" in a class, but it is no class`, hint);
    return { set: ANY, strings: [] };
  }

  private fail(index: number, message: string, hint: string): void {
    this.around.reporter.error(this.syntax.source.placeOf(index), message, hint);
  }
}

/** The upper bound of a quantifier; 0 if it has none. */
function writtenMax({ raw, element, max }: AST.Quantifier): number {
  return /^\{\d+(?:,\d+)?\}/.test(raw.slice(element.raw.length)) ? max : 0;
}
