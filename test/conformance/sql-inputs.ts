// Inputs for the SQL lexer, valid and not. The oracle says what each should give.
import fc from 'fast-check';

const { raw } = String;

export const CORNERS = [
  raw`CREATE FUNCTION f(a int[], "B" text DEFAULT E'\t') RETURNS SETOF t LANGUAGE plpgsql AS $body$
    BEGIN RETURN QUERY EXECUTE $$select '$1'$$; END $body$;`,
  `SELECT t.*, j->'a'->>0, j#>>'{a}', j@>'{}', j?|array['a'], a[1:2], x::numeric(10,2) FROM t WHERE a!~*'b';`,
  'select f(a => 1, b := $2) where a<>b and a!=b and a<=-1 and a>=+1',
  ...[
    'SeLeCt',
    'error ERROR',
    'selects select$ _select',
    'ſelect',
    '\u212Aey',
    'aſ',
    'é😀 \u00a0x',
    'a$1 a$$b$$',
  ],
  ...[
    `'it''s'`,
    `''`,
    `''''`,
    `'''`,
    `'a''`,
    raw`'a\'`,
    `'a\nb'`,
    `'a' 'b'`,
    `'a'\n'b'`,
    `'a' \t\r\n \f\n'b'`,
  ],
  ...[`'a'\v\n\v'b'`, `'a'\r'b'`, `'a'\n'b`, `'a'\n`, `'a' /* c */\n'b'`, `'a' -- c\n'b'`, `'a'\nE'b'`],
  ...[raw`E'\''`, raw`e'\\'`, raw`e'\'`, `e'a'\n'\\''`, `e'\\\n'`, raw`e'\x41\101\xg\u00e9\U0001F600'`],
  ...[raw`e'\ud83d\ude00'`, raw`e'\u12'`, raw`e'\U0001F60'`, raw`e'\\u'`, raw`date'a\'`, `e 'a'`],
  ...[
    raw`U&'\0061' UESCAPE '!'`,
    `u&'a'\n'b'`,
    `u&'a''b'`,
    'u&"a""b"',
    'u&""',
    'u&a',
    `u& 'a'`,
    `u&'a`,
    'u&"a',
  ],
  ...[`B'10'`, `b'1'\n'0'`, `b'1''0'`, `x'1F'`, `X'g'`, `x'1`, `N'a'`, `n 'a'`, `in'a'`],
  ...['"a""b"', '""', '""""', '"""', '""a', '"select"', '"a"\n"b"', '"a\nb"'],
  ...[
    '$$$$',
    '$$a$b$$',
    '$a$ $A$ $a$',
    '$a$ $b$a$',
    '$é_1$x$é_1$',
    '$a$$',
    '$1$a$1$',
    '$a',
    '$',
    '$1a',
    '$1_0',
  ],
  ...['/**/', '/***/', '/*/ */', '/*/**/*/', '/* /* */', '/* -- */ a', '-- /*\na', `/* ' */`, '--\ra', '*/'],
  ...[
    'a+-b',
    'a@-b',
    'a*-b',
    '<=-',
    '=>-',
    '<>+',
    '!=-',
    '%-',
    '^-',
    '+++',
    '@--c',
    '+/*c*/',
    '@//*c*/',
    '-/-/',
  ],
  ...['<->', '<=>', '-|-', '||/', '**', '==', '`', '?', ':::', '::=', '...', '{ } \\'],
  ...[
    '1',
    '1.',
    '.5',
    '1.e5',
    '1e-5',
    '1_000.0_1e1_0',
    '0x_1F',
    '0O17',
    '0b1',
    '007',
    '99999999999',
    '1..2',
    '1.2.3',
  ],
  ...['1a', '1e', '1e+', '1_', '1__0', '1._1', '0x', '0x1g', '0b12', '0o8', '1.5é', '1e5$', '1$1', '1...2'],
];

function jumbleOf(pieces, ...blanks) {
  const piece = fc.constantFrom(...pieces.trim().split(/\s+/), ...blanks);
  return fc.array(piece, { minLength: 1, maxLength: 12, size: 'max' }).map((all) => all.join(''));
}

/** Each kind of jumble draws on the characters that one group of rules fights over. The last mixes them. */
export const jumbles = fc.oneof(
  jumbleOf('+ - - * / / < > = ~ ! @ # % ^ & | ` ? */', '\n'),
  jumbleOf('+ - * / < > =', ' '),
  jumbleOf('0 1 9 _ . . e E x o b f + - $ 0x 0b', ' '),
  jumbleOf(raw`' ' ' '' " e E u& U& b x n a \ \u00e9 --`, ' ', '\n', '\r', `'\n'`),
  jumbleOf(
    raw`' ' 'a' e'a' b'1' x'1' u&'a' n'a' \' - -- --c /**/`,
    ' ',
    '\f',
    '\n',
    '\r',
    ` --c\n'`,
    `'--'\n`,
  ),
  jumbleOf('$ $ $$ $a$ $A$ $é$ a 1 _', ' '),
  jumbleOf('/* /* */ */ * / -- a', ' ', '\n'),
  jumbleOf(
    `select Null iN ſ é 😀 a 1 1.5 $1 $$ 'a' e'b' "c" /**/ -- ( ) [ ] , ; : . = - @`,
    ' ',
    '\t',
    '\r\n',
  ),
);
