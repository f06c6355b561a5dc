// People copy a recipe as it is, and many of their files have CRLF.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { blocksOf } from '../support/doc-examples.ts';
import { lexerOf, lexWhole } from '../support/lexers.ts';

function outlineOf(lexer, input, options) {
  const { tokens, error } = lexWhole(lexer, input, options);
  return {
    tokens: tokens.map(({ type, text, value, line }) => [
      type,
      text.replaceAll('\r\n', '\n'),
      typeof value,
      line,
    ]),
    error: error?.message.split('\n')[0],
  };
}

for (const { language, code, place } of blocksOf('docs/recipes.md')) {
  if (language !== 'yaml') continue;
  const examples = parse(code).examples.filter(({ input }) => input.includes('\n'));
  if (examples.length === 0) continue;
  test(`${place} gives the same tokens with CRLF`, async () => {
    const lexer = await lexerOf(code);
    for (const { input, mode, tolerant, variables } of examples) {
      const options = { mode, tolerant, variables };
      assert.equal(
        outlineOf(lexer, input.replaceAll('\n', '\r\n'), options),
        outlineOf(lexer, input, options),
      );
    }
  });
}

test.run();
