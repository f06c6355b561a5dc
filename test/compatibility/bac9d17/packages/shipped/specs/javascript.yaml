# yaml-language-server: $schema=../generator/spec/schema.json
description: ECMAScript 2026, scripts and modules.

# The hard part is `/`, which divides after an operand and starts a regular expression anywhere else. The previous
# token tells which, except that `)` and `}` may end either an operand or a statement:
#
#   f(a) / 2          x = {} / 2          x = function () {} / 2
#   if (a) /b/.test   {} /b/.test         function f() {} /b/.test
#
# So each opener picks a mode, and the mode says what its closer counts as. These are the `countsAs` labels:
#
#   operand    an expression has just ended
#   operator   an expression comes next
#   statement  a statement comes next
#   binding    a declared name or a label, which no operator can follow
#   let, from  those words, which are names but say something of the next token

# A closer returns to the mode that was current before its opener's `push`.
brackets:
  LPAREN: RPAREN
  LBRACKET: RBRACKET
  LBRACE: RBRACE
  DOLLAR_LBRACE: RBRACE

fragments:
  hex: '[0-9a-fA-F]'
  unicodeEscape: '\\u({hex}{4}|\{{hex}+\})'
  name: '([\p{ID_Start}$_]|{unicodeEscape})([\p{ID_Continue}$\u200C\u200D]|{unicodeEscape})*'

  digits: '[0-9](_?[0-9])*'
  integer: '0|[1-9](_?[0-9])*'
  prefixed: '0[xX]{hex}(_?{hex})*|0[oO][0-7](_?[0-7])*|0[bB][01](_?[01])*'
  # A leading zero makes a number octal, unless it has an 8 or a 9.
  legacyOctal: '0[0-7]+'
  decimal: '(({integer}|0[0-7]*[89][0-9]*)(\.{digits}?)?|\.{digits})([eE][+-]?{digits})?'
  number: '{decimal}|{prefixed}|{legacyOctal}'
  bigint: '({integer}|{prefixed})n'

  # These two stop short of their closer, so that an error rule can use them too.
  doubleQuoted: '"([^"\\\r\n]|\\\r\n|\\[^])*'
  singleQuoted: '''([^''\\\r\n]|\\\r\n|\\[^])*'

  regexClass: '\[([^\]\\\r\n\u2028\u2029]|\\.)*\]'
  regexFirst: '[^*/\[\\\r\n\u2028\u2029]|\\.|{regexClass}'

  templatePiece: '[^`\\$]|\\[^]|\$+([^`\\${]|\\[^])'

  # For lookaheads. They are bounded, so that lexing stays linear.
  gap: '[ \t]{0,16}'
  lineEnd: '[\r\n\u2028\u2029]|//'
  restIsBlank: '{gap}({lineEnd}|/\*[^*]{0,40}\*/{gap}{lineEnd}|/\*[^*\r\n]{0,40}[\r\n])'

# Statements, and whatever the other modes leave as it is. Of equally long matches the earliest rule wins, so
# each special case stands above its general rule.
tokens:
  - { name: SPACE, pattern: '\s+', skip: true }
  - { name: LINE_COMMENT, pattern: '//.*', skip: true }
  - { name: BLOCK_COMMENT, pattern: '/\*[^]*?\*/', skip: true }
  - { error: this comment is never closed, pattern: '/(?=\*)' }
  # `(?<![^])`, no character before, is the very start of the input.
  - { name: HASHBANG, pattern: '(?<![^])#!.*', skip: true }

  # Slashes. `&operand` is a YAML anchor, which lets later rules use the list as `*operand`.
  - literals: { SLASH: '/', SLASH_ASSIGN: '/=' }
    after: &operand
      [operand, IDENT, let, from, PRIVATE_NAME, NUMBER, BIGINT, STRING, REGEX, BACKTICK, RPAREN, RBRACKET,
       THIS, SUPER, 'NULL', 'TRUE', 'FALSE']
  - { name: REGEX, pattern: '/{regexFirst}({regexFirst}|\*)*/[a-zA-Z]*', notAfter: *operand }
  # Old scripts may use these two words as names: if no regular expression follows, this is a division.
  - { literals: { SLASH: '/', SLASH_ASSIGN: '/=' }, after: [YIELD, AWAIT] }
  - { error: this regular expression is never closed, literal: '/' }

  # Scripts may hold HTML's comment marks, but `i --> 0` is a comparison.
  - { name: LINE_COMMENT, pattern: '<!--.*|^-->.*', skip: true }
  - { name: LINE_COMMENT, pattern: '-->.*', notAfter: *operand, skip: true }

  # A postfix `++` ends an operand. One that begins a line is always a prefix.
  - { name: PLUS_PLUS, pattern: '(?<![\r\n\u2028\u2029])\+\+', after: *operand, countsAs: operand }
  - { name: MINUS_MINUS, pattern: '(?<![\r\n\u2028\u2029])--', after: *operand, countsAs: operand }

  # A brace opens an object only where an expression must come. After an operand it opens a body, or a
  # semicolon has been left out.
  - name: LBRACE
    literal: '{'
    push: main
    after: &noExpressionDue
      [$start, statement, binding, SEMICOLON, COLON, LBRACE, RBRACE,
       BREAK, CATCH, CLASS, CONTINUE, DEBUGGER, DO, ELSE, EXPORT, FINALLY, IMPORT, TRY, WITH,
       operand, IDENT, from, PRIVATE_NAME, NUMBER, BIGINT, STRING, REGEX, BACKTICK, RPAREN, RBRACKET,
       THIS, SUPER, 'NULL', 'TRUE', 'FALSE']
  - { name: LBRACE, literal: '{', after: ARROW, push: main }
  - { name: LBRACE, literal: '{', push: object, countsAs: operator }

  - { name: LPAREN, literal: '(', after: [IF, WHILE, FOR, WITH], push: head }
  # The colon of `a ? b : c` is lexed in `head`, so any colon in this mode ends a label or a case.
  - { name: QUESTION, literal: '?', push: head }
  # Not in `a?.5:1`.
  - { name: QUESTION_DOT, pattern: '\?\.(?![0-9])' }

  # Words. After a dot or a declaring word, even a reserved one is a plain name.
  - { name: IDENT, pattern: '{name}', after: [DOT, QUESTION_DOT] }
  - { name: IDENT, pattern: '{name}', after: [VAR, let], countsAs: binding }
  - { name: IDENT, literal: let, countsAs: let }
  - { name: IDENT, literal: from, countsAs: from }
  - { name: AWAIT, literal: await, after: FOR, countsAs: FOR }
  # A function or class is an operand where an expression must come, and otherwise a declaration.
  - { literals: { FUNCTION: function, CLASS: class, IDENT: async }, after: DEFAULT }
  - { literals: { FUNCTION: function, CLASS: class }, notAfter: *noExpressionDue, push: head }
  - { name: IDENT, pattern: 'async(?={gap}function)', notAfter: *noExpressionDue, countsAs: operator }
  # A line break ends these two.
  - { name: RETURN, pattern: 'return(?={restIsBlank})', countsAs: statement }
  - { name: YIELD, pattern: 'yield(?={restIsBlank})', countsAs: statement }
  # Only a word on the same line is their label.
  - { name: BREAK, pattern: 'break(?={gap}[^\s/])', countsAs: VAR }
  - { name: CONTINUE, pattern: 'continue(?={gap}[^\s/])', countsAs: VAR }
  - name: IDENT
    pattern: '{name}'
    keywords:
      [await, break, case, catch, class, const, continue, debugger, default, delete, do, else, enum, export,
       extends, 'false', finally, for, function, if, import, in, instanceof, new, 'null', return, super, switch,
       this, throw, 'true', try, typeof, var, void, while, with, yield]
  - { name: PRIVATE_NAME, pattern: '#{name}' }

  - { name: NUMBER, pattern: '{number}' }
  - { name: BIGINT, pattern: '{bigint}' }
  - { error: a number cannot run into a letter or digit, pattern: '({number}|{bigint})[\p{ID_Continue}$\\]' }

  # No operator can follow the name of a module.
  - { name: STRING, pattern: &string '{doubleQuoted}"|{singleQuoted}''', after: [IMPORT, from], countsAs: statement }
  - { name: STRING, pattern: *string }
  - { error: this string is never closed, pattern: '{doubleQuoted}|{singleQuoted}' }
  - { name: BACKTICK, literal: '`', push: template }

  - literals:
      LPAREN: '('
      RPAREN: ')'
      LBRACKET: '['
      RBRACKET: ']'
      RBRACE: '}'
      SEMICOLON: ';'
      COMMA: ','
      COLON: ':'
      DOT: '.'
      ELLIPSIS: '...'
      ARROW: '=>'
      LT: '<'
      GT: '>'
      LE: '<='
      GE: '>='
      EQ: '=='
      NE: '!='
      STRICT_EQ: '==='
      STRICT_NE: '!=='
      PLUS: '+'
      MINUS: '-'
      STAR: '*'
      PERCENT: '%'
      STAR_STAR: '**'
      PLUS_PLUS: '++'
      MINUS_MINUS: '--'
      SHL: '<<'
      SHR: '>>'
      USHR: '>>>'
      AMP: '&'
      PIPE: '|'
      CARET: '^'
      TILDE: '~'
      NOT: '!'
      AND: '&&'
      OR: '||'
      NULLISH: '??'
      ASSIGN: '='
      PLUS_ASSIGN: '+='
      MINUS_ASSIGN: '-='
      STAR_ASSIGN: '*='
      PERCENT_ASSIGN: '%='
      STAR_STAR_ASSIGN: '**='
      SHL_ASSIGN: '<<='
      SHR_ASSIGN: '>>='
      USHR_ASSIGN: '>>>='
      AMP_ASSIGN: '&='
      PIPE_ASSIGN: '|='
      CARET_ASSIGN: '^='
      AND_ASSIGN: '&&='
      OR_ASSIGN: '||='
      NULLISH_ASSIGN: '??='

modes:
  # Three stretches that lead up to something, and that each end in a token of their own:
  #   the parentheses of if, while, for and with, up to `)`
  #   the middle of a conditional, up to `:`
  #   a function or class expression, up to the `{` of its body
  head:
    - { name: RPAREN, literal: ')', countsAs: statement }
    # This also mends the wrong guess in `{ class: 1 }`.
    - { name: COLON, literal: ':', pop: true, countsAs: operator }
    - { name: LBRACE, literal: '{', after: *noExpressionDue, goto: body }
    - { name: LPAREN, literal: '(', push: main }
    - { name: SEMICOLON, literal: ';', countsAs: operator }
    # The second word in `for (of of /a/g.exec(b))`.
    - name: IDENT
      literal: of
      after: [binding, operand, IDENT, from, PRIVATE_NAME, RPAREN, RBRACKET]
      countsAs: operator
    - include: main

  # The body of a function or class expression.
  body:
    - { name: RBRACE, literal: '}', pop: true, countsAs: operand }
    - include: main

  object:
    - { name: RBRACE, literal: '}', countsAs: operand }
    - { name: COLON, literal: ':', countsAs: operator }
    - include: main

  template:
    - { name: BACKTICK, literal: '`', pop: true }
    - { name: DOLLAR_LBRACE, literal: '${', push: main }
    - { name: TEMPLATE_TEXT, pattern: '{templatePiece}+|{templatePiece}*\$+(?!\{)' }
    - { error: this template is never closed, eof: true }

examples:
  - input: 'const half = a.length / 2n; // why'
    tokens: [CONST, IDENT: half, ASSIGN, IDENT: a, DOT, IDENT: length, SLASH, BIGINT: 2n, SEMICOLON]
  - name: a slash after a call divides
    input: f(a) /b/g
    tokens: [IDENT, LPAREN, IDENT, RPAREN, SLASH, IDENT: b, SLASH, IDENT: g]
  - name: a slash after a condition starts a regular expression
    input: if (a) /b/g
    tokens: [IF, LPAREN, IDENT, RPAREN, REGEX: /b/g]
  - name: a block, then an object
    input: '{} /a/ + {} /b/g'
    tokens: [LBRACE, RBRACE, REGEX: /a/, PLUS, LBRACE, RBRACE, SLASH, IDENT, SLASH, IDENT]
  - name: a class declaration, then a class expression
    input: 'class A {} /a/ + class {} /b/g'
    tokens:
      [CLASS, IDENT, LBRACE, RBRACE, REGEX: /a/, PLUS, CLASS, LBRACE, RBRACE, SLASH, IDENT, SLASH, IDENT]
  - name: templates nest
    input: '`a${`${b}`}$`'
    tokens:
      [BACKTICK, TEMPLATE_TEXT: a, DOLLAR_LBRACE, BACKTICK, DOLLAR_LBRACE, IDENT: b, RBRACE, BACKTICK, RBRACE,
       TEMPLATE_TEXT: $, BACKTICK]
  - name: a reserved word is a name after a dot
    input: this?.return.#if
    tokens: [THIS, QUESTION_DOT, IDENT: return, DOT, PRIVATE_NAME: '#if']
  - input: 3in x
    error: '1:1: a number cannot run into a letter or digit'
  - input: x = /a
    error: '1:5: this regular expression is never closed'
