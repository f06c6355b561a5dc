import type { TracedLexer } from '../inspect/trace.ts';
import { Failure, Status } from './report.ts';

export interface Token {
  type: string;
  text: string;
  value: unknown;
  offset: number;
  end: number;
  line: number;
  col: number;
}

export interface Options {
  tolerant?: boolean;
  variables?: Record<string, string>;
  mode?: string | readonly string[];
  keepSkipped?: boolean;
  filename?: string;
  encoding?: string;
  offsets?: string;
}

export interface LexError extends Error {
  reason: string;
  offset: number;
  line: number;
  col: number;
}

interface Lexer extends Iterable<Token>, TracedLexer<Token> {
  scan(): number;
  start: number;
  end: number;
  errorReason: string;
  token(): Token;
}

export interface StreamLexer {
  feed(chunk: string): void;
  finish(): void;
  next(): Token | undefined;
  errorReason: string;
}

/** The part of a generated module that the commands use. */
export interface LexerModule {
  kindNames: readonly string[];
  kindStyles?: readonly string[];
  Lexer: new (source: string, options?: Options) => Lexer;
  StreamLexer: new (options?: Options) => StreamLexer;
  match(type: string, source: string): number;
  LexError: abstract new (...args: never[]) => LexError;
}

/** Runs generated code in this process, without writing a file. */
export async function loadLexer(code: string): Promise<LexerModule> {
  const { transform } = await import('sucrase');
  const script = transform(code, { transforms: ['typescript'], disableESTransforms: true }).code;
  return import(`data:text/javascript;base64,${Buffer.from(script).toString('base64')}`);
}

export function lexFailure({ message, reason, line, col }: LexError, file: string): Failure {
  const excerpt = message.slice(`${file}:${line}:${col}: ${reason}\n`.length);
  return new Failure(reason, { file, line, col, excerpt }, Status.failed);
}
