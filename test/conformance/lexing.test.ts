// The cases are model-written, after faults that users report against other lexer tools.
import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cut, lexChunks, lexerOf, lexWhole, pairs, SHAPES } from '../support/lexers.ts';
import { IS_LONG } from '../support/suite.ts';

const lines = ['lexing', 'patterns', 'state', 'values'].flatMap((name) =>
  readFileSync(new URL(`${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n'),
);

const shapes = Object.values(SHAPES);

for (const [index, line] of lines.entries()) {
  const { about, spec, input, options, ...expected } = JSON.parse(line);
  test(about, async () => {
    // In the quick suite, the cases take turns with the shapes.
    for (const tuning of IS_LONG ? shapes : [shapes[index % shapes.length]]) {
      const lexer = await lexerOf(spec, tuning);
      const { tokens, error } = lexWhole(lexer, input, options);
      assert.equal(error && [error.line, error.col], expected.error);
      if (expected.tokens) assert.equal(pairs(tokens), expected.tokens);
      if (expected.values)
        assert.equal(JSON.parse(JSON.stringify(tokens.map(({ value }) => value))), expected.values);
      if (expected.at)
        assert.equal(
          tokens.map(({ line, col }) => [line, col]),
          expected.at,
        );
      for (const size of [1, 2, 5])
        assert.equal(lexChunks(lexer, cut(input, [size]), options), lexWhole(lexer, input, options));
    }
  });
}

test.run();
