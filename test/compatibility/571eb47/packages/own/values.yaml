description: Every kind of value. A capital picks the rule.
fragments: { hex: '[\da-f]' }
tokens:
  - { name: SPACE, pattern: '\s+', skip: true }
  - { name: NUMBER, pattern: '-?(0x{hex}+|0b[01]+|\d(_?\d)*|inf|nan)', value: number }
  - { name: BIG, pattern: '-?(0o[0-7]+|\d(_?\d)*)n', value: bigint }
  - { name: PERCENT, pattern: '\d+%', value: { strip: [0, 1], as: number } }
  - { name: LOUD, pattern: 'U[a-z_]+', value: { strip: [1, 0], escapes: { _: ' ' }, as: upper } }
  - { name: DATA, pattern: 'J\[\d\]', value: { strip: [1, 0], as: json } }
  - { name: PAIR, pattern: 'P(?<key>[a-z]+)(=(?<text>[a-z]*))?', value: groups }
  - { name: LAST, pattern: 'L(?:(?<a>a)|(?<b>b))+', value: groups }
  - name: SIZE
    pattern: 'S(?<amount>\d+)(?<unit>''[a-z]+'')?'
    value: { groups: { amount: bigint, unit: { strip: 1, as: upper } } }
  - name: STRING
    pattern: '"([^"\\]|\\[^])*"'
    value:
      strip: 1
      escapes:
        '\\n': "\n"
        '\\\n': ''
        '\\["\\]': { strip: [1, 0] }
        '\\[0-7]{1,3}': { radix: 8 }
        '\\u\{{hex}+\}': { radix: 16 }
        '\\u\{0\}0': { error: no such escape }
