// Flex files, each with a sample and its tokens. against-flex.ts checks those, and random texts of the pieces.
const { raw } = String;

export const FLEX_FILES = {
  calculator: {
    source: raw`%{
#include <stdio.h>
%}
/* A comment. */
%option nounput noinput
%option case-insensitive
DIGIT   [[:digit:]]
ID      [[:alpha:]_][[:alnum:]_]*
EXP     e[-+]?{DIGIT}+
%%
  /* Keywords. */
if|then               return KEYWORD;
"else"                |
"end"                 { return (OTHER); }
{DIGIT}+("."{DIGIT}*)?{EXP}?  {
                        /* } */
                        return NUMBER;
                      }
{DIGIT}+/".."         return FROM;
".."                  return DOTS;
{ID}                  return NAME;
{ID}/[ \t]*"("        return CALL;
[-+*/()]              return yytext[0];
"<="|"<"              return LESS;
\n                    return '\n';
[ \t]+
%%
int unused(void) { return 0; }
`,
    pieces: 'if·Then·else·END·x·1·23·.·..·e·+·-·(·)· ·\t·\n·<·=·?·é',
    sample: 'IF f (1..2.5e3)<=else?\n',
    tokens: [
      'KEYWORD IF',
      'CALL f',
      '( (',
      'FROM 1',
      'DOTS ..',
      'NUMBER 2.5e3',
      ') )',
      'LESS <=',
      'OTHER else',
      "'\\n' \n",
    ],
  },
  conditions: {
    source: raw`%option stack
%x comment string
%s pragma
%%
^"#"[a-z]*            { BEGIN(pragma); return DIRECTIVE; }
<pragma>\n            BEGIN(INITIAL);
<pragma>[0-9]+        return LINE;
<INITIAL,pragma,comment>"/*"  yy_push_state(comment);
<comment>{
  [^*/\n]*            /* the text of a comment */
  "*/"                yy_pop_state();
  .|\n                ;
  <<EOF>>             return UNCLOSED;
}
'                     { yymore(); BEGIN string; }
<string>[^'\\\n]+|\\. yymore();
<string>['\n]         { BEGIN 0; return STRING; }
<string>\\\n?         { BEGIN 0; return BROKEN; }
[a-z\200-\377]+       return WORD;
[ ]+                  ;
[ ]+$                 return TRAILING;
[0-9]{1,2}            return SMALL;
<<EOF>>               { yyterminate(); }
`,
    pieces: "#·ab·é·1·234·/*·*/·*· ·\n·'a\\'b'\n·'x\n",
    sample: "#line 123 /* a /* b */ */\n123 'a\\'b' né  \n/*",
    tokens: [
      'DIRECTIVE #line',
      'LINE 123',
      'SMALL 12',
      'SMALL 3',
      "STRING 'a\\'b'",
      'WORD né',
      'TRAILING   ',
      'UNCLOSED ',
    ],
  },
  code: {
    source: raw`%option stack
%{
#define CLOSER(c) ((c) == '(' ? ')' : ']')
#define GIVE(name) do { return name; } while (0)
#ifdef UNSET
#define DIGITS() return WRONG
#elif !defined(UNSET) && 1
#define DIGITS() return NUMBER
#endif
static int depth, caller;
static int leave(int c, int state);
%}
%s round square
%x comment note
TAIL  [\x80-\xBF]
WIDE  [\xC2-\xDF]{TAIL}|[\xE0-\xEF]{TAIL}{2}
FIRST ^"="
NIL   ?i:nil
%%
[([]            { yy_push_state(*yytext == '(' ? round : square); return yytext[0]; }
[)\]]           return leave(yytext[0], YY_START);
<INITIAL>"{"    { depth = 1; BEGIN(comment); }
<comment>"{"    ++depth;
<comment>"}"    { depth -= 1; if (!depth) BEGIN(INITIAL); }
<comment>.|\n   ;
"#"             { caller = YY_START; BEGIN note; }
<note>\n        BEGIN(caller);
<note>.         ;
{FIRST}+        GIVE(RULER);
{NIL}           return NIL;
([a-z]|{WIDE})+ { if (!strcmp(yytext, "if") || strcmp("do", yytext) == 0) return KEYWORD; return NAME; }
[0-9]+".."      { yyless(yyleng - 2); return FROM; }
[0-9]+"."?      { if (yytext[0] == '0') return OCTAL; DIGITS(); }
"->"[0-9]       { yyless(1); return MINUS; }
[^\x80-\xff]    { switch (*yytext) { case ' ': case '\n': break; case '=': return EQUALS; default: return OTHER; } }
%%
static int leave(int c, int state) {
  if (state == INITIAL || c != CLOSER(state == round ? '(' : '[')) return STRAY;
  yy_pop_state();
  return c;
}
`,
    pieces: '(·)·[·]·{·}·#·\n·=·if·do·x·é·€·NiL·0·12·.·..·->· ',
    sample: '==(if]#)\n)é€{a{b}c}1..07->1',
    tokens: [
      'RULER ==',
      '( (',
      'KEYWORD if',
      'STRAY ]',
      ') )',
      'NAME é€',
      'FROM 1',
      'OTHER .',
      'OTHER .',
      'OCTAL 07',
      'MINUS -',
      'OTHER >',
      'NUMBER 1',
    ],
  },
  syntax: {
    source: raw`SIGN [+\-]
%%
"a b"+                return QUOTED;
\x41\102\C            return ESCAPED;
[]^-]                 return BRACKET;
[a-z]{-}[aeiou]       return CONSONANT;
(?i:go)(?s:.)         return FLAGGED;
(?x: 1 2 /* two */ 3) return SPACED;
0{2}?{SIGN}*?=        return GREEDY;
"\"\\"|"≤"            return TEXT;
a$b<c^                return PLAIN;
[[:^print:]]{-}[\n\x80-\xff]  return CONTROL;
`,
    pieces: 'a b·ABC·]·^·-·+·b·a·gO\r·\n·\r·123·00·0·=·"\\·≤·a$b<c^·\t',
    sample: 'a ba bABC]bGo\n12300+-="\\≤a$b<c^\t',
    tokens: [
      'QUOTED a ba b',
      'ESCAPED ABC',
      'BRACKET ]',
      'CONSONANT b',
      'FLAGGED Go\n',
      'SPACED 123',
      'GREEDY 00+-=',
      'TEXT "\\',
      'TEXT ≤',
      'PLAIN a$b<c^',
      'CONTROL \t',
    ],
  },
};
