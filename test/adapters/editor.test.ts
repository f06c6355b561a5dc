import { deepEqual, throws } from 'node:assert/strict';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { countReads } from '../support/count-reads.ts';
import { editorOf, freshTokens, tokensIn } from '../support/documents.ts';
import { codeOf, pairs } from '../support/lexers.ts';

const SPEC = {
  brackets: { OPEN: 'CLOSE' },
  tokens: [
    { name: 'SPACE', pattern: '\\s+', skip: true },
    { name: 'COMMENT', pattern: '/\\*[^]*?\\*/' },
    { name: 'WORD', pattern: '[a-z]+' },
    { name: 'NUMBER', pattern: '\\d+', value: 'number' },
    { literals: { OPEN: '(', CLOSE: ')', SLASH: '/', STAR: '*' } },
    { name: 'HEX', literal: '<', push: 'hex' },
    { name: 'HEX', literal: '[', push: 'main' },
    { pattern: '!+', error: 'no shouting' },
  ],
  modes: {
    hex: [
      { name: 'NUMBER', pattern: '\\d+', value: 'bigint' },
      { pattern: '!+', error: 'not in hex' },
      { include: 'main' },
    ],
  },
};
const lexer = await editorOf(SPEC);
const { TokenDocument } = lexer;
const LINES = 'one (two 3) four\n'.repeat(10_000);
const MIDDLE = LINES.length / 2;

test('an edit gives the stretch whose tokens changed, and tokens() those that touch a stretch', () => {
  const document = new TokenDocument('ab cd * ef */ gh');
  assert.equal(document.edit(4, 4, 'x'), { from: 3, to: 6 });
  assert.equal(document.edit(7, 7, '/'), { from: 7, to: 15 });
  assert.equal(pairs(document.tokens(6, 7)), [
    ['WORD', 'cxd'],
    ['COMMENT', '/* ef */'],
  ]);
  assert.equal([document.length, document.text(0, 6)], [18, 'ab cxd']);
});

test('a token whose value or reason changed lies in that stretch', () => {
  assert.equal(new TokenDocument('a b 12 c').edit(0, 1, '<'), { from: 0, to: 6 });
  assert.equal(new TokenDocument('a b !! c').edit(0, 1, '<'), { from: 0, to: 6 });
});

test('a range outside the text is an error that changes nothing', () => {
  const document = new TokenDocument('ab cd');
  const before = document.tokens();
  for (const range of [
    [-1, 0],
    [0, 6],
    [6, 6],
    [3, 2],
    [0.5, 1],
    [Number.NaN, 1],
    ['0', 1],
  ]) {
    const expected = new RangeError(
      `${range[0]} to ${range[1]} is no stretch of the text, which has 5 units`,
    );
    for (const method of ['edit', 'tokens', 'text']) throws(() => document[method](...range, 'x'), expected);
  }
  throws(() => document.edit(0, 1), /invalid type of the inserted text "undefined"/);
  throws(() => new TokenDocument(), /invalid source type "undefined"/);
  assert.equal(document.tokens(), before);
});

test('so is nesting beyond maxDepth, and the error has its place in the whole text', () => {
  const document = new TokenDocument(LINES, { maxDepth: 2 });
  const expected = {
    name: 'LexError',
    offset: MIDDLE + 6,
    line: 5001,
    col: 7,
    message: /\(\(one \(two.*\n {8}\^$/,
  };
  throws(() => document.edit(MIDDLE, MIDDLE, '(('), expected);
  assert.is(document.text(), LINES);
  document.edit(MIDDLE, MIDDLE, '(');
  deepEqual(tokensIn(document), freshTokens(lexer, document.text()));
});

test('converters are called only for the tokens that are asked for', () => {
  const seen = [];
  const document = new TokenDocument(LINES, { values: { WORD: (text) => seen.push(text) } });
  document.edit(MIDDLE, MIDDLE, 'x');
  assert.equal([document.tokens(MIDDLE, MIDDLE + 1)[0].value, seen], [1, ['xone']]);
});

test('typing reads a few thousand characters, however long the text and deep the nesting', () => {
  for (const text of [LINES, `${'(['.repeat(50_000)} ${LINES}`, LINES.replaceAll('\n', ' ')]) {
    const document = new TokenDocument(text);
    const at = text.length - MIDDLE;
    const reads = countReads(() => [document.edit(at, at, 'x'), document.tokens(at - 500, at + 500)]);
    assert.ok(reads < 60_000, `${reads} reads`);
  }
});

test('a token that looked far ahead in vain is lexed again when what it sought is typed', () => {
  const document = new TokenDocument(`a /* ${LINES}`);
  const end = document.length;
  assert.equal(document.edit(end, end, '*'), { from: end, to: end + 1 });
  assert.equal(document.edit(end + 1, end + 1, '/'), { from: 2, to: end + 2 });
  assert.is(document.tokens().length, 2);
});

test('time stays linear when every token looks to the end of the text', () => {
  const [short, long] = [10_000, 40_000].map((count) =>
    countReads(() => {
      const document = new TokenDocument('/* '.repeat(count));
      document.edit(document.length, document.length, 'x');
      assert.is(document.tokens().length, 2 * count + 1);
    }),
  );
  assert.ok(long < 6 * short, `${short} and ${long} reads`);
});

test('a lexer without the adapter has none of its code', () => {
  assert.not.match(codeOf(SPEC), /TokenDocument|Rope|Snapshot/);
});

test.run();
