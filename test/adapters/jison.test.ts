import fc from 'fast-check';
import jison from 'jison';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexerOf } from '../support/lexers.ts';
import { runs } from '../support/suite.ts';
import { errorOf, OUTLINE, SUMS } from './specs.ts';

const SUM_GRAMMAR = `
%left '+'
%left STAR
%%
all: e EOF { return $1; };
e: e '+' e { $$ = $1 + $3; } | e STAR e { $$ = $1 * $3; } | '(' e ')' { $$ = $2; } | NUMBER
  | 'length' QUOTE TEXT QUOTE { $$ = $3.length; };`;

const { jisonLexer, LexError } = await lexerOf(SUMS);
const outline = await lexerOf(OUTLINE);
const parserOf = (grammar, lexer = jisonLexer()) => Object.assign(new jison.Parser(grammar), { lexer });

test('named and quoted terminals parse to a value, again and again', () => {
  const parser = parserOf(SUM_GRAMMAR);
  assert.is(parser.parse('2 * (3 + 4) # seven\n + length "a+b"'), 17);
  assert.throws(() => parser.parse('(length "'));
  assert.is(parser.parse('1 + 1'), 2);
  assert.is(parserOf(SUM_GRAMMAR, jisonLexer({ values: { NUMBER: BigInt } })).parse('2 * 3'), 6n);
});

test('a parser that jison wrote as a module takes it too', () => {
  const exports = {};
  new Function('exports', 'require', 'module', new jison.Parser(SUM_GRAMMAR).generate())(exports, {}, {});
  exports.parser.lexer = jisonLexer();
  assert.is(exports.parse('2 + 3 * 4'), 14);
});

test('a syntax error shows the offending token', () => {
  const { message, hash } = errorOf(() => parserOf(SUM_GRAMMAR).parse('1 +\n 2 + * 3'));
  assert.equal(message.split('\n').slice(0, 4), [
    'Parse error on line 2:',
    '<input>:2:6: unexpected STAR "*"',
    '   2 + * 3',
    '       ^',
  ]);
  assert.equal([hash.text, hash.token, hash.line], ['*', 'STAR', 1]);
  assert.throws(() => parserOf(SUM_GRAMMAR).parse('1 +\n'), /<input>:2:1: unexpected end of the input/);
});

test('an error in lexing is a LexError, or with tolerant a token to recover from', () => {
  const error = errorOf(() => parserOf(SUM_GRAMMAR).parse('1 +\n ?'));
  assert.equal([error instanceof LexError, error.line, error.col], [true, 2, 2]);
  const grammar = `%%\nall: list EOF { return $1; };\nlist: { $$ = []; } | list NUMBER '+' { $$ = $1.concat($2); } | list error '+';`;
  const parser = parserOf(grammar, jisonLexer({ tolerant: true }));
  parser.yy.parseError = (_, { text }) => assert.is(text, '??');
  assert.equal(parser.parse('1 + ?? 2 + 3 +'), [1, 3]);
});

test("the end is EOF once if the grammar names it, whether or not the spec's last token is", () => {
  assert.is(parserOf('%%\nall: NUMBER NUMBER;').parse('1 2'), true);
  const grammar = `%%
all: items EOF { return $1; };
items: item | items item { $$ = $1 + ',' + $2; };
item: WORD NEWLINE | WORD NEWLINE INDENT items DEDENT { $$ = $1 + '[' + $4 + ']'; };`;
  assert.is(parserOf(grammar, outline.jisonLexer()).parse('a\n b\n  c\nd\n e'), 'a[b[c]],d[e]');
});

test("text never passes for a terminal's name", () => {
  for (const source of ['NUMBER', '1 EOF'])
    assert.throws(() => parserOf(SUM_GRAMMAR).parse(source), /got 'IDENT'/);
});

test('an action may parse another text with the same parser', () => {
  const parser = parserOf(`%%
all: e EOF { return $1; };
e: NUMBER | e '+' NUMBER { $$ = $1 + $3; } | QUOTE TEXT QUOTE { $$ = yy.parser.parse($2); };`);
  assert.is(parser.parse('"1 + 2" + 4'), 7);
});

test('an action steers the mode', () => {
  const parser = parserOf(`%%
all: raw TEXT EOF { return [$2, yy.lexer.topState(), yy.lexer.popState(), yy.lexer.popState()]; };
raw: STAR { yy.lexer.begin('string'); };`);
  assert.equal(parser.parse('* 1 + ?'), [' 1 + ?', 'string', 'string', 'main']);
});

test("each field equals that of jison's own lexer, token by token", () => {
  const rules = [
    ['\\s+', ''],
    ['[0-9]+', 'yytext = Number(yytext); return "NUMBER"'],
    ['[a-z]+', 'return "IDENT"'],
    ['"', 'this.begin("string"); return "QUOTE"'],
    [['string'], '"', 'this.popState(); return "QUOTE"'],
    [['string'], '[^"]+', 'return "TEXT"'],
  ];
  const trace = (original, source, ranges) => {
    original.options.ranges = ranges;
    const lexer = Object.create(original).setInput(source, {});
    const steps = [];
    for (let name = lexer.lex(); name !== 1; name = lexer.lex()) {
      const { yytext, match, yyleng, yylineno, yylloc } = lexer;
      steps.push({ name, yytext, match, yyleng, yylineno, yylloc });
    }
    return steps;
  };
  const lex = { startConditions: { string: 1 }, rules, options: {} };
  const { lexer: theirs } = new jison.Parser({ lex, bnf: { all: ['NUMBER'] } });
  const text = fc.string({ unit: fc.constantFrom('a', '07', ' ', '\n', '\r\n', '\r', '"'), maxLength: 20 });
  const property = fc.property(text, fc.boolean(), (source, ranges) =>
    assert.equal(trace(jisonLexer(), source, ranges), trace(theirs, source, ranges)),
  );
  fc.assert(property, runs(500, 1));
});

test('actions see locations', () => {
  const parser = parserOf('%%\nall: pair EOF { return @1; };\npair: NUMBER NUMBER;');
  parser.lexer.options.ranges = true;
  assert.equal(parser.parse(' 1\n  23 '), {
    first_line: 1,
    last_line: 2,
    first_column: 1,
    last_column: 4,
    range: [1, 7],
  });
});

test.run();
