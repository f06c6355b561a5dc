// Expressions of C, and those of C++ that scanners use. No type is known, so casts are told by their shape and dropped.
import { type Expression, increment } from '../actions/code.ts';
import { check } from '../limits.ts';
import { closerOf, type Token } from './c-tokens.ts';

const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'];
const PRECEDENCE = new Map(LEVELS.flatMap((level, at) => level.split(' ').map((text) => [text, at + 1])));
const TYPE_WORD = /^(void|char|short|int|long|float|double|(un)?signed|bool|const|struct|enum|\w+_t)$/;
const WORDS: Record<string, number | boolean> = { NULL: 0, nullptr: 0, true: true, false: false };
export const CONTROLS: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

export const isName = (text: string): boolean => /^[A-Za-z_]\w*$/.test(text);

/** The code is not what this parser knows. */
export class Unreadable extends Error {}

function unquoted(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(?:([0-7]{1,3})|x([\da-f]+)|u([\da-f]{4})|(.))/gis, (_, octal, hex, wide, other) => {
      if (other === undefined)
        return String.fromCharCode(Number.parseInt(octal ?? hex ?? wide, octal ? 8 : 16));
      return other === '\n' ? '' : other in CONTROLS ? String.fromCharCode(CONTROLS[other]!) : other;
    });
}

export class ExpressionParser {
  protected readonly tokens: readonly Token[];
  protected at = 0;
  protected depth = 0;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
  }

  protected peek(ahead = 0): string {
    return this.tokens[this.at + ahead]?.text ?? '';
  }

  protected take(text: string): boolean {
    const isThere = this.peek() === text;
    if (isThere) this.at++;
    return isThere;
  }

  protected expect(text: string): void {
    if (!this.take(text)) throw new Unreadable();
  }

  /** Passes over a bracket and what it holds. */
  protected skipGroup(): Expression {
    const from = this.at;
    this.at = closerOf(this.tokens, from) + 1;
    return { kind: 'unread', words: this.tokens.slice(from, this.at).map(({ text }) => text) };
  }

  expression(): Expression {
    const { depth } = this;
    let left = this.assignment();
    for (; this.take(','); this.depth++)
      left = { kind: 'binary', operator: ',', left, right: this.assignment() };
    this.depth = depth;
    return left;
  }

  protected assignment(): Expression {
    check('codeDepth', ++this.depth);
    let result = this.binary(1);
    const { text = '', macro } = this.tokens[this.at] ?? {};
    if (this.take('?')) {
      const yes = this.expression();
      this.expect(':');
      result = { kind: 'choice', test: result, yes, no: this.assignment() };
    } else if (/^([-+*/%&|^]|<<|>>|)=$/.test(text)) {
      this.at++;
      result = {
        kind: 'assign',
        operator: text.slice(0, -1),
        target: result,
        value: this.assignment(),
        macro,
      };
    }
    this.depth--;
    return result;
  }

  private binary(least: number): Expression {
    const { depth } = this;
    let left = this.unary();
    for (let operator = this.peek(); (PRECEDENCE.get(operator) ?? 0) >= least; operator = this.peek()) {
      this.at++;
      left = { kind: 'binary', operator, left, right: this.binary(PRECEDENCE.get(operator)! + 1) };
      this.depth++;
    }
    this.depth = depth;
    return left;
  }

  private unary(): Expression {
    const operator = this.peek();
    if (operator === 'sizeof' && this.peek(1) === '(') {
      this.at++;
      this.skipGroup();
      return { kind: 'other', parts: [] };
    }
    const isCast = this.isCast();
    if (!isCast && !/^([-+!~*&]|\+\+|--|sizeof|new|delete)$/.test(operator)) return this.postfix();
    if (isCast) this.skipGroup();
    else this.at++;
    check('codeDepth', ++this.depth);
    const operand = this.unary();
    this.depth--;
    if (isCast || operator === 'new') return operand;
    if (operator === '*') return { kind: 'index', object: operand, index: { kind: 'constant', value: 0 } };
    return /^(\+\+|--)$/.test(operator)
      ? increment(operator, operand, false)
      : { kind: 'unary', operator, operand };
  }

  private isCast(): boolean {
    if (this.peek() !== '(' || !isName(this.peek(1))) return false;
    let end = 1;
    while (isName(this.peek(end)) || this.peek(end) === '::') end++;
    while (this.peek(end) === '*') end++;
    if (this.peek(end) !== ')') return false;
    return TYPE_WORD.test(this.peek(1)) || this.peek(end - 1) === '*' || /^[\w'"(]/.test(this.peek(end + 1));
  }

  private postfix(): Expression {
    const { depth } = this;
    let object = this.primary();
    for (; ; check('codeDepth', ++this.depth)) {
      const { text = '', macro } = this.tokens[this.at] ?? {};
      if (!/^([([.]|->|\+\+|--)$/.test(text)) break;
      this.at++;
      if (text === '(') object = { kind: 'call', callee: object, args: this.list(), macro };
      else if (text === '.' || text === '->') object = { kind: 'member', object, name: this.name() };
      else if (text !== '[') object = increment(text, object, true);
      else {
        object = { kind: 'index', object, index: this.expression() };
        this.expect(']');
      }
    }
    this.depth = depth;
    return object;
  }

  /** Arguments, after their `(`. */
  protected list(): Expression[] {
    const args: Expression[] = [];
    while (!this.take(')')) {
      if (args.length > 0) this.expect(',');
      args.push(this.assignment());
    }
    return args;
  }

  /** The last part of a name such as `a::b<c>::d`. */
  protected name(): string {
    this.take('::');
    for (;;) {
      const name = this.peek();
      if (!isName(name)) throw new Unreadable();
      this.at++;
      this.skipTemplateArguments();
      if (!this.take('::')) return name;
    }
  }

  private skipTemplateArguments(): void {
    if (this.peek() !== '<') return;
    for (let ahead = 0, open = 0; /^(\w+|::|[<>*&,]|>>)$/.test(this.peek(ahead)); ) {
      const text = this.peek(ahead++);
      open += text === '<' ? 1 : text.startsWith('>') ? -text.length : 0;
      if (open > 0) continue;
      this.at += ahead;
      return;
    }
  }

  private primary(): Expression {
    const text = this.peek();
    if (text === '{') return this.skipGroup();
    if (isName(text) || text === '::') {
      const name = this.name();
      if (Object.hasOwn(WORDS, name)) return { kind: 'constant', value: WORDS[name]! };
      if (/_cast$/.test(name) || (TYPE_WORD.test(name) && this.peek() === '(')) return this.primary();
      // flex defines it as the first half of an assignment.
      if (name === 'BEGIN')
        return { kind: 'call', callee: { kind: 'name', name }, args: [this.assignment()] };
      return { kind: 'name', name };
    }
    this.at++;
    if (text === '(') {
      const inner = this.expression();
      this.expect(')');
      return inner;
    }
    if (/^'./.test(text))
      return { kind: 'constant', value: unquoted(text).codePointAt(0) ?? 0, isCharacter: true };
    if (/^\.?\d/.test(text)) {
      const digits = text.replace(/^0x/i.test(text) ? /[ul]+$/i : /[ulf]+$/i, '');
      return { kind: 'constant', value: Number(digits.replace(/^0(?=\d+$)/, '0o')) };
    }
    if (!/^"./s.test(text)) throw new Unreadable();
    let value = unquoted(text);
    for (; this.peek().startsWith('"'); this.at++) value += unquoted(this.peek());
    return { kind: 'constant', value };
  }
}
