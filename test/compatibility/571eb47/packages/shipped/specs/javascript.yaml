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
#   postfix    the same, with `++` or `--`, which no call or index can follow
#   operator   an expression comes next
#   statement  a statement comes next
#   binding    a declared name or pattern, or a label, which no operator can follow
#   comma      the comma between two bindings
#   declaring  `let` where a declaration may begin
#   let        `let` or `using` where the head of a `for` may declare a name
#   declared   the name after those three: a binding, unless an operator follows on its line
#   from       that word
#   module     the string after it: a module's name, unless an operator follows on its line
#   async      `async` where an expression must come
#
# A line break matters where it may stand for a semicolon. `sameLine` sees it, in comments too.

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
  wordEnd: '(?![\p{ID_Continue}$\\\u200C\u200D])'
  # The keywords, but for `await` and `yield`, which may be names.
  reserved: "(break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|\
    for|function|if|import|in|instanceof|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with)\
    {wordEnd}"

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

  lineBreak: '[\r\n\u2028\u2029]'
  beforeToken: '(?=[!"$-?A-\[\]-~]|#?([\p{ID_Start}$_]|\\u))'
  # What begins an operator between two operands.
  infix: '[*/%<>=&|^?]|!=|\+(?!\+)|-(?!-)|\.(?![0-9])|in(stanceof)?{wordEnd}'

# Statements, and whatever the other modes leave as it is. Of equally long matches the earliest rule wins, so
# each special case stands above its general rule.
tokens:
  - include: blanks
  - { error: this comment is never closed, pattern: '/(?=\*)' }
  # `(?<![^])`, no character before, is the very start of the input.
  - { name: HASHBANG, pattern: '(?<![^])#!.*', skip: true }

  # Slashes. `&operand` is a YAML anchor, which lets later rules use the list as `*operand`.
  - literals: &slashes { SLASH: '/', SLASH_ASSIGN: '/=' }
    after: &operand
      [operand, postfix, declared, module, IDENT, declaring, let, async, from, PRIVATE_NAME, NUMBER, BIGINT, STRING,
       REGEX, BACKTICK, RPAREN, RBRACKET, THIS, SUPER, 'NULL', 'TRUE', 'FALSE']
  - { name: REGEX, pattern: &regex '/{regexFirst}({regexFirst}|\*)*/[a-zA-Z]*', notAfter: *operand }
  - { name: REGEX, pattern: *regex, after: [declared, module], sameLine: false }
  # Old scripts may use these two words as names: if no regular expression follows, this is a division.
  - { literals: *slashes, after: [YIELD, AWAIT] }
  - { error: this regular expression is never closed, literal: '/' }

  # A postfix `++` stands on the line of its operand. One on the next line is a prefix.
  - { literals: &steps { PLUS_PLUS: '++', MINUS_MINUS: '--' }, after: *operand, sameLine: true, countsAs: postfix }
  - { literals: *steps, after: [YIELD, AWAIT], sameLine: true, countsAs: AWAIT }

  # Declarations are followed to their end, to tell the `b` of `var a = 1, b` from that of `a = 1, b`.
  - { name: ASSIGN, literal: '=', after: &bound [binding, declared], push: initializer }
  - { name: COMMA, literal: ',', after: *bound, countsAs: comma }
  - { literals: { LBRACE: '{', LBRACKET: '[' }, after: [VAR, declaring, comma], push: pattern }

  # A brace opens an object only where an expression must come. After an operand it opens a body, or a
  # semicolon has been left out.
  - name: LBRACE
    literal: '{'
    push: main
    after: &noExpressionDue
      [$start, statement, binding, declared, module, SEMICOLON, COLON, LBRACE, RBRACE,
       BREAK, CATCH, CLASS, CONTINUE, DEBUGGER, DO, ELSE, EXPORT, FINALLY, IMPORT, TRY, WITH,
       operand, postfix, IDENT, async, from, PRIVATE_NAME, NUMBER, BIGINT, STRING, REGEX,
       BACKTICK, RPAREN, RBRACKET, THIS, SUPER, 'NULL', 'TRUE', 'FALSE']
  - { name: LBRACE, literal: '{', after: ARROW, push: main }
  - { name: LBRACE, literal: '{', after: &endedByLineBreak [RETURN, YIELD], sameLine: false, push: main }
  - { name: LBRACE, literal: '{', push: object, countsAs: operator }

  - { name: LPAREN, literal: '(', after: [IF, FOR, WITH], push: condition }
  - { name: LPAREN, literal: '(', after: WHILE, push: head }
  # The colon of `a ? b : c` is lexed in `head`, so any colon in this mode ends a label or a case.
  - { name: QUESTION, literal: '?', push: head }
  # Not in `a?.5:1`.
  - { name: QUESTION_DOT, pattern: '\?\.(?![0-9])' }

  # Words. After a dot, even a reserved one is a plain name.
  - { name: IDENT, pattern: '{name}', after: [DOT, QUESTION_DOT] }
  - { name: IDENT, pattern: '{name}', after: VAR, countsAs: binding }
  - { name: IDENT, pattern: '{name}', after: comma, keywords: [await, yield], countsAs: declared }
  - { name: IDENT, pattern: '(?!{reserved}){name}', after: [BREAK, CONTINUE], sameLine: true, countsAs: binding }
  # Before a reserved word, `let` was a variable.
  - { name: IDENT, pattern: '(?!{reserved}){name}', after: [declaring, let], countsAs: declared }
  - { name: IDENT, literal: from, countsAs: from }
  - { name: AWAIT, literal: await, after: FOR, countsAs: FOR }
  # After these, `let` declares nothing, and a function or class is no operand.
  - name: IDENT
    pattern: '{name}'
    after: [DO, ELSE, DEFAULT, declaring, let]
    keywords: &keywords
      [await, break, case, catch, class, const, continue, debugger, default, delete, do, else, enum, export,
       extends, 'false', finally, for, function, if, import, in, instanceof, new, 'null', return, super, switch,
       this, throw, 'true', try, typeof, var, void, while, with, yield]
  - { name: IDENT, literal: let, after: LPAREN, countsAs: let }
  - { name: IDENT, literal: let, after: *noExpressionDue, countsAs: declaring }
  - { name: IDENT, literal: let, after: *endedByLineBreak, sameLine: false, countsAs: declaring }
  # A function or class is an operand where an expression must come, and otherwise a declaration.
  - { name: IDENT, pattern: '{name}', after: *endedByLineBreak, sameLine: false, keywords: *keywords }
  - { literals: { FUNCTION: function, CLASS: class }, notAfter: *noExpressionDue, push: head }
  - { name: IDENT, literal: async, notAfter: *noExpressionDue, countsAs: async }
  - { name: FUNCTION, literal: function, after: async, sameLine: true, push: head }
  - { name: IDENT, pattern: '{name}', keywords: *keywords }
  - { name: PRIVATE_NAME, pattern: '#{name}' }

  - { name: NUMBER, pattern: '{number}' }
  - { name: BIGINT, pattern: '{bigint}' }
  - { error: a number cannot run into a letter or digit, pattern: '({number}|{bigint})[\p{ID_Continue}$\\]' }

  - { name: STRING, pattern: &string '{doubleQuoted}"|{singleQuoted}''', after: [IMPORT, from], countsAs: module }
  # The `from` of `export * as var from 'm'` passes for a binding.
  - { name: STRING, pattern: *string, after: *bound, sameLine: true, countsAs: module }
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
  blanks:
    - { name: SPACE, pattern: '\s+', skip: true }
    - { name: LINE_COMMENT, pattern: '//.*', skip: true }
    - { name: BLOCK_COMMENT, pattern: '/\*[^]*?\*/', skip: true }
    # Scripts may hold HTML's comment marks, but `i --> 0` is a comparison.
    - { name: LINE_COMMENT, pattern: '<!--.*', skip: true }
    - { name: LINE_COMMENT, pattern: '-->.*', sameLine: false, skip: true }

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
    # No line break ends a declaration here, so it needs no mode.
    - { name: ASSIGN, literal: '=' }
    - { name: IDENT, literal: using, after: AWAIT, countsAs: let }
    # The second word in `for (of of /a/g.exec(b))`.
    - name: IDENT
      literal: of
      after: [binding, declared, operand, IDENT, async, from, PRIVATE_NAME, RPAREN, RBRACKET]
      countsAs: operator
    - include: main

  # As after `else`, the statement that comes next is no declaration. After `while` it may be one, if that ends a `do`.
  condition:
    - { name: RPAREN, literal: ')', countsAs: ELSE }
    - include: head

  # The body of a function or class expression.
  body:
    - { name: RBRACE, literal: '}', pop: true, countsAs: operand }
    - { name: ASSIGN, literal: '=', after: *bound, push: bodyInitializer }
    - include: main

  object:
    - { name: RBRACE, literal: '}', countsAs: operand }
    - { name: COLON, literal: ':', countsAs: operator }
    - include: main

  # What `var` or `let` takes apart.
  pattern:
    - { literals: { RBRACE: '}', RBRACKET: ']' }, countsAs: binding }
    - { name: LBRACKET, literal: '[', push: main }
    - include: object

  # The value of a binding, up to the next binding or the end of the statement.
  initializer:
    - { name: COMMA, literal: ',', pop: true, countsAs: comma }
    - { name: SEMICOLON, literal: ';', pop: true }
    - { literals: { LPAREN: '(', LBRACKET: '[' }, notAfter: [IF, WHILE, FOR, WITH], push: main }
    - { name: SPACE, pattern: '\s*{lineBreak}\s*', skip: true, push: nextLine }
    - name: BLOCK_COMMENT
      pattern: '/\*([^*]|\*+[^*/])*\**{lineBreak}([^*]|\*+[^*/])*\*+/'
      skip: true
      push: nextLine
    - include: main

  bodyInitializer:
    - { name: RBRACE, literal: '}', pop: 2, countsAs: operand }
    - include: initializer

  # After a line break in an initializer: it goes on if the next token can belong to it, and has ended otherwise.
  # These matches are empty, and with `more` they make no token.
  nextLine:
    - include: blanks
    - { name: SPACE, pattern: '(?=,)', more: true, pop: 1 }
    # An arrow function's body, or a bare `yield`, takes no operator.
    - { name: SPACE, pattern: '{beforeToken}', after: [RBRACE, YIELD], more: true, pop: 2 }
    - { name: SPACE, pattern: '(?=[(\[`])', after: postfix, more: true, pop: 2 }
    - { name: SPACE, pattern: '(?![(\[`]|{infix}){beforeToken}', after: *operand, more: true, pop: 2 }
    - { name: SPACE, pattern: '{beforeToken}', more: true, pop: 1 }

  template:
    - { name: BACKTICK, literal: '`', pop: true }
    - { name: DOLLAR_LBRACE, literal: '${', push: main }
    - { name: TEMPLATE_TEXT, pattern: '{templatePiece}+|{templatePiece}*\$+(?!\{)' }
    - { error: this template is never closed, eof: true }

styles:
  lineComment: [LINE_COMMENT, HASHBANG]
  blockComment: BLOCK_COMMENT
  variableName: IDENT
  propertyName.special: PRIVATE_NAME
  keyword: $keywords
  self: [THIS, SUPER]
  bool: ['TRUE', 'FALSE']
  'null': 'NULL'
  number: [NUMBER, BIGINT]
  string: [STRING, BACKTICK, TEMPLATE_TEXT]
  regexp: REGEX
  operator: [$literals, QUESTION_DOT]
  punctuation: [COMMA, SEMICOLON, COLON, DOT]
  paren: [LPAREN, RPAREN]
  squareBracket: [LBRACKET, RBRACKET]
  brace: [LBRACE, RBRACE, DOLLAR_LBRACE]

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
  - name: a line break ends a declaration, but not an expression
    input: "let a = 1, b /* \n */ /c/g, d\n/e/g"
    tokens:
      [IDENT, IDENT, ASSIGN, NUMBER, COMMA, IDENT: b, REGEX: /c/g, COMMA, IDENT: d, SLASH, IDENT, SLASH, IDENT]
  - input: "var a = 1\n@"
    error: '2:1: unexpected character "@"'
  - input: 3in x
    error: '1:1: a number cannot run into a letter or digit'
  - input: x = /a
    error: '1:5: this regular expression is never closed'
