import type { Guard } from '../automata/guards.ts';
import { type CharSet, complement, intersect, sizeOf } from '../charset/charset.ts';
import { ASCII, NOT_LINE_BREAK, SPACE, WORD } from '../charset/named.ts';
import { figure } from '../diagnostics/wording.ts';
import { childrenOf } from '../pattern/shape.ts';
import type { Pattern } from '../pattern/tree.ts';

const MAX_RANGES = 10;
const NAMES = new Map([
  [WORD.join(), '\\w'],
  [SPACE.join(), '\\s'],
  [NOT_LINE_BREAK.join(), '[^line break]'],
]);
const ESCAPES: Readonly<Record<number, string>> = { 9: '\\t', 10: '\\n', 13: '\\r', 32: '\\x20' };

/** A set as a pattern would write it, cut short if it is long. */
export function describeSet(set: CharSet): string {
  const name = NAMES.get(set.join());
  if (name) return name;
  if (sizeOf(set) === 1) return describeCharacter(set[0]![0], /[\\.]/);
  const rest = complement(set);
  const [sign, ranges] = sizeOf(rest) < sizeOf(set) ? ['^', rest] : ['', set];
  const listed = ranges.length > MAX_RANGES ? intersect(ranges, ASCII) : ranges;
  const parts = listed.map(([first, last]) => {
    const [from, to] = [first, last].map((codePoint) => describeCharacter(codePoint, /[\\\]^-]/));
    return first === last ? from : `${from}${last > first + 1 ? '-' : ''}${to}`;
  });
  const others = sizeOf(ranges) - sizeOf(listed);
  return `[${sign}${parts.join('')}${others > 0 ? ` and ${figure(others)} non-ASCII` : ''}]`;
}

function describeCharacter(codePoint: number, special: RegExp): string {
  if (codePoint <= 0x20 || codePoint > 0x7e) return ESCAPES[codePoint] ?? `\\u{${codePoint.toString(16)}}`;
  return String.fromCodePoint(codePoint).replace(special, '\\$&');
}

/** A guard as a question. */
export function describeGuard(guard: Guard): string {
  if (guard.kind === 'previous')
    return `after ${guard.names.slice(0, 5).join(', ')}${guard.names.length > 5 ? ', ...' : ''}?`;
  if (guard.kind === 'sameLine') return 'on the line of the previous token?';
  if (guard.kind === 'next') return `next is ${describeSet(guard.set)}?`;
  if (!('atStart' in guard)) return 'now at a word boundary?';
  const place = guard.atStart ? 'token began' : 'now';
  const text = 'body' in guard ? describePattern(guard.body).slice(0, 60) : describeSet(guard.set);
  if (guard.kind !== 'ahead') return `${place} after ${text}?`;
  return guard.atStart ? `token began at ${text}?` : `next is ${text}?`;
}

export function describePattern(pattern: Pattern): string {
  if (pattern.kind === 'repeat' && pattern.slot) return `\\k<${pattern.slot.name}>`;
  const parts = childrenOf(pattern).map(describePattern);
  if (pattern.kind === 'chars') return describeSet(pattern.set);
  if (pattern.kind === 'sequence') return parts.join('');
  if (pattern.kind === 'choice') return `(${parts.join('|')})`;
  if (pattern.kind !== 'repeat') return '(assertion)';
  return `${pattern.body.kind === 'sequence' ? `(${parts})` : parts}{${pattern.min},${Number.isFinite(pattern.max) ? pattern.max : ''}}`;
}
