/** The lexer of a jison grammar. */
export const LEX_SECTION = /(?<=^[ \t]*%lex\b)[\s\S]*?(?=\/lex\b)/m;
