// Parsers that ANTLR has generated, for antlr4ng and for antlr4, give the same trees from our lexer as from their own.
import { pathToFileURL } from 'node:url';
import * as antlr4 from 'antlr4';
import * as antlr4ng from 'antlr4ng';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { reportOf } from '../diagnostics/mending.ts';
import { importFile } from '../import/support.ts';
import { lexerOf } from '../support/lexers.ts';
import { scratchWithPackages } from '../support/scratch.ts';
import { runAntlr } from './oracle.ts';

const grammar = (name, language) => String.raw`grammar ${name}; options { language = ${language}; }
program: statement* EOF;
statement: 'let' NAME '=' value ';' | value '!' | '\\' 'é' '\u00df' '\'' '\\t' '\t' '\u{1F600}' '\\u';
value: value ('*' | '/') value | value '+' value | NAME | NUMBER | STRING | '(' value ')';
NAME: [\p{L}]+; NUMBER: [0-9]+; STRING: '"' .*? '"';
COMMENT: '/*' (COMMENT | .)*? '*/' -> channel(HIDDEN); NOTE: '#' ~[\n]* -> channel(2); SPACE: [ \r\n]+ -> skip;`;

const folder = scratchWithPackages({
  'package.json': { type: 'module' },
  'Next.g4': grammar('Next', 'TypeScript'),
  'Classic.g4': grammar('Classic', 'JavaScript'),
});
const log = runAntlr([folder.path('Next.g4'), folder.path('Classic.g4')], folder.root, []);
const load = (file) => import(pathToFileURL(folder.path(file)).href);
const { module: ours } = await importFile(folder.path('Next.g4'));

const RUNTIMES = {
  antlr4ng: {
    ...antlr4ng,
    ...{ Lexer: (await load('NextLexer.ts')).NextLexer, Parser: (await load('NextParser.ts')).NextParser },
    streamOf: (text) => antlr4ng.CharStream.fromString(text),
    treeOf: (tree, parser) => tree.toStringTree(parser),
    tokensOf: (stream) => stream.getTokens(),
    textOf: ({ start, stop }) => start.inputStream.getTextFromRange(start.start, stop.stop),
  },
  antlr4: {
    ...antlr4,
    ...{ Lexer: (await load('ClassicLexer.js')).default, Parser: (await load('ClassicParser.js')).default },
    streamOf: (text) => antlr4.CharStreams.fromString(text),
    treeOf: (tree, parser) => tree.toStringTree(null, parser),
    tokensOf: (stream) => stream.tokens,
    textOf: ({ start, stop }) => start.getInputStream().getText(start.start, stop.stop),
  },
};

function parse({ CommonTokenStream, Parser, treeOf, tokensOf }, source) {
  const stream = new CommonTokenStream(source);
  const parser = new Parser(stream);
  const errors = [];
  const syntaxError = (_, __, line, column, message) => errors.push(`${line}:${column} ${message}`);
  parser.removeErrorListeners();
  parser.addErrorListener({
    syntaxError,
    reportAmbiguity() {},
    reportAttemptingFullContext() {},
    reportContextSensitivity() {},
  });
  const root = parser.program();
  stream.fill();
  return { root, seen: { tree: treeOf(root, parser), errors, tokens: tokensOf(stream).map(String) } };
}

const SOUND = [
  '',
  'let x = 1 + 2 * (y / 3);\r\nx!',
  '/* 😀 /* b */ */ "😀\n😀" + 𐐀𐐀 # note\n  ! \\ é ß \' \\t\t😀 \\u',
  'a\r+b!',
];
const FAULTY = ['let x 1;', 'let = 1; y!', '(1 + 2!', '1 2 3 ! ; let', '"😀" "😀"!'];

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  const { Lexer, Parser, CommonToken, streamOf } = runtime;
  const sourceOf = (input, options) => ours.antlrTokenSource(input, Parser, CommonToken, options);

  test(`${name}: the trees, tokens and syntax errors are those of its own lexer`, () => {
    for (const text of [...SOUND, ...FAULTY]) {
      const expected = parse(runtime, new Lexer(streamOf(text))).seen;
      assert.is(expected.errors.length > 0, FAULTY.includes(text), text + log);
      assert.equal(parse(runtime, sourceOf(text)).seen, expected);
    }
  });

  test(`${name}: tokens are its own, and lead back to a CharStream`, () => {
    const [, second] = parse(runtime, sourceOf(streamOf('"😀"! a + /* 😀 */ b !'))).root.statement();
    assert.instance(second.start, CommonToken);
    assert.is(runtime.textOf(second), 'a + /* 😀 */ b !');
  });

  test(`${name}: a lexical error throws, or with tolerant is a token that the parser reports`, () => {
    assert.throws(
      () => parse(runtime, sourceOf('a ? !', { filename: 'in.txt' })),
      /^in\.txt:1:3: unexpected character/,
    );
    assert.match(
      parse(runtime, sourceOf('a ? !', { tolerant: true })).seen.errors[0],
      /^1:2 extraneous input '\?'/,
    );
  });
}

const SPEC = {
  adapters: ['antlr'],
  channels: { FIRST: [], 9: ['DOC'], SECOND: ['NOTE'] },
  tokens: [
    { name: 'NAME', pattern: '[a-z]+' },
    { literals: { '+': '+', '!': '!', PERCENT: '%' } },
    { name: 'NOTE', literal: '#', trivia: true },
    { name: 'DOC', literal: '@', trivia: true },
    { name: 'BLANK', literal: ' ', trivia: true },
  ],
};
const { antlrTokenSource } = await lexerOf(SPEC);
const { Parser, CommonToken } = RUNTIMES.antlr4ng;

test('a spec that was written by hand goes with the parser by names and literals', () => {
  const source = () => antlrTokenSource('a +#@b!', Parser, CommonToken);
  assert.is(
    parse(RUNTIMES.antlr4ng, source()).seen.tree,
    '(program (statement (value (value a) + (value b)) !) <EOF>)',
  );
  const tokens = source();
  assert.equal(
    Array.from({ length: 9 }, () => tokens.nextToken().channel),
    [0, 1, 0, 3, 9, 0, 0, 0, 0],
  );
});

test('what does not fit is told', () => {
  assert.throws(
    () => antlrTokenSource('%', Parser, CommonToken).nextToken(),
    /1:1: the parser has no token type PERCENT/,
  );
  assert.throws(() => antlrTokenSource('a', Parser), /takes the input, the class of a generated parser/);
  assert.match(reportOf({ ...SPEC, channels: { A: ['NOTES'] } })[0], 'did you mean "NOTE"');
  assert.match(
    reportOf({ ...SPEC, channels: { A: ['NOTE'], B: ['NOTE'] } })[0],
    'NOTE is on both the channels A and B',
  );
});

test.run();
