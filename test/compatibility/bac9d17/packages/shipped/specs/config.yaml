# yaml-language-server: $schema=../generator/spec/schema.json
description: Settings files of `key = value` lines. Blanks and comments are tokens too, so no text is lost.

tokens:
  - { name: T_IDENTIFIER, pattern: '[A-Za-z_][A-Za-z0-9_]*' }
  - { name: T_NUMBER, pattern: '[+-]?\d+' }
  - { name: T_STRING, pattern: '"(?:\\.|[^\\"])*"' }
  - { name: T_OPERATOR, pattern: '[=:,;]' }
  - { name: T_NEWLINE, pattern: '\n' }
  - { name: T_LWSP, pattern: '[ \t]+' }
  # `$` looks at the line break and leaves it for the next token.
  - { name: T_COMMENT, pattern: '(?:\#|//).*$' }

examples:
  - input: "port=-1 # none\n"
    tokens: [T_IDENTIFIER: port, T_OPERATOR: '=', T_NUMBER: '-1', T_LWSP, T_COMMENT: '# none', T_NEWLINE]
  - name: a string is closed
    input: 'name: "Oslo'
    error: '1:7'
