// The sets that a RegExp has a short way to write.
import { type CharSet, complement, fromCodePoints, fromRanges, union } from './charset.ts';

export const LINE_BREAK: CharSet = fromCodePoints([0x0a, 0x0d, 0x2028, 0x2029]);
export const NOT_LINE_BREAK: CharSet = complement(LINE_BREAK);
export const DIGIT: CharSet = [[0x30, 0x39]];
export const WORD: CharSet = union([DIGIT, [[0x41, 0x5a]], [[0x5f, 0x5f]], [[0x61, 0x7a]]]);
export const SPACE: CharSet = union([
  LINE_BREAK,
  fromRanges([
    [0x09, 0x0d],
    [0x2000, 0x200a],
  ]),
  fromCodePoints([0x20, 0xa0, 0x1680, 0x202f, 0x205f, 0x3000, 0xfeff]),
]);
export const ASCII: CharSet = [[0, 0x7f]];
export const SURROGATES: CharSet = [[0xd800, 0xdfff]];
