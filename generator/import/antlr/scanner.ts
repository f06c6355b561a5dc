// The words of a .g4 file. Its parser says what it wants next, since `[` begins a set in one place and arguments in another.
import { shown } from '../../diagnostics/wording.ts';
import { Failure } from '../../project/report.ts';
import type { Origin } from '../model.ts';
import type { Name } from './grammar.ts';

const BLANKS = /(?:[\s\ufeff]+|\/\/.*|\/\*[\s\S]*?(?:\*\/|$))*/y;
const NAME = /[\p{L}\p{Nl}_][\p{ID_Continue}]*|\d+/uy;
const LITERAL = /'(?:\\.|[^'\\\r\n])*'/y;
const SET = /\[(?:\\.|[^\]\\])*\]/sy;
/** In code, a bracket in a string or a comment does not count. */
const CODE_PIECE = /\\.|"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'|\/\/[^\r\n]*|\/\*.*?\*\/|./sy;

export function failure(message: string, origin: Origin, hint?: string): Failure {
  return new Failure(message, { ...origin, hint });
}

export class Scanner {
  private readonly file: string;
  private readonly text: string;
  private at = 0;
  private line = 1;
  private lineStart = 0;

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
    this.advance(0);
  }

  get origin(): Origin {
    return { file: this.file, line: this.line, col: this.at - this.lineStart + 1 };
  }

  get isAtEnd(): boolean {
    return this.at === this.text.length;
  }

  sees(punctuation: string): boolean {
    return this.text.startsWith(punctuation, this.at);
  }

  accept(punctuation: string): boolean {
    if (!this.sees(punctuation)) return false;
    this.advance(punctuation.length);
    return true;
  }

  expect(punctuation: string): void {
    if (!this.accept(punctuation)) throw this.unexpected(shown(punctuation));
  }

  /** Takes the word, if the next one is that. */
  acceptWord(word: string): boolean {
    return this.look(NAME) === word && this.accept(word);
  }

  acceptName(): Name | undefined {
    return this.take(NAME);
  }

  name(): Name {
    const name = this.acceptName();
    if (!name) throw this.unexpected('a name');
    return name;
  }

  /** With its quotes. */
  acceptLiteral(): Name | undefined {
    return this.sees("'") ? this.closed(LITERAL, 'literal') : undefined;
  }

  /** With its brackets. */
  acceptSet(): Name | undefined {
    return this.sees('[') ? this.closed(SET, 'set') : undefined;
  }

  /** Code in braces, or arguments in brackets; without those. */
  acceptCode(open = '{', close = '}'): Name | undefined {
    if (!this.sees(open)) return undefined;
    const { origin, at, text } = this;
    CODE_PIECE.lastIndex = at;
    for (let depth = 0, piece = CODE_PIECE.exec(text); piece; piece = CODE_PIECE.exec(text)) {
      if (piece[0] === open) depth++;
      if (piece[0] !== close || --depth > 0) continue;
      this.advance(piece.index + 1 - at);
      return { text: text.slice(at + 1, piece.index), origin };
    }
    throw failure(`this ${open} is never closed`, origin);
  }

  /** Passes over a word, or else one character. */
  skip(wanted: string): void {
    if (this.isAtEnd) throw this.unexpected(wanted);
    this.advance(this.look(NAME)?.length ?? 1);
  }

  unexpected(wanted: string): Failure {
    const next = this.look(NAME) ?? this.look(/./suy);
    const found = next === undefined ? 'the end of the file' : shown(next);
    return failure(`expected ${wanted} but found ${found}`, this.origin, 'is this a grammar for ANTLR 4?');
  }

  private closed(sticky: RegExp, what: string): Name {
    const taken = this.take(sticky);
    if (!taken) throw failure(`this ${what} is never closed`, this.origin);
    return taken;
  }

  private take(sticky: RegExp): Name | undefined {
    const text = this.look(sticky);
    if (text === undefined) return undefined;
    const { origin } = this;
    this.advance(text.length);
    return { text, origin };
  }

  private look(sticky: RegExp): string | undefined {
    sticky.lastIndex = this.at;
    return sticky.exec(this.text)?.[0];
  }

  private advance(length: number): void {
    const from = this.at;
    this.at += length;
    this.at += this.look(BLANKS)!.length;
    for (let at = from; at < this.at; at++) {
      if (this.text[at] !== '\n') continue;
      this.line++;
      this.lineStart = at + 1;
    }
  }
}
