// What the users of a language read: the words of an error, and the line under them.
import { eastAsianWidth } from 'get-east-asian-width';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cut, lexChunks, lexerOf, lexWhole } from '../support/lexers.ts';

const language = await lexerOf(String.raw`
adapters: [editor, nearley]
brackets: { '(': ')' }
tokens:
  - { name: SPACE, pattern: '\s+', skip: true }
  - { name: NAME, pattern: '[\p{L}\p{M}]+', keywords: { if: if, kw-else: else } }
  - { name: STRING, pattern: '"([^"\\\r\n]|\\["\\])*"' }
  - { name: HEX, pattern: '#[0-9a-f]{3}' }
  - { name: '/*', literal: '/*', until: '*/' }
  - { name: END, eof: true }
  - literals: { ',': ',', '(': '(', ')': ')', ';': [';', '；'], '=': '=', '+': '+', '&&': '&&' }`);
const { Lexer, TokenDocument, nearleyLexer } = language;

function expecting(source, ...wanted) {
  try {
    new Lexer(source).expect(...wanted);
  } catch (error) {
    return error;
  }
  assert.unreachable('nothing was thrown');
}

/** The lines of the message, which a stream gives too. */
function messageOf(source) {
  const whole = lexWhole(language, source);
  assert.equal(lexChunks(language, cut(source, [1])), whole);
  return whole.error.message.replace('<input>:', '').split('\n');
}

function excerptAt(source, index) {
  const lexer = new Lexer(source);
  return lexer
    .formatError([...lexer][index], 'wrong')
    .split('\n')
    .slice(1)
    .map((line) => line.slice(2));
}

test('a type that is no word is quoted, and a token is named once', () => {
  assert.is(expecting(';', [',', ')']).reason, 'expected "," or ")" but found ";"');
  assert.is(expecting('；', 'NAME').reason, 'expected NAME but found "；"');
  assert.is(expecting('if', ['kw-else', 'kw-else']).reason, 'expected kw-else but found "if"');
  assert.is(expecting('a', 'if').reason, 'expected if but found NAME "a"');
  assert.is(expecting('', ';').reason, 'expected ";" but found END');
  assert.is(messageOf('/* a')[0], '1:1: this "/*" is never closed');
  assert.is(messageOf('&a')[0], '1:1: invalid token: unexpected "a" in "&&" at 1:2');
});

test('expect() takes a message, and marks the token', () => {
  const { reason, message, offset } = expecting(' name', ';', 'a statement ends with ";"');
  assert.equal([reason, offset], ['a statement ends with ";"', 1]);
  assert.is(message, `<input>:1:2: ${reason}\n   name\n   ^^^^`);
});

test('formatError() marks the token, as far as its first line goes', () => {
  assert.equal(excerptAt('a = "bc" + d', 2), ['a = "bc" + d', '    ^^^^']);
  assert.equal(excerptAt('\ta /* b\r\nc */', 1), ['\ta /* b', '\t  ^^^^']);
  assert.equal(excerptAt(`a ${'b'.repeat(500)}`, 1)[1], `  ${'^'.repeat(80)}`);
  const lexer = nearleyLexer().reset('; name');
  assert.is(lexer.formatError(lexer.next()), '<input>:1:1: unexpected ";"\n  ; name\n  ^');
  assert.is(lexer.formatError(lexer.next()), '<input>:1:3: unexpected NAME "name"\n  ; name\n    ^^^^');
});

test('marks count the columns of a terminal', () => {
  assert.is(excerptAt('名 = "日本語" + ;', 4)[1], `${' '.repeat(16)}^`);
  assert.is(excerptAt('名 = "日本語" + ;', 2)[1], `${' '.repeat(5)}${'^'.repeat(8)}`);
  assert.is(excerptAt('e\u0301 か a', 2)[1], '     ^');
  assert.is(messageOf('"😀" ?')[2], '       ^');
  for (const character of 'éЖ→─あア한中𠀀，Ａｱ￥🚀🤔𐐀') {
    const width = eastAsianWidth(character.codePointAt(0));
    assert.is(excerptAt(`"${character}"`, 0)[1].length, width + 2, character);
  }
});

test('an excerpt holds no control of a terminal', () => {
  assert.is(excerptAt('"\x1b\x9b\x7f"', 0)[0], '"\ufffd\ufffd\ufffd"');
});

test('an error at the end of the input keeps its place, and shows the last line that has text', () => {
  assert.equal(messageOf('a\n(b +\r\n\r\n  '), [
    '4:3: the input ends with a bracket left open: "(" at 2:1',
    '  (b +',
    '      ^',
  ]);
  assert.equal(excerptAt(`a +${'\n'.repeat(500)}`, 2), ['a +', '   ^']);
  assert.is(new Lexer('a\n').formatError(undefined), '<input>:2:1: unexpected end of the input\n  a\n   ^');
  assert.equal(messageOf('a\n?').slice(1), ['  ?', '  ^']);
});

test('a token that goes wrong is unclosed, or has something unexpected in it', () => {
  const cases = [
    ['"a\nb', 'this STRING is not closed before the end of the line'],
    ['"a\r\nb', 'this STRING is not closed before the end of the line'],
    ['"a\\', 'this STRING is never closed'],
    ['"a\\q"', 'invalid token: unexpected "q" in STRING', ' at 1:4'],
    ['#1\n', 'invalid token: unexpected end of the line in HEX', ' at 1:3'],
    ['#1', 'invalid token: unexpected end of the input in HEX', ' at 1:3'],
  ];
  for (const [source, reason, place = ''] of cases) {
    assert.is(messageOf(source)[0], `1:1: ${reason}${place}`);
    const document = new TokenDocument(source);
    assert.is(document.errorReason(document.tokens()[0]), reason);
  }
});

test('tolerant lexing follows no attempt far', () => {
  const source = `"${'a'.repeat(300)}`;
  const lexer = new Lexer(source, { tolerant: true });
  assert.equal([lexer.next().text, lexer.errorReason], ['"', 'this STRING is invalid or never closed']);
  assert.is(messageOf(source)[0], '1:1: this STRING is never closed');
});

test.run();
