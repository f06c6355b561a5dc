// Statements of C. One that cannot be read is kept as its words, and the next is read as usual.
import { type Expression, type Shape, type Statement, siteOf, TRUE } from '../actions/code.ts';
import { check } from '../limits.ts';
import { ExpressionParser, isName, Unreadable } from './c-expressions.ts';
import type { Token } from './c-tokens.ts';

const NO_TYPE = /^(BEGIN|goto|delete|new|else|case|using|try|catch|ECHO|REJECT)$/;

export class StatementParser extends ExpressionParser {
  private readonly source: string;

  constructor(tokens: readonly Token[], source: string) {
    super(tokens);
    this.source = source;
  }

  all(): Statement[] {
    const body: Statement[] = [];
    while (this.at < this.tokens.length) body.push(this.statement());
    return body;
  }

  private statement(): Statement {
    const { at: from, depth } = this;
    check('codeDepth', ++this.depth);
    let shape: Shape;
    try {
      shape = this.shape();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      this.at = from;
      for (let text = ''; text !== ';' && text !== '{' && this.at < this.tokens.length; ) {
        text = this.peek();
        if (/^[([{]$/.test(text)) this.skipGroup();
        else this.at++;
      }
      const words = this.tokens.slice(from, this.at).map(({ text }) => text);
      shape = { kind: 'expression', expression: { kind: 'unread', words } };
    }
    this.depth = depth;
    return { ...shape, site: shape.kind === 'block' ? '' : this.siteFrom(from) };
  }

  private siteFrom(from: number): string {
    const { at } = this;
    const { text, start, macro } = this.tokens[from]!;
    if (macro !== undefined || text === 'do') return macro ?? 'do … while';
    if (/^(if|switch|while|for)$/.test(text)) {
      this.at = from + 1;
      this.skipGroup();
    }
    const { end } = this.tokens[this.at - 1] ?? this.tokens.at(-1)!;
    this.at = at;
    return siteOf(this.source.slice(start, end));
  }

  private shape(): Shape {
    const word = this.peek();
    if (word === '') throw new Unreadable();
    this.at++;
    switch (word) {
      case ';':
        return { kind: 'block', body: [] };
      case '{':
        return { kind: 'block', body: this.until(/^\}$/, true) };
      case 'if':
        return {
          kind: 'if',
          test: this.condition(),
          yes: this.statement(),
          no: this.take('else') ? this.statement() : undefined,
        };
      case 'switch':
        return { kind: 'switch', subject: this.condition(), cases: this.cases() };
      case 'while':
        return { kind: 'loop', test: this.condition(), body: this.statement() };
      case 'do': {
        const body = this.statement();
        this.expect('while');
        return this.ended({ kind: 'loop', body, test: this.condition(), runsFirst: true });
      }
      case 'for':
        return this.forLoop();
      case 'return':
      case 'throw':
        return this.ended({ kind: word, value: this.peek() === ';' ? undefined : this.expression() });
      case 'break':
      case 'continue':
        return this.ended({ kind: word });
      default:
        if (isName(word) && this.take(':')) return { kind: 'block', body: [] };
        this.at--;
        return this.ended(this.declaration() ?? { kind: 'expression', expression: this.expression() });
    }
  }

  private ended(shape: Shape): Shape {
    if (this.at < this.tokens.length) this.expect(';');
    return shape;
  }

  private until(end: RegExp, takesEnd = false): Statement[] {
    const body: Statement[] = [];
    while (this.at < this.tokens.length && !end.test(this.peek())) body.push(this.statement());
    if (takesEnd) this.at++;
    return body;
  }

  private condition(): Expression {
    this.expect('(');
    const test = this.expression();
    this.expect(')');
    return test;
  }

  private cases(): { label?: Expression; body: Statement[] }[] {
    const cases = [];
    for (this.expect('{'); !this.take('}'); ) {
      const label = this.take('case') ? this.assignment() : undefined;
      if (!label) this.expect('default');
      this.expect(':');
      cases.push({ label, body: this.until(/^(case|default|\})$/) });
    }
    return cases;
  }

  private forLoop(): Shape {
    const site = this.siteFrom(this.at - 1);
    this.expect('(');
    const first = this.statement();
    const test = this.peek() === ';' ? TRUE : this.expression();
    this.expect(';');
    const step = this.peek() === ')' ? undefined : this.expression();
    this.expect(')');
    return { kind: 'block', body: [first, { kind: 'loop', test, step, body: this.statement(), site }] };
  }

  /** It is one if two names follow each other, with nothing but `*` or `&` between them. */
  private declaration(): Shape | undefined {
    const from = this.at;
    const names = NO_TYPE.test(this.peek()) ? [] : this.names();
    if (names.length < 2) {
      this.at = from;
      return undefined;
    }
    const variables = [this.variable(names.at(-1)!)];
    while (this.take(',')) variables.push(this.variable(this.names(true).at(-1) ?? ''));
    return { kind: 'declare', variables, isStatic: names.includes('static') };
  }

  private names(hasType = false): string[] {
    const names: string[] = [];
    for (;;) {
      if (hasType || names.length > 0) while (this.take('*') || this.take('&'));
      if (!isName(this.peek())) return names;
      names.push(this.name());
    }
  }

  private variable(name: string): { name: string; value?: Expression } {
    while (this.peek() === '[') this.skipGroup();
    if (this.take('=')) return { name, value: this.assignment() };
    if (this.peek() === '{') return { name, value: this.skipGroup() };
    if (!this.take('(')) return { name };
    // Of the objects that are made in this way, only a string is followed.
    const isString = this.peek(-3) === 'string';
    const args = this.list();
    return {
      name,
      value: isString
        ? { kind: 'call', callee: { kind: 'name', name: 'string' }, args }
        : { kind: 'other', parts: args },
    };
  }
}
