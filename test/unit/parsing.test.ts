// What a hand-written parser asks of a lexer.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as calc from '../../generated/calc.ts';
import { lexerOf, pairs } from '../support/lexers.ts';

const NESTED = {
  tokens: [
    { name: 'S', pattern: '\\s+', skip: true },
    { name: 'W', pattern: '\\w+' },
    { name: 'IN', literal: '<', push: 'raw' },
    { name: 'DOT', literal: '.', after: 'DATA' },
    { name: 'DATA', literal: 'data:' },
  ],
  modes: {
    raw: [
      { name: 'OUT', literal: '>', pop: true },
      { name: 'C', pattern: '[^>]' },
    ],
  },
};

test('peek(n) gives the nth token, and lexes each once', () => {
  const seen = [];
  const lexer = new calc.Lexer('a b\nc d', { values: { IDENT: (text) => seen.push(text) } });
  assert.equal(
    [3, 1, 2, 5, 4, 9].map((n) => lexer.peek(n)?.text),
    ['c', 'a', 'b', undefined, 'd', undefined],
  );
  const second = lexer.peek(2);
  assert.equal([lexer.rest(), lexer.next().text, lexer.rest()], ['a b\nc d', 'a', ' b\nc d']);
  assert.is(lexer.next(), second);
  assert.equal(
    [...lexer].map(({ line, col }) => [line, col]),
    [
      [2, 1],
      [2, 3],
    ],
  );
  assert.equal(seen, [...'abcd']);
  for (const n of [0, -1, 1.5, Number.NaN]) assert.throws(() => lexer.peek(n), /invalid number of tokens/);
});

test("a parser's change of mode lexes the peeked tokens again, and asking for the mode does not", async () => {
  const lexer = new (await lexerOf(NESTED)).Lexer('a <b> cd');
  const last = lexer.peek(5);
  const modes = [1, 2, 3].map(() => lexer.next() && lexer.mode);
  assert.equal(modes, ['main', 'raw', 'raw']);
  assert.is(lexer.peek(2), last);
  lexer.pushMode('raw');
  assert.equal(pairs([...lexer]), [
    ['OUT', '>'],
    ['C', ' '],
    ['C', 'c'],
    ['C', 'd'],
  ]);
});

test('an error further on takes no token before it', () => {
  const lexer = new calc.Lexer('a\nb\n?');
  for (let round = 0; round < 2; round++) assert.throws(() => lexer.peek(3), /3:1: unexpected character/);
  assert.equal(
    [lexer.next(), lexer.next()].map(({ text, line }) => [text, line]),
    [
      ['a', 1],
      ['b', 2],
    ],
  );
  assert.throws(() => lexer.peek(), /3:1: unexpected character/);
  assert.equal([lexer.rest(), lexer.token()], ['?', undefined]);
});

test('accept() and expect() take a list of types', () => {
  const lexer = new calc.Lexer('1 +');
  assert.is(lexer.accept(['IDENT', 'PLUS']), undefined);
  assert.is(lexer.expect(['IDENT', 'NUMBER']).value, 1);
  assert.throws(
    () => lexer.expect(['IDENT', 'LET', 'NUMBER']),
    /1:3: expected IDENT, LET or NUMBER but found PLUS "\+"/,
  );
  assert.is(lexer.accept(['PLUS']).text, '+');
  assert.throws(() => lexer.expect(['IDENT']), /1:4: expected IDENT but found the end of the input/);
});

test('formatError() without a token is about the end of the input', () => {
  const lexer = new calc.Lexer('1\n+ ');
  assert.is(lexer.formatError(undefined, 'too short'), '<input>:2:3: too short\n  + \n    ^');
  assert.match(lexer.formatError(undefined), '2:3: unexpected end of the input');
});

test('text() and token() tell what scan() took, whatever has been peeked since', async () => {
  const mixed = await lexerOf({
    tokens: [
      ...NESTED.tokens.slice(0, 1),
      { name: 'V', pattern: '\\d+', value: 'number' },
      { name: 'V', pattern: '[a-z]+' },
    ],
  });
  for (const { Lexer, tokenize } of [calc, mixed]) {
    const source = '1\na\n\n22 b\n3';
    const lexer = new Lexer(source);
    assert.equal([lexer.text(), lexer.token()], ['', undefined]);
    for (const [index, token] of tokenize(source).entries()) {
      lexer.scan();
      if (index % 3 === 0) lexer.peek(2);
      assert.equal([lexer.text(), lexer.token()], [token.text, token]);
    }
    assert.equal([lexer.scan(), lexer.text(), lexer.token()], [0, '', undefined]);
  }
});

test('take() makes one token of the next units, which is then the previous one', async () => {
  const lexer = new (await lexerOf(NESTED)).Lexer('a <\n?.b');
  lexer.next();
  lexer.peek(2);
  const token = { type: 'DATA', text: ' <\n?', value: ' <\n?', offset: 1, end: 5, line: 1, col: 2 };
  assert.equal([lexer.take('DATA', 4), lexer.token(), lexer.mode], [token, token, 'main']);
  assert.equal(lexer.next(), { type: 'DOT', text: '.', value: '.', offset: 5, end: 6, line: 2, col: 2 });
  assert.throws(() => lexer.take('W', 2), /2:3: expected 2 units of W, but the input ends after 1/);
  assert.throws(() => lexer.take('W', -1), /invalid length/);
  assert.throws(() => lexer.take('X', 1), /invalid token type/);
  assert.equal(pairs([lexer.take('W', 0), ...lexer]), [
    ['W', ''],
    ['W', 'b'],
  ]);
  assert.is(new calc.Lexer('123').take('NUMBER', 2).value, 12);
});

test.run();
