// Actions as code. Those of flex-files.ts are also compared with flex itself.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { share } from '../support/suite.ts';
import {
  assertAgree,
  assertClean,
  failureOf,
  importText,
  textsOf,
  tokensOf,
  typesOf,
  valuesOf,
} from './support.ts';

const { raw } = String;
const flex = (source) => importText('a.l', source, { from: 'flex' });
const jison = (source) => importText('a.jisonlex', source);

test('flex: the usual values are data', async () => {
  const imported = await flex(raw`%option nodefault
%%
[0-9]+[uUL]*      { yylval.n = atoi(yytext); return INT; }
0x[0-9a-f]+       { yylval->n = (int) strtol(yytext + 2, NULL, 16); return HEX; }
@0[0-7]*          { yylval.n = strtoul(&yytext[1], &end, 0); return OCTAL; }
[0-9]+\.[0-9]*f?  { yylval.d = std::stod(yytext); return FLOAT; }
#[0-9]+           { int n; sscanf(yytext + 1, "%d", &n); yylval = n; return SCANNED; }
[a-z]+:           { yylval.s = strdup(yytext); yylval.s[yyleng - 1] = 0; return LABEL; }
'[^']*'           { yytext[strlen(yytext) - 1] = '\0'; yylval.s = strdup(yytext + 1); return QUOTED; }
"<"[a-z]*">"      { yylval.s = new std::string(yytext + 1, yyleng - 2); return TAG; }
"$"[a-z]+         return yy::parser::make_VARIABLE(yytext + 1, place);
yes               { yylval.b = 1; return BOOL; }
"%"[a-z]+         { yylval.symbol = intern(yytext + 1); return SYMBOL; }
" "               ;
`);
  assert.equal(imported.todos, []);
  assert.equal(imported.warnings, [
    '5: `yylval.n = strtoul(&yytext[1], &end, 0)` is left out',
    '13: rule SYMBOL: its value is computed by `yylval.symbol = intern(yytext + 1)`',
  ]);
  const values = valuesOf(imported, "12UL 0xff @017 1.5f #7 a: 'b' <c> $d yes %e").map(([, value]) => value);
  assert.equal(values, [12, 255, 15, 1.5, 7, 'a', 'b', 'c', 'd', 1, 'e']);
});

test('a value that the spec would not give is reported', async () => {
  const inFlex = await flex(raw`%{
#define N 2
%}
%%
[0-9]+  { yylval = atoi(yytext) & 0xff; return BYTE; }
[a-z]+  { yylval = strndup(yytext, N); return SHORT; }
`);
  assert.equal(
    inFlex.warnings.map((warning) => warning.slice(0, 36)),
    ['5: rule BYTE: its value is computed ', '6: rule SHORT: its value is computed'],
  );
  const { todos } = await jison(
    `%%\n[a-z]+ { if (yytext === 'true') { yytext = true; return 'BOOL'; } return 'ID'; }`,
  );
  assert.match(todos.join(), /its text depends on `if \(yytext === 'true'\)`/);
});

test("flex: #if sees the value of the file's constants, however they are written", async () => {
  const imported = await flex(raw`%{
#define ONE 1U
#define FLAG (ONE << 3)
%}
%%
a {
#if FLAG == 010
  return ON;
#else
  return OFF;
#endif
}
`);
  assert.equal(valuesOf(imported, 'a'), [['ON', 'a']]);
});

test('flex: a buffer may be filled by loops, functions, or code that cannot be seen', async () => {
  const imported = await flex(raw`%x S
%%
\"                 { length = 0; BEGIN S; }
<S>\"              { BEGIN 0; yylval = strdup(buffer); return STRING; }
<S>[^"\\]+         { char *p = yytext; while (*p) add(*p++); }
<S>\\x[0-9a-f]{2}  add(strtol(yytext + 2, 0, 16));
<S>\\\n            ;
<S>\\u....         add(decode(yytext + 2) >> 8);
<S>\\.             { switch (yytext[1]) { case 'n': add('\n'); break; case 't': append('\t'); break; default: add(yytext[1]); } }
<S><<EOF>>         { BEGIN 0; return UNCLOSED; }
%%
static void add(char c) { buffer[length++] = c; }
`);
  assert.equal(imported.todos, []);
  assert.equal(
    imported.warnings.map((warning) => warning.slice(0, 64)),
    [
      '4: rule STRING: its value depends on `add(decode(yytext + 2) >> ',
      '4: rule STRING: its escapes give bytes, and in the spec a run of',
      '9: `append(…)` is taken to add its argument to a buffer',
    ],
  );
  assert.equal(valuesOf(imported, '"a\\n\\t\\q\\\n\\xc3\\xa9""b'), [
    ['STRING', 'a\n\tqé'],
    ['UNCLOSED', '"b'],
  ]);
});

test('flex: a text that is changed through a pointer, or a value without a token, is not lost in silence', async () => {
  const imported = await flex(raw`%x S
%%
[a-z]+     { for (char *p = yytext; *p; p++) *p = toupper(*p); yylval = strdup(yytext); return NAME; }
[0-9]+:    { char *s = strdup(yytext); chop(s); yylval = s; return LABEL; }
"<"[a-z]*">"  { char *s = strdup(yytext + 1); s[strlen(s) - 1] = 0; yylval = s; return TAG; }
"@"        yylval = 1;
'          { yylval.text = ""; BEGIN S; }
<S>[^']    yylval.text += yytext;
<S>'       { BEGIN 0; return STRING; }
%%
void chop(char *s) { s[strlen(s) - 1] = 0; }
`);
  assert.equal(imported.warnings, [
    '3: `*p = toupper(*p)` is left out',
    '4: `chop(s)` is left out',
    '6: `yylval = 1` is left out',
  ]);
  assert.equal(valuesOf(imported, "<a>'b c'"), [
    ['TAG', 'a'],
    ['STRING', 'b c'],
  ]);
});

test('jison: words that are their own types, in any letter case', async () => {
  const imported = await jison(
    '%options case-insensitive\n%%\n("if"|"else")\\b return yytext.toUpperCase();\n[a-z]+ return "NAME";\n',
  );
  assertClean(imported);
  assert.is(typesOf(imported, 'iF'), 'IF');
  assertAgree(imported, textsOf('if·Else·x'));
});

test('flex: what can change the tokens says how, and once', async () => {
  const { todos, warnings } = await flex(raw`%option stack nodefault
%x Q
%{
#define YY_USER_INIT BEGIN(Q)
#define CHECKED(t) if (n > 9) { yyerror("too many"); yyterminate(); } return t
%}
%%
a   CHECKED(A);
b   CHECKED(B);
c   REJECT;
d   unput('x');
e   { yypush_buffer_state(next); }
f   { while (n--) yy_pop_state(); }
g   { yymore(); return G; }
h   { goto end; }
i   RETURN_TOKEN(I);
j   return TOKEN(J);
k   return TOKEN(K);
l   { ${Array.from({ length: 12 }, (_, at) => `if (x${at}) y++;`).join(' ')} }
m   { if (raw) BEGIN(Q); return M; }
n   { fprintf(stderr, "unknown: %s\n", yytext); return 0; }
o   { puts("no o"); exit(1); }
p+  { yytext[0] = 'q'; return P; }
%%
void start_q(void) { BEGIN(Q); }
void reset(void) { BEGIN(INITIAL); }
int next(void) { return yylex(); }
`);
  assert.equal(todos, [
    '4: this code runs before the first token, and can change the tokens',
    '8: rule A and 1 more: its action has a check that stops with an error, and the spec lexes on',
    '10: this rule: it can pass its match on to the next best rule, so the tokens will differ',
    '11: this rule: it puts text back into the input, so the tokens will differ',
    '12: this rule: it switches to other input, and the spec lexes only the text that it is given',
    '13: this rule: it changes the mode or the input in a loop, and the spec does so once',
    '14: rule G: its text also begins the next token, and in the spec it does not',
    '15: this rule: it has code with "goto" that could not be followed, so the tokens may differ',
    '16: this rule: RETURN_TOKEN is not defined in this file, and as a macro could return or change the mode',
    '17: rule J and 1 more: its type comes from "TOKEN()", and the spec has a guess from the name that it is given',
    '19: this rule: it has too many branches to follow, so the tokens may differ',
    '20: rule M: depending on `if (raw)` it can also enter Q',
    '23: rule P: it changes its text, and the spec does not',
    '25: the mode or the input is changed from outside the rules, by start_q()',
  ]);
  assert.equal(
    warnings.filter((warning) => !warning.endsWith('is left out')),
    [
      '21: this rule: it reports an error and ends the input, and in the spec it is an error',
      '27: next() stands between the rules and their users, and the spec has the tokens of the rules',
    ],
  );
});

test('flex: a counter that is more than a depth is left to a person', async () => {
  const imported = await flex(
    '%x C\n%%\n"(" { n = 1; BEGIN C; }\n<C>"(" n += 2;\n<C>"[" n++;\n<C>")" if (--n == 0) BEGIN 0;\na return A;',
  );
  assert.equal(imported.todos, ['6: this rule: depending on `if (--n == 0)` it can also stay in its mode']);
});

test('flex: a question that many rules ask is one to-do, and each keeps its own type', async () => {
  const rules = [...'abcd'].map((word) => `${word} return since(${word.toUpperCase()}, 2);`).join('\n');
  const imported = await flex(
    `%option prefix = "my"\n%%\n${rules}\n"+" return mytext[0];\n%%\nint since(int type, int least) { if (version >= least) return type; return NAME; }`,
  );
  assert.equal(imported.todos, [
    '3: rule A and 3 more: depending on `if (version >= least)` it can also give NAME',
  ]);
  assert.is(typesOf(imported, 'ad+'), 'A D +');
  const { todos } = await flex(
    `%%\n${[...'ABCD'].map((type) => `${type} if (old) return OLD_${type}; else return ${type};`).join('\n')}`,
  );
  assert.equal(todos, ['2: rule A and 3 more: depending on `if (old)` it can also do something else']);
});

test('flex: a branch on one letter heeds its case, where the rules do not', async () => {
  const imported = await flex(
    "%option caseless\n%%\na[a-c]* { if (*yytext == 'A') yyless(1); return WORD; }\n[x-z]/q { if (*yytext == 'x') return X; return Y; }\n",
  );
  assert.equal(tokensOf(imported, 'abc Abc xQ Xq'), ['WORD abc', 'WORD A', 'X x', 'Y X']);
});

test('flex: CR line ends', async () => {
  const imported = await importText('a.l', 'D [0-9]\r%%\r{D}+ return INT;\r. REJECT;\r');
  assert.is(typesOf(imported, '12'), 'INT');
  assert.match(imported.todos[0], /^4: /);
});

test('jison: branches on the text and the mode, functions, values and text that is given back', async () => {
  const imported = await jison(raw`%s inner
%x text
%{ function cut(n) { yytext = yytext.slice(n, yyleng - n); } %}
%%
[a-z]+      { if (yytext === 'if' || yytext === 'do') return 'KEYWORD'; return 'NAME'; }
"<"|"<="|">="|">"  { switch (yytext) { case '>=': return 'AT_LEAST'; default: return yytext; } }
[()]        { if (yytext == '(') this.begin('inner'); else if (YY_START === 'inner') this.popState(); else return 'STRAY'; }
"#"[0-9a-f]+  yytext = parseInt(yytext.substr(1), 16); return 'HEX';
"["[^\]]*"]"  cut(1); yytext = yytext.trim().replace(/\s+/g, '_'); return 'LABEL';
"{"[^}]*"}"   yytext = yytext.slice(1, -1).replace(/\\([\\n])/g, '$1'); return 'RAW';
"+"[0-9]    { this.less(1); return 'SIGN'; }
[0-9]+"."   { this.unput('.'); return 'WHOLE'; }
"!"         { this.unput(yytext); this.begin('text'); }
"'"         { yy.buffer = ''; this.begin('text'); }
<text>"!"   { this.popState(); return 'BANG'; }
<text>[^!]  { this.popState(); }
[0-9.]      return 'DIGIT';
\s          return this.lex();
`);
  assert.equal(
    [imported.todos, imported.warnings.filter((warning) => !/never win/.test(warning))],
    [[], ["14: `yy.buffer = ''` is left out"]],
  );
  assert.ok(
    assertAgree(imported, textsOf("if·do·x·<·=·>·(·)·#f·[ a  b ]·{\\n\\a}·+·1·.·!·'· ", 1000)) > 1000,
  );
});

test('jison: a gathered string', async () => {
  const imported = await jison(raw`%x s
%%
["]          { yy.text = ''; this.begin('s'); }
<s>["]       { this.popState(); yytext = yy.text; return 'STRING'; }
<s>\\[n]     yy.text += '\n';
<s>\\["\\]   yy.text = yy.text + yytext[1];
<s>[^"\\]+   yy.text += yytext;
`);
  assertClean(imported);
  assert.equal(tokensOf(imported, '"a\\n"'), ['STRING "a\\n"']);
  assert.is(assertAgree(imported, ['"a\\n\\"b\\\\"""']), 2);
});

test('jison: a call that cannot be seen is one to-do, however often it stands', async () => {
  const { todos, warnings } = await jison(`%options flex
%%
[a] yy.log().debug('a'); console.log('a'); yy.count++;
[b] yy.log().debug('b'); yy.count++;
[c] this._input = ''; this.begin(yy.mode);
[d] yytext = yy.decode(yytext); return tokens.D;
[e] if (yy.raw) yytext = 'E'; return 'E';
[f][g] this.less(1);
`);
  assert.equal(todos, [
    '3: this rule and 1 more: it calls yy.log(), which cannot be seen and could change the tokens',
    `5: this rule: it changes the lexer's own "_input", so the tokens may differ`,
    '5: this rule: it enters a mode that is chosen by code, and the spec stays where it is',
    '6: rule D: its type comes from "tokens", and the spec has a guess from the name',
    '6: rule D: its text is computed by `yytext = yy.decode(yytext)`',
    '7: rule E: its text depends on `if (yy.raw)`',
    '8: this rule: what it gives back counts towards its length, and in the spec it does not',
  ]);
  assert.equal(warnings, ["3: `console.log('a')` is left out", '3: `yy.count++` is left out']);
});

test('what is too large is refused, with its place', async () => {
  const doubled = (line) => Array.from({ length: 30 }, (_, at) => line(`d${at + 1}`, `d${at}`)).join('\n');
  const definitions = `d0 [a]\n${doubled((name, last) => `${name} {${last}}{${last}}`)}\n%%\n{d30} return 1;\n`;
  const nested = (open, inner, close) => open.repeat(2000) + inner + close.repeat(2000);
  const chain = Array.from({ length: 2000 }, (_, at) => `d${at + 1} {d${at}}\n`).join('');
  for (const [read, source, expected] of share(
    [
      [flex, definitions, /^33: this has more than 200,000 characters in a pattern/],
      [jison, definitions, /^33: this has more than 200,000 characters in a pattern/],
      [flex, `%%\n${nested('(', 'a', ')')} ;\n`, /^2: this has more than 1,000 levels of groups/],
      [jison, `%%\n${nested('(', '"a"', ')')} ;\n`, /^2: this has more than 1,000 levels of groups/],
      [flex, `%%\na ${nested('{', ';', '}')}\n`, /^2: this has more than 500 levels of nested code/],
      [flex, `%%\na return ${nested('(', '1', ')')};\n`, /^2: this has more than 500 levels of nested code/],
      [jison, `%%\n"a" ${nested('{', ';', '}')}\n`, /^2: this has more than 500 levels of nested code/],
      [
        flex,
        `%{\n${doubled((name, last) => `#define ${name} ${last}; ${last}`)}\n%}\n%%\na d30;\n`,
        /^34: this has more than 200,000 tokens of code/,
      ],
      [
        flex,
        `%%\na d30();\n%%\n${doubled((name, last) => `void ${name}() { ${last}(); ${last}(); }`)}`,
        /^2: this has more than 200,000 steps/,
      ],
      [
        flex,
        `d0 a\n${chain}%%\n{d2000} ;\n`,
        /^2003: this (is nested too deeply|has more than 1,000 levels)/,
      ],
    ],
    3,
  ))
    assert.match(await failureOf(read(source)), expected);
  assert.is(typesOf(await flex(`%%\n${'('.repeat(990)}a${')'.repeat(990)} return A;\n`), 'a'), 'A');
});

test.run();
