// JavaScript that computes a token's value, as a spec's `value` where that can say the same.
import { type AnyNode, type CallExpression, type Expression, parseExpressionAt } from 'acorn';
import type { Pattern } from '../../pattern/tree.ts';
import type { Conversion } from '../model.ts';
import { isWithin } from '../patterns/compare.ts';
import { printText } from '../patterns/print.ts';
import { translate } from '../patterns/regexp.ts';
import { treeOf } from '../patterns/trees.ts';

const INTEGER = '[+-]?\\d+';
const DECIMAL = '[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?';
/** Each function, what a spec calls it, and the texts on which the two agree. */
const FUNCTIONS = new Map<string, [as: Conversion['as'], texts?: string]>([
  ['Number', ['number', `${DECIMAL}|0[xX][\\da-fA-F]+|0[oO][0-7]+|0[bB][01]+`]],
  ['parseFloat', ['number', DECIMAL]],
  ['parseInt', ['number', INTEGER]],
  ['BigInt', ['bigint', INTEGER]],
  ['JSON.parse', ['json']],
]);

export interface Subject {
  /** The variable that holds the token's text. */
  text: string | undefined;
  /** One that holds its length. */
  length?: string;
  /** What the text can be. */
  tree(): Pattern | undefined;
}

/** The parameter and the result of a function that only returns something. */
export function expressionOf(
  code: string,
): { parameter: string | undefined; result: Expression } | undefined {
  for (const wrapped of [`(${code})`, `({${code}})`]) {
    let node: AnyNode | undefined;
    try {
      node = parseExpressionAt(wrapped, 0, { ecmaVersion: 'latest' });
    } catch {
      continue;
    }
    if (node.type === 'ObjectExpression' && node.properties[0]?.type === 'Property')
      node = node.properties[0].value;
    if (node.type !== 'ArrowFunctionExpression' && node.type !== 'FunctionExpression') return undefined;
    const { body, params, async } = node;
    const [first] = body.type === 'BlockStatement' ? body.body : [];
    const result =
      body.type !== 'BlockStatement' ? body : first?.type === 'ReturnStatement' && first.argument;
    return result && !async ? { parameter: params[0] && pathOf(params[0]), result } : undefined;
  }
  return undefined;
}

/** A name such as `a` or `a.b.c`. */
export function pathOf(node: AnyNode): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'ThisExpression') return 'this';
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  const owner = pathOf(node.object);
  return owner && `${owner}.${pathOf(node.property)}`;
}

export function stringOf(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]!.value.cooked ?? undefined;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

function countOf(node: AnyNode | undefined): number | undefined {
  return node?.type === 'Literal' && Number.isInteger(node.value) ? (node.value as number) : undefined;
}

export function conversionOfFunction(code: string, tree: Subject['tree']): Conversion | undefined {
  const builtIn = /^function (\w+)\(\) \{\s*\[native code\]/.exec(code)?.[1];
  const found = expressionOf(
    builtIn ? `text => ${builtIn === 'parse' ? 'JSON.parse' : builtIn}(text)` : code,
  );
  return found && conversionOf(found.result, { text: found.parameter, tree });
}

export function conversionOf(node: AnyNode, subject: Subject): Conversion | undefined {
  if (node.type === 'Identifier' && node.name === subject.text) return {};
  const constant = stringOf(node);
  if (constant !== undefined) return { escapes: { '[^]+': constant } };
  if (node.type === 'UnaryExpression' && node.operator === '+')
    return converted('Number', node.argument, subject);
  if (node.type !== 'CallExpression') return undefined;
  const name = pathOf(node.callee)?.replace(/^Number\./, '');
  if (name === undefined || !FUNCTIONS.has(name)) return methodResult(node, subject);
  const [text, radix] = node.arguments;
  return text && (!radix || (name === 'parseInt' && countOf(radix) === 10))
    ? converted(name, text, subject)
    : undefined;
}

function converted(name: string, argument: AnyNode, subject: Subject): Conversion | undefined {
  const inner = conversionOf(argument, subject);
  const [as, texts] = FUNCTIONS.get(name)!;
  if (!inner || inner.as) return undefined;
  if (texts === undefined) return { ...inner, as };
  const [front, back] = inner.strip ?? [0, 0];
  const allowed = treeOf({ pattern: `[^]{${front}}(${texts})[^]{${back}}` }, new Map());
  return !inner.escapes && isWithin(subject.tree(), allowed) ? { ...inner, as } : undefined;
}

function methodResult({ callee, arguments: args }: CallExpression, subject: Subject): Conversion | undefined {
  if (callee.type !== 'MemberExpression' || callee.computed) return undefined;
  const inner = conversionOf(callee.object, subject);
  const method = pathOf(callee.property)!;
  if (!inner || inner.as) return undefined;
  if (method === 'toLowerCase' || method === 'toUpperCase')
    return { ...inner, as: method === 'toLowerCase' ? 'lower' : 'upper' };
  if (inner.escapes) return undefined;
  if (method === 'replace') {
    const escapes = escapesOf(args[0], stringOf(args[1]));
    return escapes && { ...inner, escapes };
  }
  const front = countOf(args[0]);
  if (inner.strip || front === undefined || !['slice', 'substring', 'substr'].includes(method))
    return undefined;
  const back = args[1] ? droppedAtEnd(method, front, args[1], subject) : 0;
  return back !== undefined && back >= 0 ? { strip: [front, back] } : undefined;
}

function droppedAtEnd(
  method: string,
  front: number,
  end: AnyNode,
  { text, length }: Subject,
): number | undefined {
  if (end.type === 'UnaryExpression')
    return method === 'slice' && end.operator === '-' ? countOf(end.argument) || undefined : undefined;
  const [whole, less] =
    end.type === 'BinaryExpression' && end.operator === '-' ? [end.left, countOf(end.right)] : [end, 0];
  const path = pathOf(whole);
  if (less === undefined || path === undefined || (path !== length && path !== `${text}.length`))
    return undefined;
  return method === 'substr' ? less - front : less;
}

/** For `.replace(/text/g, 'other')`. */
function escapesOf(sought: AnyNode | undefined, replacement: string | undefined): Conversion['escapes'] {
  if (
    sought?.type !== 'Literal' ||
    sought.regex?.flags !== 'g' ||
    replacement === undefined ||
    replacement.includes('$')
  )
    return undefined;
  const [text, ...others] = translate(sought.regex.pattern, { flags: 'm' }).texts ?? [];
  if (text === undefined || others.length > 0) return undefined;
  // A character that begins an escape needs an entry to pass on its own.
  const [first] = text;
  return { [printText(first!)]: first!, [printText(text)]: replacement };
}
