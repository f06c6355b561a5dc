// Patterns that are valid, but seldom mean what their writer thinks.
import { code } from '../diagnostics/wording.ts';
import { matchAt } from './escapes.ts';
import { POSIX_CLASSES } from './foreign.ts';
import type { Complaint } from './source.ts';

const LOOSE_COUNT = /\{ *(?:\d+ *(?:, *(?:\d+ *)?)?|, *\d+ *)\}/y;
const BARE_POSIX = /\[:[a-z]+:\]/y;
const SET_OPERATION = /(?:&&|--)(?:\[|\\[pP])/y;

/** Of a character at `index` that stands for itself or opens a class. */
export function pitfallAt(text: string, index: number, inClass: boolean): Complaint | undefined {
  if (text[index] === '\b') {
    return {
      message: 'this is a backspace character, not a word boundary',
      hint: 'in double quotes write `\\\\b` for a boundary; for a backspace write `[\\b]` in the pattern',
    };
  }
  if (!inClass) return text[index] === '{' ? looseCount(text, index) : oddClass(text, index);
  if (!matchAt(SET_OPERATION, text, index)) return undefined;
  return {
    message: `${code(text.slice(index, index + 2))} in a class is no operation on sets`,
    hint: 'for A without B write `[^\\P{A}\\p{B}]`; escape the characters if you mean them',
  };
}

function looseCount(text: string, index: number): Complaint | undefined {
  const written = matchAt(LOOSE_COUNT, text, index);
  if (!written) return undefined;
  return {
    message: `${code(written)} matches those very characters, and repeats nothing`,
    hint: `write ${code(written.replaceAll(' ', '').replace('{,', '{0,'))} to repeat, or \`\\{\` if you mean the brace`,
  };
}

function oddClass(text: string, index: number): Complaint | undefined {
  if (text[index] !== '[') return undefined;
  if (text.startsWith('[]', index)) {
    return { message: '`[]` is an empty class, and matches nothing', hint: 'write `\\]` for a bracket in a class' };
  }
  if (text.startsWith('[^]]', index)) {
    return { message: '`[^]]` is any character, and then a bracket', hint: 'write `[^\\]]` for any but a bracket' };
  }
  const written = matchAt(BARE_POSIX, text, index);
  const ours = written && POSIX_CLASSES.get(written.slice(2, -2));
  if (!ours) return undefined;
  return { message: `${code(written)} matches a colon or one of those letters`, hint: `write ${code(`[${ours}]`)}` };
}
