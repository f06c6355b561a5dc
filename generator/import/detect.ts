// Tells the tool from a file's name and text.
import { Failure } from '../project/report.ts';
import { LEX_SECTION } from './jison/section.ts';
import { ANY_TOOL, GRAMMAR_TOOLS } from './tools.ts';

const SIGNS = {
  jison: [
    /^%options\b/m,
    /\bthis\.\w+\(/,
    /\byy\.\w/,
    /\breturn\s*\(?\s*("[^"\n]+"|'[^'\\\n]{2,}')/,
    /\byytext\s*=[^=]|\byytext\.\w/,
    /\breturn\s+yytext\s*(?![[\w])/,
  ],
  flex: [
    /^%(option|top)\b/m,
    /^\s*#\s*(include|define)\b/m,
    /\bBEGIN\b\s*[(\w]/,
    /\b(yylval|yymore|yyterminate|yy_push_state|printf)\b|\bECHO\s*;/,
    /\[:[a-z]+:\]/,
    /\breturn\s*\(?\s*[A-Z]\w*\s*\)?\s*;/,
  ],
};

/** Only a file with one of these endings is run, unless `--from` says that it is a module. */
export const MODULE_ENDING = /\.([cm]?[jt]s|[jt]sx|ne)$/i;

export function detectGrammar(file: string, text: string): string {
  const byEnding = Object.keys(GRAMMAR_TOOLS).find((tool) => GRAMMAR_TOOLS[tool]!.ending?.test(file));
  if (byEnding !== undefined) return byEnding;
  if (LEX_SECTION.test(text)) return 'jison';
  if (!/^[ \t]*%%/m.test(text)) {
    throw new Failure(`${file} is no ${ANY_TOOL} lexer`, {
      hint: 'give a JavaScript or TypeScript module that builds one, or a .l, .jisonlex, .jison or .g4 file',
    });
  }
  const hasProductions = /^\s*\w+\s*:\s/m.test(text);
  if (/\.jison$/i.test(file) && !hasProductions) return 'jison';
  if (/\.(jison|y|yy|ypp)$/i.test(file) || /^%(token|left|right|union)\b/m.test(text))
    throw new Failure(`${file} is a grammar without a %lex part`, {
      hint: 'give the file of its lexer, which ends in .l or .jisonlex',
    });
  const score = (signs: RegExp[]): number => signs.filter((sign) => sign.test(text)).length;
  return score(SIGNS.jison) > score(SIGNS.flex) ? 'jison' : 'flex';
}
