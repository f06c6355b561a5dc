import type { TokenType } from '../../generated/xonsh.ts';
import type { Position } from './cursor.ts';

interface Bracket extends Position {
  type: string;
  value: string;
}

const CLOSERS: ReadonlyMap<string, string> = new Map<TokenType, string>([
  ['LPAREN', ')'],
  ['LBRACKET', ']'],
  ['LBRACE', '}'],
  ['AT_LPAREN', ')'],
  ['DOLLAR_LBRACE', '}'],
  ['DOLLAR_LPAREN', ')'],
  ['DOLLAR_LBRACKET', ']'],
  ['BANG_LPAREN', ')'],
  ['BANG_LBRACKET', ']'],
  ['ATDOLLAR_LPAREN', ')'],
  ['ATBANG_LPAREN', ')'],
]);

/** Words bracket errors as xonsh does. The generated lexer would stop at the first, and xonsh goes on. */
export class BracketChecker {
  private readonly open: Bracket[] = [];
  private surplus = 0;

  /** Takes note of any token, and gives a message if it is a wrong closer. */
  check(token: Bracket): string | undefined {
    const { type, value, lineno, lexpos } = token;
    if (CLOSERS.has(type)) this.open.push(token);
    if (type !== 'RPAREN' && type !== 'RBRACKET' && type !== 'RBRACE') return undefined;
    const opener = this.open.pop();
    if (opener === undefined) {
      this.surplus++;
      return unmatched(token);
    }
    const expected = CLOSERS.get(opener.type);
    if (value === expected) return undefined;
    const opened = `"${opener.value}" at (${opener.lineno}, ${opener.lexpos})`;
    return `"${value}" at (${lineno}, ${lexpos}) ends ${opened} (expected "${expected}")`;
  }

  /** Whether more is open than surplus closers make up for: `(` is unfinished, and `)(` is merely unmatched. */
  get unfinished(): boolean {
    return this.open.length > this.surplus;
  }

  /** A message for the innermost open bracket, if there is one. */
  describeOpen(): string | undefined {
    const opener = this.open.at(-1);
    return opener && unmatched(opener);
  }
}

function unmatched({ value, lineno, lexpos }: Bracket): string {
  return `Unmatched "${value}" at line ${lineno}, column ${lexpos}`;
}
