/** The spec that `init` writes. */
export const STARTER = String.raw`# A Lexwright spec. It generates a file of the same name: lexer.yaml gives lexer.ts.
# At each position the longest match wins, and of equally long ones the earliest rule.
# Patterns are JavaScript regular expressions. Put them in single quotes, which keep backslashes as they are.

# Named pieces of patterns, used as {name}.
fragments:
  digits: '[0-9]+'

tokens:
  # Matched, but not delivered.
  - { name: SPACE, pattern: '\s+', skip: true }
  - { name: COMMENT, pattern: '#.*', skip: true }

  # "value" converts the text. Here token.value is a number.
  - { name: NUMBER, pattern: '{digits}(\.{digits})?', value: number }
  - { name: STRING, pattern: '"[^"\r\n]*"', value: strip }

  # A mistake that deserves a message of its own.
  - { pattern: '"[^"\r\n]*', error: this string is not closed }

  # A name that equals a keyword gets the keyword's type: LET, IF or ELSE.
  - { name: NAME, pattern: '[\p{L}_][\p{L}\p{N}_]*', keywords: [let, if, else] }

  # Exact texts, each with its type.
  - literals: { EQUALS: '=', PLUS: '+', MINUS: '-', LPAREN: '(', RPAREN: ')' }

# Run these with "lexwright test". A token is TYPE, or { TYPE: text }.
examples:
  - input: 'let size = (2.5 + width) # in metres'
    tokens: [LET, { NAME: size }, EQUALS, LPAREN, { NUMBER: '2.5' }, PLUS, NAME, RPAREN]
  - input: 'let title = "open'
    error: '1:13: this string is not closed'
`;
