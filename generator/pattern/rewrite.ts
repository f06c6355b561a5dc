// Turns our dialect into a standard pattern for the parser, and finds the faults that have a better message here.
import type { CharSet } from '../charset/charset.ts';
import type { Reporter } from '../diagnostics/diagnostic.ts';
import { code, figure } from '../diagnostics/wording.ts';
import { backReference, matchAt, readEscape } from './escapes.ts';
import { foreignGroup, POSIX_CLASSES } from './foreign.ts';
import { MAX_NESTING, MAX_REPEAT } from './limits.ts';
import { pitfallAt } from './pitfalls.ts';
import type { Complaint, Source } from './source.ts';

/** One token of the pattern. What the parser does not know is a stand-in there, and is described here. */
export interface Piece {
  /** Its index in the pattern as written. */
  index: number;
  /** How many groups are open around it. */
  depth: number;
  standard: string;
  fragment?: string;
  group?: string;
  reference?: string;
  property?: CharSet;
}

export interface Usage {
  /** `rule NAME` or `fragment "name"`. */
  owner: string;
  isCloser?: boolean;
}

const QUANTIFIER = /(?:[*+?]|\{\d+(?:,\d*)?\})\??/y;
const FRAGMENT = /\{[A-Za-z_][\w-]*\}/y;
const LOOKAROUND = /\(\?<?[=!]/y;
const PLAIN_GROUP = /\((?!\?)|\(\?(?!-:)(?![ims-]{0,3}([ims])[ims-]{0,2}\1)[ims]{0,3}(?:-[ims]{0,3})?:/y;
const NAMED_GROUP = /\(\?<[A-Za-z_$\x80-\uffff][\w$\x80-\uffff]*>/y;
const POSIX_CLASS = /\[:\^?[a-z]+:\]/y;

export function rewrite(source: Source, usage: Usage, reporter: Reporter): { pieces: Piece[]; ok: boolean } {
  const rewriter = new Rewriter(source, usage, reporter);
  rewriter.run();
  return { pieces: rewriter.pieces, ok: rewriter.ok };
}

class Rewriter {
  readonly pieces: Piece[] = [];
  ok = true;
  private readonly source: Source;
  private readonly text: string;
  private readonly usage: Usage;
  private readonly reporter: Reporter;
  private readonly open: { index: number; looks: boolean }[] = [];
  private index = 0;
  /** What a quantifier here would apply to. */
  private last: 'nothing' | 'atom' | 'assertion' | 'quantifier' = 'nothing';

  constructor(source: Source, usage: Usage, reporter: Reporter) {
    this.source = source;
    this.text = source.text;
    this.usage = usage;
    this.reporter = reporter;
  }

  run(): void {
    while (this.index < this.text.length && this.open.length <= MAX_NESTING) this.term();
    const innermost = this.open.at(-1)?.index;
    if (this.open.length > MAX_NESTING) {
      const message = `${this.usage.owner} nests groups more than ${MAX_NESTING} deep`;
      this.fail({ message, hint: 'leave out the groups that only hold another' }, innermost);
    } else if (innermost !== undefined) {
      this.fail({ message: 'this group is never closed', hint: 'add `)`, or write `\\(` to match a parenthesis' }, innermost);
    }
  }

  private term(): void {
    const character = this.text[this.index]!;
    const quantifier = this.ahead(QUANTIFIER);
    const fragment = this.ahead(FRAGMENT);
    if (quantifier) this.quantifier(quantifier);
    else if (fragment) this.take(fragment, '.', 'atom', { fragment: fragment.slice(1, -1) });
    else if (character === '\\') this.escape(false);
    else if (character === '(') this.openGroup();
    else if (character === ')') this.closeGroup();
    else if (character === '[') this.characterClass();
    else if (character === '|') this.take('|', '|', 'nothing');
    else if (character === '^' || character === '$') this.take(character, character, 'assertion');
    else this.character(false);
  }

  private character(inClass: boolean): void {
    this.warnOfPitfall(inClass);
    const character = String.fromCodePoint(this.text.codePointAt(this.index)!);
    this.take(character, '{}]'.includes(character) ? `\\${character}` : character, 'atom');
  }

  private quantifier(written: string): void {
    const [min = 0, max = min] = written.match(/\d+/g)?.map(Number) ?? [];
    const escaped = `write ${code(`\\${written[0]}`)} to match that character`;
    if (this.last === 'nothing') {
      this.fail({ message: `${code(written)} has nothing to repeat`, hint: escaped });
    } else if (this.last === 'assertion') {
      this.fail({ message: 'an assertion cannot be repeated', hint: `leave out ${code(written)}, or ${escaped}` });
    } else if (this.last === 'quantifier' && written === '+') {
      this.fail({ message: 'a possessive quantifier is not supported', hint: `leave out the \`+\`, or ${escaped}` });
    } else if (this.last === 'quantifier') {
      this.fail({ message: `${code(written)} follows another quantifier`, hint: `put the first repeat in a group, or ${escaped}` });
    } else if (Math.max(min, max) > MAX_REPEAT) {
      const message = `${this.usage.owner} has a repeat count above ${figure(MAX_REPEAT)}`;
      this.fail({ message, hint: 'write `+` or `*`, and check the length in the parser' });
    } else if (min > max) {
      this.fail({ message: `the counts of ${code(written)} are out of order`, hint: `write \`{${max},${min}}\`` });
    }
    this.take(written, written, 'quantifier');
  }

  private escape(inClass: boolean): void {
    const found = readEscape(this.text, this.index, inClass);
    const { written } = found;
    if (found.kind === 'wrong') this.fail(found);
    if (found.kind === 'reference' && !this.usage.isCloser) this.fail(backReference(written));
    if (found.kind === 'boundary') this.take(written, written, 'assertion');
    else if (found.kind === 'reference') this.take(written, '.', 'atom', { reference: found.name });
    else if (found.kind === 'property') this.take(written, written[1] === 'p' ? '\\d' : '\\D', 'atom', { property: found.set });
    else this.take(written, found.kind === 'character' ? found.standard : '.', 'atom');
  }

  private openGroup(): void {
    const { index } = this;
    const lookaround = this.ahead(LOOKAROUND);
    const opener = lookaround ?? this.ahead(PLAIN_GROUP);
    const named = this.ahead(NAMED_GROUP);
    if (opener) this.take(opener, opener, 'nothing');
    else if (named) this.take(named, '(?:', 'nothing', { group: named.slice(3, -1) });
    else {
      this.fail(foreignGroup(this.text.slice(index + 2, index + 80)));
      this.take('(?', '(', 'atom');
    }
    this.open.push({ index, looks: lookaround !== undefined });
  }

  private closeGroup(): void {
    const group = this.open.pop();
    if (!group) this.fail({ message: '`)` closes no group', hint: 'write `\\)` to match a parenthesis' });
    this.take(')', ')', group?.looks ? 'assertion' : 'atom');
  }

  private characterClass(): void {
    const start = this.index;
    this.warnOfPitfall(false);
    this.take('[', '[', 'atom');
    while (this.index < this.text.length && this.text[this.index] !== ']') {
      const posix = this.ahead(POSIX_CLASS);
      if (posix) this.posixClass(posix);
      else if (this.text[this.index] === '\\') this.escape(true);
      else this.character(true);
    }
    if (this.index < this.text.length) this.take(']', ']', 'atom');
    else {
      this.fail({ message: 'this class is never closed', hint: 'add `]`, or write `\\[` to match a bracket' }, start);
      // The class has swallowed whatever closed them.
      this.open.length = 0;
    }
  }

  private posixClass(written: string): void {
    const ours = POSIX_CLASSES.get(written.replace(/[^a-z]/g, '')) ?? 'A-Za-z';
    const whole = code(`[${written.includes('^') ? '^' : ''}${ours}]`);
    this.fail({ message: `the POSIX class ${code(written)} is not supported`, hint: `list the characters, as in ${whole}` });
    this.take(written, '.', 'atom');
  }

  private ahead(sticky: RegExp): string | undefined {
    return matchAt(sticky, this.text, this.index);
  }

  private take(written: string, standard: string, last: Rewriter['last'], meaning?: Partial<Piece>): void {
    this.pieces.push({ index: this.index, depth: this.open.length, standard, ...meaning });
    this.index += written.length;
    this.last = last;
  }

  private warnOfPitfall(inClass: boolean): void {
    const pitfall = pitfallAt(this.text, this.index, inClass);
    if (pitfall) this.reporter.warning(this.source.placeOf(this.index), pitfall.message, pitfall.hint);
  }

  private fail({ message, hint }: Complaint, index = this.index): void {
    this.ok = false;
    this.reporter.error(this.source.placeOf(index), message, hint);
  }
}
