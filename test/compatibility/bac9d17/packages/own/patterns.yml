description: Patterns that other dialects, or the flag `v`, read in another way. A digit or capital picks the rule.
fragments: { d: '[0-9]' }
tokens:
  - { name: SPACE, pattern: '\s', skip: true }
  - { name: OPEN_IN_CLASS, pattern: '0[[a]+' }
  - { name: BRACES_IN_CLASS, pattern: '1[{d}]+' }
  - { name: AMPERSANDS, pattern: '2[a&&b]+|2c&&d' }
  - { name: DASHES, pattern: '3[+--]+' }
  - { name: NO_NESTING, pattern: '4[[a-c][x]]' }
  - { name: NO_DIFFERENCE, pattern: '5[[a-z]--[aeiou]]+' }
  - { name: DOUBLED, pattern: '6[(|)!!~~]+' }
  - { name: BARE, pattern: '7{d}{2}\{d}}]\ \-' }
  - { name: LONGEST, pattern: '8(a|ab)' }
  - { name: LAZY, pattern: '9(a|ab)c*?' }
  - { name: GROUPS, pattern: 'A(?<sep>[,;])(?<word>[a-z]+)' }
  - { name: CLOSER, pattern: 'B(?<q>[*_]+)', until: '\k<q>' }
  - { name: QUEUED, pattern: 'C(?<tag>[a-z])' }
  - { name: DEQUEUED, pattern: 'D', until: '\k<tag>;' }
  - { name: EDGES, pattern: '^E\w*$|(?<=:)E\b|\BE(?=[a-z]+!)' }
  - { name: FLAGS, pattern: 'F(?i:k)(?s:.)[^\P{L}\p{Lu}]' }
  - { name: NEGATED, pattern: 'G\P{Ll}', ignoreCase: true }
  - { name: SHORT, pattern: 'H' }
  - { name: LONG, pattern: 'HH' }
  - { name: OTHER, pattern: '[^]' }
