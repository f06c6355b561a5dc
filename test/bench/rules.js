// The rules that every contender is given.

const SPACE = { name: 'SPACE', pattern: '[ \\t\\r\\n]+', skip: true };

export const KEYWORDS =
  `break case catch class const continue default delete do else false finally for function if in
  instanceof let new null return switch this throw true try typeof var void while`.split(/\s+/);

// Longest first, for the peers that take the first rule to match.
const OPERATORS =
  `>>>= ... === !== **= <<= >>= >>> &&= ||= ??= => == != <= >= && || ?? ?. ++ -- += -= *= /= %= &= |= ^=
  << >> ** { } ( ) [ ] ; , < > + - * / % & | ^ ! ~ ? : = . # @ \\ \` " '`.split(/\s+/);

const PUNCTUATION = { LBRACE: '{', RBRACE: '}', LBRACKET: '[', RBRACKET: ']', COLON: ':', COMMA: ',' };

export const RULES = {
  json: [
    SPACE,
    { name: 'STRING', pattern: '"(?:[^"\\\\\\n]|\\\\.)*"' },
    { name: 'NUMBER', pattern: '-?(?:0|[1-9][0-9]*)(?:\\.[0-9]+)?(?:[eE][+-]?[0-9]+)?' },
    ...Object.entries({ ...PUNCTUATION, TRUE: 'true', FALSE: 'false', NULL: 'null' }).map(
      ([name, literal]) => ({ name, literal }),
    ),
  ],
  code: [
    SPACE,
    { name: 'LINE_COMMENT', pattern: '//[^\\n]*', skip: true },
    { name: 'BLOCK_COMMENT', pattern: '/\\*[^*]*\\*+(?:[^/*][^*]*\\*+)*/', skip: true },
    { name: 'IDENT', pattern: '[A-Za-z_$][A-Za-z0-9_$]*', keywords: KEYWORDS },
    { name: 'NUMBER', pattern: '[0-9]+(?:\\.[0-9]+)?' },
    { name: 'STRING', pattern: `"(?:[^"\\\\\\n]|\\\\.)*"|'(?:[^'\\\\\\n]|\\\\.)*'` },
    ...OPERATORS.map((literal, index) => ({ name: `OP${index}`, literal })),
  ],
};

const LETTER = 'A-Za-z_$\\u00c0-\\ud7ff';
RULES.unicode = RULES.code.map((rule) =>
  rule.name === 'IDENT' ? { ...rule, pattern: `[${LETTER}][${LETTER}0-9]*` } : rule,
);

export const WORKLOADS = {
  'indented JSON': { rules: 'json', file: 'world-countries/countries.json' },
  'dense JSON': { rules: 'json', file: 'caniuse-db/data.json' },
  code: { rules: 'code', file: 'typescript/lib/_tsc.js' },
  'commented code': { rules: 'code', file: 'lodash/lodash.js' },
  'small library': { rules: 'code', file: 'jquery/dist/jquery.js' },
  'not ASCII': { rules: 'unicode', twin: 'code' },
};
