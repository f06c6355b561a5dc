# yaml-language-server: $schema=../generator/spec/schema.json
description: HTML, as the WHATWG tokenizer reads it. Every input has tokens, so this lexer never fails.
# As in the standard, the first case that fits decides.
order: first

variables:
  # The element whose end tag will end the text, or the HTML within SVG or MathML.
  element: ''

fragments:
  blank: '[ \t\n\f\r]'
  end: '(?![^])'
  tagName: '[A-Za-z][^ \t\n\f\r/>]*'
  nameEnd: '[ \t\n\f\r/>]'

  # Only ASCII has case here, whereas (?i:s) would match "ſ" too.
  s: '[sS]'
  ascii: '(?=[A-Za-z0-9]+{nameEnd})'
  script: '{s}(?i:cript)'
  # A browser that runs scripts has one more: (?i:no){script}.
  rawElement: '{s}(?i:tyle)|(?i:xmp|iframe|noembed)|(?i:noframe){s}'
  rcdataElement: '(?i:textarea|title)'

  # Old pages hide a script in `<!-- -->`, and have it write another. So within those marks, a `<script` takes the next
  # `</script` for itself. The dashes of `<!--` may be those of `-->`.
  scriptCloser: '</{script}{nameEnd}'
  innerScript: '<{script}{nameEnd}((?!-->|{scriptCloser})[^])*{scriptCloser}?'
  hidden: '<!(?=--)((?!-->|{scriptCloser})({innerScript}|[^]))*'

  svg: '{s}(?i:vg)(?={nameEnd})'
  math: '(?i:math)(?={nameEnd})'
  # These HTML elements cannot stand in SVG or MathML, so their start tags end it.
  htmlElement: "(?i:b|big|blockquote|center|code|dd|div|dl|dt|em|h[1-6]|i|li|listing|menu|nobr|ol|p|pre|ruby|s|small|span\
    |strike|strong|sub|sup|table|tt|u|ul|var)"
  leavingStart: '<{ascii}({htmlElement}|(?i:body|br|embed|head|hr|img|meta))(?={nameEnd})'
  # An end tag does so if its element is open, and these are taken to be.
  leavingEnd: '</{ascii}({htmlElement}|(?i:br|button|td|th|tr))(?={nameEnd})'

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

  - &svg { name: START_TAG, pattern: '<{svg}', push: [svg, foreignTag], value: *startTag }
  - &math { name: START_TAG, pattern: '<{math}', push: [math, foreignTag], value: *startTag }
  - include: markup

modes:
  markup:
    - { name: START_TAG, pattern: '<{tagName}', push: tag, value: *startTag }
    - { name: END_TAG, pattern: '</{tagName}', push: tag, value: &endTag { strip: [2, 0], escapes: *lowerCase } }
    - { name: EMPTY_END_TAG, literal: '</>', skip: true }

    # `<!-->` and `<!--->` are whole comments.
    - { name: COMMENT, pattern: '<!--(-?>|[^]*?(--!?>|{end}))' }
    # Even between quotes, a `>` ends it.
    - { name: DOCTYPE, pattern: '<!(?i:doctype)[^>]*>?' }
    # The standard makes comments of `<?xml ?>`, `</ a>` and, in HTML, `<![CDATA[ ]]>`.
    - { name: BOGUS_COMMENT, pattern: '<([!?]|/[^])[^>]*>?' }

    # A `<` that begins none of the above is text too.
    - { name: TEXT, pattern: '((?!<([A-Za-z!?]|/[^]))[^])+' }

  # An end tag may have attributes too, though they mean nothing.
  tag:
    - { name: SPACE, pattern: '{blank}+', skip: true }
    - { literals: { TAG_CLOSE: '>', TAG_SELF_CLOSE: '/>' }, pop: true }
    - { name: STRAY_SLASH, literal: /, skip: true, goto: tag }
    # It may hold quotes and `<`, and begin with `=`.
    - &attributeName { name: ATTRIBUTE_NAME, pattern: '[^][^ \t\n\f\r/>=]*', goto: afterName, value: { escapes: *lowerCase } }
  afterName:
    - { name: EQUALS, literal: '=', goto: value }
    - include: tag
  value:
    - { name: SPACE, pattern: '{blank}+', skip: true }
    - { name: TAG_CLOSE, literal: '>', pop: true }
    - &quoted { name: ATTRIBUTE_VALUE, pattern: '"[^"]*"|''[^'']*''', goto: tag, value: strip }
    # The input ends before the closing quote.
    - &cutShort { name: ATTRIBUTE_VALUE, pattern: '["''][^]*', value: { strip: [1, 0] } }
    # A slash is part of it, so `<a href=b/>` does not close itself.
    - &unquoted { name: ATTRIBUTE_VALUE, pattern: '[^ \t\n\f\r>]+', goto: tag }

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
    - { name: END_TAG, pattern: '</{ascii}(?i:\k<element>)(?={nameEnd})', goto: tag, value: *endTag }
  # Nothing ends it.
  plaintext:
    - { name: RAW_TEXT, pattern: '[^]+' }

  # In SVG and MathML every element holds markup, `script` and `title` too. A few hold HTML.
  svg:
    - *svg
    - { name: END_TAG, pattern: '</{svg}', goto: tag, value: *endTag }
    - name: START_TAG
      pattern: '<(?<element>(?i:foreignobject|title)|(?i:de){s}(?i:c))(?={nameEnd})'
      push: [htmlInSvg, foreignTag]
      value: *startTag
    - include: foreign
  htmlInSvg:
    - { name: FOREIGN_END, pattern: '(?=</{svg})', skip: true, pop: true }
    - include: elementEnd
    - include: main
  math:
    - *math
    - { name: END_TAG, pattern: '</{math}', goto: tag, value: *endTag }
    - name: START_TAG
      pattern: '<(?<element>(?i:mi|mn|mo|mtext)|(?i:m){s})(?={nameEnd})'
      push: [htmlInMath, foreignTag]
      value: *startTag
    - { name: START_TAG, pattern: '<(?i:annotation-xml)(?={nameEnd})', push: [annotation, foreignTag], value: *startTag }
    - include: foreign
  htmlInMath:
    - &leaveForMathEnd { name: FOREIGN_END, pattern: '(?=</{math})', skip: true, pop: true }
    - include: elementEnd
    - include: main
  # The only place in MathML where `svg` begins SVG.
  annotation:
    - *svg
    - *leaveForMathEnd
    - { name: END_TAG, pattern: '</(?i:annotation-xml)(?={nameEnd})', goto: tag, value: *endTag }
    - include: math
  foreign:
    # It matches once for each of these modes that is open.
    - { name: FOREIGN_END, pattern: '(?={leavingStart}|{leavingEnd})', skip: true, pop: true }
    - { name: CDATA, pattern: '<!\[CDATA\[[^]*?\]\]>', value: { strip: [9, 3] } }
    - { name: CDATA, pattern: '<!\[CDATA\[[^]*', value: { strip: [9, 0] } }
    - include: markup

  # As `tag`, but `/>` closes the element, and so leaves the mode that waits for its content.
  foreignTag:
    - { name: SPACE, pattern: '{blank}+', skip: true }
    - { name: TAG_CLOSE, literal: '>', pop: true }
    - { name: TAG_SELF_CLOSE, literal: '/>', pop: 2 }
    - { name: STRAY_SLASH, literal: /, skip: true, goto: foreignTag }
    - { <<: *attributeName, goto: foreignAfterName }
  foreignAfterName:
    - { name: EQUALS, literal: '=', goto: foreignValue }
    - include: foreignTag
  foreignValue:
    - { name: SPACE, pattern: '{blank}+', skip: true }
    - { name: TAG_CLOSE, literal: '>', pop: true }
    - { <<: *quoted, goto: foreignTag }
    - *cutShort
    - { <<: *unquoted, goto: foreignTag }

styles:
  comment: [COMMENT, BOGUS_COMMENT]
  documentMeta: DOCTYPE
  tagName: [START_TAG, END_TAG, EMPTY_END_TAG, TAG_CLOSE, TAG_SELF_CLOSE]
  attributeName: ATTRIBUTE_NAME
  attributeValue: ATTRIBUTE_VALUE
  punctuation: [EQUALS, STRAY_SLASH]
  content: [TEXT, RAW_TEXT, RCDATA, CDATA]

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
  - name: SVG has no raw text, and has CDATA
    input: <svg><title/><style><![CDATA[a>b]]></style></svg><title><b></title>
    tokens:
      [START_TAG, TAG_CLOSE, START_TAG, TAG_SELF_CLOSE, START_TAG, TAG_CLOSE, CDATA: '<![CDATA[a>b]]>', END_TAG, TAG_CLOSE,
       END_TAG, TAG_CLOSE, START_TAG, TAG_CLOSE, RCDATA: <b>, END_TAG, TAG_CLOSE]
  - name: odd comments
    input: <!--><!-- a --!><?php b ?><!-- c
    tokens: [COMMENT: <!-->, COMMENT: <!-- a --!>, BOGUS_COMMENT: '<?php b ?>', COMMENT: <!-- c]
  - name: a tag that the input cuts short has no TAG_CLOSE
    input: <a b="c>
    tokens: [START_TAG, ATTRIBUTE_NAME, EQUALS, ATTRIBUTE_VALUE: '"c>']
