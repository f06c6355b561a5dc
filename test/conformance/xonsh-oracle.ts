import { existsSync, readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { Lexer } from '../../specs/xonsh/index.ts';

// All three were recorded from xonsh 0.24.1 on CPython 3.11. The inputs of the first two are model-written. Those
// of the third are from xonsh's own tests, so the project holds no copy.
export const CASES = new URL('xonsh-cases.jsonl', import.meta.url);
export const SPLITS = new URL('xonsh-split.jsonl', import.meta.url);
export const UPSTREAM = new URL('../../../shared/xonsh/upstream.jsonl', import.meta.url);

function replay({ input, tolerant, pymode, words }) {
  const lexer = new Lexer({ tolerant, pymode });
  if (words) return lexer.split(input);
  lexer.input(input);
  return Array.from(lexer, ({ type, value, lineno, lexpos }) => [type, value, lineno, lexpos]);
}

/** Replays a file of records. */
export function compare(file) {
  const lines = readFileSync(file, 'utf8').trim().split('\n');
  const differences = [];
  let tokens = 0;
  for (const record of lines.map((line) => JSON.parse(line))) {
    const expected = record.words ?? record.tokens;
    const actual = replay(record);
    tokens += expected.length;
    if (!isDeepStrictEqual(actual, expected)) differences.push({ input: record.input, expected, actual });
  }
  return { total: lines.length, tokens, differences };
}

export async function measure() {
  const results = (existsSync(UPSTREAM) ? [CASES, SPLITS, UPSTREAM] : [CASES, SPLITS]).map(compare);
  const sum = (count) => results.reduce((total, result) => total + count(result), 0);
  return {
    language: 'xonsh',
    oracle: 'recordings of xonsh 0.24.1',
    unit: 'records',
    agreed: sum(({ total, differences }) => total - differences.length),
    total: sum(({ total }) => total),
    tokens: sum(({ tokens }) => tokens),
  };
}
