// Which tokens direct code settles by itself. That it gives the right ones is for the property tests.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cut, lexChunks, lexerOf, lexWhole, pairs } from '../support/lexers.ts';

/** The texts of the tokens, and of those for which a method of the lexer was called. */
function callsOf({ Lexer }, method, input) {
  const lexer = new Lexer(input);
  const callers = new Set();
  let called = false;
  lexer[method] = (...args) => {
    called = true;
    return Lexer.prototype[method].apply(lexer, args);
  };
  const texts = [];
  for (const { text } of lexer) {
    texts.push(text);
    if (called) callers.add(text);
    called = false;
  }
  return { texts, callers: [...callers] };
}

const SPACE = { name: 'SPACE', pattern: ' +', skip: true };

test('a lookahead is run only where the next character leaves it open', async () => {
  const lexer = await lexerOf({
    tokens: [
      SPACE,
      { name: 'RANGE_START', pattern: '\\d+(?=\\.\\.)' },
      { name: 'NUMBER', pattern: '\\d+' },
      { name: 'DOTS', pattern: '\\.+' },
    ],
  });
  assert.equal(callsOf(lexer, 'startsAt', '12 34..5 6.'), {
    texts: ['12', '34', '..', '5', '6', '.'],
    callers: ['34', '6'],
  });
  assert.equal(
    lexer.tokenize('12 34..5 6.').map(({ type }) => type),
    ['NUMBER', 'RANGE_START', 'DOTS', 'NUMBER', 'NUMBER', 'DOTS'],
  );
});

test('where not every path fits, the table gets the rare ones', async () => {
  const lexer = await lexerOf({
    fragments: { escape: '\\\\([0-9a-f]{1,8}[ \\n]?|[^0-9a-f])', amount: '\\d+(\\.\\d+)?([eE][+-]?\\d+)?' },
    tokens: [
      SPACE,
      { name: 'SIZE', pattern: '{amount}([a-z]|{escape})+' },
      { name: 'CALL', pattern: '{amount}([a-z]|{escape})+[(\\[]' },
      { name: 'SHARE', pattern: '{amount}%' },
      { name: 'NUMBER', pattern: '{amount}' },
    ],
  });
  const texts = ['1', '2.5', '2.5%', '10.25pt', '3pt(', '1e+3\\0000070t'];
  assert.equal(callsOf(lexer, 'readByTable', texts.join(' ')), { texts, callers: texts.slice(-1) });
});

test('a fallback that ends at one character passes over pairs, and over that character where no rule matches', async () => {
  const lexer = await lexerOf({
    tokens: [
      { name: 'OPEN', literal: '{{' },
      { name: 'TEXT', fallback: true },
    ],
  });
  const input = 'a😀{b\ud83d{{{{😀{';
  const whole = lexWhole(lexer, input);
  assert.equal(pairs(whole.tokens), [
    ['TEXT', 'a😀{b\ud83d'],
    ['OPEN', '{{'],
    ['OPEN', '{{'],
    ['TEXT', '😀{'],
  ]);
  for (const size of [1, 2, 3]) assert.equal(lexChunks(lexer, cut(input, [size])), whole);
});

test.run();
