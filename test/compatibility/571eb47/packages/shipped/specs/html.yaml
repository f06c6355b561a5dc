# yaml-language-server: $schema=../generator/spec/schema.json
description: HTML, as the WHATWG tokenizer reads it outside SVG and MathML. Every input has tokens, so this lexer never fails.
# As in the standard, the first case that fits decides.
order: first

variables:
  # The element whose end tag will end the text.
  element: ''

fragments:
  blank: '[ \t\n\f\r]'
  end: '(?![^])'
  tagName: '[A-Za-z][^ \t\n\f\r/>]*'
  nameEnd: '[ \t\n\f\r/>]'

  # Only ASCII has case here, whereas (?i:s) would match "ſ" too.
  s: '[sS]'
  script: '{s}(?i:cript)'
  # A browser that runs scripts has one more: (?i:no){script}.
  rawElement: '{s}(?i:tyle)|(?i:xmp|iframe|noembed)|(?i:noframe){s}'
  rcdataElement: '(?i:textarea|title)'

  # Old pages hide a script in `<!-- -->`, and have it write another. So within those marks, a `<script` takes the next
  # `</script` for itself. The dashes of `<!--` may be those of `-->`.
  scriptCloser: '</{script}{nameEnd}'
  innerScript: '<{script}{nameEnd}((?!-->|{scriptCloser})[^])*{scriptCloser}?'
  hidden: '<!(?=--)((?!-->|{scriptCloser})({innerScript}|[^]))*'

tokens:
  # After these start tags comes text without markup, in a mode that waits under that of the tag.
  - name: START_TAG
    pattern: '<{script}(?={nameEnd})'
    push: [script, tag]
    value: &startTag
      strip: [1, 0]
      # `as: lower` would change letters beyond ASCII too.
      escapes: &lowerCase
        { A: a, B: b, C: c, D: d, E: e, F: f, G: g, H: h, I: i, J: j, K: k, L: l, M: m, N: n, O: o, P: p, Q: q, R: r, S: s,
          T: t, U: u, V: v, W: w, X: x, Y: y, Z: z, '\0': "\uFFFD" }
  - { name: START_TAG, pattern: '<(?<element>{rawElement})(?={nameEnd})', push: [rawText, tag], value: *startTag }
  - { name: START_TAG, pattern: '<(?<element>{rcdataElement})(?={nameEnd})', push: [rcdata, tag], value: *startTag }
  - { name: START_TAG, pattern: '<(?i:plaintext)(?={nameEnd})', push: [plaintext, tag], value: *startTag }

  - { name: START_TAG, pattern: '<{tagName}', push: tag, value: *startTag }
  - { name: END_TAG, pattern: '</{tagName}', push: tag, value: &endTag { strip: [2, 0], escapes: *lowerCase } }
  - { name: EMPTY_END_TAG, literal: '</>', skip: true }

  # `<!-->` and `<!--->` are whole comments.
  - { name: COMMENT, pattern: '<!--(-?>|[^]*?(--!?>|{end}))' }
  # Even between quotes, a `>` ends it.
  - { name: DOCTYPE, pattern: '<!(?i:doctype)[^>]*>?' }
  # The standard makes comments of `<?xml ?>`, `<![CDATA[ ]]>` and `</ a>`.
  - { name: BOGUS_COMMENT, pattern: '<([!?]|/[^])[^>]*>?' }

  # A `<` that begins none of the above is text too.
  - { name: TEXT, pattern: '((?!<([A-Za-z!?]|/[^]))[^])+' }

modes:
  # An end tag may have attributes too, though they mean nothing.
  tag:
    - { name: SPACE, pattern: '{blank}+', skip: true }
    - { literals: { TAG_CLOSE: '>', TAG_SELF_CLOSE: '/>' }, pop: true }
    - { name: STRAY_SLASH, literal: /, skip: true, goto: tag }
    # It may hold quotes and `<`, and begin with `=`.
    - { name: ATTRIBUTE_NAME, pattern: '[^][^ \t\n\f\r/>=]*', goto: afterName, value: { escapes: *lowerCase } }
  afterName:
    - { name: EQUALS, literal: '=', goto: value }
    - include: tag
  value:
    - { name: SPACE, pattern: '{blank}+', skip: true }
    - { name: TAG_CLOSE, literal: '>', pop: true }
    - { name: ATTRIBUTE_VALUE, pattern: '"[^"]*"|''[^'']*''', goto: tag, value: strip }
    # The input ends before the closing quote.
    - { name: ATTRIBUTE_VALUE, pattern: '["''][^]*', value: { strip: [1, 0] } }
    # A slash is part of it, so `<a href=b/>` does not close itself.
    - { name: ATTRIBUTE_VALUE, pattern: '[^ \t\n\f\r>]+', goto: tag }

  script:
    - { name: END_TAG, pattern: '</{script}(?={nameEnd})', goto: tag, value: *endTag }
    - { name: RAW_TEXT, pattern: '((?!{scriptCloser})({hidden}|[^]))+' }
  rawText:
    - include: elementEnd
    - { name: RAW_TEXT, fallback: true }
  # Character references count in this text, and not in raw text.
  rcdata:
    - include: elementEnd
    - { name: RCDATA, fallback: true }
  elementEnd:
    # The first lookahead keeps the name to ASCII.
    - { name: END_TAG, pattern: '</(?=[A-Za-z]+{nameEnd})(?i:\k<element>)(?={nameEnd})', goto: tag, value: *endTag }
  # Nothing ends it.
  plaintext:
    - { name: RAW_TEXT, pattern: '[^]+' }

styles:
  comment: [COMMENT, BOGUS_COMMENT]
  documentMeta: DOCTYPE
  tagName: [START_TAG, END_TAG, EMPTY_END_TAG, TAG_CLOSE, TAG_SELF_CLOSE]
  attributeName: ATTRIBUTE_NAME
  attributeValue: ATTRIBUTE_VALUE
  punctuation: [EQUALS, STRAY_SLASH]
  content: [TEXT, RAW_TEXT, RCDATA]

examples:
  - input: <!DOCTYPE html><p class="a b" hidden>1 < 2<br/></P><!-- c -->
    tokens:
      [DOCTYPE, START_TAG: <p, ATTRIBUTE_NAME: class, EQUALS, ATTRIBUTE_VALUE: '"a b"', ATTRIBUTE_NAME: hidden, TAG_CLOSE,
       TEXT: 1 < 2, START_TAG: <br, TAG_SELF_CLOSE, END_TAG: </P, TAG_CLOSE, COMMENT]
  - name: odd attributes
    input: <a b/=c d = e/>
    tokens: [START_TAG, ATTRIBUTE_NAME: b, ATTRIBUTE_NAME: =c, ATTRIBUTE_NAME: d, EQUALS, ATTRIBUTE_VALUE: e/, TAG_CLOSE]
  - name: only its own end tag ends an element's text
    input: <title><b></style></titles></TITLE >
    tokens: [START_TAG, TAG_CLOSE, RCDATA: <b></style></titles>, END_TAG: </TITLE, TAG_CLOSE]
  - name: a hidden script may write another
    input: <script><!-- w("<script></script>") --></script>
    tokens: [START_TAG, TAG_CLOSE, RAW_TEXT: '<!-- w("<script></script>") -->', END_TAG, TAG_CLOSE]
  - name: odd comments
    input: <!--><!-- a --!><?php b ?><!-- c
    tokens: [COMMENT: <!-->, COMMENT: <!-- a --!>, BOGUS_COMMENT: '<?php b ?>', COMMENT: <!-- c]
  - name: a tag that the input cuts short has no TAG_CLOSE
    input: <a b="c>
    tokens: [START_TAG, ATTRIBUTE_NAME, EQUALS, ATTRIBUTE_VALUE: '"c>']
