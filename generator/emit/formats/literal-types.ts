import type { Node } from './syntax.ts';

const WIDTH = 100;
const isConstAssertion = ({ typeAnnotation }: Node): boolean => typeAnnotation?.typeName?.name === 'const';

/**
 * The type of an initial value, where its text alone tells it. `isolatedDeclarations` holds the templates to such
 * values wherever they leave a public type unsaid.
 */
export function typeOfValue(text: string, node: Node, isConst = false): string {
  const source = text.slice(node.start, node.end);
  const below = (child: Node): string => typeOfValue(text, child, isConst);
  if (isLiteral(node)) return isConst ? source : widened(source);
  switch (node.type) {
    case 'TemplateLiteral':
      return 'string';
    case 'ParenthesizedExpression':
    case 'TSSatisfiesExpression':
      return below(node.expression);
    case 'TSAsExpression': {
      const { start, end } = node.typeAnnotation!;
      return isConstAssertion(node) ? typeOfValue(text, node.expression, true) : text.slice(start, end);
    }
    case 'ArrayExpression':
      if (isConst) return `readonly ${tuple(node.elements.map(below))}`;
      break;
    case 'ObjectExpression': {
      const fields = node.properties.map(({ key, computed, value }) => {
        const name = text.slice(key.start, key.end);
        // Only in brackets is `__proto__` a key of a value. In a type it needs none.
        const shown = computed && !isLiteral(key) ? `[${name}]` : name;
        return `  ${isConst ? 'readonly ' : ''}${shown}: ${below(value!).replaceAll('\n', '\n  ')};\n`;
      });
      return `{\n${fields.join('')}}`;
    }
  }
  throw new Error(`a template must give the type of ${source}`);
}

export function isLiteral({ type, operator, argument }: Node): boolean {
  return type === 'Literal' || (operator === '-' && argument?.type === 'Literal');
}

function widened(literal: string): string {
  if (/^['"]/.test(literal)) return 'string';
  if (literal === 'true' || literal === 'false') return 'boolean';
  if (literal === 'null') return literal;
  return literal.endsWith('n') ? 'bigint' : 'number';
}

function tuple(items: readonly string[]): string {
  const short = `[${items.join(', ')}]`;
  if (short.length <= WIDTH / 2) return short;
  const lines = [''];
  for (const item of items) {
    if (lines.at(-1) && lines.at(-1)!.length + item.length > WIDTH) lines.push('');
    lines[lines.length - 1] += ` ${item},`;
  }
  return `[\n ${lines.join('\n ')}\n]`;
}
