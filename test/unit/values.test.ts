import { inspect } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compile } from '../../generator/index.ts';
import { lexerOf } from '../support/lexers.ts';
import { messagesOf, outlinerOf } from '../support/outlines.ts';

const SPACE = { name: 'S', pattern: ' +', skip: true };
const specOf = (rule, ...others) => ({ tokens: [SPACE, ...others, { name: 'A', ...rule }] });
const show = ({ type, value }) =>
  type === 'ERROR' ? `ERROR<${value}>` : inspect(value, { breakLength: Infinity });
const valuesOf = (rule, ...others) => outlinerOf(specOf(rule, ...others), show);
const tolerant = { tolerant: true };

test('a number may have a sign, a prefix, underscores, or be inf or nan', async () => {
  const lex = await valuesOf({
    pattern: '[+-]?(0x[\\da-f_]*\\d|0[bo][01]+|\\d[\\d_]*(\\.\\d*)?|(?i:inf|infinity|nan))',
    value: 'number',
  });
  assert.is(
    lex('-0x1_0 +0b11 -0o10 1_0.5 -0 inf -INF +Infinity -nan'),
    '-16 3 -8 10.5 -0 Infinity -Infinity Infinity NaN',
  );
});

test('a bigint is exact', async () => {
  const lex = await valuesOf({ pattern: '[+-]?(0x[\\da-f]+|\\d[\\d_]*)n?', value: 'bigint' });
  assert.is(lex('9_007_199_254_740_993 -0xffn +010'), '9007199254740993n -255n 10n');
});

test('a conversion is warned of just when some text of its rule fails it', async () => {
  const texts = [
    '1',
    '-',
    '+-1',
    '1e',
    '.',
    '0x',
    '0b2',
    '1.5',
    '1n',
    'n',
    'in',
    '_',
    '1_',
    '- 1',
    '-\u00a01',
    '"a"',
    '01',
    'nul',
    '[1]',
    '[1',
  ];
  for (const value of ['number', 'bigint', 'json']) {
    const { tokenize } = await lexerOf({ tokens: [{ name: 'A', pattern: '[^]+', value }] });
    for (const literal of texts) {
      const [{ type, value: made }] = tokenize(literal, tolerant);
      const warnings = messagesOf({ tokens: [{ name: 'A', literal, value }] });
      assert.is(warnings.length, Number(type === 'ERROR' || Number.isNaN(made)), `${value} ${literal}`);
    }
  }
});

test("the warning's example is one that the rule wins, and its hint works", async () => {
  const [{ message, hint }] = compile(specOf({ pattern: '\\d+px', value: 'number' })).diagnostics;
  assert.is(message, 'rule A can match "1px", which gives NaN');
  assert.match(hint, 'value: { strip: [0, 2], as: number }');
  assert.is((await valuesOf({ pattern: '\\d+px', value: { strip: [0, 2], as: 'number' } }))('12px'), '12');
  assert.equal(
    messagesOf(specOf({ pattern: '[a-f\\d]+', value: 'bigint' }, { name: 'W', pattern: '[a-z]\\w*' })),
    ['rule A can match "1a", which is an error to `bigint`'],
  );
  assert.equal(messagesOf(specOf({ pattern: '\\d+|none', keywords: ['none'], value: 'number' })), []);
  assert.equal(messagesOf(specOf({ pattern: '(?<n>[\\d.]+)x', value: { groups: { n: 'number' } } })), [
    'the group "n" of rule A can match ".", which gives NaN',
  ]);
});

test('a failed conversion is an error token, to scan() too, unless the caller converts', async () => {
  const { tokenize, scanAll, kindNames, Lexer } = await lexerOf({
    tokens: [{ name: 'A', pattern: '"[^"]*"', value: 'json', goto: 'after' }],
    modes: { after: [{ name: 'B', literal: '"b"' }] },
  });
  assert.equal(
    tokenize('"\\q""b"', tolerant).map(({ type }) => type),
    ['ERROR', 'B'],
  );
  assert.equal(
    Array.from(scanAll('"\\q""b"', tolerant).kinds, (kind) => kindNames[kind]),
    ['ERROR', 'B'],
  );
  const lexer = new Lexer('"\\q"');
  for (const take of ['next', 'scan', 'peek'])
    assert.throws(() => lexer[take](), /1:1: .* is not valid JSON/);
  assert.is(lexer.mode, 'main');
  assert.is(tokenize('"\\q"', { values: { A: (text) => text.length } })[0].value, 4);
});

const ESCAPES = {
  '\\\\n': '\n',
  '\\\\\\n': '',
  '\\\\(x[\\da-f]{2}|u\\{[\\da-f]+\\})': { radix: 16 },
  '\\\\[0-7]{1,3}': { radix: 8 },
  '\\\\[89]': { error: 'not an octal digit' },
  '\\\\[\\\\"😀]': { strip: [1, 0] },
};
const STRING = { pattern: '"([^"\\\\]|\\\\[^])*"', value: { strip: 1, escapes: ESCAPES } };

test('escapes stand for texts, code points and parts of themselves', async () => {
  const lex = await outlinerOf(specOf(STRING), ({ value }) => value);
  assert.is(lex('"a\\n\\x41\\u{1f600}\\1011\\\n\\\\n\\"\\😀" "😀"'), 'a\nA😀A1\\n"😀 😀');
  const doubled = await valuesOf({
    pattern: "'([^']|'')*'",
    value: { strip: 1, escapes: { "''": "'" }, as: 'upper' },
  });
  assert.is(doubled("'' '''' 'a''b'"), `'' "'" "A'B"`);
});

test('a wrong escape is an error at its own place', async () => {
  const lex = await valuesOf(STRING);
  assert.is(lex('"a" "b\n c\\xg"'), `'a' 2:3: invalid escape "\\\\xg"`);
  assert.is(lex('"ab\\8"'), '1:4: not an octal digit');
  assert.is(lex('"\\u{110000}"'), '1:2: the escape "\\\\u{110000}" is past the last code point');
  assert.is(lex('"\\q" "a"', tolerant), `ERROR<"\\q"> 'a'`);
  const overflowing = await valuesOf({ pattern: '[%\\d]+', value: { escapes: { '%\\d*': { radix: 10 } } } });
  assert.match(overflowing('%65 %1114112'), "'A' 1:5: the escape");
  const inGroup = await valuesOf({
    pattern: '\\w+=(?<text>\\S+)',
    value: { groups: { text: { escapes: ESCAPES } } },
  });
  assert.is(inGroup('a=\\n key=x\\q'), `{ text: '\\n' } 1:11: invalid escape "\\\\q"`);
});

test('groups are filled as by a RegExp, also in fragments, lookaheads and openers', async () => {
  const lex = await outlinerOf(
    {
      fragments: { unit: '(?<unit>[a-z]+)' },
      ...specOf(
        { pattern: '(?<size>\\d+){unit}?', value: { groups: { size: 'number' } } },
        { name: 'Q', pattern: '(?<q>[\'"])(?<body>.*?)\\k<q>', value: 'groups' },
        { name: 'P', pattern: '@(?=(?<next>\\d+))', value: 'groups' },
        { name: 'U', pattern: '<(?<tag>\\w+)>', until: '</\\k<tag>>', value: 'groups' },
      ),
    },
    show,
  );
  assert.is(
    lex(`1px @23 "a'b" <b>x</b>`),
    `{ size: 1, unit: 'px' } { next: '23' } { size: 23, unit: undefined } { q: '"', body: "a'b" } { tag: 'b' }`,
  );
  const lexer = new lex.lexer.Lexer('12ab!');
  assert.throws(() => lexer.take('A', 5), /1:1: "12ab!" does not match the pattern of its type/);
  assert.equal(lexer.take('A', 3).value, { size: 12, unit: 'a' });
});

test('a value that cannot be made is refused', () => {
  const refusals = [
    [{ literal: 'a', value: 'groups' }, 'this rule has no named group'],
    [{ pattern: '(?<a>a)', value: { groups: { b: 'lower' } } }, 'this rule has no group named "b"'],
    [
      { pattern: '(?<a>a)', value: { groups: {}, strip: 1 } },
      'a value cannot have both `groups` and `strip`',
    ],
    [
      { pattern: '(?<=(?<a>a))b', value: 'groups' },
      'rule A needs the text of the group "a", which stands in a lookbehind',
    ],
    [{ pattern: 'a', value: { escapes: { a$: '' } } }, 'an escape cannot have an assertion or a variable'],
    [{ pattern: 'a', value: { escapes: { 'a?': '' } } }, 'this escape can match empty text'],
    [
      { pattern: 'a', value: { escapes: { '&.+;': '', '&': '&' } } },
      'lexing may take quadratic time: this escape can read the same text again and again',
    ],
  ];
  for (const [rule, message] of refusals) assert.equal(messagesOf(specOf(rule)), [message]);
  assert.equal(messagesOf(specOf({ pattern: 'a', value: { escapes: { '&.{1,100};': '', '&': '&' } } })), []);
});

test('a keyword is found in a rule with escapes that is too large to be judged while it is matched', async () => {
  const rule = { pattern: '[a-z~]{1,500}', keywords: ['if'], value: { escapes: { '~': '-' } } };
  const outline = await outlinerOf(specOf(rule), ({ type, value }) => `${type}:${value}`);
  assert.is(outline('if a~b'), 'IF:if A:a-b');
});

test.run();
