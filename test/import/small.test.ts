import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scratchWithPackages } from '../support/scratch.ts';
import { SMALL_LEXERS } from './small-lexers.ts';
import {
  assertAgree,
  assertClean,
  failureOf,
  importFile,
  textsOf,
  tokensOf,
  typesOf,
  valuesOf,
} from './support.ts';

const folder = scratchWithPackages(SMALL_LEXERS);
const check = (name, what, expect) =>
  test(`${name}: ${what}`, async () => expect(await importFile(folder.path(name))));

check('astral.cjs', 'a pair can be split between two classes', (imported) => {
  assertClean(imported);
  assert.equal(tokensOf(imported, '"hi 😀"'), ['str "hi 😀"']);
  assertAgree(imported, textsOf('"·"·a·😀·\\'));
});

check('second-lexer.cjs', "the class's rules, and a word of the other lexer", (imported) => {
  assert.is(typesOf(imported, 'a b'), 'word gap word');
  assert.equal(imported.warnings, [
    '3: the spec is of Scanner (line 3), but the module has another lexer: helper (line 2)',
  ]);
});

check('wrapper.cjs', 'what a wrapper drops is skipped, and compared', (imported) => {
  assert.equal(imported.todos, [
    '3: the module gives its users a wrapper round the lexer, and the spec only skips what that was seen to drop: gap',
  ]);
  assert.is(typesOf(imported, 'a b'), 'word word');
  assert.is(assertAgree(imported, ['a b']), 2);
});

check('factory.ts', 'a factory is called', (imported) => {
  assertClean(imported);
  assert.is(typesOf(imported, 'ab'), 'word');
});

test('categories.cjs: categories are no lexer, and a factory may need arguments', async () => {
  assert.match(
    await failureOf(importFile(folder.path('categories.cjs'))),
    /neither exports nor builds .*; tokensFor\(\) needs arguments/,
  );
});

check('bound-matcher.cjs', 'no guess that fails when it is tried', ({ todos, text }) => {
  assert.equal(todos, ['4: rule Tag: it has a custom matcher']);
  assert.not.match(text, /native code|\[a-z\]/);
});

check('inline.ne', 'the lexer of a nearley grammar', (imported) => {
  assertClean(imported);
  assert.is(imported.description.origin.line, 2);
  assert.is(assertAgree(imported, ['ab']), 1);
});

check('branch.jisonlex', 'the path that is no guard is kept', (imported) => {
  assert.is(typesOf(imported, 'ab12'), 'NAME NUM');
  assert.equal(imported.todos, [
    '2: rule NAME: depending on `if (yy.types[yytext])` it can also give TYPE',
    '3: rule NUM: depending on `if (yy.on)` it can also give no token',
  ]);
  assert.ok(imported.module.kindNames.includes('TYPE'));
});

check('pop-pop-begin.jisonlex', 'no pop is lost', (imported) => {
  assertClean(imported);
  assert.is(assertAgree(imported, ['([!.z']), 5);
});

check('trim.jisonlex', 'trim() is a value', (imported) => {
  assertClean(imported);
  assert.equal(valuesOf(imported, ' a b '), [['WORDS', 'a b']]);
});

check('bookkeeping.l', 'one warning for each distinct statement', (imported) => {
  assert.equal(imported.todos, []);
  assert.equal(imported.warnings, [
    '2: `track()` is left out',
    '4: `printf("saw %s\\n", yytext)` is left out',
    '5: `row++` is left out',
  ]);
  assert.not.match(imported.text, 'TODO');
  assert.equal(valuesOf(imported, 'a\n42'), [
    ['A', 'a'],
    ['N', 42],
  ]);
});

check('guard.l', 'what every path does is kept', (imported) => {
  assert.is(typesOf(imported, '<ab>c'), 'TAG WORD');
  assert.equal(imported.todos, [
    '4: rule TAG: depending on `if (n == 0)` it can also give EMPTY',
    '5: this rule: depending on `if (n > 99)` it can also give TOO_LONG',
  ]);
});

check('begin-in-macro.l', 'macros are followed', (imported) => {
  assertClean(imported);
  assert.is(typesOf(imported, '<><;'), 'OPEN CLOSE OPEN SEMI');
});

check('string-buffer.l', 'a gathered string is one token with a value', (imported) => {
  assertClean(imported);
  assert.equal(tokensOf(imported, 'a"b\\n\\"c"'), ['WORD a', 'STRING "b\\n\\"c"']);
  assert.equal(valuesOf(imported, '"b\\n\\"c\\d"'), [['STRING', 'b\n"cd']]);
});

check('any-character.l', 'a branch on the text splits the rule', (imported) => {
  assertClean(imported);
  assert.is(typesOf(imported, 'a<b>c'), 'a < c');
});

check('call-argument.l', 'a type from code that cannot be seen', (imported) => {
  assert.equal(imported.todos, ['2: rule TOKEN: its type comes from "bracket()", and the spec has TOKEN']);
  assert.not.ok(imported.module.kindNames.includes('YY_START'));
});

check('anchored-definition.l', 'the definition is put in its place', (imported) => {
  assertClean(imported);
  assert.is(typesOf(imported, '!!\n!'), 'BANG OTHER BANG');
});

check('comment-by-input.l', 'input() is said to change the tokens', ({ todos }) => {
  assert.equal(todos, [
    '2: this rule: it reads input itself, so the tokens will differ: the spec lexes the text that it would take',
  ]);
});

test.run();
