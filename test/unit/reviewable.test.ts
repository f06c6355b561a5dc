// Users commit generated code and review it: what it says, and how little of it a new rule changes.
import { readFileSync } from 'node:fs';
import { diffArrays } from 'diff';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { listItems } from '../../generator/emit/text.ts';
import { showSet } from '../../generator/emit/view/characters.ts';
import { codeOf, lexerOf, pairs } from '../support/lexers.ts';
import { inRepo } from '../support/repo.ts';

const specOf = (file) => ({ ...parse(readFileSync(inRepo(`specs/${file}`), 'utf8')), examples: [] });
const methodsOf = (code) =>
  new Map(
    Array.from(code.matchAll(/^ {2}private (lex\w+)\([\s\S]*?^ {2}\}/gm), ([text, name]) => [name, text]),
  );
const addedLines = (before, after) =>
  diffArrays(before.split('\n'), after.split('\n')).flatMap(({ added, value }) => (added ? value : []));

const withRule = (rule) => (tokens, isFirst) => (isFirst ? [rule, ...tokens] : [...tokens, rule]);
const ADDITIONS = {
  literal: withRule({ name: 'ADDED', literal: '@@' }),
  pattern: withRule({ name: 'ADDED', pattern: '@[a-z_0-9]+' }),
  keyword(tokens, isFirst) {
    const host = tokens.find(({ keywords }) => keywords);
    if (!host) return withRule({ name: 'ADDED', literal: 'unless' })(tokens, isFirst);
    return tokens.with(tokens.indexOf(host), {
      ...host,
      keywords: withRule('unless')(host.keywords, isFirst),
    });
  },
};
/** A line of `Kind`, or the constant for an outcome. */
const NUMBERING = /^( {2}\w+: \d+,|const TOKEN_.*)$/;

for (const [file, most, places] of [
  ['json.json', 45, [true, false]],
  ['calc.yaml', 45, [true, false]],
  ['javascript.yaml', 200, [true]],
]) {
  test(`an addition to ${file} changes at most ${most} lines besides the numbers of the types`, () => {
    const spec = specOf(file);
    const before = codeOf(spec);
    for (const [what, add] of Object.entries(ADDITIONS)) {
      for (const isFirst of places) {
        const after = codeOf({ ...spec, tokens: add(spec.tokens, isFirst) });
        const { length } = addedLines(before, after).filter((line) => !NUMBERING.test(line));
        assert.ok(length <= most, `a ${what} that comes ${isFirst ? 'first' : 'last'} changes ${length}`);
      }
    }
  });
}

test('a rule that renumbers every type and state leaves the methods of the others as they are', () => {
  const spec = specOf('json.json');
  const before = methodsOf(codeOf(spec));
  const after = methodsOf(codeOf({ ...spec, tokens: [{ name: 'ADDED', literal: '!=' }, ...spec.tokens] }));
  assert.ok(after.delete('lexAdded'));
  assert.equal([...after], [...before]);
});

test('methods of one type are named for what they have read', () => {
  assert.equal(
    [...methodsOf(codeOf(specOf('json.json'))).keys()].filter((name) => name.includes('Number')),
    ['Minus', 'Zero', 'Dot', 'E', 'Digit'].map((read) => `lexNumberAfter${read}`),
  );
});

test('or for their mode, and one that may give several types for its text alone', () => {
  const tokens = [{ name: 'WORD', pattern: 'a+', push: 'inner' }, { literals: { ARROW: '=>', SAME: '==' } }];
  const code = codeOf({ tokens, modes: { inner: [{ name: 'WORD', pattern: 'ab*', pop: true }] } });
  assert.equal([...methodsOf(code).keys()], ['lexAfterEquals', 'lexWord', 'lexWordInInner']);
  assert.match(code, "// After 'a', in mode inner: WORD\n  private lexWordInInner(");
});

test('units that must follow one another are one test', () => {
  const methods = methodsOf(codeOf(specOf('json.json')));
  assert.is(methods.get('lexFalse').match(/readByTable/g).length, 1);
  for (const [name, text] of methods) assert.not.match(text, /^ {10}/m, name);
});

test('a word that follows none of many contexts still has direct code', async () => {
  const types = [...'ABCDEFGHIJKL'];
  const tokens = [
    ...types.map((type) => ({ name: type, literal: 'function', after: type })),
    { name: 'WORD', pattern: '[a-z]+' },
    { name: 'SPACE', literal: ' ', skip: true },
  ];
  const { Lexer } = await lexerOf({ tokens });
  const lexer = new Lexer('for fun ');
  lexer.readByTable = () => assert.unreachable('left to the table');
  assert.equal([lexer.next().text, lexer.next().text], ['for', 'fun']);
});

test('types whose constants would have one name stay apart', async () => {
  const literals = { aB: 'xx', A_B: 'yy', A_B2: 'zz' };
  const { tokenize } = await lexerOf({ tokens: [{ literals }] });
  assert.equal(pairs(tokenize('xxyyzz')), Object.entries(literals));
});

test('a comment shows a set by its members or by what it lacks', () => {
  const sets = {
    "'\\n'": [[10, 10]],
    '"\'"': [[39, 39]],
    '[+\\-0-9]': [
      [43, 43],
      [45, 45],
      [48, 57],
    ],
    '[^"]': [
      [0, 33],
      [35, 0xffff],
    ],
    '[a...]': [
      [97, 97],
      [200, 200],
      [300, 300],
      [400, 400],
    ],
  };
  assert.equal(Object.values(sets).map(showSet), Object.keys(sets));
});

test('a new entry in a long list moves few of its line breaks', () => {
  const words = Array.from({ length: 500 }, (_, index) => `word${index}`);
  const before = listItems(words, 0);
  assert.equal(before.match(/\w+/g), words);
  assert.ok(before.split('\n').every((line) => line.length <= 110));
  const changes = words.map(
    (_, at) => addedLines(before, listItems(words.toSpliced(at, 0, 'added'), 0)).length,
  );
  assert.ok(Math.max(...changes) <= 4, String(Math.max(...changes)));
});

test('a method that is called only where a token ends has a name too', async () => {
  const patterns = String.raw`
    [ab](?:(?:b\Wc|(?=a)k{1,3})\B|(?<=[ab]{2}\n𐐀))(?=[^\r\n]??)|(?:(?:\n?|[\ud83d])(?:.*[\ud83d]{1,3}?|😀)(?<![^\n]))(?<=\p{L})
    (?:bkb)$
    (?:\w??\p{L}{1,3})(?<![^\n]?|é)|(?:[\ud83d]k)`;
  const inner = patterns
    .trim()
    .split(/\s+/)
    .map((pattern, at) => ({ name: at > 0 ? 'D' : 'A', pattern }));
  const { tokenize } = await lexerOf({
    order: 'first',
    modes: { main: [{ name: 'C', literal: '2' }], inner },
  });
  assert.equal(pairs(tokenize('bkb', { mode: 'inner' })), [['D', 'bkb']]);
});

test('a large lexer has its tables as texts, which hold numbers of any size', async () => {
  const far = String.fromCodePoint(0x10fffd);
  const tokens = [
    { name: 'WORD', pattern: '\\p{L}+' },
    { name: 'FAR', literal: far },
  ];
  assert.match(codeOf({ tokens }), /CLASS_RUNS = unpack\('[0-[a-z]+'\);/);
  assert.not.match(codeOf({ tokens: tokens.slice(1) }), 'unpack');
  const { tokenize } = await lexerOf({ tokens });
  assert.equal(pairs(tokenize(`aж${far}\u{30000}`)), [
    ['WORD', 'aж'],
    ['FAR', far],
    ['WORD', '\u{30000}'],
  ]);
});

test.run();
