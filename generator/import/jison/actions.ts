import { type AnyNode, parse } from 'acorn';
import type { Step } from '../actions/apply.ts';
import { CODE } from '../actions/apply.ts';
import { conversionOf, pathOf, type Subject, stringOf } from '../actions/values.ts';

const LEXER_METHOD = /^(?:this|yy_|yy\.lexer|lexer)\.(\w+)$/;
const TEXT = /^(?:(?:this|yy_)\.)?(?:yytext|match)$/;

/** The statements of a piece of an action, unless it is no JavaScript. */
export function statementsOf(code: string): AnyNode[] | undefined {
  try {
    return parse(code, { ecmaVersion: 'latest', allowReturnOutsideFunction: true }).body;
  } catch {
    return undefined;
  }
}

/** Where an action branches, these are the steps of its last branch, and a mark that there is more to it. */
export function stepsOfJison(code: string, tree: Subject['tree']): Step[] {
  const steps = statementsOf(code)?.flatMap((node) => stepsOf(node, tree)) ?? [CODE];
  const end = steps.findIndex(({ kind }) => kind.startsWith('return') || kind === 'error');
  const taken = end < 0 ? steps : steps.slice(0, end + 1);
  return taken.filter(({ kind }) => kind === 'value').length > 1
    ? [CODE, ...taken.filter(({ kind }) => kind !== 'value')]
    : taken;
}

function stepsOf(node: AnyNode, tree: Subject['tree']): Step[] {
  const inner = (child: AnyNode): Step[] => stepsOf(child, tree);
  switch (node.type) {
    case 'EmptyStatement':
      return [];
    case 'BlockStatement':
      return node.body.flatMap(inner);
    case 'ExpressionStatement':
      return inner(node.expression);
    case 'SequenceExpression':
      return node.expressions.flatMap(inner);
    case 'IfStatement': {
      if (node.alternate) return [CODE, ...inner(node.alternate)];
      const siblingsFollow = node.consequent.type !== 'ReturnStatement';
      return [CODE, ...(siblingsFollow ? [] : inner(node.consequent))];
    }
    case 'ReturnStatement':
      return returned(node.argument);
    case 'ThrowStatement': {
      const { argument } = node;
      const message = stringOf(
        argument.type === 'NewExpression' && argument.arguments.length === 1
          ? argument.arguments[0]
          : argument,
      );
      return message
        ? [{ kind: 'error', text: message }]
        : [CODE, { kind: 'error', text: 'unexpected text' }];
    }
    case 'AssignmentExpression': {
      const isText = node.operator === '=' && pathOf(node.left) === 'yytext';
      const value = isText && conversionOf(node.right, { text: 'yytext', length: 'yyleng', tree });
      return value ? [{ kind: 'value', value }] : [CODE];
    }
    case 'CallExpression':
      return [called(LEXER_METHOD.exec(pathOf(node.callee) ?? '')?.[1], node.arguments[0])];
    default:
      return [CODE];
  }
}

function returned(result: AnyNode | null | undefined): Step[] {
  const text = stringOf(result);
  if (text) return [{ kind: 'return', text }];
  // jison lexes on after anything falsy.
  if (!result || (result.type === 'Literal' && !result.value)) return [];
  if (TEXT.test(pathOf(result) ?? '')) return [{ kind: 'return-text' }];
  if (result.type === 'ConditionalExpression') return [CODE, ...returned(result.alternate)];
  return [CODE, { kind: 'return', text: pathOf(result)?.split('.').at(-1) ?? 'TOKEN' }];
}

function called(method: string | undefined, argument: AnyNode | undefined): Step {
  const text = stringOf(argument);
  if ((method === 'begin' || method === 'pushState') && text) return { kind: 'push', text };
  if (method === 'popState') return { kind: 'pop' };
  if (method === 'more') return { kind: 'more' };
  const givesBack =
    method === 'unput'
      ? argument && TEXT.test(pathOf(argument) ?? '')
      : method === 'less' && argument?.type === 'Literal' && argument.value === 0;
  return givesBack ? { kind: 'give-back' } : CODE;
}
