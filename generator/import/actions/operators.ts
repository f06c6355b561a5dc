// Operators on values that may be known only in part.

import type { Path } from './path.ts';
import { STAND_IN } from './subject.ts';
import {
  compute,
  constant,
  integerOf,
  isFromText,
  sliced,
  stringOf,
  stripOf,
  UNKNOWN,
  type Value,
} from './values.ts';

/** There is no answer if only the running lexer can tell. */
export function truthOf(value: Value, path: Path, isC: boolean): boolean | undefined {
  const [front, back] = stripOf(value) ?? [];
  if (value.kind === 'text' && (isC ? !value.conversion.as : path.subject.leastLength > front! + back!))
    return true;
  const known = path.known(value, isC);
  if (known.kind === 'unknown') return known.isTruthy;
  if (known.kind !== 'constant' || Number.isNaN(known.value)) return undefined;
  return Boolean(known.value) || (isC && known.value === '');
}

export function operate(operator: string, left: Value, right: Value, path: Path, isC: boolean): Value {
  const moved = operator === '+' || operator === '-' ? offset(operator, left, right, path, isC) : undefined;
  if (moved) return moved;
  // As in `strtol(…, 16) & 0xFF`, for the byte of an escape.
  const isDigits = left.kind === 'text' && left.conversion.radix !== undefined;
  if (operator === '&' && isDigits && integerOf(right) === 0xff) return left;
  const isEquality = operator === '==' || operator === '!=';
  const isEqual = isEquality ? (equals(left, right, path, isC) ?? equals(right, left, path, isC)) : undefined;
  if (isEqual !== undefined) return constant(isEqual === (operator === '=='));
  const blurred: Value = {
    kind: 'unknown',
    from: [left, right].find((side) => stringOf(side) !== undefined),
  };
  if ([left, right].some(({ kind }) => kind === 'unknown' || kind === 'name')) return blurred;
  if (
    isC &&
    [left, right].some(
      (side) => stringOf(side) !== undefined || (side.kind === 'text' && !side.conversion.as),
    )
  )
    return blurred;
  const [a, b] = [path.known(left, isC), path.known(right, isC)];
  if (a.kind !== 'constant' || b.kind !== 'constant' || Number.isNaN(a.value) || Number.isNaN(b.value))
    return blurred;
  const result = compute(operator, a.value, b.value);
  // All that is known of the stand-in is that it is no character of ASCII.
  const isVague = [a, b].some(({ value }) => codeOf(value) === STAND_IN);
  const isWide = [a, b].every(({ value }) => codeOf(value) > 0x7f);
  if (result === undefined || (isVague && (isWide || typeof result !== 'boolean'))) return blurred;
  return constant(result);
}

const codeOf = (value: unknown): number => (typeof value === 'string' ? value.charCodeAt(0) : Number(value));

/** Arithmetic on the text's length, and on a pointer into it. */
function offset(
  operator: string,
  left: Value,
  right: Value,
  { subject }: Path,
  isC: boolean,
): Value | undefined {
  const step = integerOf(right);
  if (step === undefined) return undefined;
  const signed = operator === '+' ? step : -step;
  if (left.kind === 'length') return { kind: 'length', less: left.less - signed };
  return isC && stripOf(left) ? sliced(left, signed, undefined, subject) : undefined;
}

function equals(left: Value, right: Value, path: Path, isC: boolean): boolean | undefined {
  if (left.kind === 'name' && right.kind === 'name' && left.name === right.name) return true;
  const isPointer = (left.kind === 'unknown' && left.isTruthy) || (isC && stripOf(left));
  if (isPointer && right.kind === 'constant' && !right.value) return false;
  const word = stringOf(right);
  if (isC || left.kind !== 'text' || word === undefined) return undefined;
  return path.subject.length === 1 && /[^\0-\x7f]/.test(word) ? undefined : path.isWord(left, word);
}

/** The character of a text at an index. */
export function characterAt(text: Value, index: Value): Value {
  const [strip, at] = [stripOf(text), integerOf(index)];
  if (strip && at !== undefined && at >= 0) return { kind: 'character', index: strip[0] + at };
  if (strip && index.kind === 'length' && index.less > strip[0])
    return { kind: 'character', index: strip[0] - index.less };
  return isFromText(text) ? { kind: 'unknown', from: { kind: 'character', index: 0 } } : UNKNOWN;
}
