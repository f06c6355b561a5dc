# yaml-language-server: $schema=../generator/spec/schema.json
description: >-
  xonsh, the shell that extends Python. Start in `python` for a script, or in `subprocess` for a command line.

# Brackets switch between two languages. In Python, blanks are skipped and some words are keywords. In a command,
# blanks part the arguments, so they are tokens (WS), and `2>&1` is a redirect. Both cut text in the same places:
# `--all` is MINUS MINUS NAME, and a parser joins what no WS parts.
start: python
errorType: ERRORTOKEN
unicodeSets: true

# Gives INDENT and DEDENT, and skips line breaks inside brackets and on empty lines.
indentation: true

# An opener's rule pushes a mode. Its closer returns to the mode before, and needs no `pop`.
brackets:
  LPAREN: RPAREN
  LBRACKET: RBRACKET
  LBRACE: RBRACE
  AT_LPAREN: RPAREN
  DOLLAR_LBRACE: RBRACE
  DOLLAR_LPAREN: RPAREN
  DOLLAR_LBRACKET: RBRACKET
  BANG_LPAREN: RPAREN
  BANG_LBRACKET: RBRACKET
  ATDOLLAR_LPAREN: RPAREN
  ATBANG_LPAREN: RPAREN

fragments:
  blank: '[ \t\f]'
  continuation: '\\\r?\n'
  comment: '#[^\r\n]*'
  # White space as Python counts it, and all else.
  space: '[\t-\r\x1c-\x1f\x85\p{Z}]'
  notSpace: '[^{space}]'

  wordChar: '[\p{L}\p{N}_]'
  # The word characters that may start and continue an identifier.
  nameStart: '[{wordChar}&&[\p{XID_Start}_]]'
  nameChar: '[{wordChar}&&\p{XID_Continue}]'

  digits: '[0-9](_?[0-9])*'
  exponent: '[eE][+\-]?{digits}'
  integer: '0(_?0)*|[1-9](_?[0-9])*|0[xX](_?[0-9a-fA-F])+|0[oO](_?[0-7])+|0[bB](_?[01])+'
  float: '({digits}\.{digits}?|\.{digits}){exponent}?|{digits}{exponent}'

  # Python's string prefixes, and `p` for a path.
  prefix: '[bB][rR]?|[rR][bBfFp]?|[fF][rRp]?|p[rRfF]?|[uU]'
  opener: '{prefix}?(?<quote>["''])'
  # A string's text on one line. A backslash protects the next character, in a raw string too.
  text: '((?!\k<quote>)[^\\\n]|\\[^\n])*'
  # The lines of a string that end in a backslash. After the first, even a protected backslash will do.
  lines: '{text}{continuation}({text}\\?{continuation})*'
  # The rest of a triple-quoted string up to its closer: quotes come at most two in a row.
  triple: '\k<quote>{2}(\k<quote>{0,2}((?!\k<quote>)[^\\]|\\[^]))*'

  stdout: 'out|o|1'
  stderr: 'err|e|2'

# The longest match wins; of equally long ones, the earliest rule.
modes:
  python:
    - include: sharedRules
    - include: looseRules
    - include: pythonRules

  subprocess:
    - include: redirects
    - include: subprocessWithoutRedirects

  subprocessWithoutRedirects:
    - include: sharedRules
    - include: looseRules
    - { name: WS, pattern: '(?<=[^\n]){blank}+' }
    - include: subprocessRules

  # The same three with tight comments: `#` begins a comment only after a space, so `issue#12` is one argument.
  tightPython:
    - include: sharedRules
    - include: tightRules
    - include: pythonRules

  tightSubprocess:
    - include: redirects
    - include: tightSubprocessWithoutRedirects

  tightSubprocessWithoutRedirects:
    - include: sharedRules
    - include: tightRules
    # Here the space before `#` belongs to the comment, and WS leaves it alone.
    - { name: COMMENT, pattern: '(?<=[^\n]) {comment}', skip: true }
    - { name: WS, pattern: '(?<=[^\n])([\t\f]| (?!#))+' }
    - include: subprocessRules

  # The rest are never entered: they are lists of rules for the modes above to include.
  looseRules:
    - { name: COMMENT, pattern: '{comment}', skip: true }
    # A command that opens in a line's first column has tight comments. Unlike `^`, (?<![^\n]) takes only LF for
    # the end of a line.
    - { name: DOLLAR_LPAREN, pattern: '(?<![^\n])\$\(', push: tightSubprocess }
    - { name: DOLLAR_LBRACKET, pattern: '(?<![^\n])\$\[', push: tightSubprocess }
    - { name: BANG_LPAREN, pattern: '(?<![^\n])!\(', push: tightSubprocess }
    - { name: BANG_LBRACKET, pattern: '(?<![^\n])!\[', push: tightSubprocess }
    - push: python
      literals: &pythonOpeners
        LPAREN: '('
        LBRACKET: '['
        LBRACE: '{'
        AT_LPAREN: '@('
        DOLLAR_LBRACE: '${'
    - push: subprocess
      literals: &subprocessOpeners
        DOLLAR_LPAREN: '$('
        DOLLAR_LBRACKET: '$['
        BANG_LPAREN: '!('
        BANG_LBRACKET: '!['
        ATDOLLAR_LPAREN: '@$('
        ATBANG_LPAREN: '@!('

  tightRules:
    - { name: COMMENT, pattern: '(?<= ){comment}', skip: true }
    - { push: tightPython, literals: *pythonOpeners }
    - { push: tightSubprocess, literals: *subprocessOpeners }

  pythonRules:
    - { name: BLANKS, pattern: '{blank}+', skip: true }
    - include: continuations
    - name: NAME
      pattern: '{nameStart}{wordChar}*'
      keywords:
        ['False', None, 'True', as, assert, async, await, break, case, class, continue, def, del, elif, else, except,
         finally, for, from, global, if, import, in, is, lambda, match, nonlocal, not, pass, raise, return, try,
         type, while, with, yield]
    - include: badWords
    - { error: this quote is not closed on its line, literal: ["'", '"', '`'] }
    - { error: this character has no meaning in Python mode, pattern: '[^]' }

  subprocessRules:
    # Blanks that begin a line part nothing.
    - { name: BLANKS, pattern: '(?<![^\n]){blank}+', skip: true }
    # A continuation parts two arguments, unless blanks have done so.
    - { name: CONTINUATION_WS, pattern: '(?<=[^ \t\f\n]){continuation}' }
    - { name: CONTINUATION_WS, pattern: '{continuation}', after: [INDENT, DEDENT] }
    - include: continuations
    - { name: NAME, pattern: '{nameStart}{wordChar}*' }
    - include: badWords
    # Any other character, even a lone quote, is a part of an argument.
    - { name: NAME, pattern: '[^]' }

  continuations:
    # Indentation counts at a line's first delivered token. In xonsh it counts at a leading backslash too, so that
    # one is delivered.
    - { name: CONTINUATION, pattern: '{continuation}', after: [$start, NEWLINE, INDENT, DEDENT] }
    - { name: CONTINUATION, pattern: '{continuation}', skip: true }

  # These match good words too, but come after the rules for those and so lose the tie.
  badWords:
    - { error: this word is not an identifier, pattern: '([{wordChar}--[0-9_]]|\$_){wordChar}*' }

  # Neither kind looks at what follows: `2>path` is `2>p` and `ath`, as in xonsh.
  redirects:
    - { name: IOREDIRECT1, pattern: '({stdout}|{stderr}|all|a|&)>>?' }
    - { name: IOREDIRECT2, pattern: '{stderr}>({stdout}|&1|p)|{stdout}>({stderr}|&2)|(all|a)>p' }

  sharedRules:
    - { name: NEWLINE, pattern: '\r?\n' }
    # A comment with a line to itself needs no space before it, and a lone CR does not end it.
    - { name: COMMENT, pattern: '#([^\r\n]|\r(?!\n))*', after: [$start, NEWLINE], skip: true }

    - { name: NUMBER, pattern: '{integer}|{float}|({digits}|{float})[jJ]' }
    - { name: DOLLAR_NAME, pattern: '\$([\p{L}\p{N}]{wordChar}*|_{nameChar}*)' }
    # A glob or regular expression between backticks.
    - { name: SEARCHPATH, pattern: '([rgpfm]*|@{wordChar}*)`([^`\\\n]|\\[^\n])*`' }

    # An f-string is one token, as up to Python 3.11.
    - { name: STRING, pattern: '{opener}({lines}?{text}|{triple}\k<quote>{2})\k<quote>' }
    # A string that does close is longer than these errors. (?![^]) is the end of the input.
    - error: EOF in multi-line string
      pattern: '{opener}({triple}\k<quote>{0,2}\\?|{lines}(?![^]))'
    - error: this continued string is not closed
      pattern: '{opener}{lines}{text}\\?'

    # `and` and `or` are operators only between white space, so that `black-and-white` is one argument.
    - { name: AND, pattern: '&&|(?<!{notSpace})and(?={space}|\\(?![^\n]))' }
    - { name: OR, pattern: '\|\||(?<!{notSpace})or(?={space}|\\(?![^\n]))' }

    - literals:
        RPAREN: ')'
        RBRACKET: ']'
        RBRACE: '}'
        COMMA: ','
        PERIOD: '.'
        SEMI: ';'
        COLON: ':'
        ELLIPSIS: '...'
        PLUS: '+'
        MINUS: '-'
        TIMES: '*'
        AT: '@'
        DIVIDE: '/'
        DOUBLEDIV: '//'
        MOD: '%'
        POW: '**'
        PIPE: '|'
        AMPERSAND: '&'
        TILDE: '~'
        XOR: '^'
        LSHIFT: '<<'
        RSHIFT: '>>'
        LT: '<'
        LE: '<='
        GT: '>'
        GE: '>='
        EQ: '=='
        NE: '!='
        RARROW: '->'
        EQUALS: '='
        COLONEQUAL: ':='
        PLUSEQUAL: '+='
        MINUSEQUAL: '-='
        TIMESEQUAL: '*='
        ATEQUAL: '@='
        DIVEQUAL: '/='
        DOUBLEDIVEQUAL: '//='
        MODEQUAL: '%='
        POWEQUAL: '**='
        LSHIFTEQUAL: '<<='
        RSHIFTEQUAL: '>>='
        AMPERSANDEQUAL: '&='
        XOREQUAL: '^='
        PIPEEQUAL: '|='
        BANG: '!'
        QUESTION: '?'
        DOUBLE_QUESTION: '??'
        ATDOLLAR: '@$'

styles:
  comment: COMMENT
  variableName: NAME
  variableName.special: DOLLAR_NAME
  keyword: $keywords
  operatorKeyword: [AND, OR]
  bool: ['TRUE', 'FALSE']
  'null': NONE
  number: NUMBER
  string: STRING
  regexp: SEARCHPATH
  operator: [$literals, IOREDIRECT1, IOREDIRECT2]
  punctuation: [COLON, COMMA, SEMI, PERIOD, CONTINUATION, CONTINUATION_WS]
  paren: [LPAREN, RPAREN, AT_LPAREN, DOLLAR_LPAREN, BANG_LPAREN, ATDOLLAR_LPAREN, ATBANG_LPAREN]
  squareBracket: [LBRACKET, RBRACKET, DOLLAR_LBRACKET, BANG_LBRACKET]
  brace: [LBRACE, RBRACE, DOLLAR_LBRACE]

examples:
  - name: brackets switch between Python and commands
    input: n = $(wc -l @(a if b else c))
    tokens:
      [NAME: n, EQUALS, DOLLAR_LPAREN, NAME: wc, WS, MINUS, NAME: l, WS, AT_LPAREN, NAME: a, IF, NAME: b, ELSE,
       NAME: c, RPAREN, RPAREN, NEWLINE]
  - name: a command has redirects and no keywords
    mode: subprocess
    input: echo if 2>&1 and ls g`*.py` e> $LOG
    tokens:
      [NAME: echo, WS, NAME: if, WS, IOREDIRECT2: '2>&1', WS, AND, WS, NAME: ls, WS, SEARCHPATH: 'g`*.py`', WS,
       IOREDIRECT1: 'e>', WS, DOLLAR_NAME: $LOG, NEWLINE]
  - name: Python has no redirects
    input: a>print
    tokens: [NAME: a, GT, NAME: print, NEWLINE]
  - mode: subprocessWithoutRedirects
    input: echo 2>10
    tokens: [NAME: echo, WS, NUMBER: '2', GT, NUMBER: '10', NEWLINE]
  - name: indentation
    input: "if p'/tmp':\n  ![ls\n]\n"
    tokens:
      [IF, STRING: "p'/tmp'", COLON, NEWLINE, INDENT, BANG_LBRACKET, NAME: ls, RBRACKET, NEWLINE, DEDENT]
  - name: a command in the first column has tight comments
    input: '![git show issue#12] # why'
    tokens:
      [BANG_LBRACKET, NAME: git, WS, NAME: show, WS, NAME: issue, NAME: '#', NUMBER: '12', RBRACKET, NEWLINE]
  - mode: tightSubprocessWithoutRedirects
    input: 'a#b # c'
    tokens: [NAME: a, NAME: '#', NAME: b, NEWLINE]
  - input: $(ls]
    error: '1:5: "]" does not close'
  - input: x = """open
    error: '1:5: EOF in multi-line string'
