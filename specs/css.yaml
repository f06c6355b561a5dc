# yaml-language-server: $schema=../generator/spec/schema.json
description: CSS Syntax Level 3. Every input has tokens, so this lexer never fails.
unicodeSets: true

# The standard first turns CR LF, CR and FF into LF, and NUL and lone surrogates into U+FFFD. Here the patterns take
# those as they stand, and only values replace them, so offsets are those of the source.
fragments:
  lineBreak: '[\n\r\f]'
  blank: '[ \t{lineBreak}]'
  oneBlank: '\r\n|{blank}'
  replaced: '[\0\p{Surrogate}]'
  end: '(?![^])'

  hex: '[\dA-Fa-f]'
  # One blank after the digits belongs to the escape, even a line break in a string.
  escape: '\\({hex}{1,6}{oneBlank}?|[^{hex}{lineBreak}])'
  # A backslash that ends the input is an escape too.
  cutEscape: '\\{end}'

  beyondAscii: '[\xb7\xc0-\xd6\xd8-\xf6\xf8-\u037d\u037f-\u1fff\u200c\u200d\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{10ffff}]'
  letter: '[A-Za-z_{beyondAscii}{replaced}]'
  namePart: '[{letter}\d\-]|{escape}'
  name: '(--|-?({letter}|{escape})){namePart}*'
  ident: '{name}|({name}|-)?{cutEscape}'

  integer: '[+\-]?\d+'
  decimal: '[+\-]?\d*\.\d+'
  scientific: '({integer}|{decimal})[eE]{integer}'
  plainAmount: '(?<integer>{integer})|{decimal}'

  stringPart: '[^"\x27\\{lineBreak}]|{escape}|\\(\r\n|{lineBreak})'
  # Strings without their closing quote. \x27 is the single quote.
  doubleQuoted: '"({stringPart}|\x27)*'
  singleQuoted: '\x27({stringPart}|")*'

  # Each letter of `url(` may be in either case, and escaped.
  u: '\\?[uU]|\\0{0,4}[57]5{oneBlank}?'
  r: '\\?[rR]|\\0{0,4}[57]2{oneBlank}?'
  l: '\\?[lL]|\\0{0,4}[46][cC]{oneBlank}?'
  urlOpener: '{u}{r}{l}\('
  urlPart: '[^"\x27\(\)\\\x01-\x20\x7f]|{escape}'

# The longest match wins; of equally long ones, the earliest rule.
tokens:
  # Blanks matter to a parser: `a .b` is not `a.b`.
  - { name: WHITESPACE, pattern: '{blank}+' }
  - { name: COMMENT, pattern: '/\*[^]*?(\*/|{end})', skip: true }

  - name: IDENT
    pattern: '{ident}'
    value:
      escapes: &escapes
        # Zero, a surrogate, and a number past the last code point.
        '\\(0{1,6}|0{0,2}(?i:d[89a-f]){hex}{2}|(1[{hex}--0]|[{hex}--[01]]{hex}){hex}{4}){oneBlank}?': "\uFFFD"
        '\\{hex}{1,6}{oneBlank}?': { radix: 16 }
        '\\?{replaced}': "\uFFFD"
        '\\(\r\n|{lineBreak})': ''
        '\\[^]': { strip: [1, 0] }
        '\\': "\uFFFD"

  - name: URL
    pattern: '{urlOpener}{blank}*{urlPart}*({blank}*(\)|{end})|{cutEscape})'
    value:
      escapes:
        # Unescaped, these stand only round the address. Any other `u` is itself.
        '{urlOpener}|{blank}|\)': ''
        '[uU]': { strip: 0 }
        <<: *escapes
  # Before a quote, `url(` is a function like any other. Anything else that is no URL runs to the next bare `)`.
  - { name: FUNCTION, pattern: '{name}\(', value: { strip: [0, 1], escapes: *escapes } }
  - { name: BAD_URL, pattern: '{urlOpener}{blank}*(?!{blank}|["\x27])([^\)\\]|\\[^])*(\)|\\?{end})' }

  - { name: AT_KEYWORD, pattern: '@{ident}', value: { strip: [1, 0], escapes: *escapes } }
  # Only a hash that is a name can select an id.
  - { name: ID_HASH, pattern: '#{ident}', value: { strip: [1, 0], escapes: *escapes } }
  - { name: HASH, pattern: '#{namePart}+{cutEscape}?', value: { strip: [1, 0], escapes: *escapes } }

  - { name: STRING, pattern: '{doubleQuoted}"|{singleQuoted}\x27', value: { strip: 1, escapes: *escapes } }
  # The end of the input closes a string, and drops a last backslash. A line break spoils it.
  - { name: STRING, pattern: '({doubleQuoted}|{singleQuoted}){end}', value: { strip: [1, 0], escapes: *escapes } }
  - { name: STRING, pattern: '({doubleQuoted}|{singleQuoted}){cutEscape}', value: { strip: 1, escapes: *escapes } }
  - { name: BAD_STRING, pattern: '{doubleQuoted}|{singleQuoted}' }

  - { name: INTEGER, pattern: '{integer}', value: number }
  - { name: NUMBER, pattern: '{decimal}|{scientific}', value: number }
  - { name: PERCENTAGE, pattern: '({integer}|{decimal}|{scientific})%', value: { strip: [0, 1], as: number } }
  # The second rule alone would do, but its groups take longer to find, and in a stream cannot wait. So the usual case goes first.
  - name: DIMENSION
    pattern: '(?<number>{plainAmount})(?<unit>[a-z]+)'
    value: { groups: { number: number, integer: number } }
  # `1e3-` is the number 1e3 and a dash, not 1 with the unit `e3-`.
  - name: DIMENSION
    pattern: '(?<number>{scientific}|{plainAmount}(?![eE]-?\d))(?<unit>{ident})'
    value: { groups: { number: number, integer: number, unit: { escapes: *escapes } } }

  - literals:
      COLON: ':'
      SEMICOLON: ';'
      COMMA: ','
      LPAREN: '('
      RPAREN: ')'
      LBRACKET: '['
      RBRACKET: ']'
      LBRACE: '{'
      RBRACE: '}'
      CDO: '<!--'
      CDC: '-->'
  - { name: DELIM, pattern: '[^]' }

styles:
  comment: [COMMENT, CDO, CDC]
  name: IDENT
  variableName.function: FUNCTION
  labelName: ID_HASH
  color: HASH
  keyword: AT_KEYWORD
  string: STRING
  url: URL
  number: [INTEGER, NUMBER, PERCENTAGE, DIMENSION]
  invalid: [BAD_STRING, BAD_URL]
  operator: DELIM
  punctuation: [COLON, SEMICOLON, COMMA]
  paren: [LPAREN, RPAREN]
  squareBracket: [LBRACKET, RBRACKET]
  brace: [LBRACE, RBRACE]

examples:
  - input: 'a.b > #c:not([d]) { margin: -1.5em 0 10% }'
    tokens:
      [IDENT: a, DELIM: ., IDENT: b, WHITESPACE, DELIM: '>', WHITESPACE, ID_HASH: '#c', COLON, FUNCTION: not(, LBRACKET,
       IDENT: d, RBRACKET, RPAREN, WHITESPACE, LBRACE, WHITESPACE, IDENT: margin, COLON, WHITESPACE, DIMENSION: -1.5em,
       WHITESPACE, INTEGER: '0', WHITESPACE, PERCENTAGE: 10%, WHITESPACE, RBRACE]
  - input: '@media/* why */--x,#00f'
    tokens: [AT_KEYWORD: '@media', IDENT: --x, COMMA, HASH: '#00f']
  - name: a blank ends an escape, and not the name
    input: '\31 0px'
    tokens: [IDENT: '\31 0px']
  - name: an exponent is not a unit
    input: 1e3,1em,1e3em,1e3-
    tokens: [NUMBER: '1e3', COMMA, DIMENSION: 1em, COMMA, DIMENSION: 1e3em, COMMA, NUMBER: '1e3', DELIM: '-']
  - name: only an address without quotes is one token
    input: url( a/*.png )url("a")url(a b\))
    tokens: [URL: url( a/*.png ), FUNCTION: url(, STRING: '"a"', RPAREN, BAD_URL: url(a b\))]
  - name: a line break spoils a string, and the end of the input closes one
    input: "'a\n'b"
    tokens: [BAD_STRING: "'a", WHITESPACE, STRING: "'b"]
