// The code of a nearley grammar, as a module that exports its lexer.
import { Failure } from '../../project/report.ts';

export const NEARLEY_ENDING = /\.ne$/i;

/** All else becomes blanks, so that the code keeps its places. */
export function moduleOfGrammar(file: string, text: string): string {
  const blank = (part: string): string => part.replace(/[^\r\n]/g, ' ');
  let lexer: string | undefined;
  const code = text.replace(
    /@\{%([\s\S]*?)%\}|\{%[\s\S]*?%\}|#.*|"(?:\\.|[^"\\\n])*"|@lexer\s+([\w$?+]+)|./g,
    (part, script, name) => {
      lexer ??= name;
      return script === undefined ? blank(part) : `   ${script}${/\/\/.*$/.test(script) ? '  ' : ' ;'}`;
    },
  );
  if (lexer === undefined) {
    throw new Failure(`${file} is a nearley grammar without @lexer`, {
      hint: 'nearley then reads a character at a time; if another file has the @lexer, give that one',
    });
  }
  return `${code}\nexports.${lexer} = ${lexer};\n`;
}
