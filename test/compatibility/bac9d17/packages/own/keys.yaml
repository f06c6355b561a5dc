$schema: ../../node_modules/lexwright/dist/schema.json
name: every-key
description: Every key but `indentation`, with YAML's anchors, merges and plain scalars.
start: code
errorType: BAD
ignoreCase: true
adapters: [nearley, chevrotain, jison, ply]
brackets: { LPAREN: RPAREN, OPEN: CLOSE, BEGIN: END }
fragments:
  digit: '[0-9]'
  whole-number: '{digit}(_?{digit})*'
tokens:
  - &skipped { name: SPACE, pattern: '[ \t]+', skip: true, description: Blanks. }
  - { <<: *skipped, name: NEWLINE, pattern: '\r?\n' }
  - { name: NOTE, pattern: '#.*', trivia: true }
  - { name: BLOCK, literal: '/*', until: '*/', nest: true }
  - { name: LONG, pattern: '\[(?<level>=*)\[', until: '\]\k<level>\]', value: { strip: 2 } }
  - { name: NUMBER, pattern: '{whole-number}(\.{digit}+)?|0x[0-9a-f]+', value: number, countsAs: operand }
  - { error: a unit needs a space, pattern: '{digit}+px' }
  - { name: JSON, pattern: '"([a-z ]|\\[n"])*"', value: json, ignoreCase: false }
  - { name: RAW, pattern: "'[^']*'", value: strip }
  - { name: VARIABLE, pattern: '%\{\w+\}', value: { strip: [2, 1] } }
  - { name: TAG, pattern: '@[a-z]+', value: upper, keywords: { AT_RULE: ['@if', '@else'], AT_END: '@end' } }
  - { name: NULL, literal: [null, nil] }
  - { name: WORD, pattern: '[a-zß]+', value: lower, keywords: [begin, end, true] }
  - { name: SLASH, literal: /, after: [operand, WORD, RPAREN] }
  - { name: REGEX, pattern: '/[a-z]+/', notAfter: [operand, WORD, RPAREN] }
  - { name: FIRST, literal: '!', after: $start }
  - literals: { LPAREN: '(', RPAREN: ')', CLOSE: '}', ARROW: ['->', '→'] }
  - { name: TICK, literal: '`', push: text }
  - { name: HEREDOC, pattern: '<<(?<tag>\w+)', push: bodyDue }
  - { name: STOP, literal: '__data__', goto: data }
modes:
  code:
    - include: [main]
    - { name: EOF, eof: true }
  text:
    - { name: TICK, literal: '`', pop: true }
    - { name: OPEN, literal: '${', push: code }
    - { name: TEXT, fallback: true }
    - { error: the text is not closed, eof: true }
  bodyDue:
    - { name: BODY, pattern: '\n', until: '^\k<tag>$', pop: true, ignoreCase: false }
    - include: main
  data:
    - { name: DATA, fallback: true }
examples:
  - { name: words, input: Begin x END, tokens: [BEGIN, WORD: x, END, EOF] }
  - { input: 'a`', mode: text, tokens: [TEXT], error: '1:2' }
  - { input: '?', tolerant: true, tokens: [BAD, EOF] }
