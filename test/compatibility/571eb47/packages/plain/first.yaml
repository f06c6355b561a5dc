description: The first rule wins, and the lexer is CommonJS.
order: first
tokens:
  - { name: SPACE, pattern: '\s+', skip: true }
  - { name: SHORT, pattern: 'a|ab' }
  - { name: SIGN, literal: ['<', '<='] }
  - { name: IF, pattern: 'if\b' }
  - { name: WORD, pattern: '[a-z]+' }
