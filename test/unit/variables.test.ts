import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { countReads } from '../support/count-reads.ts';
import { cut, lexChunks, lexerOf, lexWhole, pairs } from '../support/lexers.ts';
import { messagesOf, outlinerOf } from '../support/outlines.ts';

const FIELDS = `
variables: { sep: ',' }
tokens:
  - { name: SET, pattern: '=(?<sep>[^=]*)=' }
  - { name: SEP, pattern: '\\k<sep>' }
  - { name: F, fallback: true }`;

test("a variable's text is only text, and an empty one matches no token", async () => {
  const lex = await outlinerOf(FIELDS);
  assert.is(lex('a,=[😀]\\=b,[😀]\\c==d,'), 'F<a> SEP<,> SET<=[😀]\\=> F<b,> SEP<[😀]\\> F<c> SET<==> F<d,>');
  assert.equal(
    [
      lex.lexer.match('SEP', 'a,', 1),
      lex.lexer.match('SEP', '::', 0, { sep: '::' }),
      lex.lexer.match('SEP', 'a', 0, { sep: '' }),
    ],
    [2, 2, -1],
  );
});

test('the option is checked, and holds again after reset()', async () => {
  const { Lexer } = (await outlinerOf(FIELDS)).lexer;
  assert.throws(() => new Lexer('', { variables: { sap: ';' } }), /invalid variable "sap"/);
  assert.throws(() => new Lexer('', { variables: { sep: 1 } }), /invalid text for the variable sep: 1/);
  const lexer = new Lexer('=x=', { variables: { sep: ';' } });
  lexer.next();
  assert.equal(lexer.save().variables, [{ name: 'sep', text: 'x' }]);
  assert.is(lexer.reset(';').next().type, 'SEP');
});

test('an earlier text comes back however its mode is left, and not on a goto', async () => {
  const lex = await outlinerOf(
    `
variables: { v: '0', w: w }
brackets: { L: R }
tokens:
  - { name: L, pattern: '\\((?<v>\\d)', push: [main, main] }
  - { name: IN, pattern: '<(?<v>\\d)', push: main }
  - { name: W, pattern: '=(?<w>.)' }
  - { name: R, literal: ) }
  - { name: OUT, literal: '>', pop: true }
  - { name: GO, literal: '!', goto: main }
  - { name: V, pattern: '\\k<v>|\\k<w>' }`,
    ({ text }) => text,
  );
  assert.is(lex('0(1<2!2=x>1>1)0x'), '0 (1 <2 ! 2 =x > 1 > 1 ) 0 x');
  const lexer = new lex.lexer.Lexer('<10');
  lexer.next();
  lexer.popMode();
  assert.is(lexer.next().type, 'V');
});

test('closers and nested openers can refer to variables, as their opener leaves them', async () => {
  const lex = await outlinerOf(`
variables: { open: '{{', close: '}}' }
tokens:
  - { name: NOTE, pattern: '\\k<open>', until: '\\k<close>', nest: true }
  - { name: UP_TO, pattern: '@(?<close>.)', until: '\\k<close>', ignoreCase: true }`);
  assert.is(lex('{{a{{b}}}}@xaX{{}}x'), 'NOTE<{{a{{b}}}}> UP_TO<@xaX> NOTE<{{}}x>');
});

test('a closer may have several tags, anywhere, from groups that stand anywhere', async () => {
  const lex = await outlinerOf(`tokens:
  - { name: A, pattern: '<(?:(?<a>[a-z]+)|\\d)(?<b>[+-]?)', until: '(?:\\k<b>|!)\\k<a>>' }
  - { name: H, pattern: '#[ab]*(?<t>b+)c', until: ';b*\\k<t>;' }
  - { name: L, pattern: '@(?<t>.{1,9}?)\\b@', until: '/(-|=)\\1\\k<t>' }`);
  assert.is(lex('@a@/-=a/==a'), 'L<@a@/-=a/==a>');
  assert.is(lex('<x+x>-x>+x><1-!><y!y>#abbc;;bbb;'), 'A<<x+x>-x>+x>> A<<1-!>> A<<y!y>> H<#abbc;;bbb;>');
});

test('time is linear whatever a variable holds', async () => {
  for (const ignoreCase of [false, true]) {
    const { lexer } = await outlinerOf(
      `${FIELDS}\n  - { name: Q, pattern: '"', until: '\\k<sep>"' }\nignoreCase: ${ignoreCase}`,
    );
    const inputs = [
      (n) => `=${'a'.repeat(n)}b=${'a'.repeat(3 * n)}`,
      (n) => `=${'a'.repeat(n)}="${'a'.repeat(3 * n)}`,
    ];
    for (const inputOf of inputs) {
      for (const lex of [(text) => lexWhole(lexer, text), (text) => lexChunks(lexer, cut(text, [7]))]) {
        const [small, large] = [1000, 4000].map((n) => countReads(() => lex(inputOf(n))));
        assert.ok(large < small * 4.6, `${small} reads, and ${large} for four times the input`);
      }
    }
  }
});

test('a long text is found wherever a short one would be', async () => {
  const lex = await outlinerOf(`${FIELDS}\nignoreCase: true`, ({ type, text }) => `${type}${text.length}`);
  const sep = `${'ab'.repeat(20)}😀`;
  assert.is(
    lex(`abab${sep.toUpperCase()}${sep}a${sep.slice(0, -2)}`, { variables: { sep } }),
    'F4 SEP42 SEP42 F41',
  );
});

test('a repeat that can be read again and again is warned of, and both hints work', () => {
  const messagesFor = (rule) => messagesOf({ variables: { v: 'a' }, tokens: [{ name: 'A', ...rule }] });
  const warning = (part) => [
    `lexing may take quadratic time: the ${part} of rule A can read the same text again and again`,
  ];
  assert.equal(messagesFor({ pattern: ' *\\k<v>' }), warning('pattern'));
  assert.equal(messagesFor({ pattern: '\\k<v>(?=.*;)' }), warning('pattern'));
  assert.equal(messagesFor({ pattern: 'x', until: ' *\\k<v>' }), warning('closer'));
  for (const pattern of [' {0,100}\\k<v>', '^ *\\k<v>$', '< *\\k<v>', '(?:(?!\\k<v>).)+', '\\k<v>.*'])
    assert.equal(messagesFor({ pattern }), [], pattern);
});

test('misuses are refused', () => {
  const messagesFor = (pattern, more) =>
    messagesOf({ variables: { v: 'a' }, tokens: [{ name: 'A', pattern }], ...more }).join();
  assert.is(messagesFor('\\k<v>?'), 'rule A can match empty text');
  assert.is(messagesFor('\\k<w>a'), '\\k<w> refers to no group of rule A');
  assert.match(messagesFor('(?<=\\k<v>)a'), 'lookbehind');
  assert.is(
    messagesFor('a', { examples: [{ input: '', tokens: [], variables: { w: '' } }] }),
    'unknown variable "w"',
  );
  assert.is(messagesFor('a', { variables: { 'a-b': '' } }), '"a-b" is not a valid variable name');
});

test('a rule with a closer that begins with a variable wins as soon as it matches', async () => {
  const tokens = [
    { name: 'A', pattern: '\\k<q>\\(', until: '\\)' },
    { name: 'B', pattern: '\\k<q>[a-z(]+' },
    { name: 'CLOSE', literal: ')' },
  ];
  const { tokenize } = await lexerOf({ variables: { q: '%' }, tokens });
  assert.equal(pairs(tokenize('%(ab)%c)')), [
    ['A', '%(ab)'],
    ['B', '%c'],
    ['CLOSE', ')'],
  ]);
});

test.run();
