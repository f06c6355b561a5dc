import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexerOf, lexWhole, SHAPES } from '../support/lexers.ts';
import { contractSpec, input, options } from '../support/random-specs.ts';
import { keywordType, placeOf, referenceLex, ruleEnd } from '../support/reference-lexer.ts';
import { runs } from '../support/suite.ts';

const inputs = fc.array(fc.tuple(input, options), { minLength: 25, maxLength: 25 });

for (const [seed, [shape, tuning]] of Object.entries(SHAPES).entries()) {
  test(`code shaped as "${shape}" lexes as RegExp does`, async () => {
    const property = fc.asyncProperty(contractSpec, fc.noShrink(inputs), async (spec, cases) => {
      const lexer = await lexerOf(spec, tuning);
      for (const [text, given] of cases) {
        const { tokens, error } = lexWhole(lexer, text, given);
        const about = JSON.stringify([spec, text, given]);
        assert.equal({ tokens, errorAt: error?.offset }, referenceLex(spec, text, given), about);
        if (error)
          assert.equal(
            { line: error.line, col: error.col },
            placeOf(text, error.offset, given.tabWidth),
            about,
          );
      }
    });
    await fc.assert(property, runs(70, seed));
  });
}

test('match() gives the longest end among the rules of a type, or the first', async () => {
  const property = fc.asyncProperty(contractSpec, fc.noShrink(inputs), async (spec, cases) => {
    const { match, Kind } = await lexerOf(spec);
    const rules = Object.values(spec.modes).flat();
    const types = Object.keys(Kind).filter(
      (type) => !rules.some((rule) => (rule.name ?? 'ERROR') === type && rule.fallback),
    );
    for (const [text] of cases) {
      const at = Math.min(text.length, text.codePointAt(0) > 0xffff ? 2 : 1);
      for (const type of types) {
        const ends = rules.map((rule) => {
          const end = rule.fallback
            ? -1
            : rule.eof
              ? at === text.length
                ? at
                : -1
              : ruleEnd(rule, text, at, spec.order);
          return (rule.name ?? 'ERROR') === type ||
            keywordType(rule, text.slice(at, Math.max(at, end))) === type
            ? end
            : -1;
        });
        const expected = spec.order ? (ends.find((end) => end >= 0) ?? -1) : Math.max(...ends);
        assert.is(match(type, text, at), expected, JSON.stringify([spec, type, text]));
      }
    }
  });
  await fc.assert(property, runs(40, 5));
});

test.run();
