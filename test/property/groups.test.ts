import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { exactly, joined } from '../support/arbitraries.ts';
import { cut, lexChunks, lexerOf, lexWhole } from '../support/lexers.ts';
import { groupsPattern } from '../support/random-patterns.ts';
import { matchAt } from '../support/reference-matches.ts';
import { runs } from '../support/suite.ts';

test('value: groups is what a RegExp that took the same text gives', () => {
  const texts = fc.noShrink(exactly(20, joined(fc.constantFrom(...'aabb '), 1, 8)));
  const property = fc.asyncProperty(
    groupsPattern,
    fc.constantFrom('longest', 'first'),
    texts,
    async (pattern, order, all) => {
      const lexer = await lexerOf({ order, tokens: [{ name: 'A', pattern, value: 'groups' }] });
      for (const text of all) {
        const about = JSON.stringify([pattern, order, text]);
        const whole = lexWhole(lexer, text, { tolerant: true });
        for (const { value, offset } of whole.tokens.filter(({ type }) => type === 'A'))
          assert.equal(
            value,
            { ...matchAt(pattern, text, offset, { firstCounts: order === 'first' }).groups },
            about,
          );
        assert.equal(lexChunks(lexer, cut(text, [1]), { tolerant: true }), whole, about);
      }
    },
  );
  return fc.assert(property, runs(80, 2, 8));
});

test.run();
