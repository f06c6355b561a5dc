# yaml-language-server: $schema=../generator/spec/schema.json
description: Arithmetic with variables, as in `let r = 2.5 in pi * r ^ 2`.

fragments:
  digits: '[0-9]+'

# The longest match wins; of equally long ones, the earliest rule.
tokens:
  - { name: SPACE, pattern: '\s+', skip: true }
  - { name: COMMENT, pattern: '#.*', skip: true }
  # `value: number` gives the token a number, and types it so.
  - { name: NUMBER, pattern: '{digits}(\.{digits})?([eE][+-]?{digits})?', value: number }
  # A match that is one of the keywords gets the type LET or IN.
  - { name: IDENT, pattern: '[\p{L}_][\p{L}\p{N}_]*', keywords: [let, in] }
  - literals:
      PLUS: '+'
      MINUS: '-'
      STAR: '*'
      SLASH: '/'
      PERCENT: '%'
      CARET: '^'
      EQUALS: '='
      COMMA: ','
      LPAREN: '('
      RPAREN: ')'

examples:
  - input: let r = 2.5 in π * r
    tokens: [LET, IDENT: r, EQUALS, NUMBER: '2.5', IN, IDENT: π, STAR, IDENT: r]
  - name: a keyword is a whole word
    input: 'inner # let'
    tokens: [IDENT: inner]
  - input: 1 ? 2
    error: '1:3: unexpected character "?"'
