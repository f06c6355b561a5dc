import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { countReads } from '../support/count-reads.ts';
import { cut, lexChunks, lexerOf, lexWhole, SHAPES } from '../support/lexers.ts';

const JSON_SPEC = readFileSync(new URL('../../specs/json.json', import.meta.url), 'utf8');
const rules = (...patterns) => ({
  tokens: patterns.map((pattern, index) => ({
    name: `R${index}`,
    ...(typeof pattern === 'string' ? { pattern } : pattern),
  })),
});
const NESTING = rules({ literal: '/*', until: '*/', nest: true }, ' ');

const CASES = {
  'a and a+b on a run of a': [rules('a', 'a+b'), (n) => 'a'.repeat(n)],
  'attempts that fail out of step': [rules('a', '(?:aaa)+b', '(?:aa)+c'), (n) => 'a'.repeat(n)],
  'the same with surrogate pairs': [rules('😀', 'x', '😀+b'), (n) => `x${'😀'.repeat(n)}`],
  'a comment that is never closed': [rules('/\\*[^]*?\\*/', '[/* ]'), (n) => '/* '.repeat(n)],
  'a nesting comment that is never closed': [NESTING, (n) => '/* '.repeat(n)],
  'a string of escaped quotes': [JSON_SPEC, (n) => `"${'\\"'.repeat(n)}`],
  'a lookahead that never holds': [rules('a+(?=b)', 'a'), (n) => 'a'.repeat(n)],
  'a long lookahead that never holds': [rules('a(?=a*b)', 'a'), (n) => 'a'.repeat(n)],
  'a fallback run of false starts': [rules('<[^>]*>', { fallback: true }), (n) => '<'.repeat(n)],
  'an error run': [JSON_SPEC, (n) => 'tru'.repeat(n)],
  'one huge line': [JSON_SPEC, (n) => '1\t'.repeat(n)],
  'line comments in a file of lone CRs': [rules('#.*', '\\r'), (n) => '#\r'.repeat(n)],
  'one long token': [JSON_SPEC, (n) => `"${'a'.repeat(n)}"`],
  'one long run of blanks': [JSON_SPEC, (n) => `${' '.repeat(n)}1`],
  'a lookahead in a loop, with no closer': [rules('<(?:(?!%>)[^])*%>', '[<%]'), (n) => '<%'.repeat(n)],
  'a long lookahead in a loop that never holds': [rules('(?:(?!a*b).)+c', 'a'), (n) => 'a'.repeat(n)],
  'a long lookahead once a word': [rules('\\b(?=a+:)a', '[a:]'), (n) => `${'a'.repeat(n)}:`],
  'a lookbehind at every character': [rules('(?:(?<!b.{9}).)+c', 'a'), (n) => 'a'.repeat(n)],
  'a back-reference that never comes': [rules('([ab])(?:(?!\\1\\1).)*\\1\\1', '.'), (n) => 'ab'.repeat(n)],
  'a first rule that fails late': [{ order: 'first', ...rules('a+b', 'a') }, (n) => 'a'.repeat(n)],
  'a first alternative that fails late': [{ order: 'first', ...rules('a+b|a') }, (n) => 'a'.repeat(n)],
  'a caseless closer that nearly comes': [
    rules({ pattern: '<(?<tag>a+)>', until: '/\\k<tag>>', ignoreCase: true }),
    (n) => `<${'a'.repeat(n)}>${'/A'.repeat(n)}`,
  ],
  'one long token with an assertion': [rules('#.*$'), (n) => '#'.repeat(n)],
};

function assertLinear(work, inputOf) {
  const [small, large] = [1500, 6000].map((n) => inputOf(n)).map((input) => countReads(() => work(input)));
  assert.ok(small > 1000 && large < small * 4.6, `${small} reads, and ${large} for four times the input`);
}

for (const [about, [spec, inputOf]] of Object.entries(CASES)) {
  test(`reads grow linearly: ${about}`, async () => {
    const options = { tolerant: true, tabWidth: 4 };
    const lexers = [await lexerOf(spec), await lexerOf(spec, SHAPES.tables)];
    for (const lexer of lexers) assertLinear((input) => lexWhole(lexer, input, options), inputOf);
    assertLinear((input) => lexChunks(lexers[0], cut(input, [7]), options), inputOf);
  });
}

test('look-ups in any order, and going back again and again, are linear on huge lines', async () => {
  const { Lexer } = await lexerOf(JSON_SPEC);
  assertLinear(
    (input) => {
      const lexer = new Lexer(input, { tabWidth: 4 });
      for (let at = 0; at < input.length; at++) lexer.locate(at % 2 === 0 ? at : input.length - at);
      for (let state = lexer.save(); lexer.next() && lexer.next(); state = lexer.save()) {
        lexer.restore(state);
        lexer.next();
      }
    },
    (n) => `${'1\t'.repeat(2 * n)}\n${'1 '.repeat(2 * n)}`,
  );
});

test('a token of many chunks is read a few times in all, and comes with the chunk that ends it', async () => {
  const cases = [
    [JSON_SPEC, '"', '"'],
    [NESTING, '/*/*', '*/*/'],
    [rules('#.*$', '\\n'), '#', '\n'],
    [rules('<>', { fallback: true }), '<', '<>'],
    [rules('(?<!#)#(?:(?!<>)[^])*<>'), '#', '<>', 2],
    [rules('#[^]*?(?<=a<a)!'), '#', '!', 2],
  ];
  // A lookaround reads each character once more.
  for (const [spec, opener, closer, readings = 1] of cases) {
    const lexer = new (await lexerOf(spec)).ChunkLexer();
    let tokens = [];
    const reads = countReads(() => {
      for (const chunk of [opener, ...Array(2000).fill('a<'.repeat(10)), 'a', closer])
        tokens = lexer.write(chunk);
    });
    assert.ok(tokens[0].text.length > 40_000, opener);
    assert.ok(reads < 40_000 * 16 * readings, `${reads} reads after ${opener}`);
  }
});

test('nothing recurses on the input', async () => {
  const { Lexer, tokenize } = await lexerOf({
    brackets: { L: 'R' },
    tokens: [
      { name: 'S', pattern: ';;?', skip: true },
      { name: 'L', literal: '(', push: 'main' },
      { name: 'R', literal: ')' },
      { name: 'C', literal: '{', until: '}', nest: true },
      { name: 'W', pattern: '(?:ab)+' },
    ],
  });
  const million = 1_000_000;
  assert.is(tokenize('ab'.repeat(50 * million))[0].end, 100 * million);
  assert.is(tokenize(`${';;'.repeat(million)}ab`)[0].offset, 2 * million);
  assert.is(tokenize('{'.repeat(million) + '}'.repeat(million)).length, 1);
  const lexer = new Lexer('('.repeat(million) + ')'.repeat(million));
  let count = 0;
  while (lexer.peek() && lexer.scan()) count++;
  assert.is(count, 2 * million);
});

test.run();
