import { Stream, TOKEN_TYPES, type Token, type TokenType } from './stream.ts';

export type { Token, TokenType };

export interface LexerOptions {
  /** Leave brackets and dedents unchecked, and accept unfinished input. Default: false. */
  tolerant?: boolean | undefined;
  /** Start in Python mode rather than in subprocess mode. Default: true. */
  pymode?: boolean | undefined;
}

export interface TokenOptions extends LexerOptions {
  /** Read `2>` and the like as redirects in subprocess mode. Default: true. */
  tokenizeIoredirects?: boolean | undefined;
  /** Let `#` begin a comment only after a space. It does not set the mode. Default: false. */
  isSubproc?: boolean | undefined;
}

/** The tokens of a source, lexed as they are asked for. An error in it is an ERRORTOKEN, and is never thrown. */
export function getTokens(source: string, options?: TokenOptions): Generator<Token, void>;
/** The same, with the options in the order of xonsh's `get_tokens`. */
export function getTokens(
  source: string,
  tolerant: boolean,
  pymode?: boolean,
  tokenizeIoredirects?: boolean,
  isSubproc?: boolean,
): Generator<Token, void>;
export function getTokens(
  source: string,
  first: TokenOptions | boolean = {},
  pymode?: boolean,
  tokenizeIoredirects?: boolean,
  isSubproc?: boolean,
): Generator<Token, void> {
  const options =
    typeof first === 'boolean' ? { tolerant: first, pymode, tokenizeIoredirects, isSubproc } : first;
  return tokensOf(streamOf(source, options));
}

/** The interface of xonsh's own `Lexer`, which is that of PLY. */
export class Lexer implements Iterable<Token> {
  /** The name of every token type. */
  readonly tokens: readonly TokenType[] = TOKEN_TYPES;
  readonly tolerant: boolean;
  /** A file name, kept for the parser. */
  fname = '';
  /** The latest result of `token()`. */
  last: Token | null = null;
  /** The result of `token()` before `last`. */
  beforelast: Token | null = null;
  /** The line of this input's latest token, or 1 before the first. */
  lineno = 1;
  private readonly pymode: boolean;
  private stream: Generator<Token, void> | undefined;

  constructor(options: LexerOptions = {}) {
    // Code ported from Python may pass `tolerant` by position, which would otherwise go unnoticed.
    if (typeof options !== 'object')
      throw new TypeError('the options must be an object: { tolerant, pymode }');
    this.tolerant = options.tolerant ?? false;
    this.pymode = options.pymode ?? true;
  }

  /** Starts afresh on a source. `last` and `beforelast` stay. */
  input(source: string, isSubproc = false): void {
    this.stream = getTokens(source, { tolerant: this.tolerant, pymode: this.pymode, isSubproc });
    this.lineno = 1;
  }

  /** The next token, or `null` once there is none. */
  token(): Token | null {
    this.beforelast = this.last;
    this.last = this.stream?.next().value ?? null;
    if (this.last) this.lineno = this.last.lineno;
    return this.last;
  }

  /** Drops the input, and forgets its tokens. */
  reset(): void {
    this.stream = undefined;
    this.last = null;
    this.beforelast = null;
    this.lineno = 1;
  }

  *[Symbol.iterator](): Generator<Token, void> {
    for (let token = this.token(); token !== null; token = this.token()) yield token;
  }

  /** Cuts a command into its words as they are written, quotes and all. This resets the lexer. */
  split(source: string): string[] {
    // A strict stream would stop at a fatal error, and lose the words after it.
    const stream = streamOf(source, { tolerant: true, pymode: this.pymode, isSubproc: true });
    this.reset();
    const words: { start: number; end: number; type: string }[] = [];
    for (const { type, start, end } of stream) {
      if (type === 'WS' || type === 'NEWLINE' || type === 'INDENT' || type === 'DEDENT') continue;
      const word = words.at(-1);
      if (word?.end === start) Object.assign(word, { end, type: 'joined' });
      else words.push({ start, end, type });
    }
    const texts = words.map(({ start, end }) => source.slice(start, end));
    // As in xonsh, a number or string that is a word of its own overtakes the word `async`.
    for (const [at, { type, start }] of words.entries()) {
      const isSameLine = !source.slice(words[at - 1]?.end, start).includes('\n');
      if (texts[at - 1] === 'async' && isSameLine && (type === 'NUMBER' || type === 'STRING'))
        texts.splice(at - 1, 2, texts[at]!, 'async');
    }
    return texts;
  }
}

function streamOf(source: string, options: TokenOptions): Stream {
  if (typeof source !== 'string') throw new TypeError('the source must be a string');
  const { tolerant = false, pymode = true, tokenizeIoredirects = true, isSubproc = false } = options;
  return new Stream(source, { tolerant, pymode, tokenizeIoredirects, isSubproc });
}

function* tokensOf(stream: Stream): Generator<Token, void> {
  for (const { type, value, lineno, lexpos } of stream) yield { type, value, lineno, lexpos };
}
