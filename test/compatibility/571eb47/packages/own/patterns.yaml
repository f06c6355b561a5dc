description: The syntax of patterns that this release added. A digit picks the rule.
unicodeSets: true
fragments: { digit: '[0-9]' }
tokens:
  - { name: SPACE, pattern: '\s', skip: true }
  - { name: DIFFERENCE, pattern: '0[[a-z]--[aeiou]]+' }
  - { name: BOTH, pattern: '1[\p{L}&&\p{ASCII}]+' }
  - { name: STRINGS, pattern: '2[\q{ab|c}{digit}]+' }
  - { name: EMOJI, pattern: '3\p{Emoji_Keycap_Sequence}' }
  - { name: QUOTED, pattern: '4(["''])(?:(?!\1).)*\1' }
  - { name: HASHES, pattern: '5(?<n>#{1,3})[a-z]+\k<n>' }
  - { name: BEHIND, pattern: '(?<=ab{1,3}:)6' }
  - { name: INSIDE, pattern: '7(?:(?!-->)[^])*-->' }
  - { name: AHEAD, pattern: '8(?=[a-z]+!)[a-z]\B[a-z]' }
  - { name: OTHER, pattern: '[^]' }
