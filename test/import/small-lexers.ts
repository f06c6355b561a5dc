// A small lexer for each kind of fault that real lexers have shown. They are model-written.
const { raw } = String;

export const SMALL_LEXERS = {
  'anchored-definition.l': raw`bang ^"!"
%%
{bang}  return BANG;
.       return OTHER;
%%
`,
  'any-character.l': raw`%x Q
%%
.       { if (yytext[0] == '<') BEGIN(Q); return yytext[0]; }
<Q>">"  BEGIN(INITIAL);
%%
`,
  'astral.cjs': raw`module.exports = require('moo').compile({ str: /".*?[^\\\n]"/ });
`,
  'begin-in-macro.l': raw`%{
#define GO_HOME() BEGIN(INITIAL)
#define LEAVE(t) (BEGIN(INITIAL), t)
%}
%x Q
%%
"<"     { BEGIN(Q); return OPEN; }
<Q>">"  { GO_HOME(); return CLOSE; }
<Q>";"  { return LEAVE(SEMI); }
%%
`,
  'bookkeeping.l': raw`%%
"a"     { track(); return A; }
"b"     { track(); return B; }
"c"     { printf("saw %s\n", yytext); return C; }
\n      { row++; }
[0-9]+  { yylval.n = atoi(yytext); return N; }
%%
`,
  'bound-matcher.cjs': raw`const { createToken, Lexer } = require('chevrotain');
class M { constructor() { this.re = /[a-z]+-[0-9]+[^0-9]/y; } run(s, at) { this.re.lastIndex = at; const m = this.re.exec(s + '!'); if (m) m[0] = m[0].slice(0, -1); return m; } }
const m = new M();
exports.lexer = new Lexer([createToken({ name: 'Tag', pattern: m.run.bind(m), line_breaks: false }), createToken({ name: 'Comma', pattern: /,/ })], { positionTracking: 'onlyOffset' });
`,
  'branch.jisonlex': raw`%%
[a-z]+ %{ if (yy.types[yytext]) return 'TYPE'; return 'NAME'; %}
[0-9]+ %{ if (yy.on) { return 'NUM'; } %}
`,
  'call-argument.l': raw`%%
[()]    { return bracket(yytext[0], YY_START); }
%%
`,
  'categories.cjs': raw`const { createToken, Lexer } = require('chevrotain');
const Sign = createToken({ name: 'Sign', pattern: Lexer.NA });
exports.Plus = createToken({ name: 'Plus', pattern: /\+/, categories: Sign });
exports.Minus = createToken({ name: 'Minus', pattern: /-/, categories: Sign });
exports.tokensFor = (config) => [exports.Plus, exports.Minus, createToken({ name: 'Sep', pattern: config.sep })];
`,
  'comment-by-input.l': raw`%%
"{"     { int c; while ((c = input()) != '}' && c != 0) {} }
[a-z]+  return WORD;
%%
`,
  'factory-rules.ts': raw`export const table = { word: /[a-z]+/ }
`,
  'factory.ts': raw`import Moo from 'moo'
import { table } from './factory-rules'
export function make() { return Moo.compile(table) }
`,
  'guard.l': raw`%x Q
%%
"<"     { n = 0; BEGIN(Q); }
<Q>">"  { if (n == 0) { BEGIN(INITIAL); return EMPTY; } BEGIN(INITIAL); return TAG; }
<Q>.    { if (n > 99) { BEGIN(INITIAL); return TOO_LONG; } buf[n++] = *yytext; }
[a-z]+  return WORD;
%%
`,
  'inline.ne': raw`@{%
const lexer = require('moo').compile({ word: /[a-z]+/ });
%}
@lexer lexer
main -> %word
`,
  'pop-pop-begin.jisonlex': raw`%x A B C
%%
"("     { this.begin('A'); return 'OPEN'; }
<A>"["  { this.begin('B'); return 'INNER'; }
<B>"!"  { this.popState(); this.popState(); this.begin('C'); return 'JUMP'; }
<C>"."  { this.popState(); return 'DONE'; }
"z"     return 'Z';
`,
  'second-lexer.cjs': raw`const moo = require('moo');
const helper = moo.compile({ digits: /[0-9]+/ });
class Scanner { constructor(text) { this.lexer = moo.compile({ word: /[a-z]+/, gap: / +/ }).reset(text); } }
module.exports = { Scanner, splitDigits: (s) => [...helper.reset(s)] };
`,
  'string-buffer.l': raw`%x S
%%
\"          { at = buffer; BEGIN(S); }
<S>\"       { *at = 0; yylval.text = strdup(buffer); BEGIN(INITIAL); return STRING; }
<S>\\n      { *at++ = '\n'; }
<S>\\\"     { *at++ = '"'; }
<S>[^\\"]   { *at++ = *yytext; }
[a-z]+      { return WORD; }
%%
`,
  'trim.jisonlex': raw`%%
[a-z ]+   { yytext = yytext.trim(); return 'WORDS'; }
`,
  'wrapper.cjs': raw`const moo = require('moo');
const inner = moo.compile({ word: /[a-z]+/, gap: / +/ });
module.exports = { reset: (s) => inner.reset(s), next() { let t; do t = inner.next(); while (t && t.type === 'gap'); return t; }, save: () => inner.save(), has: () => true, formatError: (t) => inner.formatError(t) };
`,
};
