import type { Example } from '../spec/model.ts';
import { firstDifference, shortDiff } from './diff.ts';
import type { LexerModule } from './load-lexer.ts';
import { quote } from './terminal.ts';

/** Runs an example. If it fails, gives a diff from what it expects to what the lexer did. */
export async function runExample(lexer: LexerModule, example: Example): Promise<string[] | undefined> {
  const { tokens, error } = lex(lexer, example);
  const errorAgrees = example.error === undefined ? error === undefined : error?.includes(example.error);
  // Without `tokens`, any will do.
  const expected = [...(example.tokens?.map(tokenLine) ?? tokens)];
  const actual = [...tokens];
  if (error !== undefined) actual.push(`error: ${error}`);
  if (example.error !== undefined) {
    expected.push(errorAgrees ? `error: ${error}` : `error containing ${quote(example.error)}`);
  }
  const agrees =
    expected.length === actual.length && firstDifference(expected, actual, same) === actual.length;
  return agrees ? undefined : shortDiff(expected, actual, same);
}

function lex(lexer: LexerModule, { input, mode, tolerant }: Example): { tokens: string[]; error?: string } {
  const tokens: string[] = [];
  try {
    for (const token of new lexer.Lexer(input, { mode, tolerant })) tokens.push(tokenLine(token));
    return { tokens };
  } catch (error) {
    if (!(error instanceof lexer.LexError)) throw error;
    return { tokens, error: `${error.line}:${error.col}: ${error.reason}` };
  }
}

function tokenLine({ type, text }: { type: string; text?: string }): string {
  return text === undefined ? type : `${type} ${quote(text)}`;
}

/** A type alone stands for any token of that type. */
function same(expected: string, actual: string): boolean {
  return actual === expected || actual.startsWith(`${expected} "`);
}
