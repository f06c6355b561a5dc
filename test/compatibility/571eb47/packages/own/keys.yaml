name: state
description: The keys for state that this release added, under every adapter.
adapters: [nearley, chevrotain, jison, ply, editor]
variables: { sep: ',', fence: '', tag: end }
brackets: { '(': ')' }
styles: { keyword: $keywords, string: [TEXT, BODY], comment: NOTE, variableName.special: kw-first }
tokens:
  - { name: SPACE, pattern: '\s+', skip: true }
  - { name: NOTE, literal: '/*', until: '*/', trivia: true }
  - { name: SET, pattern: '=(?<sep>\S+)' }
  - { name: SEP, pattern: '\k<sep>' }
  - { name: FENCE, pattern: '(?<fence>~{2,})', push: fenced }
  - { name: BODY, pattern: '<<(?<tag>[a-z]+)?', until: '^\k<tag>$', ignoreCase: true }
  - { name: LONG, pattern: '\[(?<a>[0-9])(?<b>[a-z])', until: '(?:\k<b>\k<a>|!)\]' }
  - { name: kw-first, literal: '+', sameLine: false }
  - { name: POSTFIX, literal: '+', after: WORD, sameLine: true }
  - { literals: { '+': '+', '(': '(', ')': ')' } }
  - { name: WORD, pattern: '[a-z]+', keywords: [if] }
  - { name: TEXT, literal: '"', more: true, push: text }
  - { name: AT, literal: '@', push: [second, first] }
  - { name: DOLLAR, literal: '$', push: path }
  - { name: COLON, literal: ':', push: one }
  - { name: HASH, literal: '#', goto: second, push: first }
  - { name: EOF, eof: true, sameLine: false }
  - { name: UNENDED, eof: true }
modes:
  fenced:
    - { name: FENCE, pattern: '\k<fence>', pop: true }
    - { name: INNER, pattern: '\{(?<fence>%+)', push: fenced }
    - { name: CODE, fallback: true }
  text:
    - { name: TEXT, literal: '"', pop: true, value: { strip: 1, escapes: { '\\n': "\n" } } }
    - { name: TEXT, pattern: '[a-z ]+|\\n', more: true }
    - { error: the text is not closed, eof: true }
  first:
    - { name: ONE, literal: '1', pop: true }
    - { name: BOTH, literal: '2', pop: 2 }
  second:
    - { name: TWO, literal: '2', pop: true }
    - { name: BACK, literal: '.', goto: main }
  path:
    - { name: STEP, pattern: '[a-z]+|\.' }
    - { name: PATH_END, pattern: '(?![a-z.])', goto: leaving }
  leaving:
    - { name: LEFT, pattern: '(?:)', pop: true }
  one:
    - { include: scalars, pop: true }
  scalars:
    - { name: DIGITS, pattern: '\d+' }
examples:
  - { input: 'a;b', variables: { sep: ; }, tokens: [WORD, SEP: ;, WORD, UNENDED] }
  - { input: '"a', error: not closed }
