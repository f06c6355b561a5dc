import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as javascript from '../../generated/javascript.ts';
import * as json from '../../generated/json.ts';
import { cut, lexChunks, lexerOf, lexWhole, outcomeOf } from '../support/lexers.ts';

const SPACE = { name: 'S', pattern: ' +', skip: true };
const NESTINGS = {
  'open brackets': [{ brackets: { L: 'R' }, tokens: [{ literals: { L: '(', R: ')' } }] }, '(()())', '(((', 2],
  'nested modes': [
    {
      tokens: [
        { name: 'L', literal: '(', push: 'main' },
        { name: 'R', literal: ')', pop: true },
      ],
    },
    '(()())',
    '(((',
    2,
  ],
  'levels of indentation': [
    { indentation: true, tokens: [SPACE, { literals: { NEWLINE: '\n', A: 'a' } }] },
    'a\n a\n  a\n a\n  a',
    'a\n a\n  a\n   a',
    9,
  ],
  'waiting captures': [
    {
      tokens: [
        { name: 'TAG', pattern: '@(?<tag>[ab])' },
        { name: 'BODY', pattern: '%', until: '\\k<tag>' },
      ],
    },
    '@a@b%a@a%b%a',
    '@a@b@a',
    4,
  ],
};

for (const [what, [spec, within, beyond, offset]] of Object.entries(NESTINGS)) {
  test(`maxDepth bounds ${what}, also when tolerant and in a stream`, async () => {
    const lexer = await lexerOf(spec);
    for (const tolerant of [false, true]) {
      const options = { maxDepth: 2, tolerant };
      assert.equal(lexWhole(lexer, within, options), lexWhole(lexer, within));
      const whole = lexWhole(lexer, beyond, options);
      assert.match(whole.error.message, `more than 2 ${what}: the option maxDepth sets this limit`);
      assert.is(whole.error.offset, offset);
      assert.equal(lexChunks(lexer, cut(beyond, [1]), options), whole);
      const stuck = new lexer.Lexer(beyond, options);
      outcomeOf(() => [...stuck]);
      assert.equal(outcomeOf(() => stuck.next()).error, whole.error);
    }
  });
}

test('maxDepth is a million unless given, and binds a parser too', () => {
  const brackets = '['.repeat(1_000_001);
  assert.throws(
    () => javascript.scanAll(brackets, { tolerant: true }),
    ({ offset, reason }) => offset === 1_000_000 && reason.includes('maxDepth'),
  );
  assert.is(javascript.scanAll(brackets, { tolerant: true, maxDepth: Infinity }).length, 1_000_001);
  assert.throws(() => new javascript.Lexer('', { maxDepth: 0 }).pushMode('main'), /more than 0 nested modes/);
});

test('maxTokenLength bounds one token of a stream, however the input is cut', () => {
  const text = (length) => `[1,\n"${'a'.repeat(length - 2)}", ${'2,'.repeat(200)}3]`;
  for (const tolerant of [false, true]) {
    for (const size of [1, 7, 1000]) {
      const options = { maxTokenLength: 100, tolerant };
      assert.equal(lexChunks(json, cut(text(100), [size]), options), lexWhole(json, text(100)));
      const { tokens, error } = lexChunks(json, cut(text(101), [size]), options);
      assert.is(tokens.length, 3);
      assert.match(
        error.message,
        '2:1: a token of more than 100 units: the option maxTokenLength sets this limit',
      );
    }
  }
});

test('a token that never ends fails at the chunk that passes the limit', () => {
  const lexer = new json.ChunkLexer({ maxTokenLength: 1000 });
  lexer.write('"');
  for (let count = 0; count < 9; count++) lexer.write('a'.repeat(100));
  assert.throws(() => lexer.write('a'.repeat(100)), /1:1: a token of more than 1000 units/);
});

test('a limit must be a number that can hold', () => {
  for (const options of [
    { maxDepth: -1 },
    { maxDepth: '5' },
    { maxTokenLength: 0 },
    { maxTokenLength: Number.NaN },
  ])
    assert.throws(() => new javascript.ChunkLexer(options), new RegExp(`invalid ${Object.keys(options)[0]}`));
});

test.run();
