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
import { check } from '../limits.ts';
import { asItem, printCharacter, printSet } from '../patterns/print.ts';
import { Untranslatable } from '../patterns/regexp.ts';
import { CONTROLS } from './c-expressions.ts';
import { canFollow, charactersOf, countAfter } from './utf8.ts';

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
const BYTES: CharSet = [[0, 0xff]];
const HIGH_BYTES: CharSet = [[0x80, 0xff]];
const NOT_ASCII: CharSet = [[0x80, 0x10ffff]];
const USE = /\{([A-Za-z_][\w-]*)\}/y;
const LINE_START = '(?<![^\\n])';

export interface FlexPattern {
  head: string;
  /** What must follow it. */
  context?: string;
  /** Where the pattern ends in the text. */
  end: number;
  /** It takes bytes beyond ASCII that spell no whole characters. */
  takesBytes: boolean;
}

interface Atom {
  source: string;
  /** Whether a quantifier would apply to all of it. */
  isSingle: boolean;
  /** Its set, if it is one byte beyond ASCII. */
  bytes?: CharSet;
}

interface Definition extends Atom {
  takesBytes: boolean;
  /** With the definitions that it uses written out. */
  size: number;
  depth: number;
}

/** flex reads a definition only where it is used. */
export class Definitions {
  readonly written = new Map<string, string>();
  /** Each is read once for each set of flags. One that is being read has no entry yet. */
  readonly known = new Map<string, Definition | undefined>();

  /** Those that have become fragments, in the order in which they are written. */
  get used(): Map<string, string> {
    return new Map(
      [...this.written.keys()].flatMap((name) =>
        this.known.get(name) ? [[name, this.known.get(name)!.source]] : [],
      ),
    );
  }
}

/** Reads up to the first blank that is no part of the pattern. */
export function readFlexPattern(text: string, from: number, definitions: Definitions): FlexPattern {
  const parser = new Parser(text, from, definitions, 0);
  parser.pasteAnchored();
  const anchor = parser.take(/\^/y) ? LINE_START : '';
  const body = parser.choice({}).source;
  let context = parser.take(/\//y) ? parser.choice({}).source : undefined;
  if (parser.take(/\$/y)) context = `${asItem(context ?? '')}\\n`;
  if (!parser.take(/(?=\s|$)/y)) throw new Untranslatable(`has an unexpected ${parser.text[parser.at]}`);
  const end = text.length - (parser.text.length - parser.at);
  return { head: anchor ? anchor + asItem(body) : body, context, end, takesBytes: parser.takesBytes };
}

/** Those of `(?isx:…)`. */
type Flags = Partial<Record<string, boolean>>;

class Parser {
  text: string;
  at: number;
  takesBytes = false;
  size = 0;
  deepest: number;
  private depth: number;
  private readonly definitions: Definitions;

  constructor(text: string, at: number, definitions: Definitions, depth: number) {
    this.text = text;
    this.at = at;
    this.definitions = definitions;
    this.depth = depth;
    this.deepest = depth;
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

  /** flex puts no parentheses round a definition that begins with `^` or ends with `$`. */
  pasteAnchored(): void {
    for (let pasted = 0; ; check('patternDepth', ++pasted)) {
      const { at } = this;
      const source = this.definitions.written.get(this.take(USE)?.[1] ?? '') ?? '';
      const isAnchored = source.startsWith('^') || source.endsWith('$');
      if (isAnchored) this.text = source + this.text.slice(this.at);
      this.at = isAnchored ? 0 : at;
      if (!isAnchored) return;
    }
  }

  choice(flags: Flags): Atom {
    this.reach(++this.depth);
    const options = [this.row(flags)];
    while (this.take(/\|/y)) options.push(this.row(flags));
    this.depth--;
    const isByte = options.every(({ bytes }) => bytes);
    this.takesBytes ||= options.some(({ bytes }) => bytes) && (!isByte || this.depth === 0);
    const source = options
      .map((option) => option.source)
      .filter((one, at) => at === 0 || one !== printSet([]))
      .join('|');
    return { source, isSingle: false, bytes: isByte ? union(options.map(({ bytes }) => bytes!)) : undefined };
  }

  private reach(depth: number): void {
    check('patternDepth', depth);
    this.deepest = Math.max(this.deepest, depth);
  }

  private row(flags: Flags): Atom {
    const atoms: Atom[] = [];
    for (;;) {
      while (this.take(flags.x ? /\s+|\/\*[\s\S]*?\*\/|\(\?#[^)]*\)/y : /\(\?#[^)]*\)/y));
      this.pasteAnchored();
      if (this.take(/(?=[\s|)/]|\$?(?:\s|$))/y)) break;
      check('patternSize', ++this.size);
      let atom = this.atom(flags);
      const copies = canFollow(atom.bytes) ? Number(this.take(/\{([2-5])\}/y)?.[1] ?? 1) : 1;
      for (const [repeat] of this.takeAll(/[*+?]|\{\d+(?:,\d*)?\}/y)) {
        this.takesBytes ||= atom.bytes !== undefined;
        atom = { source: (atom.isSingle ? atom.source : `(?:${atom.source})`) + repeat, isSingle: false };
      }
      atoms.push(...Array.from({ length: copies }, () => atom));
    }
    if (atoms.length === 1) return atoms[0]!;
    let source = '';
    for (let at = 0; at < atoms.length; at++) {
      const { bytes, source: written } = atoms[at]!;
      const following = atoms.slice(at + 1, at + 1 + (countAfter(bytes) ?? 0)).map((atom) => atom.bytes);
      const isCharacter = following.length === countAfter(bytes) && following.every(canFollow);
      source += isCharacter ? printSet(charactersOf(bytes!, following)) : written;
      if (isCharacter) at += following.length;
      else this.takesBytes ||= bytes !== undefined;
    }
    return { source, isSingle: false };
  }

  private atom(flags: Flags): Atom {
    const group = this.take(/\((?:\?([isx]*)(?:-([isx]*))?:)?/y);
    if (group) {
      const [, on = '', off = ''] = group;
      const changed = Object.fromEntries([...on, ...off].map((flag) => [flag, !off.includes(flag)]));
      const { source, bytes } = this.choice({ ...flags, ...changed });
      if (!this.take(/\)/y)) throw new Untranslatable('has a ( that is not closed');
      return {
        source: `(${changed.i === undefined ? '' : changed.i ? '?i:' : '?-i:'}${source})`,
        isSingle: true,
        bytes,
      };
    }
    const name = this.take(USE)?.[1];
    if (name !== undefined) return this.definition(name, flags);
    if (this.take(/\./y)) return { source: flags.s ? '[^]' : '[^\\n]', isSingle: true };
    if (this.text[this.at] === '[') return this.class();
    const bytes: number[] = [];
    if (this.take(/"/y)) {
      while (!this.take(/"/y)) bytes.push(...this.bytes('has a " that is not closed'));
    } else {
      if (this.take(/(?=[*+?{])/y)) throw new Untranslatable(`has an unexpected ${this.text[this.at]}`);
      bytes.push(...this.bytes());
    }
    if (bytes.length === 1 && bytes[0]! > 0x7f)
      return { source: printCharacter(bytes[0]!), isSingle: true, bytes: fromCodePoints(bytes) };
    const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(bytes));
    const isText = Buffer.compare(Buffer.from(text), Buffer.from(bytes)) === 0;
    const codes = isText ? Array.from(text, (character) => character.codePointAt(0)!) : bytes;
    this.takesBytes ||= !isText;
    return { source: codes.map((code) => printCharacter(code)).join(''), isSingle: codes.length === 1 };
  }

  private definition(name: string, { s, x }: Flags): Atom {
    const { written, known } = this.definitions;
    const [source, key] = [written.get(name), s || x ? `${name} ${s} ${x}` : name];
    if (source === undefined) throw new Untranslatable(`uses {${name}}, which is not defined`);
    if (!known.has(key)) {
      known.set(key, undefined);
      // In its parentheses, it can be the rest of a group such as `(?i:…)`.
      const inner = new Parser(
        source.startsWith('?') ? `(${source})` : source,
        0,
        this.definitions,
        this.depth,
      );
      const atom = inner.choice({ s, x });
      if (inner.at < inner.text.length)
        throw new Untranslatable(`uses the definition ${name}, which has a blank or trailing context`);
      known.set(key, {
        ...atom,
        takesBytes: inner.takesBytes,
        size: inner.size,
        depth: inner.deepest - this.depth,
      });
    }
    const definition = known.get(key);
    if (!definition) throw new Untranslatable(`uses the definition ${name}, which uses itself`);
    this.reach(this.depth + definition.depth);
    this.size += definition.size;
    check('patternSize', this.size);
    this.takesBytes ||= definition.takesBytes;
    return {
      source: key === name ? `{${name}}` : `(${definition.source})`,
      isSingle: true,
      bytes: definition.bytes,
    };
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

  private class(): Atom {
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
    if (isAll || sizeOf(high) === 0)
      return { source: printSet(isAll ? union([set, NOT_ASCII]) : set), isSingle: true };
    const isHigh = sizeOf(high) === sizeOf(set);
    this.takesBytes ||= !isHigh;
    return { source: printSet(set), isSingle: true, bytes: isHigh ? set : undefined };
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
