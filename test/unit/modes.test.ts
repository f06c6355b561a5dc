// Changes of mode, empty matches, tokens of several pieces, and what a rule can ask about the previous token.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexChunks, lexerOf } from '../support/lexers.ts';
import { messagesOf, outlinerOf } from '../support/outlines.ts';

const tolerant = { tolerant: true };

test('a pop of several modes leaves all of them or none', async () => {
  const lex = await outlinerOf(`tokens:
    - { name: L, literal: (, push: main }
    - { name: LL, literal: '[', push: [main, main] }
    - { name: R, literal: ), pop: 2 }`);
  assert.is(lex('[)(()'), 'LL<[> R<)> L<(> L<(> R<)>');
  assert.is(lex('()'), 'L<(> 1:2: unexpected ")": there are not 2 modes to leave from "main"');
  assert.is(lex('()()', tolerant), 'L<(> ERROR<)> L<(> R<)>');
  assert.match(lex('([', { maxDepth: 2 }), 'L<(> 1:2: more than 2 nested modes');
});

test("an include's change goes to keywords, fallbacks and nested includes, and not past a rule's own", async () => {
  const lex = await outlinerOf(`
tokens: [{ name: EQ, literal: =, push: value }, { name: X, pattern: '[a-z]' }, { include: digits }]
modes:
  value: [{ include: [digits, words], pop: true }]
  digits: [{ name: N, pattern: '\\d' }, { name: AGAIN, literal: +, goto: value }]
  words: [{ name: W, pattern: '[a-z]{2}', keywords: [if] }, { name: OR, literal: or_ }, { name: REST, fallback: true }]`);
  assert.is(
    lex('12=+3a=ifb=or_c=??1'),
    'N<1> N<2> EQ<=> AGAIN<+> N<3> X<a> EQ<=> IF<if> X<b> EQ<=> OR<or_> X<c> EQ<=> REST<??> N<1>',
  );
});

test('the first eof rule that applies gives the last token', async () => {
  const rules = `tokens:
    - { literals: { A: a, B: b } }
    - { name: NL, literal: "\\n", skip: true }
    - { name: AFTER_A, eof: true, after: A, sameLine: true }
    - { name: NOT_B, eof: true, notAfter: B }`;
  const lex = await outlinerOf(rules);
  assert.equal(
    ['a', 'a\n', 'b', ''].map((text) => lex(text)),
    ['A<a> AFTER_A<>', 'A<a> NOT_B<>', 'B<b>', 'NOT_B<>'],
  );
  assert.equal(messagesOf(`${rules}\n    - { name: LATE, eof: true, after: A }`), [
    'rule LATE can never win: rule NOT_B is an earlier `eof` rule',
  ]);
});

test('sameLine sees line breaks in skipped tokens and trivia, and none in the previous token', async () => {
  const lex = await outlinerOf(
    `tokens:
    - { name: S, pattern: '\\s+', skip: true }
    - { name: C, literal: '{', until: '}', trivia: true }
    - { name: STR, pattern: '"[^"]*"' }
    - { name: FIRST, literal: a, sameLine: false }
    - { name: LATER, literal: a, sameLine: true }`,
    ({ type }) => type,
  );
  assert.is(lex('a a{}a{\n}a\u2028a"\n"a\r{} a'), 'FIRST LATER C LATER C FIRST FIRST STR LATER C FIRST');
  assert.is(lex(`a\n${'{} '.repeat(90)}a${'{} '.repeat(90)}a`).replaceAll('C ', ''), 'FIRST FIRST LATER');
  assert.is(lex('\n?a', tolerant), 'ERROR LATER');
});

test('a state that was saved without sameLine takes it from the blanks before it', async () => {
  const { lexer } = await outlinerOf(`tokens:
    - { name: S, pattern: '\\s+', skip: true }
    - { name: FIRST, literal: a, sameLine: false }
    - { name: LATER, literal: a }`);
  const typeAfter = (before) => {
    const resumed = new lexer.Lexer(`${before}a`);
    resumed.restore({ version: 1, offset: before.length, previous: 'FIRST' });
    return resumed.next().type;
  };
  assert.equal(['a\n  ', 'a  ', '\na'].map(typeAfter), ['FIRST', 'LATER', 'LATER']);
});

test('sameLine is as it was where an open token began, though later pieces have asked on later lines', async () => {
  const { lexer } = await outlinerOf(`tokens:
    - { name: FIRST, literal: a, sameLine: false }
    - { name: LATER, literal: a, sameLine: true }
    - { name: PIECE, pattern: 'ba\\n', more: true }
    - { name: PIECE, literal: c, more: true, sameLine: false }`);
  const values = { PIECE: JSON.parse };
  const whole = new lexer.Lexer('aba\nc?', { values });
  const stream = new lexer.StreamLexer({ values });
  stream.feed('aba\nc?\n');
  for (const each of [whole, stream]) {
    assert.is(each.next().type, 'FIRST');
    assert.throws(() => each.next(), /unexpected "\?" in PIECE/);
    if (each === whole) assert.is(whole.save().sameLine, true);
    assert.throws(() => each.take('PIECE', 1), /not valid JSON/);
    assert.is(each.next().type, 'LATER');
  }
});

const EMPTIES = `
tokens:
  - { name: IN, literal: <, push: [inner, inner] }
  - { name: X, literal: x }
  - { name: LOOP, pattern: '(?=!)', push: inner }
modes:
  inner:
    - { name: A, literal: a }
    - { name: OUT, pattern: ';?', pop: true }`;

test('an empty match changes the mode where nothing longer matches, also at the end', async () => {
  const lex = await outlinerOf(EMPTIES);
  assert.is(lex('<a;x<a'), 'IN<<> A<a> OUT<;> OUT<> X<x> IN<<> A<a> OUT<> OUT<>');
  assert.is(lex('x', { mode: 'inner' }), '1:1: unexpected "": there is no mode to return to from "inner"');
  assert.is(lex('xa', { mode: 'inner', tolerant: true }), 'ERROR<> ERROR<x> A<a> ERROR<>');
  assert.is(lex.lexer.match('OUT', 'ab', 1), 1);
});

test('empty matches go round only once, even across saved states', async () => {
  const lex = await outlinerOf(EMPTIES);
  assert.is(lex('!'), 'LOOP<> OUT<> 1:1: unexpected character "!"');
  const types = [];
  for (let state, lexer = new lex.lexer.Lexer('!x', tolerant); types.length < 9; ) {
    state = JSON.stringify(lexer.save());
    lexer = new lex.lexer.Lexer('!x', tolerant);
    lexer.restore(JSON.parse(state));
    types.push(lexer.next()?.type);
  }
  assert.is(types.join(' ').trim(), 'LOOP OUT ERROR X');
  const growing = await outlinerOf("tokens: [{ name: A, pattern: 'a?', push: main }]");
  assert.is(growing('a'), 'A<a> A<>');
});

test('with order: first, an empty match beats the rules after it', async () => {
  const lex = await outlinerOf(`
order: first
tokens: [{ name: STOP, pattern: '(?=ab)', goto: rest }, { name: W, pattern: '\\w' }]
modes: { rest: [{ name: REST, pattern: '.+' }] }`);
  assert.is(lex('aabc'), 'W<a> STOP<> REST<abc>');
});

const PIECES = `
tokens:
  - { name: S, pattern: ' +', skip: true }
  - { name: W, pattern: '\\w+' }
  - { name: LIST, literal: (, more: true, push: list }
  - { name: AT, literal: '@', more: true }
  - { name: PLUS, literal: + }
modes:
  list:
    - { name: LIST, literal: ), pop: true, value: strip }
    - { name: LIST, pattern: '[a-z \\n]', more: true }`;

test('pieces begin the next token, whatever that is', async () => {
  const lex = await outlinerOf(PIECES, ({ type, value, line, col }) => `${type}<${value}>${line}:${col}`);
  assert.is(lex('a (b\nc) @@d @+ @ e'), 'W<a>1:1 LIST<b\nc>1:3 W<@@d>2:4 PLUS<@+>2:8 W<e>2:13');
  assert.is(lex(`(${'a'.repeat(300)})`), `LIST<${'a'.repeat(300)}>1:1`);
  assert.equal([lex.lexer.match('LIST', 'x(a b) c', 1), lex.lexer.match('LIST', '(a')], [6, -1]);
});

test('a rule of a mode that the caller enters ends an open token as any other does', async () => {
  const { Lexer } = await lexerOf(String.raw`
tokens: [{ name: P, pattern: '[p\n]', more: true }, { name: E, literal: e, push: other }]
modes:
  other:
    - { name: GROUPS, pattern: '(?<x>A)', value: groups }
    - { name: BIG, pattern: '\d+', value: bigint }
    - { name: TEXT, pattern: 'B\w*', value: { escapes: { p: q } } }
    - { name: DOT, literal: . }`);
  const steered = (text) => {
    const lexer = new Lexer(text);
    assert.throws(() => lexer.next());
    lexer.pushMode('other');
    return lexer;
  };
  assert.equal(steered('ppA').next().value, { x: 'A' });
  assert.is(steered('ppB').next().value, 'qqB');
  assert.throws(() => steered('pp1').scan(), /"pp1" is not/);
  const places = [...steered('p\n\np..')].map(({ text, line, col }) => [text, line, col]);
  assert.equal(places, [
    ['p\n\np.', 1, 1],
    ['.', 3, 3],
  ]);
});

test('an `eof` rule with an error gives its message to an open token, and no other token', async () => {
  const lex = await outlinerOf(
    `tokens: [{ name: P, literal: p, more: true }, { error: cut short, eof: true }]`,
  );
  assert.is(lex('pp'), '1:1: cut short');
  assert.is(lex('pp', tolerant), 'ERROR<pp>');
});

test('an empty piece has begun nothing, so what fails after it is just unexpected', async () => {
  const lex = await outlinerOf(`
tokens: [{ name: A, literal: a, push: inner }, { name: B, literal: b }]
modes: { inner: [{ name: LEAVE, pattern: ' *', more: true, pop: true }] }`);
  assert.is(lex('ab'), 'A<a> B<b>');
  assert.is(lex('a?'), 'A<a> 1:2: unexpected character "?"');
  assert.is(lex('a?b', tolerant), 'A<a> ERROR<?> B<b>');
});

test('a token that is left open is an error at its start, and its text is not lost', async () => {
  const lex = await outlinerOf(PIECES);
  assert.is(lex('a (b\nc'), 'W<a> 1:3: this LIST is never closed');
  assert.is(lex('a (b\nc', tolerant), 'W<a> ERROR<(b\nc>');
  assert.is(lex('(b\n1)'), '1:1: invalid token: unexpected "1" in LIST at 2:1');
  assert.match(
    lexChunks(lex.lexer, [...'(aaaaaaaaa'], { maxTokenLength: 5 }).error.message,
    '1:1: a token of more than 5',
  );
  const lexer = new lex.lexer.Lexer('a (bc');
  assert.throws(() => [...lexer]);
  const copy = new lex.lexer.Lexer('a (bc');
  copy.restore(lexer.save());
  assert.throws(() => copy.next(), /1:3: this LIST/);
  assert.is(copy.rest(), '(bc');
  const worded = await outlinerOf(`${PIECES}\n    - { error: close the list, eof: true }`);
  assert.is(worded('a (b'), 'W<a> 1:3: close the list');
  const ended = await outlinerOf(`${PIECES}\n    - { name: END, eof: true }`);
  assert.is(ended('(b', tolerant), 'ERROR<(b> END<>');
});

test('a comment of several pieces leaves its line blank', async () => {
  const lex = await outlinerOf(
    `
indentation: true
tokens:
  - { name: S, pattern: ' +', skip: true }
  - { literals: { NEWLINE: "\\n", A: a } }
  - { name: C, literal: '#', more: true }
  - { name: C, literal: ;, skip: true }
  - { name: A, literal: '@', more: true }`,
    ({ type, text }) => type + text.trim(),
  );
  assert.is(lex('a\n   ##;\n @a'), 'Aa NEWLINE INDENT A@a NEWLINE DEDENT');
});

test("an opener's tie is judged alike however the input is cut, beside a rule that can be empty", async () => {
  const main = [
    { name: 'PAIR', pattern: 'ca?' },
    { name: 'LONG', literal: 'c', until: 'b' },
    { name: 'WORD', pattern: '[a-c]+' },
    { name: 'NONE', pattern: '(?:)', goto: 'other' },
  ];
  const { tokenize, ChunkLexer } = await lexerOf({
    modes: { main, other: [{ name: 'ANY', pattern: '[^]' }] },
  });
  const stream = new ChunkLexer();
  const inChunks = [...[...'caab'].flatMap((c) => stream.write(c)), ...stream.end()];
  for (const [{ type, text }] of [tokenize('caab'), inChunks]) assert.equal([type, text], ['WORD', 'caab']);
});

test('an opener puts no rule out of the running where an earlier rule matches the same text', async () => {
  for (const opener of ['/', '\\k<v>']) {
    const lex = await outlinerOf({
      variables: { v: '/' },
      tokens: [
        { name: 'A', literal: 'a' },
        { name: 'DIV', literal: '/', after: 'A' },
        { name: 'REGEX', pattern: opener, until: '/' },
        { name: 'DIV_ASSIGN', literal: '/=' },
      ],
    });
    assert.is(lex('/=/a/=a/'), 'REGEX</=/> A<a> DIV_ASSIGN</=> A<a> DIV</>');
  }
});

test('keys that cannot go together are refused', () => {
  const refusalOf = (keys) => messagesOf({ tokens: [{ name: 'A', ...keys }] }).join();
  assert.is(refusalOf({ literal: 'a', more: true, skip: true }), 'a rule cannot have both `more` and `skip`');
  assert.is(refusalOf({ eof: true, more: true }), 'a rule cannot have both `eof` and `more`');
  assert.is(
    refusalOf({ fallback: true, sameLine: false }),
    'a rule cannot have both `fallback` and `sameLine`',
  );
  assert.is(refusalOf({ literal: 'a', pop: 0 }), '`pop` must be at least 1');
  assert.is(refusalOf({ pattern: 'a*', until: 'b', pop: true }), 'rule A can match empty text');
});

test.run();
