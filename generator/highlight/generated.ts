import { quote } from '../diagnostics/wording.ts';
import { ERROR_LOOK, type Look, looksOf } from './palette.ts';

/** What a generated module says about its token types. */
export interface Kinds {
  /** The first is '', and the last is the type of error tokens. */
  kindNames: readonly string[];
  kindStyles?: readonly string[];
}

export interface Scanner {
  scan(): number;
  start: number;
  end: number;
  errorReason: string;
}

/** A generated module, as `import * as lexer` gives it. */
export interface LexerModule<Options> extends Kinds {
  Lexer: new (source: string, options?: Options) => Scanner;
}

export interface Token {
  type: string;
  text: string;
  offset: number;
  end: number;
}

export interface TokenDocument {
  readonly length: number;
  text(from: number, to: number): string;
  locate(offset: number): { line: number };
  edit(from: number, to: number, insert: string): { from: number; to: number };
  tokens(from: number, to: number, withSkipped?: boolean): Token[];
  errorReason(token: Token): string | undefined;
}

/** A module generated with `adapters: [editor]`, as `import * as lexer` gives it. */
export interface EditorModule<Options> extends Kinds {
  TokenDocument: new (text: string, options?: Options) => TokenDocument;
}

const REMEDIES = {
  Lexer: 'add `Lexer` to the `exports` of its spec',
  TokenDocument: 'add `adapters: [editor]` to its spec',
};

/** Throws unless this is a generated module, and has the class if one is named. */
export function checkModule(lexer: Kinds, needed?: keyof typeof REMEDIES): void {
  if (!Array.isArray(lexer?.kindNames))
    throw new TypeError('this is no generated module: pass all of it, as `import * as lexer` gives it');
  if (needed && !(needed in lexer)) throw new TypeError(`this lexer has no ${needed}: ${REMEDIES[needed]}`);
}

/** The documents of the first releases have no `locate`, and give skipped tokens only by their options. */
export function checkDocument(document: TokenDocument, expected = 'a TokenDocument'): void {
  if (typeof document?.tokens !== 'function') throw new TypeError(`the source must be ${expected}`);
  if (!document.locate) throw new TypeError('this lexer is from an earlier Lexwright: generate it again');
}

/** A scanner whose tokens add up to the source. */
export function scannerOf<Options>(lexer: LexerModule<Options>, source: string, options?: Options): Scanner {
  checkModule(lexer, 'Lexer');
  return new lexer.Lexer(source, { ...options, tolerant: true, keepSkipped: true } as Options);
}

/** Even tolerant lexing throws this, where a text nests beyond `maxDepth`. */
export function isLexError(error: unknown): error is Error & { offset: number; reason: string } {
  return error instanceof Error && error.name === 'LexError';
}

export function looksOfModule({ kindNames, kindStyles = [] }: Kinds): Map<string, Look> {
  const styles = new Map(kindStyles.map((style, kind) => [kindNames[kind]!, style]));
  return looksOf(kindNames.slice(1, -1), styles).set(kindNames.at(-1)!, ERROR_LOOK);
}

/** Tolerant lexing leaves the character out of these, since it stands in the token. */
const OPEN_REASONS = ['invalid token at', 'unexpected character'];

/** The reason of an error token, fit to be shown on its own. */
export function describeError(reason: string, text: string): string {
  return OPEN_REASONS.includes(reason) ? `${reason} ${quote([...text.slice(0, 2)][0] ?? '')}` : reason;
}
