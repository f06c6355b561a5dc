import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { loadLexer } from '../../generator/project/load-lexer.ts';
import { codeOf } from './lexers.ts';

/** The module of a spec with the editor adapter. `sizes` shrinks constants, so that a short text has many blocks. */
export async function editorOf(spec, sizes = {}, tuning = undefined) {
  let code = codeOf(
    typeof spec === 'string' ? `adapters: [editor]\n${spec}` : { ...spec, adapters: ['editor'] },
    tuning,
  );
  for (const [name, size] of Object.entries(sizes)) {
    const declaration = new RegExp(`^const ${name} = \\d+;`, 'm');
    assert.match(code, declaration);
    code = code.replace(declaration, `const ${name} = ${size};`);
  }
  return loadLexer(code);
}

/** A fresh tolerant lexing, with the reason of each error token. */
export function freshTokens({ Lexer, kindNames }, text, options) {
  const lexer = new Lexer(text, { ...options, tolerant: true });
  return Array.from(lexer, (token) => ({
    ...token,
    reason: token.type === kindNames.at(-1) ? lexer.errorReason : undefined,
  }));
}

export function tokensIn(document, ...range) {
  return document.tokens(...range).map((token) => ({ ...token, reason: document.errorReason(token) }));
}

/** What `edit()` must give, found from all tokens before and after it. */
export function stretchOf(before, after, from, to, insert) {
  const growth = insert.length - (to - from);
  const isSame = (a, b, shift) =>
    b &&
    isDeepStrictEqual({ ...a, offset: a.offset + shift, end: a.end + shift, line: b.line, col: b.col }, b);
  let head = 0;
  while (before[head]?.end <= from && isSame(before[head], after[head], 0)) head++;
  let tail = -1;
  while (before.at(tail)?.offset >= to && isSame(before.at(tail), after.at(tail), growth)) tail--;
  return {
    from: Math.min(from, before[head]?.offset ?? from, after[head]?.offset ?? from),
    to: Math.max(Math.max(to, before.at(tail)?.end ?? 0) + growth, after.at(tail)?.end ?? 0),
  };
}
