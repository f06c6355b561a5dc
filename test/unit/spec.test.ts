import { readdirSync, readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import unicodeVersion from 'regenerate-unicode-properties/unicode-version.js';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { FOLD_VERSION } from '../../generator/charset/fold-table.ts';
import { compile, formatDiagnostic } from '../../generator/index.ts';
import schema from '../../generator/spec/schema.json' with { type: 'json' };
import { codeOf, lexerOf, pairs } from '../support/lexers.ts';
import { share } from '../support/suite.ts';

const oneRule = (pattern, more = {}) => ({ tokens: [{ name: 'BIG', pattern }], ...more });
const messagesOf = (spec) => compile(spec).diagnostics.map(({ message }) => message);

test('the schema is valid, describes every key, and takes the shipped specs', () => {
  const validate = new Ajv({
    allowUnionTypes: true,
    strictTypes: false,
    keywords: ['patternErrorMessage'],
  }).compile(schema);
  const undescribed = [];
  JSON.stringify(schema, (key, value) => {
    if (key === 'properties')
      undescribed.push(
        ...Object.keys(value).filter(
          (name) =>
            !value[name].description && !schema.definitions[value[name].$ref?.split('/').at(-1)]?.description,
        ),
      );
    return value;
  });
  assert.equal(undescribed, []);
  for (const file of readdirSync('specs').filter((name) => /\.(json|yaml)$/.test(name))) {
    assert.ok(
      validate(parse(readFileSync(`specs/${file}`, 'utf8'), { maxAliasCount: -1, merge: true })),
      `${file}: ${JSON.stringify(validate.errors)}`,
    );
  }
  for (const wrong of [{}, { tokens: [{ name: 'A' }] }, { tokens: [{ pattern: 'a' }] }])
    assert.not(validate(wrong));
});

test('a plain YAML scalar is the text that was typed', async () => {
  const { tokenize } = await lexerOf(`tokens:
    - { name: NULL, literal: 0x10 }
    - { name: true, pattern: '[a-z]+', keywords: [true, null] }
    - literals: { False: ~, skip: 1.50 }`);
  assert.equal(pairs(tokenize('0x10true~null1.50x')), [
    ['NULL', '0x10'],
    ['TRUE', 'true'],
    ['False', '~'],
    ['NULL', 'null'],
    ['skip', '1.50'],
    ['true', 'x'],
  ]);
});

test('an object, JSON with comments, and YAML with aliases and CRLF give the same lexer', () => {
  const code = codeOf({
    tokens: [
      { name: 'A', literal: 'a', skip: true },
      { name: 'B', literal: 'b', skip: true },
    ],
  });
  const json =
    '\ufeff// note\n{ "tokens": [{ "name": "A", "literal": "a", "skip": true, }, /* b */ { "name": "B", "literal": "b", "skip": true },] }';
  assert.is(codeOf(json), code);
  assert.is(
    codeOf('tokens:\r- { name: A, literal: a, skip: true }\r- { name: B, literal: b, skip: true }'),
    code,
  );
  assert.is(
    codeOf(
      'tokens:\r\n  - &a { name: A, literal: a, skip: true }\r\n  - { <<: *a, name: B, literal: b }\r\n',
    ),
    code,
  );
  assert.is(compile(json, { filename: 'my specs/é.JSON' }).name, 'é');
});

test('names of Object.prototype are names like any other', async () => {
  const { tokenize } = await lexerOf(`
    fragments: { __proto__: a, constructor: '{__proto__}b' }
    start: __proto__
    modes:
      __proto__: [{ name: valueOf, pattern: '{constructor}', push: toString }]
      toString: [literals: { __proto__: c }]`);
  assert.equal(pairs(tokenize('abc')), [
    ['valueOf', 'ab'],
    ['__proto__', 'c'],
  ]);
  assert.equal(messagesOf(oneRule('{toString}')), ['unknown fragment "toString"']);
  assert.equal(messagesOf('{ "__proto__": 1, "tokens": [{ "name": "A", "literal": "a" }] }'), [
    'unknown key "__proto__"',
  ]);
});

test('escaped punctuation and lone braces are themselves, and a fragment is a group', async () => {
  const { match } = await lexerOf(
    oneRule('\\#\\"\\-\\ {]}[\\-\\#{x}]{x}+\\{x}(?i:k)(?s:.)', { fragments: { x: 'a|b' } }),
  );
  assert.is(match('BIG', '#"- {]}xabb{x}K\n'), 16);
});

test('what is beyond a limit is refused by name', () => {
  const chain = (length, body) =>
    Object.fromEntries(Array.from({ length }, (_, at) => [`f${at}`, at === 0 ? 'a' : body(`{f${at - 1}}`)]));
  const laughs = Array.from(
    { length: 12 },
    (_, at) => `k${at}: &k${at} [${Array(9).fill(at === 0 ? 'x' : `*k${at - 1}`)}]`,
  );
  const includes = Object.fromEntries(
    Array.from({ length: 5000 }, (_, at) => [`m${at}`, [{ include: `m${(at + 1) % 5000}` }]]),
  );
  const cases = [
    [oneRule(`${'('.repeat(20_000)}a${')'.repeat(20_000)}`), /^rule BIG nests groups more than 200 deep/],
    [oneRule('{f59}', { fragments: chain(60, (inner) => inner + inner) }), /^rule BIG is too large/],
    [
      oneRule('{f4999}', { fragments: chain(5000, (inner) => inner) }),
      /^rule BIG nests groups and fragments/,
    ],
    [oneRule('a(?=(a|b)*a(a|b){30}c)'), /^rule BIG is too complex/],
    [oneRule(`${'['.repeat(5000)}a${']'.repeat(5000)}`, { unicodeSets: true }), /^rule BIG nests groups/],
    [{ modes: includes }, /^includes nest more than 200 deep/],
    [laughs.join('\n'), /^the spec has more than 1,000,000 values/],
    ['tokens: &a [*a]', /^the spec is nested more than 50 deep/],
    [`{"tokens":${'['.repeat(50_000)}`, /^the spec is nested too deeply/],
    [`tokens: ${'['.repeat(5000)}${']'.repeat(5000)}`, /^the spec is nested/],
    [' '.repeat(5_000_001), /^the spec is longer than 5,000,000 characters/],
  ];
  for (const [spec, expected] of share(cases, 2))
    assert.ok(
      messagesOf(spec).some((message) => expected.test(message)),
      String(expected),
    );
  assert.equal(messagesOf(oneRule(`[a${'--b'.repeat(30_000)}]`, { unicodeSets: true })), []);
  assert.equal(messagesOf(oneRule(`${'(?:a|'.repeat(200)}b${')+'.repeat(200)}`)), []);
});

test('an object that is not plain data is a diagnostic', () => {
  const cyclic = { tokens: [] };
  cyclic.tokens.push(cyclic);
  for (const spec of [oneRule(/a/), oneRule(() => 'a'), cyclic])
    assert.match(messagesOf(spec)[0], 'a spec must be plain data');
  for (const spec of [null, [], 7]) assert.match(messagesOf(spec)[0], /^the spec must be a map/);
});

test('a shown diagnostic is short on a long line, and holds no control character', () => {
  const [diagnostic] = compile(
    `tokens: [{ name: A, pattern: "${'a'.repeat(5000)}\u001b(${'b'.repeat(5000)}" }]`,
  ).diagnostics;
  const text = formatDiagnostic(diagnostic);
  assert.ok(text.length < 600);
  assert.not(text.includes('\u001b'));
  const [, excerpt, caret] = text.split('\n');
  assert.is(excerpt[caret.indexOf('^')], '(');
});

test('case folding and properties come from one version of Unicode, which the docs name', () => {
  assert.is(FOLD_VERSION, unicodeVersion);
  assert.match(readFileSync('docs/spec.md', 'utf8'), `Unicode ${unicodeVersion.replace(/\.0$/, '')},`);
});

test.run();
