// The functions of C and C++ that scanners use on a token's text.
import type { Call } from '../actions/language.ts';
import type { Path } from '../actions/path.ts';
import { STAND_IN, type Subject } from '../actions/subject.ts';
import {
  asInteger,
  constant,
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
  UNKNOWN,
  type Value,
} from '../actions/values.ts';

const CLASSES: Record<string, RegExp> = {
  isalpha: /[a-z]/i,
  isalnum: /[a-z\d]/i,
  isdigit: /\d/,
  isxdigit: /[a-f\d]/i,
  isspace: /[\t-\r ]/,
  isupper: /[A-Z]/,
  islower: /[a-z]/,
  isprint: /[ -~]/,
};
const FLOAT = `${DECIMAL}|[+-]?0[xX]([\\da-fA-F]+\\.?[\\da-fA-F]*|\\.[\\da-fA-F]+)[pP][+-]?\\d+`;
/** With the radix 0, a number that begins with 0 is octal. */
const ANY_RADIX = '[+-]?(0+[0-7]?|[1-9]\\d*|0[xX][\\da-fA-F]+)';
const SCANNED: Record<string, number> = { d: 10, u: 10, i: 0, o: 8, x: 16, X: 16 };
const ALLOCATED: Value = { kind: 'unknown', isTruthy: true };

/** Gives nothing for a function that is not one of them. */
export function callLibrary(call: Call, path: Path): Value | undefined {
  const { subject } = path;
  const { name, owner, args } = call;
  const [first = UNKNOWN, second, third] = args;
  if (owner) return method(call, owner, path);
  if (/^(ato(i|ll?)|(str|s)to(i|u?ll?|[ui]max))$/.test(name))
    return orNearly(integer(first, third ? integerOf(third) : 10, subject), first, integerOf(third));
  if (/^(atof|(str|s)to(f|l?d))$/.test(name)) return orNearly(float(first, subject), first);
  if (/strn?dup$|^string(_view)?$/.test(name))
    return stringOf(first) === undefined ? piece(first, second, subject) : first;
  if (/^(\w+_|x)?(m|c|re)alloc$/.test(name)) return ALLOCATED;
  if (/^strn?(case|i)?cmp$|^memcmp$/.test(name)) return compared(call, path);
  if (/^(str[nl]?(cpy|cat)|mem(cpy|move))$/.test(name)) {
    const copied = stringOf(second) === undefined ? piece(second ?? UNKNOWN, third, subject) : second!;
    path.add(copied, call.variables);
    call.assign(0, name.endsWith('cat') ? UNKNOWN : copied);
    return copied;
  }
  if (name === 'sscanf') {
    const format = /^%[hlL]*([a-zX])$/.exec(stringOf(second) ?? '')?.[1] ?? '';
    call.assign(2, /[efg]/.test(format) ? float(first, subject) : integer(first, SCANNED[format], subject));
    return UNKNOWN;
  }
  if (name === 'memset' || name === 'bzero') {
    path.chores.push({ site: path.site, variable: call.variables[0] });
    return UNKNOWN;
  }
  if (name === 'strlen') return lengthOf(first);
  if (name === 'move') return first;
  if (Object.hasOwn(CLASSES, name) || /^to(low|upp)er$|^strchr$/.test(name)) return ofCharacter(call, path);
  return /^(assert|free|abs|str(rchr|str|c?spn)|memchr|is[a-z]{5})$/.test(name) ? UNKNOWN : undefined;
}

/** A smaller constant is meant to cut the text. */
const LEAST_BUFFER = 16;

/** A count that is no length of the text is taken for the size of a buffer. */
function piece(text: Value, count: Value | undefined, subject: Subject): Value {
  const isNamed = count?.kind === 'constant' && count.name !== undefined;
  const isSize = count?.kind === 'name' || (isNamed && !(Number(count.value) < LEAST_BUFFER));
  const copy =
    text.kind === 'unknown' && !count ? text : sliced(text, 0, isSize ? undefined : count, subject);
  return copy.kind === 'text' ? { ...copy, isCopy: true } : copy;
}

/** C stops at a suffix such as the `L` of `10L`, so a spec drops it. */
function number(grammar: string, suffix: string, text: Value, radix: number, subject: Subject): Value {
  const steps = radix === 10 ? ({ as: 'number' } as const) : ({ radix, as: 'number' } as const);
  const plain = convertedWithin(grammar, text, steps, subject);
  return plain !== UNKNOWN
    ? plain
    : convertedWithin(`(${grammar})${suffix}*`, text, { escapes: { [suffix]: '' }, ...steps }, subject);
}

/** Where C reads some texts otherwise, the number is still the nearest that a spec has. */
function orNearly(exact: Value, text: Value, radix?: number): Value {
  const steps = radix && radix !== 10 ? ({ radix, as: 'number' } as const) : ({ as: 'number' } as const);
  return exact === UNKNOWN ? { kind: 'unknown', from: converted(text, steps) } : exact;
}

function integer(text: Value, radix: number | undefined, subject: Subject): Value {
  if (radix !== 0)
    return radix! >= 2 && radix! <= 16
      ? number(integerIn(radix!), '[uUlL]', text, radix!, subject)
      : asInteger(text, radix, subject);
  const plain = number(ANY_RADIX, '[uUlL]', text, 10, subject);
  return plain !== UNKNOWN ? plain : number('[+-]?0[0-7]*', '[uUlL]', text, 8, subject);
}

function float(text: Value, subject: Subject): Value {
  const plain = convertedWithin(FLOAT, text, { as: 'number' }, subject);
  return plain !== UNKNOWN ? plain : number(DECIMAL, '[fFlLdD]', text, 10, subject);
}

function compared({ name, args: [first = UNKNOWN, second = UNKNOWN, count] }: Call, path: Path): Value {
  const [text, word] = stringOf(first) === undefined ? [first, second] : [second, first];
  const isEqual =
    count || !stripOf(text) ? undefined : path.isWord(text, stringOf(word), /case|icmp/.test(name));
  return isEqual ? constant(0) : isEqual === false ? ALLOCATED : UNKNOWN;
}

function ofCharacter({ name, args }: Call, path: Path): Value {
  const code = integerOf(path.known(args.at(-1) ?? UNKNOWN, true));
  if (code === undefined || (code === STAND_IN && name.startsWith('to'))) return UNKNOWN;
  const character = String.fromCharCode(code);
  if (name === 'strchr')
    return stringOf(args[0])?.includes(character)
      ? ALLOCATED
      : stringOf(args[0]) && code > 0
        ? constant(0)
        : UNKNOWN;
  if (Object.hasOwn(CLASSES, name)) return constant(CLASSES[name]!.test(character));
  return {
    kind: 'constant',
    value: (name === 'tolower' ? character.toLowerCase() : character.toUpperCase()).charCodeAt(0),
    isCharacter: true,
  };
}

/** Those of a string, and of a stream. */
function method({ name, args, variables }: Call, owner: Value, path: Path): Value | undefined {
  const [first = UNKNOWN, second] = args;
  if (/^(c_str|data|str)$/.test(name) && args.length === 0) return owner;
  if (name === 'size' || name === 'length') return lengthOf(owner);
  if (name === 'substr') return sliced(owner, integerOf(first), second, path.subject);
  if (!/^(append|push_back|clear|str)$/.test(name) || /^c(out|err|log)$/.test(nameOf(owner) ?? ''))
    return undefined;
  path.chores.push({ site: path.site, variable: variables[0] });
  const count = second?.kind === 'constant' && second.isCharacter ? integerOf(first) : undefined;
  if (count !== undefined && count < 100)
    path.add(constant(String.fromCharCode(integerOf(second)!).repeat(count)), variables);
  else if (name === 'append' || name === 'push_back')
    path.add(second ? piece(first, second, path.subject) : first, variables);
  return owner;
}
