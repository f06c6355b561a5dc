// Other dialects subtract, intersect and nest classes. Without `unicodeSets` their spellings are valid here too, but
// mean something else.
import type { Refusal } from './dialects.ts';

/** A class as those dialects read it: lists of items, with an operator between each two. */
interface Class {
  negated: boolean;
  operands: Item[][];
  operators: { text: string; at: number }[];
  start: number;
  end: number;
}

type Item = string | Class;

/** A set, as a pattern writes it without `unicodeSets` and with it. */
interface Spelling {
  plain: string;
  sets: string;
}

const CHARACTER = String.raw`(?:\\[pPu]\{[^{}]*\}|\\u\w{4}|\\x\w\w|\\.|[^\\[\]])`;
const ITEM = new RegExp(`${CHARACTER}(?:-(?!-)${CHARACTER})?`, 'suy');
const OPERATOR = /&&|--|~~|\|\||-(?=\[)|(?<=\])&(?=\[)/y;
const FLEX_OPERATOR = /\{[-+]\}(?=\[)/y;
const IS_SET = /^\\[dswp]|.-./isu;
const IS_LETTER = /^[\p{L}\p{N}_]/u;

/**
 * A warning about the class that `text` begins with, if it is another dialect's, with its place and length.
 * After an open `\[`, a `]` that seems to close a nested class is likely to be that bracket's partner.
 */
export function foreignClass(
  text: string,
  { unicodeSets, afterBracket }: { unicodeSets: boolean; afterBracket: boolean },
): (Refusal & { at: number; length: number }) | undefined {
  const first = parseClass(text, 0);
  if (!first) return undefined;
  const whole = withFlexOperators(first, text);
  if (whole === first && (unicodeSets || !isForeign(first, afterBracket))) return undefined;
  const operator = firstOperator(whole);
  const { plain, sets } = spell(whole);
  const isSame = sets === text.slice(0, whole.end);
  return {
    at: operator?.at ?? classesIn(whole)[0]!.start,
    length: whole.end,
    message: operator
      ? `${operator.text} is no operation on classes here, so this matches something else`
      : 'a class cannot hold a class here, so this one ends at its first ]',
    hint: unicodeSets
      ? `write ${sets}`
      : `write ${plain}, or set \`unicodeSets: true\`${isSame ? '' : ` and write ${sets}`}; escape the characters if you mean them`,
  };
}

function matchAt(sticky: RegExp, text: string, at: number): string | undefined {
  sticky.lastIndex = at;
  return sticky.exec(text)?.[0];
}

function parseClass(text: string, start: number): Class | undefined {
  const negated = text[start + 1] === '^';
  const found: Class = { negated, operands: [[]], operators: [], start, end: start + (negated ? 2 : 1) };
  while (text[found.end] !== ']') {
    const items = found.operands.at(-1)!;
    const operator = items.length > 0 && matchAt(OPERATOR, text, found.end);
    if (operator) {
      found.operators.push({ text: operator, at: found.end });
      found.operands.push([]);
      found.end += operator.length;
      continue;
    }
    const item = text[found.end] === '[' ? parseClass(text, found.end) : matchAt(ITEM, text, found.end);
    if (!item) return undefined;
    items.push(item);
    found.end = typeof item === 'string' ? found.end + item.length : item.end;
  }
  // POSIX classes have a message of their own.
  const isPosix = /^\[([:=.]).+\1$/.test(text.slice(start, found.end++));
  return isPosix || found.operands.at(-1)!.length === 0 ? undefined : found;
}

/** flex writes its operators between classes: `[a-z]{-}[aeiou]`. */
function withFlexOperators(left: Class, text: string): Class {
  const operator = matchAt(FLEX_OPERATOR, text, left.end);
  const right = operator && parseClass(text, left.end + operator.length);
  if (!right) return left;
  const operators = [{ text: operator, at: left.end }];
  return withFlexOperators(
    { ...left, negated: false, operands: [[left], [right]], operators, end: right.end },
    text,
  );
}

function classesIn({ operands }: Class): Class[] {
  return operands.flat().filter((item) => typeof item !== 'string');
}

function firstOperator(found: Class): Class['operators'][number] | undefined {
  return found.operators[0] ?? classesIn(found).map(firstOperator).find(Boolean);
}

/** Tells `[a-z&&[^x]]` from `[&&||]`, and `[[a-z]_]` from `[[(]\w*]`. */
function isForeign(found: Class, afterBracket: boolean): boolean {
  const { operands, operators } = found;
  const isSet = (item: Item): boolean => typeof item !== 'string' || IS_SET.test(item);
  const isSetOrLetter = (item: Item): boolean => isSet(item) || IS_LETTER.test(item as string);
  const items = operands.flat();
  const [inner] = classesIn(found);
  if (inner) {
    const rest = items.slice(items.indexOf(inner));
    if (rest.some((item) => typeof item === 'string' && /^[*+?(){}|]$/.test(item))) return false;
    return firstOperator(found) !== undefined || (!afterBracket && inner.operands.flat().some(isSetOrLetter));
  }
  return operators.some(({ text }, at) => {
    const [left, right] = [operands[at]!, operands[at + 1]!];
    if (text === '||') return isSet(left.at(-1)!) && isSet(right[0]!);
    const isOperand = (item: Item): boolean => isSetOrLetter(item) || item === '^';
    return (left.some(isSet) || left.every(isSetOrLetter)) && (right.some(isSet) || right.every(isOperand));
  });
}

function spell({ negated, operands, operators }: Class): Spelling {
  // .NET subtracts after it negates.
  const negatesFirst = operators.length === 0 || operators[0]!.text === '-';
  const result = operands
    .map((items, at) => spellItems(items, negated && negatesFirst && at === 0))
    .reduce((left, right, at) => combine(left, operators[at - 1]!.text, right));
  return negated && !negatesFirst ? negate(result) : result;
}

function spellItems(items: readonly Item[], negated: boolean): Spelling {
  const texts = items.filter((item) => typeof item === 'string');
  const escaped = texts.map((text) => text.replace(/^[-(){}/|]$/, '\\$&')).join('');
  const own = `[${negated && texts.length === items.length ? '^' : ''}${escaped}]`;
  const inner = items.flatMap((item) => (typeof item === 'string' ? [] : spell(item)));
  if (inner.length === 0) return { plain: own, sets: own };
  const all = [...(texts.length > 0 ? [{ plain: own, sets: escaped }] : []), ...inner];
  const joined = all.length === 1 ? all[0]! : either(all);
  return negated ? negate(joined) : joined;
}

function either(all: readonly Spelling[]): Spelling {
  return {
    plain: `(?:${all.map(({ plain }) => plain).join('|')})`,
    sets: `[${all.map(({ sets }) => sets).join('')}]`,
  };
}

function negate({ plain, sets }: Spelling): Spelling {
  return { plain: `(?:(?!${plain})[^])`, sets: `[^${sets}]` };
}

function combine(a: Spelling, operator: string, b: Spelling): Spelling {
  if (operator === '~~') return either([combine(a, '--', b), combine(b, '--', a)]);
  if (operator === '||' || operator === '{+}') return either([a, b]);
  return operator.includes('&')
    ? { plain: `(?:(?=${b.plain})${a.plain})`, sets: `[${a.sets}&&${b.sets}]` }
    : { plain: `(?:(?!${b.plain})${a.plain})`, sets: `[${a.sets}--${b.sets}]` };
}
