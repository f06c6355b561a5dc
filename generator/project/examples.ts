import type { Example } from '../spec/model.ts';
import type { LexerModule, Token } from './load-lexer.ts';

/** What a lexer did with an example that failed. */
export interface Mismatch {
  tokens: Token[];
  /** What it threw, as `line:col: reason`. */
  error: string | undefined;
  /** The first token that is wrong, missing or one too many; -1 if only the error differs. */
  index: number;
  errorAgrees: boolean;
}

/** Nothing, if the example passes. */
export function mismatchOf(lexer: LexerModule, example: Example): Mismatch | undefined {
  const { input, mode, tolerant, variables } = example;
  const tokens: Token[] = [];
  let error: string | undefined;
  try {
    for (const token of new lexer.Lexer(input, { mode, tolerant, variables })) tokens.push(token);
  } catch (thrown) {
    if (!(thrown instanceof lexer.LexError)) throw thrown;
    error = `${thrown.line}:${thrown.col}: ${thrown.reason}`;
  }
  const errorAgrees = example.error === undefined ? error === undefined : !!error?.includes(example.error);
  // Without `tokens`, any will do, and a type alone stands for any token of that type.
  const expected = example.tokens ?? tokens;
  let index = expected.findIndex(
    ({ type, text }, at) => type !== tokens[at]?.type || (text !== undefined && text !== tokens[at].text),
  );
  if (index < 0 && tokens.length > expected.length) index = expected.length;
  return index < 0 && errorAgrees ? undefined : { tokens, error, index, errorAgrees };
}
