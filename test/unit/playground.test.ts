import { deflateSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fromFragment, toFragment } from '../../generator/playground/browser/work.ts';
import { Workshop } from '../../generator/playground/work/workshop.ts';

const workshop = new Workshop();
const FILE = {
  name: 'lists.yaml',
  spec: String.raw`variables: { sep: ',' }
brackets: { L: R }
styles: { number: N }
tokens:
  - { name: SPACE, pattern: ' +', skip: true }
  - { name: SPACE, pattern: '\n' }
  - { name: SEP, pattern: '\k<sep>' }
  - { name: N, pattern: '\d+', value: bigint }
  - { name: TEXT, literal: '"', more: true, push: text }
  - literals: { L: (, R: ) }
modes:
  text: [{ name: TEXT, pattern: '[a-z\n]', more: true }, { name: TEXT, literal: '"', pop: true }]
examples:
  - { input: '1,2', tokens: [N, SEP, N] }
  - { input: '?', error: '1:1' }
  - { input: '"a', tolerant: true, tokens: [ERROR] }
  - { input: '1;2', variables: { sep: ; }, tokens: [N, SEP, N] }
  - { input: '(3)', tokens: [L, N, R] }`,
};
const lex = (input, options = {}) => workshop.lex({ ...FILE, input, ...options });
const explain = (input, index, options = {}) => workshop.explain({ ...FILE, input, index, ...options });
const namesOf = ({ kinds, types }) => Array.from(kinds, (kind) => types[kind].name).join(' ');

test('tokens come with their places and styles, and each knows if it was skipped', () => {
  const tokens = lex('1 \n22');
  assert.is(namesOf(tokens), 'N SPACE SPACE N');
  assert.equal([...tokens.starts, ...tokens.ends], [0, 1, 2, 3, 1, 2, 3, 5]);
  assert.equal([...tokens.skipped], [0, 1, 0, 0]);
  assert.equal([...tokens.lines, ...tokens.cols], [1, 1, 1, 2, 1, 2, 3, 1]);
  assert.equal(
    [...tokens.values],
    [
      [0, '1n'],
      [3, '22n'],
    ],
  );
  assert.is(tokens.types[tokens.kinds[0]].style, 'number');
});

test('the mode and variables count, unless the spec no longer has them', () => {
  assert.is(namesOf(lex('1;', { variables: { sep: ';', gone: 'x' }, mode: 'gone' })), 'N SEP');
  assert.is(namesOf(lex('ab', { mode: 'text' })), 'ERROR');
  assert.match(explain('1;', 1, { variables: { sep: ';' } }).matches[0].verdicts[0].reason, 'wins');
});

test('errors have reasons, also one that only strict lexing finds, and all are counted', () => {
  assert.equal(lex('1?2!').errors, [
    { from: 1, to: 2, reason: 'unexpected character "?"' },
    { from: 3, to: 4, reason: 'unexpected character "!"' },
  ]);
  assert.match(lex('(1').errors[0].reason, /a bracket left open/);
  const many = lex('?1'.repeat(500));
  assert.equal([many.errors.length, many.errorCount], [200, 500]);
});

test('a token is explained with its pieces and the line of its rule', () => {
  const number = explain('"a"\n 12', 3);
  assert.equal(
    number.matches[0].verdicts.map(({ rule, line, reason }) => [rule, line, reason]),
    [['N', 8, 'wins: the only match']],
  );
  assert.equal(
    explain('1"a"', 1).matches.map(({ text, mode }) => `${text} ${mode}`),
    ['" main', 'a text', '" text'],
  );
  const long = explain(`"${'a'.repeat(98)}"`, 0);
  assert.equal([long.matches.length, long.matchCount], [8, 100]);
  assert.is(explain('1?', 1).error, 'unexpected character "?"');
});

test('each example that fails is an error at its place, with the first difference', () => {
  assert.equal(workshop.compile(FILE).examples, { count: 5, failures: [] });
  const cases = {
    '{ input: ab, tokens: [A, A] }': '"ab" failed: expected A as token 2, but found B "b"',
    '{ name: two, input: a, tokens: [A: aa] }': '"two" failed: expected A "aa" as token 1, but found A "a"',
    '{ input: a, tokens: [A, B] }': '"a" failed: expected B as token 2, but found the end',
    '{ input: ab, tokens: [A] }': '"ab" failed: expected nothing as token 2, but found B "b"',
    '{ input: c, tokens: [A] }':
      '"c" failed: expected A as token 1, but found the error 1:1: unexpected character "c"',
    '{ input: c, tokens: [] }':
      '"c" failed: expected no error, but found the error 1:1: unexpected character "c"',
    '{ input: a, error: bad }': '"a" failed: expected an error containing "bad", but found none',
  };
  const examples = Object.keys(cases).map((example) => `\n  - ${example}`);
  const spec = `exports: [scanAll]\ntokens: [literals: { A: a, B: b }]\nexamples:${examples.join('')}`;
  const { failures } = workshop.compile({ name: 'a.yaml', spec }).examples;
  assert.equal(
    failures.map(({ line, col, message }) => `${line}:${col} ${message}`),
    Object.values(cases).map((message, index) => `${index + 4}:5 example ${message}`),
  );
});

test('without styles, keywords stand out from names, however they are written', () => {
  const name = "{ name: NAME, pattern: '[a-z]+'";
  for (const rules of [`${name}, keywords: [if, else] }`, `literals: { IF: if, ELSE: else }, ${name} }`]) {
    const spec = `tokens: [${rules}, { name: N, pattern: '[0-9]' }]`;
    const { types } = workshop.lex({ name: 'a.yaml', spec, input: '' });
    const [ifs, elses, names, numbers] = ['IF', 'ELSE', 'NAME', 'N'].map((type) =>
      types.find((each) => each.name === type),
    );
    assert.equal(
      [ifs.isBold, elses.color, names.color, numbers.isBold],
      [true, ifs.color, undefined, undefined],
    );
    assert.ok(ifs.color && numbers.color);
  }
});

test('the sample is made of the examples that can stand together', () => {
  assert.is(workshop.sample(FILE).input, '1,2\n(3)\n');
  const spec = 'tokens: [{ name: A, literal: a }]';
  assert.is(workshop.sample({ name: 'a.yaml', spec }).input, '');
  const oneLine = `${spec}\nexamples: [{ input: aa, tokens: [A, A] }]`;
  assert.is(workshop.sample({ name: 'a.yaml', spec: oneLine }).input, 'aa');
});

test('a link carries any text, and a damaged or foreign one gives nothing', async () => {
  const work = { ...FILE, input: '\ud800\0\r\n😀</script>', mode: 'text', variables: { sep: '\t' } };
  const fragment = await toFragment(work);
  assert.match(fragment, /^#v1=[\w-]+$/);
  assert.equal(await fromFragment(fragment), work);

  const linkOf = (data) => `#v1=${deflateSync(JSON.stringify(data)).toString('base64url')}`;
  assert.is((await fromFragment(linkOf({ name: 'a', spec: 'b' }))).spec, 'b');
  for (const wrong of [
    fragment.slice(0, -20),
    '#top',
    '#v1=%',
    linkOf(null),
    linkOf({ name: 'a', spec: {} }),
    linkOf({ name: 'a', spec: '', variables: { sep: 1 } }),
    linkOf({ name: 'a', spec: ' '.repeat(21_000_000) }),
  ]) {
    assert.is(await fromFragment(wrong), undefined);
  }
});

test.run();
