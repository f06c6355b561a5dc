// jison and flex files.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { FLEX_FILES } from './flex-files.ts';
import { assertAgree, assertClean, importText, textsOf, tokensOf } from './support.ts';

const { raw } = String;

for (const [name, { source, sample, tokens }] of Object.entries(FLEX_FILES)) {
  test(`flex: ${name} gives the tokens that flex does`, async () => {
    const imported = await importText(
      'scanner.l',
      name === 'syntax' ? source.replaceAll('\n', '\r\n') : source,
    );
    assert.is(imported.description.tool, 'flex');
    assert.equal(imported.todos, []);
    // Only the lookahead with which a number stands aside for FROM draws a warning.
    assert.is(imported.warnings.length, { calculator: 1, code: 2 }[name] ?? 0, imported.warnings.join());
    assert.equal(tokensOf(imported, sample), tokens);
  });
}

test('flex: a spec has the definitions, texts and names of its source', async () => {
  const { text } = await importText(
    'a.l',
    '%option nodefault\nD [0-9]\nUNUSED x\n%%\n{D}+ return INT;\n"+=" return ADD;\n[ \\t]+ ;\n',
  );
  assert.fixture(
    text,
    raw`# Imported from the flex lexer in a.l.

fragments:
  D: '[0-9]'

tokens:
  - { name: INT, pattern: '{D}+' }
  - { name: ADD, literal: '+=' }
  - { name: SPACE, pattern: '[\t ]+', skip: true }
`,
  );
});

test('flex: code is left to a person, and the rest of its rule is kept', async () => {
  const imported = await importText(
    'a.l',
    raw`%{
#define YY_USER_ACTION column += yyleng;
%}
%%
  int depth = 0;
[0-9]+  { yylval = atoi(yytext); return INT; }
[a-z]+  { if (isType(yytext)) return TYPE; else return NAME; }
"!"     BEGIN(caller);
"#"     yyterminate();
[\xE0-\xFF]  return HIGH;
"?"+    return yytext[0];
.       return *yytext;
`,
  );
  assert.equal(imported.todos, [
    '7: rule NAME: depending on `if (isType(yytext))` it can also give TYPE',
    '8: this rule: it enters a mode that is chosen by code, and the spec stays where it is',
    '9: this rule: its action ends the input, and the spec skips its text and lexes on',
    '10: rule HIGH: its pattern takes single bytes beyond ASCII, and the spec takes the characters of those numbers',
  ]);
  assert.equal(imported.warnings, ['2: code that runs before every action is left out']);
  assert.match(imported.text, 'else return NAME; }\n  - { name: NAME,');
  assert.equal(tokensOf(imported, '12ab??+$é€'), [
    'INT 12',
    'NAME ab',
    '? ??',
    '+ +',
    "'$' $",
    'HIGH é',
    'CHARACTER €',
  ]);
});

test('jison: the lexer of a grammar, with its own reading of patterns', async () => {
  const imported = await importText(
    'a.jison',
    raw`/* A grammar. */
%lex
%x text
digit  [0-9]
first  \b"x"
%%
\s+               /* skip */
"if"              return 'IF'
^"#"              return 'HASH'
{first}"y"?       return 'X'
{digit}+("."{digit}+)?  yytext = Number(yytext); return 'NUMBER'
"+"|"**"          return yytext
"'"               this.more(); this.begin('text')
<text>"'"         { this.popState(); return "TEXT"; }
<text>[^']*       this.more()
"!"               throw new Error('no shouting')
"}"               this.popState(); return '}'
[a-z]             return 'LETTER'
";"|<<EOF>>       return 'END'
/lex
%%
all: IF;
`,
  );
  assertClean(imported);
  assert.match(imported.text, "pattern: '{digit}+(\\.{digit}+)?', value: number");
  assertAgree(imported, textsOf("if·x·y·a·#·1·.5· ·+·**·'b c'·!·}·;", 1000));
});

test('jison: with the option flex, a rule still takes its first alternative', async () => {
  const imported = await importText(
    'a.l',
    '%options flex\n%%\n"a"|"ab"[c]? return "A";\n[b-z]+ return "B";\n',
  );
  assertClean(imported);
  assert.equal(tokensOf(imported, 'abc-b'), ['A a', 'B bc', 'B b']);
});

test('jison: one rule at most matches at the end of the input', async () => {
  const imported = await importText(
    'a.l',
    raw`%x title note
%%
"t"  this.begin('title')
"n"  this.begin('note')
\n   return 'LINE'
<title>[^\n]*  this.popState(); return 'TITLE'
<note>[^\n]*   this.popState()
<*><<EOF>>  return 'EOF'
`,
  );
  assertAgree(imported, textsOf('t·n·\n'));
  assert.equal([imported.todos, imported.warnings], [[], []]);
});

test('jison: a type for any character is listed for ASCII, and the rest reported', async () => {
  const imported = await importText('a.l', '%%\n"$"  return "DOLLAR"\n\\s+  ;\n[^$]  return yytext');
  assert.equal(imported.todos, ['4: rule CHARACTER: its type is its text, which is listed only for ASCII']);
  assertAgree(imported, textsOf('+·$· ·a·\n'));
});

test('jison: what a spec cannot say is left to a person', async () => {
  const { todos, warnings } = await importText(
    'a.jisonlex',
    raw`%{ yy.count(); %}
%x inner
%%
"a"     this.begin('inner')
"a"     return 'AGAIN'
"-"*\b"b"  return 'B'
"c"     this.begin('absent')
<inner>"d"  this.popState(); this.popState();
<inner>"e"  this.begin('inner')
%%
lexer.lex = () => 1;
`,
  );
  assert.equal(todos, [
    '1: this code runs before every action, and can change the tokens',
    "6: rule B: its pattern has a \\b that may or may not stand at the token's start",
    '7: this rule: a spec cannot have it as it is: unknown mode "absent"',
    '8: this rule: it can leave more modes than have been entered, which jison ignores and a spec does not',
    '11: this code runs when the lexer is loaded, and can change the tokens',
  ]);
  assert.equal(warnings, ['5: rule AGAIN can never win: "a" goes to the earlier rule SKIP']);
});

test('a file that cannot be read says why, and where', async () => {
  for (const [name, source, expected, options] of [
    ['a.txt', 'hello', /is no moo, chevrotain, jison, flex or antlr lexer/],
    ['a.y', '%token A\n%%\na: A;', /is a grammar without a %lex part/],
    [
      'a.l',
      '%%\na return A;\n[b return B;',
      /^3: flex cannot read this: the pattern has a \[ that is not closed/,
    ],
    ['a.l', '%%\n{b} return B;', /^2: .*uses \{b\}, which is not defined/],
    ['a.l', 'b {b}\n%%\n{b} return B;', /^3: .*uses the definition b, which uses itself/],
    ['a.l', '%%\n<s>a return A;', /^2: .*the start condition s is not declared/],
    ['a.l', '%%\na { return A;', /^2: .*the action has a \{ that is not closed/],
    ['a.l', '?\n%%', /^1: .*expected a definition/],
    ['a.l', '%%\na return A;', /--export chooses among the lexers of a module/, { export: 'a' }],
    ['a.jisonlex', '%%\n"a" return "A"\n("b" return "B"', /^3: jison cannot read this/],
    ['a.jisonlex', '%%\n<s>"a" return "A"', /^2: the start condition s is not declared/],
  ]) {
    const { diagnostic } = await importText(name, source, options).catch((error) => error);
    assert.match(`${diagnostic?.line}: ${diagnostic?.message}`, expected);
  }
});

test.run();
