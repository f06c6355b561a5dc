// The functions of JavaScript itself that lexers use on a token's text.
import { edgeChars, isNullable } from '../../pattern/shape.ts';
import type { Conversion } from '../model.ts';
import { isFirstLongest } from '../patterns/compare.ts';
import { printSet, printText } from '../patterns/print.ts';
import { translate, Untranslatable } from '../patterns/regexp.ts';
import { asserts, textsOf, treeOf } from '../patterns/trees.ts';
import type { Constant } from './code.ts';
import { readFunction } from './javascript.ts';
import type { Call, Language } from './language.ts';
import { characterAt, operate } from './operators.ts';
import type { Path } from './path.ts';
import { pathsOf } from './run.ts';
import type { Subject } from './subject.ts';
import {
  asInteger,
  constant,
  conversionOf,
  converted,
  convertedWithin,
  DECIMAL,
  integerIn,
  integerOf,
  lengthOf,
  nameOf,
  sliced,
  stringOf,
  stripOf,
  TEXT,
  UNKNOWN,
  type Value,
} from './values.ts';

const PREFIXED = '0[xX][\\da-fA-F]+|0[oO][0-7]+|0[bB][01]+';
const MAX_REPLACED_TEXTS = 32;
/** Methods of strings, arrays and RegExps that change nothing. */
const PURE =
  /^(at|char(Code)?At|codePointAt|concat|(starts|ends)With|exec|has|hasOwnProperty|includes|(lastI|i)ndexOf|join|match|pad(Start|End)|repeat|replace(All)?|search|slice|split|substr(ing)?|test|to(Lower|Upper)Case|toString|trim\w*)$/;

/** Gives nothing for a function that is not one of them. */
export function callBuiltIn({ name, owner, args }: Call, path: Path): Value | undefined {
  const { subject } = path;
  const [first, second] = args;
  const home = nameOf(owner);
  switch (owner && home !== 'Number' ? `${home}.${name}` : name) {
    case 'Number':
      return convertedWithin(`${DECIMAL}|${PREFIXED}`, first, { as: 'number' }, subject);
    case 'parseFloat':
      return convertedWithin(DECIMAL, first, { as: 'number' }, subject);
    case 'parseInt':
      if (second) return asInteger(first, integerOf(second), subject);
      return convertedWithin('[+-]?(\\d+|0[xX][\\da-fA-F]+)', first, { as: 'number' }, subject);
    case 'BigInt':
      return convertedWithin(`${integerIn(10)}|${PREFIXED}`, first, { as: 'bigint' }, subject);
    case 'JSON.parse':
      return converted(first, { as: 'json' });
    case 'String':
      return stripOf(first) ? first : UNKNOWN;
    case 'String.fromCharCode':
    case 'String.fromCodePoint':
      return { kind: 'unknown', callee: 'fromCharCode', from: first };
  }
  if (/^(Math|Number|JSON|Object|Array|String|RegExp|Date|\w*Error|is(NaN|Finite))$/.test(home ?? name))
    return UNKNOWN;
  // A list of pieces is a buffer too.
  if (name === 'join' && home !== undefined && stringOf(first) === '') return owner;
  return owner && PURE.test(name) ? method(name, owner, args, path) : undefined;
}

function method(name: string, owner: Value, args: readonly Value[], path: Path): Value {
  const [first = constant(0), second] = args;
  const converts = owner.kind === 'text' && CONVERSIONS[name];
  if (converts) return converted(owner, converts);
  if (owner.kind === 'text' && /^replace(All)?$/.test(name)) {
    const escapes = escapesOf(first, stringOf(second), name === 'replaceAll');
    if (escapes) return converted(owner, { escapes });
  }
  if (stripOf(owner) && name === 'charAt') return characterAt(owner, first);
  if (stripOf(owner) && /^(slice|substr(ing)?)$/.test(name)) {
    const fromEnd = name === 'slice' && integerOf(second)! < 0;
    const end = fromEnd ? operate('+', lengthOf(owner), second!, path, false) : second;
    const piece = sliced(
      owner,
      integerOf(first),
      end && name !== 'substr' ? operate('-', end, first, path, false) : end,
      path.subject,
    );
    if (piece !== UNKNOWN) return piece;
  }
  if ([owner, ...args].some(({ kind }) => kind === 'unknown')) return UNKNOWN;
  const known = [owner, ...args].map((value) => path.known(value, false));
  // The text is never the stand-in itself, and a RegExp of the user's is never run.
  const isPlain = (value: Value): boolean =>
    value.kind === 'constant' && !(value.value instanceof RegExp) && value.value !== '\ufffd';
  if (!known.every(isPlain) || stringOf(known[0]) === undefined || /^(repeat|pad|match|search)/.test(name))
    return UNKNOWN;
  const [text, ...rest] = known.map((value) => (value as { value: Constant }).value);
  const result: unknown = Reflect.get(String.prototype, name)?.apply(text, rest);
  return /^(string|number|boolean)$/.test(typeof result) ? constant(result as Constant) : UNKNOWN;
}

const CONVERSIONS: Record<string, Conversion | undefined> = {
  trim: { trim: true },
  toLowerCase: { as: 'lower' },
  toUpperCase: { as: 'upper' },
};

/** For `.replace(/pattern/g, 'text')`. A character that begins an escape needs an entry to pass on its own. */
function escapesOf(
  sought: Value,
  replacement: string | undefined,
  takesText: boolean,
): Conversion['escapes'] {
  const given = sought.kind === 'constant' ? sought.value : undefined;
  const regexp = takesText && typeof given === 'string' ? new RegExp(printText(given), 'gu') : given;
  if (!(regexp instanceof RegExp) || !/^gm?u?$/.test(regexp.flags) || replacement === undefined)
    return undefined;
  let pattern: string;
  try {
    pattern = translate(regexp.source, regexp).pattern;
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
  const tree = treeOf({ pattern }, new Map());
  if (!tree || asserts(tree) || isNullable(tree) || !isFirstLongest(tree)) return undefined;
  const passing = { [printSet(edgeChars(tree, 'first'))]: { strip: [0, 0] as [number, number] } };
  const texts = textsOf(tree);
  if (!replacement.includes('$') && texts?.length !== 1)
    return { [pattern]: replacement, ...(pattern in passing ? {} : passing) };
  if (!texts || texts.length > MAX_REPLACED_TEXTS || /\$[`']/.test(replacement)) return undefined;
  const firsts = texts.map((text) => [...text][0]!);
  return Object.fromEntries(
    [...firsts, ...texts].map((text) => [printText(text), text.replace(regexp, replacement)]),
  );
}

/** The `value` that gives what a function of the text does. */
export function conversionOfFunction(code: string, subject: Subject): Conversion | undefined {
  const builtIn = /^function (\w+)\(\) \{\s*\[native code\]/.exec(code)?.[1];
  const routine = readFunction(
    builtIn ? `text => ${builtIn === 'parse' ? 'JSON.parse' : builtIn}(text)` : code,
  );
  if (!routine) return undefined;
  const language: Language = {
    isC: false,
    routine: () => undefined,
    read: () => undefined,
    write: () => false,
    call: (call, path) => {
      const result = callBuiltIn(call, path);
      if (!result) path.chores.push({ site: path.site });
      return result ?? UNKNOWN;
    },
    finish: (result, path) => result && path.setValue(result),
    matters: () => true,
  };
  const [parameter = ''] = routine.parameters;
  const start = { mode: '', variables: new Map([[parameter, TEXT]]), isBlind: true };
  const [path, ...others] = pathsOf(routine.body, subject, language, start);
  const hasEffects = path!.chores.some(({ variable }) => variable !== parameter);
  const isPlain = others.length === 0 && !hasEffects && path!.problems.length === 0 && path!.value;
  return isPlain ? conversionOf(path!.value!.value, subject) : undefined;
}
