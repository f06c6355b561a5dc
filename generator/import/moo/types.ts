// The `type` function of a moo rule: moo.keywords(), that with the text in one case, or a constant.
import type { Expression } from '../actions/code.ts';
import { readFunction } from '../actions/javascript.ts';
import { addTodo, type Rule } from '../model.ts';
import { lookUpIn } from '../modules/look-ups.ts';
import { ignoreCaseOfKeywords } from '../patterns/trees.ts';

type Transform = (text: string) => unknown;
const PROBE = 'aB';

export function readTypeFunction(rule: Rule, retype: Transform, convert: Transform | undefined): void {
  const code = String(retype);
  const { parameters: [parameter] = [], body: [first] = [] } = readFunction(code) ?? {};
  const result = first?.kind === 'return' ? first.value : undefined;
  const constant = stringOf(result);
  if (constant !== undefined) {
    rule.name = constant || rule.name;
    return;
  }
  const hasDefault =
    result?.kind === 'binary' && /^(\|\||\?\?)$/.test(result.operator) && stringOf(result.right);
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
function isLookUp(node: Expression, parameter: string | undefined): boolean {
  const isParameter = (part: Expression): boolean => part.kind === 'name' && part.name === parameter;
  // moo's own is `isMap ? map.get(k) : map[k]`.
  if (node.kind === 'choice')
    return node.test.kind === 'name' && !isParameter(node.test) && isLookUp(node.yes, parameter);
  if (node.kind !== 'call' || node.args.length !== 1) return false;
  const argument = node.args[0]!;
  if (argument.kind !== 'call') return isParameter(argument);
  const { callee } = argument;
  return callee.kind === 'member' && /^to(Lower|Upper)Case$/.test(callee.name) && isParameter(callee.object);
}

function stringOf(node: Expression | undefined): string | undefined {
  return node?.kind === 'constant' && typeof node.value === 'string' ? node.value : undefined;
}

function tableOf(retype: Transform): { keywords: Map<string, string>; ignoresCase: boolean } | undefined {
  const { map, key } = lookUpIn(() => retype(PROBE)) ?? {};
  const spellings = [
    (word: string) => word,
    (word: string) => word.toLowerCase(),
    (word: string) => word.toUpperCase(),
  ];
  const spell = spellings.find((spelling) => spelling(PROBE) === key);
  if (!map || !spell) return undefined;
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
