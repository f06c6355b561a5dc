// What an expression comes to, as far as that can be known without the text.
import type { Conversion } from '../model.ts';
import { isWithin } from '../patterns/compare.ts';
import { treeOf } from '../patterns/trees.ts';
import type { Constant } from './code.ts';
import type { Subject } from './subject.ts';

export type Value =
  | { kind: 'constant'; value: Constant; name?: string; isCharacter?: boolean }
  /** A constant of which only the name is known. */
  | { kind: 'name'; name: string }
  /** The token's text, or what these steps make of it. No other variable points into a copy. */
  | { kind: 'text'; conversion: Conversion; isCopy?: boolean }
  /** A negative index counts from the text's end. */
  | { kind: 'character'; index: number }
  | { kind: 'length'; less: number }
  | Unknown;

export interface Unknown {
  kind: 'unknown';
  /** The variable that it was read from, such as `a.b`. */
  name?: string;
  /** The function that gave it, and the argument that it is most likely made from. */
  callee?: string;
  from?: Value;
  isTruthy?: boolean;
}

export const UNKNOWN: Value = { kind: 'unknown' };
export const TEXT: Value = { kind: 'text', conversion: {} };
export const LENGTH: Value = { kind: 'length', less: 0 };

export const constant = (value: Constant): Value => ({ kind: 'constant', value });

export const nameOf = (value: Value | undefined): string | undefined =>
  value?.kind === 'name' || value?.kind === 'unknown' ? value.name : undefined;

export const stringOf = (value: Value | undefined): string | undefined =>
  value?.kind === 'constant' && typeof value.value === 'string' ? value.value : undefined;

export const integerOf = (value: Value | undefined): number | undefined =>
  value?.kind === 'constant' && Number.isInteger(value.value) ? (value.value as number) : undefined;

export const isFromText = (value: Value | undefined): boolean =>
  value?.kind === 'text' || value?.kind === 'character';

export const hasText = (value: Value): boolean => isFromText(value.kind === 'unknown' ? value.from : value);

/** Whether it could be added to a string. */
export function isTextual(value: Value): boolean {
  if (value.kind === 'constant') return typeof value.value === 'string' || value.isCharacter === true;
  return isFromText(value) || (value.kind === 'unknown' && value.from !== undefined && isTextual(value.from));
}

const OPERATORS: Record<string, (a: number, b: number) => Constant> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  // biome-ignore lint/suspicious/noDoubleEquals: in C, `true` is 1
  '==': (a, b) => a == b,
  // biome-ignore lint/suspicious/noDoubleEquals: the same
  '!=': (a, b) => a != b,
  '&&': (a, b) => Boolean(a && b),
  '||': (a, b) => Boolean(a || b),
};

/** Only for the operators that mean the same in both languages. */
export function compute(operator: string, left: Constant, right: Constant): Constant | undefined {
  return OPERATORS[operator]?.(left as number, right as number);
}

/** What a value lacks of the text at each end, if it is a piece of that and no more. */
export function stripOf(value: Value | undefined): [number, number] | undefined {
  if (value?.kind !== 'text' || Object.keys(value.conversion).some((step) => step !== 'strip'))
    return undefined;
  return value.conversion.strip ?? [0, 0];
}

export function lengthOf(value: Value): Value {
  const strip = stripOf(value);
  if (strip) return { kind: 'length', less: strip[0] + strip[1] };
  return stringOf(value) === undefined ? UNKNOWN : constant(stringOf(value)!.length);
}

/** From an offset, as many characters as `count` says, or all. */
export function sliced(
  value: Value,
  from: number | undefined,
  count: Value | undefined,
  { length }: Subject,
): Value {
  const strip = stripOf(value);
  if (!strip || from === undefined || from < 0) return UNKNOWN;
  const front = strip[0] + from;
  const less =
    count?.kind === 'length' ? count.less : (length ?? Number.NaN) - (integerOf(count) ?? Number.NaN);
  const back = count ? Math.max(strip[1], less - front) : strip[1];
  if (Number.isNaN(back)) return UNKNOWN;
  return front + back === 0 ? TEXT : { kind: 'text', conversion: { strip: [front, back] } };
}

const STEPS = ['strip', 'trim', 'escapes', 'radix', 'as'];

/** With further steps, if a spec takes them in that order. */
export function converted(value: Value | undefined, steps: Conversion): Value {
  if (value?.kind !== 'text') return UNKNOWN;
  const ranks = (conversion: Conversion): number[] =>
    Object.keys(conversion).map((step) => STEPS.indexOf(step));
  const isInOrder = Math.max(...ranks(value.conversion)) < Math.min(...ranks(steps));
  return isInOrder ? { kind: 'text', conversion: { ...value.conversion, ...steps } } : UNKNOWN;
}

export const DECIMAL = '[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?';

export function integerIn(radix: number): string {
  const digit = `[0-${Math.min(radix - 1, 9)}${radix > 10 ? `a-${(radix - 1).toString(radix)}` : ''}]`;
  return `(?i:[+-]?${radix === 16 ? '(0x)?' : ''}${digit}+)`;
}

/** The same, if each text that the value can be is one of `grammar`, on which the original and the spec agree. */
export function convertedWithin(
  grammar: string,
  value: Value | undefined,
  steps: Conversion,
  { tree }: Subject,
): Value {
  if (value?.kind !== 'text' || value.conversion.escapes) return UNKNOWN;
  const [front, back] = value.conversion.strip ?? [0, 0];
  const allowed = treeOf({ pattern: `[^]{${front}}\\s*(${grammar})\\s*[^]{${back}}` }, new Map());
  return isWithin(tree, allowed) ? converted(value, steps) : UNKNOWN;
}

export function asInteger(value: Value | undefined, radix: number | undefined, subject: Subject): Value {
  if (radix === undefined || radix < 2 || radix > 36) return UNKNOWN;
  return convertedWithin(
    integerIn(radix),
    value,
    radix === 10 ? { as: 'number' } : { radix, as: 'number' },
    subject,
  );
}

/** The `value` of a rule that gives it. */
export function conversionOf(value: Value, subject: Subject): Conversion | undefined {
  if (value.kind === 'text') return value.conversion;
  if (value.kind === 'character' && subject.length === 1) return {};
  if (value.kind !== 'constant' || value.name !== undefined || value.value instanceof RegExp)
    return undefined;
  if (subject.length === 0 || (subject.tree && subject.leastLength === 0 && value.value !== ''))
    return value.value === '' ? {} : undefined;
  const as =
    typeof value.value === 'string' ? undefined : typeof value.value === 'number' ? 'number' : 'json';
  return { escapes: { '[^]+': String(value.value) }, ...(as && { as }) };
}

/** What the steps make of a text. There is no answer for escapes. */
export function applied(
  { strip = [0, 0], trim, escapes, radix, as }: Conversion,
  text: string,
): Constant | undefined {
  const piece = text.slice(strip[0], Math.max(0, text.length - strip[1]));
  const rest = trim ? piece.trim() : piece;
  if (escapes || as === 'json' || as === 'bigint') return undefined;
  if (as === 'number') return radix ? Number.parseInt(rest, radix) : Number(rest);
  return as === 'lower' ? rest.toLowerCase() : as === 'upper' ? rest.toUpperCase() : rest;
}
