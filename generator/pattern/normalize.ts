// Rewrites our pattern syntax as that of a strict RegExp. What the parser must not judge (fragments, references and
// Unicode properties) is noted and replaced by a stand-in.
import type { Place, Reporter } from '../diagnostics/diagnostic.ts';
import { foreignClass } from './class-operations.ts';
import { foreignGroup, lookalike, posixClass, type Refusal, unknownEscape } from './dialects.ts';
import { MAX_GROUP_DEPTH } from './limits.ts';
import type { Source } from './source.ts';

/** A numbered reference has its number for a name. */
export type Mark = { kind: 'fragment' | 'reference' | 'group' | 'property'; name: string };

export interface Normalized extends Source {
  /** By the index in `text` at which the stand-in begins. */
  marks: ReadonlyMap<number, Mark>;
  /** The groups and classes that are never closed. */
  unclosed: readonly Place[];
}

const PROPERTY = /\\([pP])\{([^{}]*)\}/y;
const REFERENCE = /\\k<([\p{ID_Start}_$][\p{ID_Continue}$]*)>|\\([1-9]\d*)/uy;
const ESCAPED_PUNCTUATION = /\\([ -/:-@[-`{-~])/y;
const ESCAPE = /\\(?:[bBdDsSwWfnrtv]|0(?!\d)|c[A-Za-z]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|u\{[\dA-Fa-f]+\})/y;
const POSIX_CLASS = /\[:\^?([a-z]+):\]/y;
const NAMED_GROUP = /\(\?<([\p{ID_Start}_$][\p{ID_Continue}$]*)>/uy;
const GROUP = /\((?:\?(?:<?[=!]|[a-z-]*:))?/y;
const QUANTIFIER = /(?:[*+?]|\{\d+(?:,\d*)?\})(\+?)/y;
const FRAGMENT = /\{([A-Za-z_][\w-]*)\}/y;

/** Another dialect's class is looked for only so far, which keeps the search linear. */
const LONGEST_FOREIGN_CLASS = 300;

/** How a text is to be read. `subject` names it in messages. */
export interface Reading {
  subject: string;
  unicodeSets: boolean;
  reporter: Reporter;
}

/** Gives nothing if it has reported an error. */
export function normalize(source: Source, reading: Reading): Normalized | undefined {
  return new Normalizer(source, reading).run();
}

class Normalizer {
  private readonly source: Source;
  private readonly subject: string;
  private readonly unicodeSets: boolean;
  private readonly reporter: Reporter;
  private readonly marks = new Map<number, Mark>();
  private readonly origins: number[] = [];
  private readonly openGroups: number[] = [];
  private readonly openClasses: number[] = [];
  private inStrings = false;
  /** Whether a `\[` has come, and no bracket to match it. */
  private afterBracket = false;
  /** Text before this has had its warning. */
  private warnedUntil = 0;
  private text = '';
  private at = 0;
  private isValid = true;

  constructor(source: Source, { subject, unicodeSets, reporter }: Reading) {
    this.unicodeSets = unicodeSets;
    this.source = source;
    this.subject = subject;
    this.reporter = reporter;
  }

  run(): Normalized | undefined {
    const { source, origins, openGroups, openClasses } = this;
    while (this.at < source.text.length) {
      this.warnOfLookalike();
      if (source.text[this.at] === '\\') this.escape();
      else if (openClasses.length === 0) this.outsideClass();
      else this.insideClass();
      if (
        openGroups.length + openClasses.length > MAX_GROUP_DEPTH + 1 ||
        openGroups.length > MAX_GROUP_DEPTH
      ) {
        const message = `${this.subject} nests groups more than ${MAX_GROUP_DEPTH} deep`;
        this.reporter.error(
          source.placeOf(openClasses.at(-1) ?? openGroups.at(-1)!),
          message,
          'leave out the groups that it does not need',
        );
        return undefined;
      }
    }
    if (!this.isValid) return undefined;
    return {
      text: this.text,
      marks: this.marks,
      unclosed: [openClasses.at(-1) ?? openGroups.at(-1) ?? []].flat().map((index) => source.placeOf(index)),
      placeOf: (index) => source.placeOf(origins[index] ?? source.text.length),
    };
  }

  private escape(): void {
    const property = this.match(PROPERTY);
    const inClass = this.openClasses.length > 0;
    const reference = !inClass && this.match(REFERENCE);
    const punctuation = this.match(ESCAPED_PUNCTUATION);
    const known = this.match(ESCAPE);
    const next = this.source.text.codePointAt(this.at + 1);
    if (!inClass && (punctuation?.[1] === '[' || punctuation?.[1] === ']'))
      this.afterBracket = punctuation[1] === '[';
    if (this.unicodeSets && inClass && this.source.text.startsWith('\\q{', this.at)) {
      this.inStrings = true;
      this.put('\\q{');
    } else if (property)
      this.put(property[0], `\\${property[1]}{L}`, { kind: 'property', name: property[2]! });
    else if (reference)
      this.put(reference[0], '(?:)', { kind: 'reference', name: reference[1] ?? reference[2]! });
    else if (punctuation) this.put(punctuation[0], `\\x${next!.toString(16)}`);
    else if (known) this.put(known[0]);
    else if (next !== undefined) this.refuse(2, unknownEscape(String.fromCodePoint(next)));
    else this.refuse(1, { message: 'the pattern ends in a backslash', hint: 'write \\\\ for a backslash' });
  }

  private insideClass(): void {
    const posix = this.match(POSIX_CLASS);
    const ours = posix && posixClass(posix[1]!);
    const character = this.source.text[this.at]!;
    if (ours) {
      this.refuse(posix[0].length, {
        message: `${posix[0]} is a POSIX class`,
        hint: `write ${ours} in its place, as in [${ours}]`,
      });
      return;
    }
    const fragment = this.unicodeSets && !this.inStrings && this.match(FRAGMENT);
    if (character === '[' && this.unicodeSets) this.openClasses.push(this.at);
    if (character === ']') this.openClasses.pop();
    if (character === '}') this.inStrings = false;
    if (fragment) this.put(fragment[0], '[]', { kind: 'fragment', name: fragment[1]! });
    else this.put(character);
  }

  private outsideClass(): void {
    const character = this.source.text[this.at]!;
    const quantifier = this.match(QUANTIFIER);
    const fragment = this.match(FRAGMENT);
    if (character === '[') this.openClasses.push(this.at);
    if (character === ']') this.afterBracket = false;
    if (character === ')') this.openGroups.pop();
    if (character === '(') this.group();
    else if (fragment) this.put(fragment[0], '(?:)', { kind: 'fragment', name: fragment[1]! });
    else if (quantifier?.[1] && this.at > 0) this.possessive(quantifier[0]);
    else if (quantifier) this.put(quantifier[0]);
    else this.put(character, '{}]'.includes(character) ? `\\${character}` : character);
  }

  private possessive(quantifier: string): void {
    const hint = `write ${quantifier.slice(0, -1)} alone, since nothing backtracks here; or \\+ for a plus sign`;
    this.refuse(quantifier.length, {
      message: `possessive quantifiers such as ${quantifier} are not supported`,
      hint,
    });
  }

  private group(): void {
    this.openGroups.push(this.at);
    const named = this.match(NAMED_GROUP);
    const foreign = foreignGroup(this.source.text.slice(this.at, this.at + 60));
    // What it holds follows that dialect's rules, so warnings about it would mislead.
    if (foreign) this.warnedUntil = this.source.text.length;
    if (foreign) this.refuse(2, foreign);
    else if (named) this.put(named[0], '(?:', { kind: 'group', name: named[1]! });
    else this.put(this.match(GROUP)![0]);
  }

  private warnOfLookalike(): void {
    const { source, at, unicodeSets, afterBracket } = this;
    if (at < this.warnedUntil) return;
    const inClass = this.openClasses.length > 0;
    const foreign =
      !inClass && source.text[at] === '['
        ? foreignClass(source.text.slice(at, at + LONGEST_FOREIGN_CLASS), { unicodeSets, afterBracket })
        : undefined;
    const found = foreign ?? lookalike(source.text.slice(at, at + 20), inClass);
    if (found) this.reporter.warning(source.placeOf(at + (foreign?.at ?? 0)), found.message, found.hint);
    if (foreign) this.warnedUntil = at + foreign.length;
  }

  private match(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    return sticky.exec(this.source.text);
  }

  private put(written: string, replacement = written, mark?: Mark): void {
    if (mark) this.marks.set(this.text.length, mark);
    for (let index = 0; index < replacement.length; index++) this.origins.push(this.at);
    this.text += replacement;
    this.at += written.length;
  }

  private refuse(length: number, { message, hint }: Refusal): void {
    this.reporter.error(this.source.placeOf(this.at), message, hint);
    this.isValid = false;
    this.at += length;
  }
}
