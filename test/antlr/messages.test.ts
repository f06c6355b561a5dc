// What the import of a grammar says: of files that it cannot take, and of code, with each hint tried.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readAntlr } from '../../generator/import/antlr/read.ts';
import { rulesOf } from '../../generator/import/model.ts';
import { lexwright } from '../support/command-line.ts';
import { lexerOf } from '../support/lexers.ts';
import { scratch } from '../support/scratch.ts';
import { IS_LONG, share } from '../support/suite.ts';

const raw = String.raw;
const folder = scratch({
  'Words.g4': "grammar Words;\nall: 'if' WORD;\nWORD: [a-z]+;",
  'Uses.g4': 'parser grammar Uses;\noptions { tokenVocab = WordsLexer; }\nall: WORD;',
  'Coded.txt': "lexer grammar Coded;\nA: 'a' {this.column === 1}?;",
  'imports/Shared.g4': "lexer grammar Shared; import Shared; B: 'b';",
});
const read = (text) => readAntlr(folder.path('G.g4'), text);
const lexer = (rules) => `lexer grammar G;\n${rules}`;

async function todosOf(rules) {
  const { description } = await read(lexer(rules));
  return [...description.todos, ...rulesOf(description).flatMap(({ todos }) => todos)];
}

test('the command tells a grammar by its ending or by --from, and finds the lexer of a parser', async () => {
  const [combined, parser] = [
    await lexwright(folder.root, ['import', 'Words.g4']),
    await lexwright(folder.root, ['import', 'Uses.g4']),
  ];
  assert.equal([combined.status, parser.status, parser.stdout], [0, 0, combined.stdout]);
  assert.match(combined.stdout, 'adapters: [antlr]');
  const coded = await lexwright(folder.root, ['import', 'Coded.txt', '--from', 'antlr']);
  assert.is(coded.status, 1);
  assert.match(coded.stderr, /Coded\.txt:2:8: error: rule A: its predicate is code/);
  assert.match(coded.stdout, /# TODO \(Coded\.txt:2\)[\s\S]*\{this\.column === 1\}\?\n.*name: A, literal: a/);
});

test('an import may be in the folder for those', async () => {
  const { description } = await read(lexer("import Shared; A: 'a';"));
  assert.equal(
    rulesOf(description).map(({ name }) => name),
    ['A', 'B'],
  );
});

const doubling = Array.from({ length: 30 }, (_, at) => `R${at}: R${at + 1} R${at + 1};`).join('');
const chain = Array.from({ length: 3000 }, (_, at) => `R${at}: 'a' R${at + 1};`).join('');
for (const [text, says] of [
  ['%%\na return 1;', '1:1 expected "grammar" but found "%"'],
  [lexer("A: 'a'"), '2:7 expected a literal, a set, a name or ";" but found the end of the file'],
  ["grammar G;\nall: 'a'", '2:9 expected ";" but found the end of the file'],
  [lexer("A: 'a;\nB: 'b';"), '2:4 this literal is never closed'],
  [lexer('A: [a;'), '2:4 this set is never closed'],
  [lexer("A: 'a' { f('}');"), '2:8 this { is never closed'],
  [lexer("A: '';"), '2:4 a literal cannot be empty'],
  [lexer('A: [];'), '2:4 a set cannot be empty'],
  [lexer(raw`A: [\d];`), raw`2:4 ANTLR has no escape "\\d" here`],
  [lexer(raw`A: '\u{110000}';`), '2:4 ANTLR has no escape'],
  [lexer('A: [z-a];'), '2:4 this range ends before it begins'],
  [lexer("A: ~'ab';"), "2:5 'ab' is more than one character"],
  [lexer("A: ~B; B: 'b';"), '2:5 expected a literal or a set but found "B"'],
  [lexer("A: DIGTI; DIGIT: '0';"), '2:4 there is no lexer rule DIGTI: did you mean "DIGIT"?'],
  [lexer("A: 'a';\nA: 'b';"), '3:1 rule A is defined twice'],
  [lexer("A: B 'a' | 'b';\nfragment B: 'c'? A;"), '2:1 rule A begins with itself'],
  [lexer("A: 'a' | 'b' -> skip;"), '2:17 rule A has a command for one of several alternatives'],
  [lexer("A: 'a' -> hide;"), '2:11 ANTLR has no command hide'],
  [
    lexer("A: 'a' -> pushMode(STRNG); mode STRING; B: 'b';"),
    '2:11 there is no mode STRNG: did you mean "STRING"?',
  ],
  [lexer("A: 'a' -> type(9);"), '2:11 there is no token type 9'],
  [lexer("A: 'a' -> channel(NOTES);"), '2:11 there is no channel NOTES'],
  [lexer("fragment A: 'a';"), '1:15 grammar G has no token'],
  [lexer("import Missing; A: 'a';"), '2:8 cannot find the imported grammar Missing: put Missing.g4 beside'],
  ['parser grammar G; all: A;', '1:16 G is a parser grammar that names no lexer'],
  [
    'parser grammar G;\noptions { tokenVocab = Far; }',
    '2:24 G is a parser grammar, and its lexer Far is not beside it',
  ],
  [lexer(`A: ${'('.repeat(9999)}`), 'groups nest more than 200 deep'],
  ...(IS_LONG
    ? [
        [
          lexer("A: 'a' (A 'w' | A 'x' | A 'y' | A 'z')? 'b';"),
          '2:1 the rules of DEFAULT_MODE can read a text in too many ways',
        ],
      ]
    : []),
  [lexer(`${doubling} R30: 'a';`), '2:1 rule R0, written out, has more than 200,000 parts'],
  [lexer(`${chain} R3000: 'a';`), '2:1 rule R0 uses rules more than 200 deep'],
]) {
  test(says, async () => {
    const { line, col, message, hint } = await read(text).then(
      assert.unreachable,
      (error) => error.diagnostic ?? error,
    );
    assert.match(`${line}:${col} ${message}: ${hint}`, says);
  });
}

const A = { name: 'A', pattern: 'a' };
/** The code, words of its hint, a rule or keys that follow the hint, an input, and the types that this gives. */
const HINTS = [
  ["{_input.LA(1) != 'b'}?", '(?!x)', { pattern: 'a(?!b)' }, 'aab', 'A X X'],
  ['{this.inputStream.LA(-2) === 0x62}?', '(?<=x)', { pattern: '(?<=b)a' }, 'aba', 'X X A'],
  ['{getCharPositionInLine() == 1}?', 'with ^', { pattern: '^a' }, 'aa\na', 'A X X A'],
  ['{this.atStartOfInput()}?', '(?<![^])', { pattern: '(?<![^])a' }, 'a\na', 'A X X'],
  ['{this.IsRegexPossible()}?', '`after`', { notAfter: ['A'] }, 'aaa', 'A X A'],
  ['{lastToken.getType() == B}?', '`after`', { after: ['X'] }, 'aa', 'X A'],
  ['{this.isStrict()}?', 'by a mode for each', { goto: 'other' }, 'aa', 'A B'],
  [
    '{this.onNewLine();}',
    '`indentation`',
    { indentation: true },
    'a\n a',
    'A NEWLINE INDENT A NEWLINE DEDENT',
  ],
  ['{opened++;}', '`push`', { push: 'other' }, 'aaa', 'A B A'],
  ['{pushMode(M);}', 'change the mode', { push: 'other' }, 'aa', 'A B'],
  ['{setText("b");}', '`value`', { value: 'upper' }, 'a', 'A'],
  ['{skip();}', '`skip`', { skip: true }, 'ab', 'X'],
  ['{setType(B);}', '`keywords`', { keywords: { B: 'a' } }, 'a', 'B'],
  ['{count(1);}', 'in the parser', {}, 'a', 'A'],
];
const tried = share(HINTS).map(([code]) => code);
for (const [code, says, mended, input, types] of HINTS) {
  test(`the hint for ${code}`, async () => {
    const [todo, ...more] = await todosOf(`A: 'a' ${code};`);
    assert.equal([todo.code, more], [code, []]);
    assert.match(todo.hint, says);
    if (!tried.includes(code)) return;
    const { indentation, ...keys } = mended;
    const layout = indentation
      ? [
          { name: 'NEWLINE', literal: '\n' },
          { name: 'S', literal: ' ', skip: true },
        ]
      : [];
    const other =
      (keys.push ?? keys.goto)
        ? { other: [{ name: 'B', literal: 'a', ...(keys.push && { pop: true }) }] }
        : undefined;
    const { tokenize } = await lexerOf({
      indentation,
      tokens: [{ ...A, ...keys }, ...layout, { name: 'X', pattern: '[^]' }],
      modes: other,
    });
    assert.is(
      tokenize(input)
        .map(({ type }) => type)
        .join(' '),
      types,
    );
  });
}

for (const [rules, ...says] of [
  ["A: 'a' {} F; fragment F: 'f' {never();};"],
  ["@header { import x; } @members { int depth; } A: 'a';"],
  ["A: 'a'; END: EOF {finish();} -> skip;", 'its action is code'],
  ["A: 'a' F; fragment F: {p}? 'f';", 'its predicate is code'],
  [
    "options { superClass = a.Base; } tokens { INDENT } A: 'a';",
    'the lexer extends a.Base, which is code: for INDENT',
  ],
  ["@members { nextToken() { return queue.shift(); } } A: 'a';", 'has a hand in making tokens'],
  ["@members { nextToken() { return (this.last = super.nextToken()); } } A: 'a';", 'watches the tokens'],
  [raw`A: [a\p{InGothic}];`, raw`a spec has no property \p{InGothic}`],
  ["A: 'a' -> more, channel(HIDDEN); B: 'b';", 'it sets the channel of a token that another rule ends'],
  ["A: 'a' -> more; B: 'b' | EOF;", 'it applies only if `more` has begun a token'],
  [`A: '(' ${"A? 'x' ".repeat(50)};`, 'it nests in too many ways'],
  ["OP: [/*+]+; C: '/*' (C | .)*? '*/';", 'at "/**/" ANTLR takes "/**/" as OP'],
  [`A: ('x' | 'xy') (.*? 'a' ${'. '.repeat(12)})?;`, 'it is too complex'],
]) {
  test(`left to do in ${rules}`, async () => {
    const todos = await todosOf(rules);
    assert.is(todos.length, says.length);
    for (const [at, { message, hint }] of todos.entries()) assert.match(`${message}: ${hint}`, says[at]);
  });
}

test.run();
