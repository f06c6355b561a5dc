// Inputs and checks for languages in which every text has tokens.
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { countReads } from '../support/count-reads.ts';
import { cut, lexChunks, lexWhole } from '../support/lexers.ts';

export const words = (text) => text.trim().split(/\s+/);

/** The texts cut off at every place, since the end of the input has rules of its own in most tokens. */
export function beginningsOf(texts) {
  return [
    ...new Set(
      texts.flatMap((text) => Array.from({ length: text.length }, (_, at) => text.slice(0, at + 1))),
    ),
  ];
}

/** Random rows of pieces. Each list is as likely as the next to give one. */
export function jumbleOf(...lists) {
  return fc
    .array(fc.oneof(...lists.map((list) => fc.constantFrom(...list))), {
      minLength: 1,
      maxLength: 16,
      size: 'max',
    })
    .map((pieces) => pieces.join(''));
}

export function assertStreams(lexer, sources) {
  for (const source of sources) {
    for (const sizes of [[1], [3, 7]])
      assert.equal(lexChunks(lexer, cut(source, sizes)), lexWhole(lexer, source));
  }
}

/** Tries each head with a long run of each piece after it, whole and as a stream. */
export function assertLinear(lexer, heads, pieces) {
  const ways = [(text) => lexWhole(lexer, text), (text) => lexChunks(lexer, cut(text, [7]))];
  for (const head of heads) {
    for (const piece of pieces) {
      for (const lex of ways) {
        const [small, large] = [200, 800].map((count) => countReads(() => lex(head + piece.repeat(count))));
        assert.ok(
          large < small * 6,
          `${JSON.stringify([head, piece])}: ${small} reads, and ${large} for four times as many`,
        );
      }
    }
  }
}

export function firstDifference(expected, actual) {
  const at = [...expected, undefined].findIndex((item, index) => !isDeepStrictEqual(item, actual[index]));
  return at < 0 ? undefined : { expected: expected[at], actual: actual[at] };
}
