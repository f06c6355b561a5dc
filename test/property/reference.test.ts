import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { exactly } from '../support/arbitraries.ts';
import { lexerOf } from '../support/lexers.ts';
import { shortInput } from '../support/mixed-specs.ts';
import { discardIfTooLarge, forRandomLexers } from '../support/random-lexers.ts';
import { contractSpec, input } from '../support/random-specs.ts';
import { placeOf, referenceLex } from '../support/reference-lexer.ts';
import { keywordType, ruleMatch } from '../support/reference-matches.ts';
import { runs } from '../support/suite.ts';

function asTheReference({ spec, text, options, whole: { tokens, error }, same }) {
  const { errorEnd, ...expected } = referenceLex(spec, text, options);
  const isInValue = error?.offset >= expected.errorAt && error.offset <= errorEnd;
  same({ tokens, errorAt: isInValue ? expected.errorAt : error?.offset }, expected);
  if (error) same({ line: error.line, col: error.col }, placeOf(text, error.offset, options.tabWidth));
}

test('patterns lex as with RegExp, in every shape of code', () =>
  forRandomLexers({ count: 350, quick: 20, seed: 1, specs: contractSpec, inputs: input }, asTheReference));

test('all features together lex as a slow and obvious lexer does', () =>
  forRandomLexers({ count: 300, quick: 16, seed: 2, inputs: shortInput }, asTheReference));

test('match() gives the longest end among the rules of a type, or the first', async () => {
  const property = fc.asyncProperty(contractSpec, fc.noShrink(exactly(25, input)), async (spec, texts) => {
    const { match, Kind } = await lexerOf(spec).catch(discardIfTooLarge);
    const rules = Object.values(spec.modes).flat();
    const types = Object.keys(Kind).filter(
      (type) => !rules.some((rule) => (rule.name ?? 'ERROR') === type && rule.fallback),
    );
    for (const text of texts) {
      const at = Math.min(text.length, text.codePointAt(0) > 0xffff ? 2 : 1);
      for (const type of types) {
        const ends = rules.map((rule) => {
          const matched = rule.eof
            ? at === text.length && ['']
            : !rule.fallback && ruleMatch(rule, text, at, spec.order);
          const end = matched ? at + matched[0].length : -1;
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
  await fc.assert(property, runs(40, 5, 5));
});

test.run();
