// The C code around the rules of a flex file: its macros, functions and variables.
import { type Expression, nodesIn, type Routine, type Statement } from '../actions/code.ts';
import { compute } from '../actions/values.ts';
import { withinLimitsAt } from '../limits.ts';
import type { Origin } from '../model.ts';
import { ExpressionParser, isName, Unreadable } from './c-expressions.ts';
import { StatementParser } from './c-statements.ts';
import { closerOf, Preprocessor, splitAtCommas, type Token } from './c-tokens.ts';

export interface Code {
  origin: Origin;
  code: string;
}

export interface CFunction extends Routine {
  name: string;
  origin: Origin;
}

export class CProgram {
  readonly preprocessor = new Preprocessor(evaluate);
  readonly functions: CFunction[] = [];
  /** Each with the number that it starts with, if that is known. */
  readonly variables = new Map<string, number | undefined>();

  /** Statements, such as those of an action. Whatever they assign is a variable, wherever it is declared. */
  read({ origin, code }: Code): Statement[] {
    return withinLimitsAt(origin, () => this.statements(this.preprocessor.tokensOf(code), code));
  }

  /** Code outside any function. */
  add({ origin, code }: Code): void {
    withinLimitsAt(origin, () => {
      const tokens = this.preprocessor.tokensOf(code);
      for (let at = 0, from = 0; at < tokens.length; at++) {
        const { text } = tokens[at]!;
        if (!/^[;{}]$/.test(text)) continue;
        const head = tokens.slice(from, at);
        const isScope = head.some((token) => token.text === 'namespace') || head.at(-1)?.text === '"C"';
        if (text === '{' && !isScope) {
          const end = closerOf(tokens, at);
          this.addFunction(head, tokens.slice(at + 1, end), { origin, code });
          at = end;
        }
        if (!head.some((token) => token.text === '(')) this.declare(this.statements(head, code));
        from = at + 1;
      }
    });
  }

  declare(statements: readonly Statement[]): void {
    for (const statement of statements) {
      for (const { name, value } of statement.kind === 'declare' ? statement.variables : [])
        this.variables.set(name, value ? numberOf(value) : 0);
    }
  }

  private statements(tokens: readonly Token[], code: string): Statement[] {
    const body = new StatementParser(tokens, code).all();
    for (const node of nodesIn(body)) {
      if (node.kind === 'declare' && node.isStatic) this.declare([node]);
      if (node.kind === 'assign' && node.target.kind === 'name' && !this.variables.has(node.target.name))
        this.variables.set(node.target.name, undefined);
    }
    return body;
  }

  private addFunction(head: readonly Token[], body: readonly Token[], { origin, code }: Code): void {
    const close = head.findLastIndex(({ text }) => !/^(const|noexcept|override)$/.test(text));
    const open = head.findIndex(({ text }, at) => text === '(' && closerOf(head, at) === close);
    const name = head[open - 1];
    if (!name) return;
    const parameters = splitAtCommas(head.slice(open + 1, close))
      .map((words) => words.findLast(({ text }) => isName(text))?.text ?? '')
      .filter((parameter) => parameter !== 'void');
    const line = origin.line + code.slice(0, name.start).split('\n').length - 1;
    this.functions.push({
      name: name.text,
      parameters,
      body: this.statements(body, code),
      origin: { ...origin, line, col: 1 },
    });
  }
}

function numberOf(node: Expression): number | undefined {
  if (node.kind === 'constant') return typeof node.value === 'string' ? undefined : Number(node.value);
  const [left, right] =
    node.kind === 'binary'
      ? [node.left, node.right].map(numberOf)
      : node.kind === 'unary'
        ? [0, numberOf(node.operand)]
        : [];
  if (left === undefined || right === undefined || !('operator' in node)) return undefined;
  const result = compute(node.operator === '!' ? '==' : node.operator, left, right);
  return result === undefined ? undefined : Number(result);
}

function evaluate(tokens: Token[]): number | undefined {
  try {
    return numberOf(new ExpressionParser(tokens).expression());
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}
