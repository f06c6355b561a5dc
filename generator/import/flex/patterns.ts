// A flex pattern as the source of a RegExp with the flag `u`.
import {
  type CharSet,
  complement,
  fromCodePoints,
  intersect,
  type Range,
  sizeOf,
  subtract,
  union,
} from '../../charset/charset.ts';
import { asItem, printCharacter, printSet } from '../patterns/print.ts';
import { Untranslatable } from '../patterns/regexp.ts';

const POSIX: Record<string, string> = {
  alnum: '09AZaz',
  alpha: 'AZaz',
  blank: '\t\t  ',
  cntrl: '\0\x1f\x7f\x7f',
  digit: '09',
  graph: '!~',
  lower: 'az',
  print: ' ~',
  punct: '!/:@[`{~',
  space: '\t\r  ',
  upper: 'AZ',
  xdigit: '09AFaf',
};
const CONTROLS: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const BYTES: CharSet = [[0, 0xff]];
const HIGH_BYTES: CharSet = [[0x80, 0xff]];
const NOT_ASCII: CharSet = [[0x80, 0x10ffff]];
const LINE_START = '(?<![^\\n])';

export interface FlexPattern {
  head: string;
  /** What must follow it. */
  context?: string;
  /** Where the pattern ends in the text. */
  end: number;
  /** Why it has no equivalent. */
  problem?: string;
}

/** Reads up to the first blank that is no part of the pattern. */
export function readFlexPattern(
  text: string,
  from: number,
  definitions: ReadonlyMap<string, string>,
): FlexPattern {
  const parser = new Parser(text, from, definitions);
  const anchor = parser.take(/\^/y) ? LINE_START : '';
  const body = parser.choice({});
  let context = parser.take(/\//y) ? parser.choice({}) : undefined;
  if (parser.take(/\$/y)) context = `${asItem(context ?? '')}\\n`;
  if (!parser.take(/(?=\s|$)/y)) throw new Untranslatable(`has an unexpected ${text[parser.at]}`);
  return { head: anchor ? anchor + asItem(body) : body, context, end: parser.at, problem: parser.problem };
}

/** Those of `(?isx:…)`. */
type Flags = Partial<Record<string, boolean>>;

class Parser {
  at: number;
  problem: string | undefined;
  private readonly text: string;
  private readonly definitions: ReadonlyMap<string, string>;
  private readonly path: readonly string[];

  constructor(
    text: string,
    at: number,
    definitions: ReadonlyMap<string, string>,
    path: readonly string[] = [],
  ) {
    this.text = text;
    this.at = at;
    this.definitions = definitions;
    this.path = path;
  }

  take(regexp: RegExp): RegExpExecArray | null {
    regexp.lastIndex = this.at;
    const found = regexp.exec(this.text);
    if (found) this.at = regexp.lastIndex;
    return found;
  }

  private *takeAll(regexp: RegExp): Generator<RegExpExecArray> {
    for (let found = this.take(regexp); found; found = this.take(regexp)) yield found;
  }

  choice(flags: Flags): string {
    const options = [this.row(flags)];
    while (this.take(/\|/y)) options.push(this.row(flags));
    return options.join('|');
  }

  private row(flags: Flags): string {
    let row = '';
    for (;;) {
      while (this.take(flags.x ? /\s+|\/\*[\s\S]*?\*\/|\(\?#[^)]*\)/y : /\(\?#[^)]*\)/y));
      if (this.take(/(?=[\s|)/]|\$?(?:\s|$))/y)) return row;
      let [item, isSingle] = this.atom(flags);
      for (const [repeat] of this.takeAll(/[*+?]|\{\d+(?:,\d*)?\}/y)) {
        item = (isSingle ? item : `(?:${item})`) + repeat;
        isSingle = false;
      }
      row += item;
    }
  }

  /** Also tells whether a quantifier would apply to all of it. */
  private atom(flags: Flags): [string, boolean] {
    const group = this.take(/\((?:\?([isx]*)(?:-([isx]*))?:)?/y);
    if (group) {
      const [, on = '', off = ''] = group;
      const changed = Object.fromEntries([...on, ...off].map((flag) => [flag, !off.includes(flag)]));
      const body = this.choice({ ...flags, ...changed });
      if (!this.take(/\)/y)) throw new Untranslatable('has a ( that is not closed');
      return [`(${changed.i === undefined ? '' : changed.i ? '?i:' : '?-i:'}${body})`, true];
    }
    const name = this.take(/\{([A-Za-z_][\w-]*)\}/y)?.[1];
    if (name !== undefined) return [this.definition(name, flags), true];
    if (this.take(/\./y)) return [flags.s ? '[^]' : '[^\\n]', true];
    if (this.text[this.at] === '[') return [this.printClass(), true];
    const bytes: number[] = [];
    if (this.take(/"/y)) {
      while (!this.take(/"/y)) bytes.push(...this.bytes('has a " that is not closed'));
    } else {
      if (this.take(/(?=[*+?{])/y)) throw new Untranslatable(`has an unexpected ${this.text[this.at]}`);
      bytes.push(...this.bytes());
      // The escapes of one UTF-8 character belong together.
      while (bytes[0]! >= 0xc0 && this.take(/(?=\\(?:x[89ab][\da-f]|2[0-7]{2}))/iy))
        bytes.push(...this.bytes());
    }
    const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(bytes));
    if (Buffer.compare(Buffer.from(text), Buffer.from(bytes)) !== 0) this.takesBytes();
    const characters = Array.from(text, (character) => printCharacter(character.codePointAt(0)!));
    return [characters.join(''), characters.length === 1];
  }

  private takesBytes(): void {
    this.problem ??= 'takes single bytes beyond ASCII, and a spec reads whole characters';
  }

  private definition(name: string, flags: Flags): string {
    const source = this.definitions.get(name);
    if (source === undefined) throw new Untranslatable(`uses {${name}}, which is not defined`);
    if (this.path.includes(name)) throw new Untranslatable(`uses the definition ${name}, which uses itself`);
    const inner = new Parser(source, 0, this.definitions, [...this.path, name]);
    const body = inner.choice(flags);
    if (inner.at < source.length || source.startsWith('^'))
      inner.problem = `uses the definition ${name}, which has an anchor, a blank or trailing context`;
    this.problem ??= inner.problem;
    return flags.s || flags.x ? `(${body})` : `{${name}}`;
  }

  /** The bytes of one character or escape. */
  private bytes(complaint = 'ends too early'): number[] {
    const [, octal, hex, escaped, plain] =
      this.take(/\\([0-7]{1,3})|\\x([\da-fA-F]{1,2})|\\([^\n])|([^\n])/uy) ?? [];
    if (octal ?? hex) return [Number.parseInt(octal ?? hex!, octal ? 8 : 16) & 0xff];
    if ((escaped ?? plain) === undefined) throw new Untranslatable(complaint);
    return escaped !== undefined && escaped in CONTROLS
      ? [CONTROLS[escaped]!]
      : [...Buffer.from(escaped ?? plain!)];
  }

  private printClass(): string {
    let set = this.readClass();
    for (const operator of this.takeAll(/\{([-+])\}/y))
      set = operator[1] === '+' ? union([set, this.readClass()]) : subtract(set, this.readClass());
    // All bytes beyond ASCII, or all that UTF-8 uses, stand for all such characters.
    const high = intersect(set, HIGH_BYTES);
    const isAll =
      subtract(
        [
          [0x80, 0xbf],
          [0xc2, 0xf4],
        ],
        high,
      ).length === 0;
    if (!isAll && sizeOf(high) > 0) this.takesBytes();
    return printSet(isAll ? union([set, NOT_ASCII]) : set);
  }

  private readClass(): CharSet {
    const opener = this.take(/\[\^?/y)?.[0];
    if (!opener) throw new Untranslatable('has {-} or {+} before something that is no class');
    const parts: CharSet[] = [];
    const member = (): number[] => this.bytes('has a [ that is not closed');
    while (parts.length === 0 || !this.take(/\]/y)) {
      const [, negated, name] = this.take(/\[:(\^?)([a-zA-Z]+):\]/y) ?? [];
      if (name !== undefined) {
        parts.push(negated ? subtract(BYTES, posixClass(name)) : posixClass(name));
        continue;
      }
      const first = member();
      const last = this.take(/-(?!\])/y) ? member() : [];
      parts.push(fromCodePoints([...first, ...last]));
      if (last.length > 0 && last[0]! >= first.at(-1)!) parts.push([[first.at(-1)!, last[0]!]]);
    }
    return opener === '[^' ? intersect(complement(union(parts)), BYTES) : union(parts);
  }
}

function posixClass(name: string): CharSet {
  if (!Object.hasOwn(POSIX, name.toLowerCase()))
    throw new Untranslatable(`has the unknown class [:${name}:]`);
  return POSIX[name.toLowerCase()]!.match(/../gs)!.map(
    (pair): Range => [pair.charCodeAt(0), pair.charCodeAt(1)],
  );
}
