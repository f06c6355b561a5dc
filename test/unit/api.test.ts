import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as calc from '../../generated/calc.ts';
import * as json from '../../generated/json.ts';
import { lexerOf, lexWhole, pairs } from '../support/lexers.ts';

test('a token has its text, span and place, and nothing else', () => {
  assert.equal(json.tokenize('[\r\n\t"é"')[1], {
    type: 'STRING',
    text: '"é"',
    value: '"é"',
    offset: 4,
    end: 7,
    line: 2,
    col: 2,
  });
  assert.is(json.tokenize(' \t1\t2', { tabWidth: 4 })[1].col, 9);
});

test('Kind and kindNames are inverses, and scan() gives 0 from the end on', () => {
  for (const [type, kind] of Object.entries(json.Kind)) assert.is(json.kindNames[kind], type);
  const lexer = new json.Lexer(' 12 ');
  assert.equal([lexer.scan(), lexer.start, lexer.end], [json.Kind.NUMBER, 1, 3]);
  assert.equal([lexer.scan(), lexer.scan(), lexer.next()], [0, 0, undefined]);
});

test('accept() and expect() take only a token of the given type', () => {
  const lexer = new calc.Lexer('a + 1', { filename: 'sum' });
  assert.is(lexer.accept('NUMBER'), undefined);
  assert.is(lexer.expect('IDENT').text, 'a');
  assert.throws(
    () => lexer.expect('STAR'),
    ({ message }) => message === 'sum:1:3: expected STAR but found PLUS "+"\n  a + 1\n    ^',
  );
  assert.is(lexer.rest(), ' + 1');
  assert.is(lexer.accept('PLUS').text, '+');
  assert.is(lexer.expect('NUMBER').value, 1);
  assert.throws(() => lexer.expect('IDENT'), /sum:1:6: expected IDENT but found the end of the input/);
});

test('an error shows its line and leaves the rest untaken', () => {
  const lexer = new calc.Lexer('1\n\tx ? y\n2', { filename: 'a.calc' });
  const { error } = lexWhole({ Lexer: Object.bind(null, lexer) }, '');
  assert.equal(error, {
    message: 'a.calc:2:4: unexpected character "?"\n  \tx ? y\n  \t  ^',
    offset: 5,
    line: 2,
    col: 4,
  });
  assert.is(lexer.rest(), '? y\n2');
  assert.throws(
    () => lexer.next(),
    (thrown) => thrown instanceof calc.LexError && thrown.offset === 5,
  );
});

test('an error on a huge line shows only the part around it, and no control character', () => {
  const { error } = lexWhole(json, `${'1 '.repeat(5000)}\u001b${' 1'.repeat(5000)}`);
  const [, excerpt, caret] = error.message.split('\n');
  assert.ok(excerpt.length < 170);
  assert.is(excerpt[caret.indexOf('^')], '\ufffd');
});

test('locate() answers in any order, and formatError() quotes an earlier token', () => {
  const lexer = new calc.Lexer('a\nbb\r\nccc\rd');
  const [, second] = [...lexer];
  assert.equal(
    [10, 0, 5, 11, 3].map((offset) => Object.values(lexer.locate(offset))),
    [
      [4, 1],
      [1, 1],
      [2, 4],
      [4, 2],
      [2, 2],
    ],
  );
  assert.is(lexer.formatError(second, 'no'), '<input>:2:1: no\n  bb\n  ^^');
});

test('reset() starts afresh, and lexers run interleaved', () => {
  const [a, b] = [new calc.Lexer('a\nb'), new calc.Lexer('1 2')];
  assert.equal([a.next().text, b.next().text, a.peek().text, b.next().text], ['a', '1', 'b', '2']);
  assert.equal(a.reset('z').next(), calc.tokenize('z')[0]);
});

test('the spec converts values rule by rule, and the caller overrides it', async () => {
  const { tokenize } = await lexerOf(`tokens:
    - { name: S, literal: ' ', skip: true }
    - { name: N, pattern: '[0-9][0-9_a-fx.]*', value: number }
    - { name: Q, pattern: "'[a-z]*'", value: strip }
    - { name: Q, pattern: '<<[a-z]*>', value: { strip: [2, 1] } }
    - { name: Q, pattern: '![a-z]*' }
    - { name: J, pattern: '"[^"]*"', value: json }
    - { name: W, pattern: '[A-Z]+', value: lower, keywords: [IF] }`);
  const values = (...given) => tokenize(...given).map(({ value }) => value);
  assert.equal(values(`1_0.5 0xff 'a' <<b> !c "\\n" AB IF`), [10.5, 255, 'a', 'b', '!c', '\n', 'ab', 'IF']);
  assert.equal(values('12 IF', { values: { N: BigInt, IF: (text) => text.length } }), [12n, 2]);
  assert.throws(() => values(' "\\q"'), /1:2: .* is not valid JSON/);
  assert.equal(values('"\\q"', { tolerant: true }), ['"\\q"']);
});

test('a parser steers the modes, and a peeked token is lexed again', async () => {
  const { Lexer } = await lexerOf({
    tokens: [{ name: 'A', pattern: '.' }],
    modes: { raw: [{ name: 'RAW', pattern: '[a-z]+' }] },
  });
  const lexer = new Lexer('ab;c');
  assert.is(lexer.peek().type, 'A');
  lexer.pushMode('raw');
  assert.equal([lexer.mode, lexer.next().text], ['raw', 'ab']);
  lexer.popMode();
  assert.equal(pairs([...lexer]), [
    ['A', ';'],
    ['A', 'c'],
  ]);
  assert.throws(() => lexer.popMode(), /no mode to return to/);
  assert.throws(() => new Lexer('', { mode: 'nope' }), /invalid mode "nope"/);
});

test('scanAll() keeps at most 12 bytes a token, however unevenly they are spread', () => {
  const [dense, sparse] = ['1,'.repeat(20_000), `"${'a'.repeat(50)}",`.repeat(5000)];
  for (const source of ['', dense, dense + sparse, sparse + dense + dense]) {
    const { length, kinds, starts, ends } = json.scanAll(source);
    const spans = json.tokenize(source).map(({ type, offset, end }) => [json.Kind[type], offset, end]);
    assert.is(Array.from(kinds, (kind, at) => [kind, starts[at], ends[at]]).join(), spans.join());
    assert.is(length, spans.length);
    assert.ok(kinds.buffer.byteLength + starts.buffer.byteLength + ends.buffer.byteLength <= 12 * length);
  }
});

test('a wrong argument is named', () => {
  assert.throws(() => json.tokenize(Buffer.from('1')), /invalid source type "object"/);
  assert.throws(() => json.tokenize('', { tabWidth: 0 }), /tabWidth/);
  assert.throws(() => json.tokenize('', { values: { NUMBR: Number } }), /invalid token type "NUMBR"/);
  assert.throws(() => json.match('toString', ''), /invalid token type "toString"/);
  assert.throws(() => new json.Lexer('1').restore({ version: 1, offset: 2 }), /not saved from this source/);
});

test('json has the tokens of RFC 8259, as JSON.parse tells', () => {
  const texts = [
    '-0',
    '1E+2',
    '-',
    '+1',
    '1.',
    '.5',
    '1e',
    '01',
    '"\\u12aF"',
    '"\\u12g4"',
    '"\t"',
    '"\x7f"',
    '"\\\'"',
    "'a'",
    'True',
    '\u00a01',
    '"😀\\/"',
    'nul',
  ];
  for (const text of texts) {
    let isValue = true;
    try {
      JSON.parse(text);
    } catch {
      isValue = false;
    }
    const { tokens, error } = lexWhole(json, text);
    assert.is(!error && tokens.length === 1, isValue, text);
  }
});

test.run();
