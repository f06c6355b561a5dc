// The example in a warning is a text that really goes wrong.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexerOf } from '../support/lexers.ts';
import { assertMends, reportOf } from './mending.ts';

const specOf = (...rules) => ({
  tokens: rules.map((rule, at) => ({
    name: 'ABC'[at],
    ...(typeof rule === 'string' ? { pattern: rule } : rule),
  })),
});
const warningOf = (...rules) => reportOf(specOf(...rules)).join('\n');
const exampleIn = (warning, words) =>
  JSON.parse(new RegExp(`${words} ("(?:[^"\\\\]|\\\\.)*")`).exec(warning)[1]);

test('a rule runs past its closer only in a text that it matches', () => {
  for (const pattern of ['.+a(?=b.+)', '(?<=x)".*"', '"[^]*"(?<!"")']) {
    const warning = warningOf(pattern);
    if (warning) assert.match(exampleIn(warning, 'takes all of'), new RegExp(`^(?:${pattern})$`));
  }
  assert.is(warningOf('.+a(?=b.+)'), '');
  for (const pattern of ['".*"', '^".*"$', '".*(?<!\\\\)"'])
    assert.match(exampleIn(warningOf(pattern), 'takes all of'), new RegExp(`^(?:${pattern})$`));
});

test('and not at all if an example says that this is meant', async () => {
  const wrong = specOf('".*"');
  const input = exampleIn(reportOf(wrong)[0], 'takes all of');
  await assertMends(wrong, ['add an example'], { ...wrong, examples: [{ input, tokens: ['A'] }] }, input);
});

test('a rule that never wins is shown with a text that it and its rival match', () => {
  assert.match(warningOf('[a-c]+', '(?!aa)[a-c]{2}'), '"ab" goes to the earlier rule A');
  assert.match(warningOf('[a-z]+', 'if(?=\\(\\))'), '"if" goes to the earlier rule A');
  assert.match(
    warningOf('a(?=bb)', '[ab]', 'a(?=cc)'),
    'rule C can never win: "a" goes to the earlier rule B',
  );
  assert.match(warningOf('a', 'a(?=.b)(?=c.)'), 'what it may match goes to earlier rules, such as A');
});

test('so is a rule that does not match its keyword', () => {
  assert.match(warningOf({ pattern: '(?!aa)[ab]{2}', keywords: ['c'] }), 'texts such as "ab"');
  assert.match(warningOf({ pattern: 'a(?=.b)(?=c.)', keywords: ['c'] }), 'widen the rule');
});

test('a line break is hidden only by a rule that can take it', () => {
  const warningBeside = (pattern) =>
    reportOf({
      indentation: true,
      ...specOf({ name: 'NEWLINE', literal: '\n' }, { pattern, skip: true }),
    }).join();
  assert.is(warningBeside('(?! \\n) \\n?'), '');
  assert.match(warningBeside('(?! \\n)[ \\t]\\n?'), 'takes all of "\\t\\n"');
});

test('a text that an assertion rules out draws no warning about its value', () => {
  assert.is(warningOf({ pattern: '(?!\\dx)\\dx?', value: 'number' }), '');
  assert.match(warningOf({ pattern: '\\dx?(?=;;)', value: 'number' }), '"1x", which gives NaN');
});

test('a number is judged after its escapes', async () => {
  const octal = { pattern: '0[0-7]+', value: { escapes: { 0: '0o' }, as: 'number' } };
  const mended = { ...octal, value: { radix: 8, as: 'number' } };
  await assertMends(specOf(octal), ['gives NaN', '{ radix: 8, as: number }'], specOf(mended), '00');

  const grouped = {
    pattern: '(?<n>[\\d,]+)%',
    value: { groups: { n: { escapes: { ',': '.' }, as: 'number' } } },
  };
  assert.match(warningOf(grouped), 'the group "n" of rule A can match ","');
  for (const rule of [
    octal,
    { pattern: "\\d+('\\d+)*", value: { escapes: { "'": '' }, radix: 8, as: 'number' } },
    { pattern: '<(\\d|%4\\d)+>', value: { strip: 1, escapes: { '%\\d\\d': { radix: 16 } }, as: 'number' } },
  ]) {
    const { tokenize } = await lexerOf(specOf(rule));
    assert.equal(tokenize(exampleIn(warningOf(rule), 'can match'))[0].value, Number.NaN);
  }
});

test('and escapes that always leave a number draw no warning', () => {
  const fine = [
    { pattern: "\\d+('\\d+)*", value: { escapes: { "'": '' }, as: 'number' } },
    { pattern: '\\d+(,\\d+)?([dD]\\d)?', value: { escapes: { ',': '.', '[dD]': 'e' }, as: 'number' } },
    { pattern: '\\$[\\da-f]+', value: { escapes: { '\\$': '0x' }, as: 'bigint' } },
    { pattern: "'[a-z]*'", value: { escapes: { "'": '"' }, as: 'json' } },
    { pattern: '1|1,x', keywords: ['1,x'], value: { escapes: { ',': '' }, as: 'number' } },
  ];
  for (const rule of fine) assert.is(warningOf(rule), '', rule.pattern);
  assert.is(warningOf('1,x', { pattern: '1|1,x', value: { escapes: { ',': '' }, as: 'number' } }), '');
});

test.run();
