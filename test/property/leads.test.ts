// Rules that begin with a variable, beside a fallback and blanks: all that setting a variable patches.
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { joined, merged, oneOfWords, sometimes, weighted } from '../support/arbitraries.ts';
import { cut, lexChunks, lexerOf, pairs } from '../support/lexers.ts';
import { forRandomLexers } from '../support/random-lexers.ts';
import { referenceLex } from '../support/reference-lexer.ts';

const pattern = weighted(
  [4, oneOfWords(String.raw`\k<v> \k<v> \k<w> \k<w> \k<v>b \k<v>c* \k<w>(?!a)`)],
  [2, oneOfWords(String.raw`\k<v>c(?<w>.?) \k<v>b+?\k<w> \k<v>\k<w> ^\k<w> c\k<v> (?<=b)\k<v> (?i:\k<w>)`)],
  [3, oneOfWords(String.raw`c+ cb \r?\n c(?<v>[^c]{0,2}) -(?<w>.) é`)],
);
const rule = merged(
  fc.record({ name: oneOfWords('A B C'), pattern }),
  sometimes(fc.constantFrom({ goto: 'other' }, { goto: 'main' }, { after: '$start' }, { until: 'c' }), 3),
);
const rules = fc
  .tuple(
    fc.array(rule, { minLength: 1, maxLength: 4 }),
    sometimes(
      fc.constantFrom(' +', ' ').map((blanks) => ({ name: 'S', pattern: blanks, skip: true })),
      2,
    ),
    sometimes(fc.constant({ name: 'F', fallback: true }), 2),
  )
  .map((parts) => parts.flat().filter(Boolean));
const text = fc.constantFrom('a', 'a', 'b', 'ab', 'aa', 'c', ' ', 'é', 'ßa', '😀', '');
const specs = fc
  .record({
    order: fc.constantFrom('longest', 'longest', 'first'),
    variables: fc.record({ v: text, w: text }),
    modes: fc.record({ main: rules, other: rules }),
  })
  .map((spec) => JSON.parse(JSON.stringify(spec)));
const inputs = joined(fc.constantFrom(...'aaabbcc  -\néß😀'), 0, 14);

test('they lex as a slow and obvious lexer does, whole and in chunks', () =>
  forRandomLexers(
    { count: 200, quick: 15, seed: 1, specs, inputs },
    ({ lexer, spec, text, options, sizes, whole, same }) => {
      const { tokens, errorAt } = referenceLex(spec, text, options);
      same([whole.tokens, whole.error?.offset], [tokens, errorAt]);
      same(lexChunks(lexer, cut(text, sizes), options));
    },
  ));

test('lexers with different variables can take turns', async () => {
  const { Lexer, match } = await lexerOf(`
variables: { sep: ',' }
tokens: [{ name: SEP, pattern: '\\k<sep>' }, { name: FIELD, fallback: true }]`);
  const source = 'a,b;c::d';
  const lexers = [',', ';', '::'].map((sep) => new Lexer(source, { variables: { sep } }));
  const rounds = [0, 1, 2].map(() =>
    lexers.map((lexer) => {
      assert.is(match('FIELD', source, 0, { sep: 'c' }), 4);
      return lexer.next();
    }),
  );
  assert.equal(
    lexers.map((_, at) => pairs(rounds.map((round) => round[at])).join(' ')),
    ['FIELD,a SEP,, FIELD,b;c::d', 'FIELD,a,b SEP,; FIELD,c::d', 'FIELD,a,b;c SEP,:: FIELD,d'],
  );
  // `match()` patches the tables, but does not read the ring.
  const alone = Array.from(new Lexer(source), ({ text }) => match('FIELD', source, 0, { sep: 'c' }) && text);
  assert.equal(alone, ['a', ',', 'b;c::d']);
});

test.run();
