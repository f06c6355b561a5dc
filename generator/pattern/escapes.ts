import type { CharSet } from '../charset/charset.ts';
import { propertyExpressions, propertySet } from '../charset/properties.ts';
import { closest } from '../diagnostics/suggest.ts';
import { code, quote } from '../diagnostics/wording.ts';
import { FOREIGN_ESCAPES, POSIX_CLASSES } from './foreign.ts';
import type { Complaint } from './source.ts';

/** What a backslash begins. `written` is its text in the pattern. */
export type Escape = { written: string } & (
  | { kind: 'character'; standard: string }
  | { kind: 'boundary' }
  | { kind: 'property'; set: CharSet }
  | { kind: 'reference'; name: string }
  | ({ kind: 'wrong' } & Complaint)
);

const STANDARD =
  /\\(?:[dDsSwWfnrtv]|c[A-Za-z]|0(?!\d)|x[\da-fA-F]{2}|u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}|u[\da-fA-F]{4}|u\{0*(?:10|[\da-fA-F])?[\da-fA-F]{1,4}\})/y;
const PUNCTUATION = /\\[ -/:-@[-`{-~]/y;
const PROPERTY = /\\[pP]\{[^{}]*\}/y;
const REFERENCE = /\\k<[^<>]+>/y;
const OTHER = /\\(?:\d+|[xuN]\{[^{}]*\}|U[\da-fA-F]{8}|[pP][A-Z]|.?)/suy;

export function matchAt(sticky: RegExp, text: string, index: number): string | undefined {
  sticky.lastIndex = index;
  return sticky.exec(text)?.[0];
}

export function readEscape(text: string, index: number, inClass: boolean): Escape {
  const standard = matchAt(STANDARD, text, index);
  if (standard) return { kind: 'character', written: standard, standard };
  const punctuation = matchAt(PUNCTUATION, text, index);
  if (punctuation) {
    return { kind: 'character', written: punctuation, standard: `\\x${punctuation.charCodeAt(1).toString(16)}` };
  }
  const property = matchAt(PROPERTY, text, index);
  if (property) return readProperty(property);
  const reference = inClass ? undefined : matchAt(REFERENCE, text, index);
  if (reference) return { kind: 'reference', written: reference, name: reference.slice(3, -1) };
  const written = matchAt(OTHER, text, index)!;
  if (inClass && written === '\\b') return { kind: 'character', written, standard: written };
  if (!inClass && (written === '\\b' || written === '\\B')) return { kind: 'boundary', written };
  return { kind: 'wrong', written, ...explain(written, inClass) };
}

export function backReference(written: string): Complaint {
  return {
    message: `the back-reference ${code(written)} cannot be compiled`,
    hint: 'write an alternative for each case, or name the group `(?<tag>…)` and end the token with `until: \'\\k<tag>\'`',
  };
}

function readProperty(written: string): Escape {
  const expression = written.slice(3, -1);
  const set = propertySet(expression);
  if (set) return { kind: 'property', written, set };
  return {
    kind: 'wrong',
    written,
    message: `unknown Unicode property ${quote(expression)}`,
    hint: propertyHint(written[1] === 'P', expression),
  };
}

function propertyHint(negated: boolean, expression: string): string {
  const bare = expression.replace(/^\^?(?:I[sn](?=[A-Z]))?/, '');
  const letter = negated === expression.startsWith('^') ? 'p' : 'P';
  const all = [...propertyExpressions()];
  const scripts = all.flatMap((known) => (known.startsWith('Script=') ? known.slice('Script='.length) : []));
  const near = all.includes(bare) ? bare : closest(bare, [...all, ...scripts]);
  const meant = near !== undefined && scripts.includes(near) ? `Script=${near}` : near;
  if (meant !== undefined) return `did you mean ${code(`\\${letter}{${meant}}`)}?`;
  const posix = POSIX_CLASSES.get(bare.toLowerCase());
  if (posix) return `write ${code(`[${letter === 'P' ? '^' : ''}${posix}]`)}`;
  return 'write a category, a binary property or a script, as in `\\p{Lu}`, `\\p{ID_Start}` or `\\p{Script=Greek}`';
}

function explain(written: string, inClass: boolean): Complaint {
  const rest = written.slice(1);
  const unsupported = (hint: string): Complaint => ({ message: `${code(written)} is not supported`, hint });
  const incomplete = (hint: string): Complaint => ({ message: `${code(written)} is incomplete`, hint });
  const codePoint = (value: number): string => `write ${code(`\\u{${value.toString(16)}}`)}`;
  if (rest === '') return { message: 'the pattern ends with a backslash', hint: 'write `\\\\` to match one' };
  if (/^[1-9]\d?$/.test(rest) && !inClass) return backReference(written);
  if (/^[0-7]{1,4}$/.test(rest)) {
    return { message: `the octal escape ${code(written)} is not supported`, hint: codePoint(Number.parseInt(rest, 8)) };
  }
  const hex = /^(?:x\{|U)([\da-f]{1,8})\}?$/i.exec(rest)?.[1];
  if (hex) return unsupported(codePoint(Number.parseInt(hex, 16)));
  if (/^[pP][A-Z]$/.test(rest)) return unsupported(`write ${code(`\\${rest[0]}{${rest[1]}}`)}`);
  if (rest.startsWith('N{')) return unsupported('write the character itself, or its number as in `\\u{2014}`');
  if (rest.startsWith('u{')) {
    return { message: `${code(written)} is not a code point`, hint: 'write a hexadecimal number up to 10FFFF' };
  }
  if (rest === 'x') return incomplete('write two hexadecimal digits, as in `\\x1b`');
  if (rest === 'u') return incomplete('write four hexadecimal digits, as in `\\u00e9`, or any number as in `\\u{1F600}`');
  if (rest === 'c') return incomplete('write a letter after it: `\\cA` is control-A');
  if (rest === 'p' || rest === 'P') return incomplete(`write a property in braces, as in ${code(`${written}{L}`)}`);
  if (rest === 'k' && !inClass) return incomplete('write a name after it, as in `\\k<tag>`');
  const foreign = FOREIGN_ESCAPES.get(rest);
  if (foreign) return unsupported(foreign);
  return {
    message: `unknown escape ${code(written)}${inClass ? ' in a class' : ''}`,
    hint: `write ${code(rest)} alone, or ${code(`\\${written}`)} to match a backslash before it`,
  };
}
