// The `type` function of a moo rule: moo.keywords(), that with the text in one case, or a constant.
import type { AnyNode } from 'acorn';
import { expressionOf, pathOf, stringOf } from '../actions/values.ts';
import { addTodo, type Rule } from '../model.ts';
import { ignoreCaseOfKeywords } from '../patterns/trees.ts';

type Transform = (text: string) => unknown;
const PROBE = 'aB';

export function readTypeFunction(rule: Rule, retype: Transform, convert: Transform | undefined): void {
  const code = String(retype);
  const { parameter, result } = expressionOf(code) ?? {};
  const constant = stringOf(result);
  if (constant !== undefined) {
    rule.name = constant || rule.name;
    return;
  }
  const hasDefault =
    result?.type === 'LogicalExpression' && result.operator !== '&&' && stringOf(result.right);
  const table =
    result && isLookUp(hasDefault ? result.left : result, parameter) ? tableOf(retype) : undefined;
  if (!table || (rule.fallback && table.ignoresCase)) {
    addTodo(
      rule,
      'its type is chosen by a function',
      'list the words under `keywords`, or give each type a rule',
      code,
    );
    return;
  }
  if (hasDefault) rule.name = hasDefault;
  rule.keywords = table.keywords;
  if (table.ignoresCase) ignoreCaseOfKeywords(rule);
  const changes = (word: string): boolean => table.ignoresCase || attempt(() => convert!(word)) !== word;
  if (convert && [...table.keywords.keys()].some(changes)) {
    const hint = 'if the parser reads their values, pass the function for their types in the option `values`';
    addTodo(rule, 'moo converts the values of its keywords too, and a spec does not', hint, String(convert));
  }
}

/** Whether all that an expression does is to pass the text, perhaps in one case, to one function or table. */
function isLookUp(node: AnyNode, parameter: string | undefined): boolean {
  // moo's own is `isMap ? map.get(k) : map[k]`.
  if (node.type === 'ConditionalExpression')
    return (
      node.test.type === 'Identifier' && node.test.name !== parameter && isLookUp(node.consequent, parameter)
    );
  if (node.type !== 'CallExpression' || node.arguments.length !== 1) return false;
  const argument = node.arguments[0]!;
  const path =
    argument.type === 'CallExpression'
      ? pathOf(argument.callee)?.replace(/\.to(Lower|Upper)Case$/, '')
      : pathOf(argument);
  return parameter !== undefined && path === parameter;
}

/** moo keeps its keywords in a `Map` that only the function can see, so this watches it being asked. */
function tableOf(retype: Transform): { keywords: Map<string, string>; ignoresCase: boolean } | undefined {
  const asked: [Map<unknown, unknown>, unknown][] = [];
  const { get } = Map.prototype;
  Map.prototype.get = function (key) {
    asked.push([this, key]);
    return get.call(this, key);
  };
  const answer = attempt(() => retype(PROBE));
  Map.prototype.get = get;
  const [map, key] = asked.at(-1) ?? [];
  const spellings = [
    (word: string) => word,
    (word: string) => word.toLowerCase(),
    (word: string) => word.toUpperCase(),
  ];
  const spell = spellings.find((spelling) => spelling(PROBE) === key);
  if (!map || !spell || answer instanceof Error) return undefined;
  const entries = [...map].filter((entry): entry is [string, string] =>
    entry.every((part) => typeof part === 'string'),
  );
  const reachable = entries.filter(([word]) => word !== '' && spell(word) === word);
  if (entries.length < map.size || reachable.some(([word, type]) => attempt(() => retype(word)) !== type))
    return undefined;
  return { keywords: new Map(reachable), ignoresCase: key !== PROBE };
}

function attempt(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    return error;
  }
}
