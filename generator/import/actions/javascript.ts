// JavaScript as the tree of an action.
import { type AnyNode, type Function as FunctionNode, parse, parseExpressionAt } from 'acorn';
import { BeyondLimit, check } from '../limits.ts';
import {
  type Expression,
  increment,
  type Routine,
  type Shape,
  type Statement,
  siteOf,
  TRUE,
} from './code.ts';

const OPTIONS = { ecmaVersion: 'latest', allowReturnOutsideFunction: true } as const;

/** The statements of some code. The functions that it declares are put in `routines`. */
export function readJavaScript(code: string, routines: Map<string, Routine>): Statement[] {
  // An action stands in a `switch`, and so may `break`.
  const source = `do {${code}\n} while (0)`;
  const [loop, ...others] = attempt(() => parse(source, OPTIONS).body) ?? [];
  if (loop?.type === 'DoWhileStatement' && loop.body.type === 'BlockStatement' && others.length === 0)
    return new Reader(source, routines).statements(loop.body.body);
  return [{ kind: 'expression', expression: unread(code), site: siteOf(code) }];
}

/** A function or a method, from what `String()` makes of it. */
export function readFunction(code: string): Routine | undefined {
  for (const source of [`(${code})`, `({${code}})`]) {
    let node = attempt((): AnyNode => parseExpressionAt(source, 0, OPTIONS));
    if (node?.type === 'ObjectExpression' && node.properties[0]?.type === 'Property')
      node = node.properties[0].value;
    if (isFunction(node)) return new Reader(source, new Map()).routine(node);
  }
  return undefined;
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError || /stack space/.test(String(error))) throw new BeyondLimit('codeDepth');
    return undefined;
  }
}

function isFunction(node: AnyNode | null | undefined): node is AnyNode & FunctionNode {
  return Boolean(node && 'params' in node && !node.async && !node.generator);
}

function unread(code: string): Expression {
  return { kind: 'unread', words: code.match(/[\w$]+/g) ?? [] };
}

class Reader {
  private readonly source: string;
  private readonly routines: Map<string, Routine>;
  private depth = 0;

  constructor(source: string, routines: Map<string, Routine>) {
    this.source = source;
    this.routines = routines;
  }

  statements(nodes: readonly AnyNode[]): Statement[] {
    return nodes.map((node) => this.statement(node));
  }

  routine({ params, body }: FunctionNode): Routine {
    return {
      parameters: params.map((parameter) => (parameter.type === 'Identifier' ? parameter.name : '')),
      body:
        body.type === 'BlockStatement'
          ? this.statements(body.body)
          : [{ kind: 'return', value: this.expression(body), site: siteOf(this.textOf(body)) }],
    };
  }

  private textOf({ start, end }: AnyNode): string {
    return this.source.slice(start, end);
  }

  private statement(node: AnyNode): Statement {
    check('codeDepth', ++this.depth);
    const shape = this.shapeOf(node);
    this.depth--;
    const inner =
      node.type === 'IfStatement' ? node.consequent : node.type === 'SwitchStatement' && node.cases[0];
    const { start } =
      inner || (/^(For|While)/.test(node.type) ? (node as { body: AnyNode }).body : { start: node.end });
    return { ...shape, site: siteOf(this.source.slice(node.start, start).replace(/\{\s*$/, '')) };
  }

  private shapeOf(node: AnyNode): Shape {
    const optional = (part: AnyNode | null | undefined): Expression | undefined =>
      part ? this.expression(part) : undefined;
    switch (node.type) {
      case 'EmptyStatement':
        return { kind: 'block', body: [] };
      case 'BlockStatement':
        return { kind: 'block', body: this.statements(node.body) };
      case 'ExpressionStatement':
        return { kind: 'expression', expression: this.expression(node.expression) };
      case 'FunctionDeclaration':
        if (isFunction(node)) this.routines.set(node.id!.name, this.routine(node));
        return { kind: 'block', body: [] };
      case 'VariableDeclaration': {
        const variables = node.declarations.flatMap(({ id, init }) => {
          if (id.type !== 'Identifier') return { name: '', value: optional(init) };
          if (!isFunction(init)) return { name: id.name, value: optional(init) };
          this.routines.set(id.name, this.routine(init));
          return [];
        });
        return { kind: 'declare', variables };
      }
      case 'IfStatement': {
        const no = node.alternate ? this.statement(node.alternate) : undefined;
        return { kind: 'if', test: this.expression(node.test), yes: this.statement(node.consequent), no };
      }
      case 'SwitchStatement': {
        const cases = node.cases.map((one) => ({
          label: optional(one.test),
          body: this.statements(one.consequent),
        }));
        return { kind: 'switch', subject: this.expression(node.discriminant), cases };
      }
      case 'WhileStatement':
      case 'DoWhileStatement': {
        const runsFirst = node.type === 'DoWhileStatement';
        return { kind: 'loop', test: this.expression(node.test), body: this.statement(node.body), runsFirst };
      }
      case 'ForStatement': {
        const [test = TRUE, step] = [optional(node.test), optional(node.update)];
        const loop: Statement = {
          kind: 'loop',
          test,
          step,
          body: this.statement(node.body),
          site: 'for (…)',
        };
        return { kind: 'block', body: [...this.statements(node.init ? [node.init] : []), loop] };
      }
      case 'ReturnStatement':
      case 'ThrowStatement':
        return { kind: node.type === 'ReturnStatement' ? 'return' : 'throw', value: optional(node.argument) };
      case 'BreakStatement':
      case 'ContinueStatement':
        return { kind: node.type === 'BreakStatement' ? 'break' : 'continue' };
      default:
        return { kind: 'expression', expression: this.expression(node) };
    }
  }

  private expression(node: AnyNode): Expression {
    check('codeDepth', ++this.depth);
    const expression = this.expressionOf(node, (part) => this.expression(part));
    this.depth--;
    return expression;
  }

  private expressionOf(node: AnyNode, inner: (part: AnyNode) => Expression): Expression {
    switch (node.type) {
      case 'Identifier':
        return node.name === 'undefined'
          ? { kind: 'constant', value: null }
          : { kind: 'name', name: node.name };
      case 'ThisExpression':
        return { kind: 'name', name: 'this' };
      case 'Literal':
        return typeof node.value === 'bigint' ? unread('') : { kind: 'constant', value: node.value ?? null };
      case 'TemplateLiteral':
        if (node.expressions.length > 0) return { kind: 'other', parts: node.expressions.map(inner) };
        return { kind: 'constant', value: node.quasis[0]!.value.cooked ?? '' };
      case 'ArrayExpression':
        return { kind: 'other', parts: node.elements.flatMap((element) => (element ? inner(element) : [])) };
      case 'ObjectExpression':
        return {
          kind: 'other',
          parts: node.properties.map((one) => inner('value' in one ? one.value : one)),
        };
      case 'ChainExpression':
        return inner(node.expression);
      case 'MemberExpression':
        if (node.computed) return { kind: 'index', object: inner(node.object), index: inner(node.property) };
        return { kind: 'member', object: inner(node.object), name: this.textOf(node.property) };
      case 'CallExpression':
      case 'NewExpression':
        return { kind: 'call', callee: inner(node.callee), args: node.arguments.map(inner) };
      case 'UnaryExpression':
        return { kind: 'unary', operator: node.operator, operand: inner(node.argument) };
      case 'UpdateExpression':
        return increment(node.operator, inner(node.argument), !node.prefix);
      case 'BinaryExpression':
      case 'LogicalExpression':
        return {
          kind: 'binary',
          operator: node.operator.replace(/^([!=]=)=$/, '$1'),
          left: inner(node.left),
          right: inner(node.right),
        };
      case 'SequenceExpression':
        return node.expressions
          .map(inner)
          .reduce((left, right) => ({ kind: 'binary', operator: ',', left, right }));
      case 'ConditionalExpression':
        return {
          kind: 'choice',
          test: inner(node.test),
          yes: inner(node.consequent),
          no: inner(node.alternate),
        };
      case 'AssignmentExpression':
        return {
          kind: 'assign',
          operator: node.operator.slice(0, -1),
          target: inner(node.left),
          value: inner(node.right),
        };
      default:
        return unread(this.textOf(node));
    }
  }
}
