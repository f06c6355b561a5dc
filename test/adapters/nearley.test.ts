import nearley from 'nearley';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexerOf } from '../support/lexers.ts';
import { grammarOf } from './nearleyc.ts';
import { errorOf, OUTLINE, SUMS } from './specs.ts';

const SUM_RULES = `
sum -> sum "+" product {% ([a, , b]) => a + b %} | product {% id %}
product -> product %STAR atom {% ([a, , b]) => a * b %} | atom {% id %}
atom -> %NUMBER {% ([token]) => token.value %}
  | "(" sum ")" {% ([, sum]) => sum %}
  | "length" %QUOTE %TEXT:* %QUOTE {% ([, , texts]) => texts.join('').length %}`;
const OUTLINE_RULES = `
file -> item:* %EOF {% id %}
item -> word %NEWLINE {% id %}
  | word %NEWLINE %INDENT item:+ %DEDENT {% ([word, , , items]) => ({ [word]: items }) %}
word -> %WORD {% ([word]) => word.text + word.line %} | "(" word:* ")" {% ([, words]) => words.join('+') %}`;

const sums = await lexerOf(SUMS);
const outline = await lexerOf(OUTLINE);
const sumGrammar = (options) => grammarOf(SUM_RULES, sums.nearleyLexer(options));
const outlineGrammar = (options) => grammarOf(OUTLINE_RULES, outline.nearleyLexer(options));
const fed = (grammar, ...chunks) =>
  chunks.reduce((parser, chunk) => parser.feed(chunk), new nearley.Parser(grammar));
const failure = (grammar, ...chunks) =>
  errorOf(() => fed(grammar, ...chunks))
    .message.split('\n')
    .slice(0, 3);

test('typed and literal terminals parse to a value', () => {
  assert.equal(fed(sumGrammar(), '2 * (3 + 4) # seven\n + length "a+b"').results, [17]);
});

test('a literal matches the text, not the value', () => {
  const grammar = grammarOf('one -> "01" {% ([token]) => token.value %}', sums.nearleyLexer());
  assert.equal(fed(grammar, '01').results, [1]);
  assert.throws(() => fed(grammar, '1'), /Syntax error/);
});

test("the lexer's options apply", () => {
  assert.equal(fed(sumGrammar({ values: { NUMBER: BigInt } }), '2 * 3').results, [6n]);
  assert.is(failure(sumGrammar({ filename: 'a.sum', tabWidth: 4 }), '1\t2')[0], 'a.sum:1:5: Syntax error');
});

test('a %name that is no token type is a custom matcher, or fails as the grammar loads', () => {
  const rules =
    '@{% const even = { test: (token) => token.value % 2 === 0 }; %}\nmain -> %even {% ([t]) => t.value %}';
  assert.equal(fed(grammarOf(rules, sums.nearleyLexer()), '42').results, [42]);
  assert.throws(() => grammarOf('main -> %NUMBR', sums.nearleyLexer()), /NUMBR is not defined/);
});

test("the parser's and the lexer's errors quote their line", () => {
  assert.equal(failure(sumGrammar(), '1 +\n2 + * 3\n+ 4'), [
    '<input>:2:5: Syntax error',
    '  2 + * 3',
    '      ^',
  ]);
  assert.equal(failure(sumGrammar(), '1 +\n2 ? 3'), [
    '<input>:2:3: unexpected character "?"',
    '  2 ? 3',
    '    ^',
  ]);
});

test('an error quotes a line that began in earlier chunks', () => {
  assert.equal(failure(sumGrammar(), '1 +\n2', ' +', ' * 3'), [
    '<input>:2:5: Syntax error',
    '  2 + * 3',
    '      ^',
  ]);
});

test('modes and brackets carry over', () => {
  const parser = fed(sumGrammar(), '2 * (length "1 +');
  assert.equal(parser.results, []);
  assert.equal(parser.feed(' (2"').feed(')').results, [12]);
});

test('an empty chunk reports the brackets left open, from whichever chunk', () => {
  const [message] = failure(sumGrammar(), '1 *\n (2 +\n', '3 * (', '4\n', '');
  assert.is(message, '<input>:4:1: the input ends with brackets left open: "(" at 3:5, "(" at 2:2');
});

test('a chunk ends a token', () => {
  assert.is(failure(sumGrammar(), '1', '2')[0], '<input>:1:2: Syntax error');
});

test('chunks without tokens count, although nearley saves nothing after them', () => {
  assert.is(failure(sumGrammar(), '1\n', '\n', '# three\n', ' 2')[0], '<input>:4:2: Syntax error');
  assert.is(failure(sumGrammar({ chunked: true }), '# one\n', '\n', '+')[0], '<input>:3:1: Syntax error');
});

test('a CRLF that is cut is one line break', () => {
  assert.is(failure(sumGrammar(), '1\r', '\n+\r', '\n', '+')[0], '<input>:3:1: Syntax error');
});

test('parsers that share a lexer do not disturb each other', () => {
  const grammar = sumGrammar();
  fed(grammar, '# nothing\n\n');
  assert.is(failure(grammar, '+')[0], '<input>:1:1: Syntax error');
  const [first, second] = [fed(grammar, 'length "ab'), fed(grammar, '(1', '\n\n')];
  assert.equal(first.feed('c"').results, [3]);
  assert.match(errorOf(() => second.feed('1')).message, '<input>:3:1: Syntax error');
});

test('a parser goes back to a saved state', () => {
  const parser = fed(sumGrammar(), '(1\n', '\n');
  const saved = parser.save();
  parser.feed('+ length "a\n\n');
  parser.restore(saved);
  assert.match(errorOf(() => parser.feed('+ +')).message, '<input>:3:3: Syntax error');
  parser.restore(saved);
  assert.equal(parser.feed('+ 2)').results, [3]);
});

test('a parser with history rewinds into a chunk', () => {
  const parser = new nearley.Parser(sumGrammar(), { keepHistory: true }).feed('2 * length "abc"');
  parser.rewind(1);
  assert.equal(parser.feed('+ 5').results, [7]);
});

const TREE = 'a\n  b\n\n    (c\nd)\n  e\n    f';
const PARSED = [[{ a1: [{ b2: ['c4+d5'] }, { e6: ['f7'] }] }]];

test('one chunk is a whole input, with its last newline, dedents and eof', () => {
  assert.equal(fed(outlineGrammar(), TREE).results, PARSED);
  assert.equal(fed(outlineGrammar(), TREE, '').results, PARSED);
  assert.equal(fed(outlineGrammar(), '').results, [[]]);
});

test('with chunked, indentation carries over and an empty chunk ends the input', () => {
  for (const chunks of [TREE.split(/(?<=\n)/), [...TREE]]) {
    const parser = fed(outlineGrammar({ chunked: true }), ...chunks);
    assert.equal(parser.results, []);
    assert.equal(parser.feed('').results, PARSED);
    assert.equal(parser.feed('').results, PARSED);
  }
});

test('without chunked, each chunk that leaves no bracket open is ended', () => {
  const rules =
    'all -> (%WORD | %NEWLINE | %INDENT | %DEDENT | %EOF | "(" | ")"):* {% ([all]) => all.map(([t]) => t.type).join(" ") %}';
  assert.equal(fed(grammarOf(rules, outline.nearleyLexer()), 'a\n  (', ')', ' b\n').results, [
    'WORD NEWLINE INDENT LPAREN RPAREN NEWLINE DEDENT EOF INDENT WORD NEWLINE DEDENT EOF',
  ]);
});

test('a bad dedent in a later chunk is placed', () => {
  assert.equal(failure(outlineGrammar({ chunked: true }), 'a\n', '    b\n ', ' c\n'), [
    '<input>:3:3: this indentation matches no outer level',
    '    c',
    '    ^',
  ]);
});

test.run();
