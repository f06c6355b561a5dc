export const ADAPTERS = ['nearley', 'chevrotain', 'jison', 'ply'];

/** Arithmetic on numbers and on the lengths of strings, which are lexed in a mode. */
export const SUMS = {
  name: 'sums',
  adapters: ADAPTERS,
  brackets: { LPAREN: 'RPAREN' },
  tokens: [
    { name: 'SPACE', pattern: '\\s+', skip: true },
    { name: 'COMMENT', pattern: '#.*', skip: true },
    { name: 'NUMBER', pattern: '[0-9]+', value: 'number' },
    { name: 'IDENT', pattern: '[a-zA-Z]+', keywords: ['length'] },
    { literals: { PLUS: '+', STAR: '*', LPAREN: '(', RPAREN: ')' } },
    { name: 'QUOTE', literal: '"', push: 'string' },
  ],
  modes: {
    string: [
      { name: 'QUOTE', literal: '"', pop: true },
      { name: 'TEXT', fallback: true },
    ],
  },
};

/** An indented list, which has every kind of token that the end of the input brings. */
export const OUTLINE = {
  name: 'outline',
  adapters: ADAPTERS,
  indentation: true,
  brackets: { LPAREN: 'RPAREN' },
  tokens: [
    { name: 'SPACE', pattern: '[ \\t]+', skip: true },
    { name: 'COMMENT', pattern: '#.*', skip: true },
    { name: 'NEWLINE', pattern: '\\r\\n?|\\n' },
    { name: 'WORD', pattern: '[a-z]+' },
    { literals: { LPAREN: '(', RPAREN: ')' } },
    { name: 'EOF', eof: true },
  ],
};

/** The error that a call throws. */
export function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}
