import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { caseVariants } from '../../generator/charset/fold.ts';
import { lexerOf, lexWhole } from '../support/lexers.ts';

/** Gives a function from an input to its tokens and error, on one line. */
async function lexing(spec) {
  const lexer = await lexerOf(spec);
  return (input, options) => {
    const { tokens, error } = lexWhole(lexer, input, options);
    const shown = tokens.map(({ type, text }) => `${type}<${text}>`);
    return [...shown, ...(error ? [error.message.split('\n')[0].replace('<input>:', '')] : [])].join(' ');
  };
}

const LAYOUT = `
brackets: { L: R, LB: RB }
indentation: true
tokens:
  - { name: S, pattern: '[ \\t\\f]+|\\\\\\n', skip: true }
  - { name: C, pattern: '#.*', trivia: true }
  - { name: NEWLINE, pattern: '\\r?\\n' }
  - { name: W, pattern: '[a-z]+' }
  - { name: LB, literal: '[', push: list }
  - literals: { L: '(', R: ')', RB: ']' }
  - { name: EOF, eof: true }
modes:
  list:
    - { name: ITEM, pattern: '[a-z]+' }
    - include: main`;

test('a bracket error names both ends, and all that are left open', async () => {
  const lex = await lexing(LAYOUT);
  assert.is(lex('(\n ]'), 'L<(> 2:2: "]" does not close "(" at 1:1: expected ")"');
  assert.is(lex('a)'), 'W<a> 1:2: ")" closes nothing: no bracket is open');
  assert.is(lex('( ['), 'L<(> LB<[> 1:4: the input ends with brackets left open: "[" at 1:3, "(" at 1:1');
  assert.is(lex(')[a)b(', { tolerant: true }), 'R<)> LB<[> ITEM<a> R<)> W<b> L<(> NEWLINE<> EOF<>');
});

test('a closer returns to the mode before its opener', async () => {
  assert.is(
    (await lexing(LAYOUT))('[a(b)c]d\n'),
    'LB<[> ITEM<a> L<(> ITEM<b> R<)> ITEM<c> RB<]> W<d> NEWLINE<\n> EOF<>',
  );
});

test('indentation passes over blank lines, comments, continuations and brackets', async () => {
  const lex = await lexing(LAYOUT);
  assert.is(
    lex('a\n\n   #c\n\tb\\\nc(\nd)\n        e\n\t f'),
    'W<a> NEWLINE<\n> C<#c> INDENT<\t> W<b> W<c> L<(> W<d> R<)> NEWLINE<\n> W<e> NEWLINE<\n> INDENT<\t > W<f> NEWLINE<> DEDENT<> DEDENT<> EOF<>',
  );
  assert.is(lex(' \n a\n', { keepSkipped: true }), 'S< > NL<\n> INDENT< > W<a> NEWLINE<\n> DEDENT<> EOF<>');
});

test('a dedent to no open level is an error', async () => {
  const lex = await lexing(LAYOUT);
  assert.is(lex('  a\n b'), 'INDENT<  > W<a> NEWLINE<\n> 2:2: this indentation matches no outer level');
  assert.is(
    lex('  a\n b', { tolerant: true }),
    'INDENT<  > W<a> NEWLINE<\n> ERROR<> DEDENT<> W<b> NEWLINE<> EOF<>',
  );
});

const DELIMITED = `
tokens:
  - { name: NEST, literal: '/*', until: '*/', nest: true }
  - { name: LONG, pattern: '--\\[(?<level>=*)\\[', until: '\\]\\k<level>\\]' }
  - { name: LINE, pattern: '--.*' }
  - { name: TAG, pattern: '<<(?<tag>[A-Z]+)', push: pending }
  - { name: W, pattern: '[a-z\\n]' }
modes:
  pending:
    - { name: BODY, pattern: '\\n', until: '^\\k<tag>$', pop: true }
    - include: main`;

test('delimited tokens nest, and their closers can depend on an opener', async () => {
  const lex = await lexing(DELIMITED);
  assert.is(lex('/*/*/**/*/a*/b'), 'NEST</*/*/**/*/a*/> W<b>');
  assert.is(lex('--[=[]]]==]]=]a--[a'), 'LONG<--[=[]]]==]]=]> W<a> LINE<--[a>');
  assert.is(lex('<<A<<Bx\nB\nAA\nA\nB\ny'), 'TAG<<<A> TAG<<<B> W<x> BODY<\nB\nAA\nA> BODY<\nB> W<\n> W<y>');
});

test('a delimited token that is never closed is an error at its opener', async () => {
  const lex = await lexing(DELIMITED);
  assert.is(lex('a/*/**/'), 'W<a> 1:2: this NEST is never closed');
  assert.is(lex('a/*/**/', { tolerant: true }), 'W<a> ERROR</*/**/>');
});

test('match() takes in a closer, a fallback run and the end', async () => {
  const { match } = await lexerOf(DELIMITED);
  assert.equal(
    [match('LONG', 'a--[=[]]]=]b', 1), match('NEST', '/*/**/'), match('LINE', '--[[]]a')],
    [11, -1, 7],
  );
  const text = await lexerOf({
    tokens: [
      { name: 'A', literal: 'ab' },
      { name: 'T', fallback: true },
      { name: 'E', eof: true },
    ],
  });
  assert.equal(
    [text.match('T', 'xaab'), text.match('T', 'ab'), text.match('E', 'x', 1), text.match('E', 'x')],
    [2, -1, 1, -1],
  );
});

test('many rules that begin alike and follow different things do not multiply the states', async () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const lex = await lexing({
    tokens: letters.flatMap((letter) => [
      { name: letter, literal: letter },
      { name: `after_${letter}`, literal: `1${letter}`, after: letter },
      { name: `behind_${letter}`, pattern: `(?<=${letter})2${letter}` },
    ]),
  });
  assert.is(
    lex('q1q2qz1q'),
    'q<q> after_q<1q> behind_q<2q> z<z> 1:7: invalid token: unexpected "q" in after_z at 1:8',
  );
});

test('a saved state of version 1 opens', async () => {
  const layout = new (await lexerOf(LAYOUT)).Lexer(' a[b]c');
  layout.restore({
    version: 1,
    offset: 3,
    modes: ['main', 'list'],
    brackets: [{ type: 'LB', offset: 2, modeDepth: 1 }],
    indentation: { levels: [0, 1], width: 1, phase: 'inLine' },
    ended: false,
  });
  assert.equal(
    [...layout].map(({ type }) => type),
    ['ITEM', 'RB', 'W', 'NEWLINE', 'DEDENT', 'EOF'],
  );
  const heredoc = new (await lexerOf(DELIMITED)).Lexer('<<A\nx\nA');
  heredoc.restore({
    version: 1,
    offset: 3,
    modes: ['main', 'pending'],
    captures: [{ name: 'tag', texts: ['A'] }],
  });
  assert.is(heredoc.next().text, '\nx\nA');
});

test('a caseless keyword or literal is found in every case variant of every letter', async () => {
  const all = Array.from({ length: 0x20000 }, (_, codePoint) => caseVariants(codePoint));
  const groups = all.filter((variants, codePoint) => variants.length > 1 && variants[0] === codePoint);
  const wordOf = (codePoint) => `x${String.fromCodePoint(codePoint, codePoint)}`;
  // ASCII makes a trie. Latin-1 brings ß, which has a variant of two units.
  for (const chosen of [groups.slice(0, 26), groups.filter(([first]) => first < 0x100), groups]) {
    const words = Object.fromEntries(chosen.map((variants) => [`K${variants[0]}`, wordOf(variants.at(-1))]));
    const word = { name: 'WORD', pattern: '\\S+' };
    const rivals = chosen === groups ? [] : [[{ literals: words }, word]];
    for (const rules of [[{ ...word, keywords: words }], ...rivals]) {
      const { tokenize } = await lexerOf({
        ignoreCase: true,
        tokens: [...rules, { name: 'S', literal: ' ', skip: true }],
      });
      assert.equal(
        tokenize(chosen.flat().map(wordOf).join(' ')).map(({ type }) => type),
        chosen.flatMap((variants) => variants.map(() => `K${variants[0]}`)),
      );
    }
  }
});

test.run();
