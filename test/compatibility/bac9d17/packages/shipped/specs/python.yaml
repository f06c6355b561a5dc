# yaml-language-server: $schema=../generator/spec/schema.json
description: Python 3.14, with the token names of its tokenize module.

# Makes INDENT and DEDENT, and skips a NEWLINE that ends no logical line.
indentation: true

# Between these, line breaks and indentation do not count.
brackets: { LPAR: RPAR, LSQB: RSQB, LBRACE: RBRACE }

fragments:
  lineBreak: '\r\n?|\n'
  continuation: '\\{lineBreak}'

  digits: '[0-9](_?[0-9])*'
  mantissa: '{digits}(\.{digits}?)?|\.{digits}'
  decimal: '{mantissa}([eE][+-]?{digits})?'
  hex: '0[xX](_?[0-9a-fA-F])+'
  octal: '0[oO](_?[0-7])+'
  binary: '0[bB](_?[01])+'

  prefix: '[uU]|[bB][rR]?|[rR][bB]?'
  # Even in a raw string, a backslash keeps the next character from ending it.
  escape: '\\\r\n|\\[^]'
  # Strings without their closing quotes, so that an error rule can use them too. \x27 is the single quote.
  single: '\x27([^\x27\\\r\n]|{escape})*'
  double: '"([^"\\\r\n]|{escape})*'
  single3: '\x27{3}(\x27{0,2}([^\x27\\]|{escape}))*'
  double3: '"{3}("{0,2}([^"\\]|{escape}))*'

  # The text of an f-string or t-string. It stops at a brace, which no backslash escapes, and at `\N`.
  textEscape: '\\\r\n|\\[^{}N]'
  singleText: '([^\x27{}\\\r\n]|{textEscape})+'
  doubleText: '([^"{}\\\r\n]|{textEscape})+'
  single3Text: '(\x27{0,2}([^\x27{}\\]|{textEscape}))+|\x27{1,2}'
  double3Text: '("{0,2}([^"{}\\]|{textEscape}))+|"{1,2}'
  namedEscape: '\\N\{[\w -]*\}'
  rawF: '[rR][fF]|[fF][rR]'
  rawT: '[rR][tT]|[tT][rR]'

tokens:
  # These are apart from `code` because the fields of an f-string read them differently.
  - literals: { COLON: ':', COLONEQUAL: ':=', LPAR: '(', LSQB: '[', LBRACE: '{', RBRACE: '}' }
  - include: code

modes:
  code:
    - { name: SPACE, pattern: '[ \t\f]+', skip: true }
    # `trivia` is delivered, but a line that holds nothing else is still blank.
    - { name: COMMENT, pattern: '#[^\r\n]*', trivia: true }
    - { name: NEWLINE, pattern: '{lineBreak}' }

    - { error: the input ends after a line continuation, pattern: '{continuation}(?![^])' }
    # A statement may begin with a backslash. In the first column that is as good as a blank line. Anywhere else
    # it fixes the indentation, and the lines that it joins have no say.
    - { name: NEWLINE, pattern: '(?<![ \t]){continuation}', after: [NEWLINE, $start] }
    - { name: CONTINUATION, pattern: '{continuation}|(?<=[ \t])({continuation}[ \t\f]*)+', skip: true }

    # Only a parser can tell when match, case, type and _ are keywords, so they stay names.
    - name: NAME
      pattern: '[\p{XID_Start}_]\p{XID_Continue}*'
      keywords:
        ['False', None, 'True', and, as, assert, async, await, break, class, continue, def, del, elif, else, except,
         finally, for, from, global, if, import, in, is, lambda, nonlocal, not, or, pass, raise, return, try,
         while, with, yield]

    - { name: NUMBER, pattern: '{decimal}[jJ]?|{hex}|{octal}|{binary}' }
    # An error rule wins only where it matches more than the rule above it.
    - error: this number is malformed
      pattern: '({digits}|{digits}?\.{digits}|{mantissa}[eE][+-]?{digits}|{hex})_|{mantissa}[eE][+-]|0[xXoObB]|({octal}|{binary})[0-9_]'

    - { name: STRING, pattern: '{prefix}?({single}\x27|{double}"|{single3}\x27{3}|{double3}"{3})' }
    - { error: this string is never closed, pattern: '{prefix}?({single}|{double}|{single3}|{double3})' }

    # The mode remembers how the string began, while its fields hold other strings.
    - { name: FSTRING_START, pattern: '[fF]\x27', push: fSingle }
    - { name: FSTRING_START, pattern: '[fF]"', push: fDouble }
    - { name: FSTRING_START, pattern: '[fF]\x27{3}', push: fSingle3 }
    - { name: FSTRING_START, pattern: '[fF]"{3}', push: fDouble3 }
    - { name: FSTRING_START, pattern: '{rawF}\x27', push: rfSingle }
    - { name: FSTRING_START, pattern: '{rawF}"', push: rfDouble }
    - { name: FSTRING_START, pattern: '{rawF}\x27{3}', push: rfSingle3 }
    - { name: FSTRING_START, pattern: '{rawF}"{3}', push: rfDouble3 }
    - { name: TSTRING_START, pattern: '[tT]\x27', push: tSingle }
    - { name: TSTRING_START, pattern: '[tT]"', push: tDouble }
    - { name: TSTRING_START, pattern: '[tT]\x27{3}', push: tSingle3 }
    - { name: TSTRING_START, pattern: '[tT]"{3}', push: tDouble3 }
    - { name: TSTRING_START, pattern: '{rawT}\x27', push: rtSingle }
    - { name: TSTRING_START, pattern: '{rawT}"', push: rtDouble }
    - { name: TSTRING_START, pattern: '{rawT}\x27{3}', push: rtSingle3 }
    - { name: TSTRING_START, pattern: '{rawT}"{3}', push: rtDouble3 }

    - literals:
        RPAR: ')'
        RSQB: ']'
        COMMA: ','
        SEMI: ';'
        DOT: '.'
        ELLIPSIS: '...'
        RARROW: '->'
        EXCLAMATION: '!'
        PLUS: '+'
        MINUS: '-'
        STAR: '*'
        DOUBLESTAR: '**'
        SLASH: '/'
        DOUBLESLASH: '//'
        PERCENT: '%'
        AT: '@'
        AMPER: '&'
        VBAR: '|'
        CIRCUMFLEX: '^'
        TILDE: '~'
        LEFTSHIFT: '<<'
        RIGHTSHIFT: '>>'
        LESS: '<'
        GREATER: '>'
        LESSEQUAL: '<='
        GREATEREQUAL: '>='
        EQEQUAL: '=='
        NOTEQUAL: ['!=', '<>']
        EQUAL: '='
        PLUSEQUAL: '+='
        MINEQUAL: '-='
        STAREQUAL: '*='
        DOUBLESTAREQUAL: '**='
        SLASHEQUAL: '/='
        DOUBLESLASHEQUAL: '//='
        PERCENTEQUAL: '%='
        ATEQUAL: '@='
        AMPEREQUAL: '&='
        VBAREQUAL: '|='
        CIRCUMFLEXEQUAL: '^='
        LEFTSHIFTEQUAL: '<<='
        RIGHTSHIFTEQUAL: '>>='

  # Raw f-strings and t-strings. Their text is `trivia` so that `after`, in `braces`, sees past it.
  rfSingle:
    - { name: FSTRING_MIDDLE, pattern: '{singleText}', trivia: true }
    - { name: FSTRING_END, literal: "'", pop: true }
    - include: fText
  rfDouble:
    - { name: FSTRING_MIDDLE, pattern: '{doubleText}', trivia: true }
    - { name: FSTRING_END, literal: '"', pop: true }
    - include: fText
  rfSingle3:
    - { name: FSTRING_MIDDLE, pattern: '{single3Text}', trivia: true }
    - { name: FSTRING_END, literal: "'''", pop: true }
    - include: fText
  rfDouble3:
    - { name: FSTRING_MIDDLE, pattern: '{double3Text}', trivia: true }
    - { name: FSTRING_END, literal: '"""', pop: true }
    - include: fText
  rtSingle:
    - { name: TSTRING_MIDDLE, pattern: '{singleText}', trivia: true }
    - { name: TSTRING_END, literal: "'", pop: true }
    - include: tText
  rtDouble:
    - { name: TSTRING_MIDDLE, pattern: '{doubleText}', trivia: true }
    - { name: TSTRING_END, literal: '"', pop: true }
    - include: tText
  rtSingle3:
    - { name: TSTRING_MIDDLE, pattern: '{single3Text}', trivia: true }
    - { name: TSTRING_END, literal: "'''", pop: true }
    - include: tText
  rtDouble3:
    - { name: TSTRING_MIDDLE, pattern: '{double3Text}', trivia: true }
    - { name: TSTRING_END, literal: '"""', pop: true }
    - include: tText

  # The others differ in one thing: the braces of \N{EM DASH} are no field. YAML's `*f` repeats the rule at `&f`.
  fSingle: [include: rfSingle, &f { name: FSTRING_MIDDLE, pattern: '{namedEscape}', trivia: true }]
  fDouble: [include: rfDouble, *f]
  fSingle3: [include: rfSingle3, *f]
  fDouble3: [include: rfDouble3, *f]
  tSingle: [include: rtSingle, &t { name: TSTRING_MIDDLE, pattern: '{namedEscape}', trivia: true }]
  tDouble: [include: rtDouble, *t]
  tSingle3: [include: rtSingle3, *t]
  tDouble3: [include: rtDouble3, *t]

  # A format spec is lexed in its string's mode, and a `countsAs` label tells it from plain text. Fields nest three
  # deep at most, so five labels are enough:
  #
  #   f"text {a:spec1 {b:spec2 {c:spec3} rest2} rest1} text"
  #
  # A doubled brace is text, except for `}}` anywhere in a format spec and `{{` up to the spec's first field.
  fText:
    - { name: FSTRING_MIDDLE, literal: ['\', '\N'], trivia: true }
    - { name: FSTRING_MIDDLE, literal: '{{', notAfter: [spec1, spec2, spec3], trivia: true }
    - { name: FSTRING_MIDDLE, literal: '}}', notAfter: [spec1, spec2, spec3, rest1, rest2], trivia: true }
    - include: braces
  tText:
    - { name: TSTRING_MIDDLE, literal: ['\', '\N'], trivia: true }
    - { name: TSTRING_MIDDLE, literal: '{{', notAfter: [spec1, spec2, spec3], trivia: true }
    - { name: TSTRING_MIDDLE, literal: '}}', notAfter: [spec1, spec2, spec3, rest1, rest2], trivia: true }
    - include: braces

  braces:
    - { error: fields are nested too deeply, literal: '{', after: spec3 }
    - { name: LBRACE, literal: '{', after: [spec2, rest2], push: field3 }
    - { name: LBRACE, literal: '{', after: [spec1, rest1], push: field2 }
    - { name: LBRACE, literal: '{', push: field1 }
    - { name: RBRACE, literal: '}', after: spec3, countsAs: rest2 }
    - { name: RBRACE, literal: '}', after: [spec2, rest2], countsAs: rest1 }
    - { name: RBRACE, literal: '}', after: [spec1, rest1] }
    - { error: 'a single "}" closes no field: write "}}"', literal: '}' }
    - { error: the line ends inside a string, pattern: '{lineBreak}', pop: true }
    - { error: the input ends inside a string, eof: true }

  # The expression of a field. Its first colon, even that of `:=`, goes back to the string for the format spec.
  field1:
    - { name: COLON, literal: ':', pop: true, countsAs: spec1 }
    - { name: RBRACE, literal: '}', pop: true }
    - include: expression
  field2:
    - { name: COLON, literal: ':', pop: true, countsAs: spec2 }
    - { name: RBRACE, literal: '}', pop: true, countsAs: rest1 }
    - include: expression
  field3:
    - { name: COLON, literal: ':', pop: true, countsAs: spec3 }
    - { name: RBRACE, literal: '}', pop: true, countsAs: rest2 }
    - include: expression

  expression:
    # Within further brackets a colon is ordinary again. The closer undoes its opener's `push`.
    - { literals: { LPAR: '(', LSQB: '[', LBRACE: '{' }, push: main }
    - include: code

examples:
  - input: "if x:  # why\n\n    y = (1,\n  2.5j)\nz"
    tokens:
      [IF, NAME: x, COLON, COMMENT: '# why', NEWLINE, INDENT: '    ', NAME: y, EQUAL, LPAR, NUMBER: '1', COMMA,
       NUMBER: 2.5j, RPAR, NEWLINE, DEDENT, NAME: z, NEWLINE: '']
  - name: a conversion, and a format spec with a field of its own
    input: 'f"a{b!r:>{c}}"'
    tokens:
      [FSTRING_START: 'f"', FSTRING_MIDDLE: a, LBRACE, NAME: b, EXCLAMATION, NAME: r, COLON, FSTRING_MIDDLE: '>',
       LBRACE, NAME: c, RBRACE, RBRACE, FSTRING_END: '"', NEWLINE]
  - name: a field may use its string's own quote
    input: 't"{f"{{"}"'
    tokens:
      [TSTRING_START, LBRACE, FSTRING_START, FSTRING_MIDDLE: '{{', FSTRING_END, RBRACE, TSTRING_END, NEWLINE]
  - name: a raw string has no named escapes
    input: 'f"\N{BEL}" rf"\N{BEL}"'
    tokens:
      [FSTRING_START, FSTRING_MIDDLE: '\N{BEL}', FSTRING_END,
       FSTRING_START, FSTRING_MIDDLE: '\N', LBRACE, NAME: BEL, RBRACE, FSTRING_END, NEWLINE]
  - input: "if x:\n    y\n  z\n"
    error: '3:3: this indentation matches no outer level'
  - input: x = 'a
    error: '1:5: this string is never closed'
