import { kindNames, type TokenType as ScannedType } from '../../generated/xonsh.ts';
import { BracketChecker } from './brackets.ts';
import { Cursor, type Position } from './cursor.ts';
import { Scanner, type ScannerOptions } from './scanner.ts';

/** Types of the spec that xonsh has no name for. */
const UNDECLARED = ['', 'BLANKS', 'COMMENT', 'NL', 'CONTINUATION', 'CONTINUATION_WS'] as const;
/** xonsh declares these, but gives them only on Python 3.12 and later. */
const UNUSED = ['FSTRING_START', 'FSTRING_MIDDLE', 'FSTRING_END'] as const;

export type TokenType = Exclude<ScannedType, (typeof UNDECLARED)[number]> | (typeof UNUSED)[number];

export const TOKEN_TYPES = Object.freeze(
  [...kindNames, ...UNUSED].filter((type): type is TokenType => !UNDECLARED.some((other) => other === type)),
);

export interface Token extends Position {
  type: TokenType;
  value: string;
}

/** A token, and the offsets of the source text that it stands for. */
export interface Span extends Token {
  start: number;
  end: number;
}

export interface StreamOptions extends ScannerOptions {
  tolerant: boolean;
}

const REDIRECTS = new Set<TokenType>(['IOREDIRECT1', 'IOREDIRECT2', 'LT', 'GT', 'RSHIFT']);

// The messages of error rules in xonsh.yaml.
const ENDLESS_STRING = 'EOF in multi-line string';
const BROKEN_STRING = 'this continued string is not closed';
const BAD_WORD = 'this word is not an identifier';

/** Restates the generated lexer's tokens as xonsh gives them: its values, positions, errors and empty WS. */
export class Stream {
  private readonly source: string;
  private readonly tolerant: boolean;
  private readonly scanner: Scanner;
  private readonly cursor: Cursor;
  private readonly brackets = new BracketChecker();

  constructor(source: string, options: StreamOptions) {
    this.source = source;
    this.tolerant = options.tolerant;
    this.scanner = new Scanner(source, options);
    this.cursor = new Cursor(source, this.scanner.lexer.start);
  }

  *[Symbol.iterator](): Generator<Span, void> {
    const { scanner, source } = this;
    // WS waits for what follows it: there is none before the end of the input or a fatal error.
    let gap: Span | undefined;
    let previous: ScannedType | '' = '';
    let type = scanner.scan();
    for (; type !== '' && scanner.lexer.start < source.length; previous = type, type = scanner.scan()) {
      if (type === 'WS') {
        gap = this.span('WS');
        continue;
      }
      const reason = type === 'ERRORTOKEN' && !this.tolerant ? this.fatalReason() : undefined;
      if (reason !== undefined) return yield this.placeless(reason);
      if (gap) yield gap;
      const token = this.restate(type);
      if (token) yield token;
      // xonsh's parser needs WS after a redirect, so it gets an empty one unless a real one follows.
      const isRedirect = token !== undefined && REDIRECTS.has(token.type) && !scanner.pymode;
      gap = isRedirect ? this.span('WS', token.end) : undefined;
      if (type === 'COMMENT' && previous !== '' && this.partsArguments()) gap = this.span('WS');
    }
    yield* this.finish(previous, type);
  }

  /** Whether a comment is all that stands between an argument and the line break. It is then WS. */
  private partsArguments(): boolean {
    const { scanner, source } = this;
    return !scanner.pymode && !' \t\f\n'.includes(source.charAt(scanner.lexer.start - 1));
  }

  private restate(type: ScannedType): Span | undefined {
    switch (type) {
      case 'BLANKS':
      case 'COMMENT':
      case 'NL':
      case 'CONTINUATION':
        return undefined;
      case 'CONTINUATION_WS':
        return { ...this.span('WS'), value: '\\' };
      case 'AND':
      case 'OR':
        return { ...this.span(type), value: type.toLowerCase() };
      case 'ERRORTOKEN':
        return this.restateError();
      default: {
        const token = this.span(type);
        const message = this.tolerant ? undefined : this.brackets.check(token);
        return message === undefined ? token : { ...token, type: 'ERRORTOKEN', value: message };
      }
    }
  }

  private restateError(): Span | undefined {
    const { scanner } = this;
    const { start, errorReason } = scanner.lexer;
    if (this.atBadDedent()) return undefined;
    if (errorReason === BAD_WORD) {
      const token = this.span('ERRORTOKEN');
      return { ...token, value: `Unexpected token: ${token.value}` };
    }
    // A broken string takes the line break after it.
    if (errorReason === BROKEN_STRING) scanner.scan();
    return this.span(scanner.pymode ? 'ERRORTOKEN' : 'NAME', start);
  }

  private fatalReason(): string | undefined {
    const { start, errorReason } = this.scanner.lexer;
    if (!this.atBadDedent()) return errorReason === ENDLESS_STRING ? errorReason : undefined;
    const { lineno } = this.cursor.moveTo(start);
    return `unindent does not match any outer indentation level (<tokenize>, line ${lineno})`;
  }

  /** A bad dedent is the only error without text. */
  private atBadDedent(): boolean {
    return this.scanner.lexer.start === this.scanner.lexer.end;
  }

  /** The tokens at the end of the input, given the last type with text and the first without. */
  private *finish(last: ScannedType | '', first: ScannedType | ''): Generator<Span, void> {
    const continued = last === 'CONTINUATION' || last === 'CONTINUATION_WS';
    if (!this.tolerant && (continued || this.brackets.unfinished)) {
      return yield this.placeless('EOF in multi-line statement');
    }
    // DEDENTs stand below the last line, unless that is empty or nothing but indentation.
    const end = this.span('DEDENT', this.source.length, this.source.length);
    const isBlank = end.lexpos === 0 || (last === 'BLANKS' && first !== 'NEWLINE');
    for (let type = first; type !== ''; type = this.scanner.scan()) {
      if (type === 'DEDENT') yield { ...end, lineno: isBlank ? end.lineno : end.lineno + 1, lexpos: 0 };
    }
    const message = this.brackets.describeOpen();
    if (message !== undefined) yield this.placeless(message);
  }

  private span(type: TokenType, start = this.scanner.lexer.start, end = this.scanner.lexer.end): Span {
    const { lineno, lexpos } = this.cursor.moveTo(start);
    return { type, value: this.source.slice(start, end), lineno, lexpos, start, end };
  }

  private placeless(message: string): Span {
    return { type: 'ERRORTOKEN', value: message, lineno: 0, lexpos: 0, start: 0, end: 0 };
  }
}
