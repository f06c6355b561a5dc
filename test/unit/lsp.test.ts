import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SemanticTokenModifiers, SemanticTokenTypes } from 'vscode-languageserver-protocol';
import { FollowedText } from '../../generator/highlight/followed-text.ts';
import { toHtml } from '../../generator/highlight/html.ts';
import { applyChanges, diagnostics, legend, semanticTokens } from '../../generator/highlight/lsp.ts';
import { registerLanguage } from '../../generator/highlight/monaco.ts';
import { STYLE_NAMES } from '../../generator/spec/style-names.ts';
import { editorOf, freshTokens } from '../support/documents.ts';
import {
  decode,
  expectedErrorRanges,
  expectedTokens,
  ranges,
  textDocumentOf,
  textsOf,
} from '../support/protocol.ts';
import { runs } from '../support/suite.ts';

// CR and LF are tokens of their own, so that a token can begin or end within a CRLF.
const lexer = await editorOf(
  String.raw`tokens:
  - { name: SPACE, pattern: '[ \t]+', skip: true }
  - { name: LF, pattern: '\n[a-z]?' }
  - { pattern: '!\r?', error: shouting }
  - { name: CR, literal: "\r", skip: true }
  - { name: COMMENT, literal: '/*', until: '*/', skip: true }
  - { name: CALL, pattern: '[a-z]+(?=\s*\()' }
  - { name: NAME, pattern: '[a-z😀]+', keywords: [if] }
  - { name: OPEN, literal: (, push: inner }
modes:
  inner:
    - { name: EMPTY, pattern: '(?=\.)', pop: true }
    - { name: CLOSE, literal: ), pop: true }
    - { error: left open, eof: true }
    - { include: main }
styles: { docComment: COMMENT, variableName.function.standard: CALL, keyword: [IF, EMPTY], string: LF, paren: OPEN }`,
  { BLOCK: 8, MARGIN: 2, ROPE_PIECE: 8 },
);
const NAMES = {
  COMMENT: 'comment.documentation',
  CALL: 'function.defaultLibrary',
  IF: 'keyword',
  EMPTY: 'keyword',
  LF: 'string',
  OPEN: 'punctuation',
  ERROR: 'invalid',
};
const texts = textsOf('if', 'a', '/*', '*/', '(', ')', '.', '!');
const at = (line, character) => ({ line, character });

test("the legend begins with the protocol's names", () => {
  for (const [ours, theirs] of [
    [legend.tokenTypes, Object.values(SemanticTokenTypes)],
    [legend.tokenModifiers, Object.values(SemanticTokenModifiers)],
  ])
    assert.equal(ours.slice(0, theirs.length), theirs);
});

test('every style and modifier has a name in the legend', () => {
  const nameOf = (style) =>
    decode(semanticTokens({ ...lexer, kindStyles: lexer.kindNames.map(() => style) }, 'a'))[0][3];
  for (const style of STYLE_NAMES) assert.ok(legend.tokenTypes.includes(nameOf(style).split('.')[0]), style);
  assert.equal(
    ['propertyName.function', 'className.function.definition', 'float.constant.local.special'].map(nameOf),
    ['method', 'class.definition', 'number.readonly.local.special'],
  );
});

test('a token is given line by line, without breaks and empty lines, in UTF-16 units', () => {
  assert.equal(decode(semanticTokens(lexer, '\ufeff😀 /*\r\n\r\u2028*/ if')), [
    [0, 4, 2, 'comment.documentation'],
    [2, 0, 3, 'comment.documentation'],
    [2, 4, 2, 'keyword'],
  ]);
});

test('a text and a document give the tokens and errors of a fresh lexing, whole and in a range', () => {
  const property = fc.property(texts, ranges, fc.boolean(), (text, range, keepSkipped) => {
    for (const source of [text, new lexer.TokenDocument(text, { keepSkipped, tabWidth: 4 })]) {
      assert.equal(decode(semanticTokens(lexer, source)), expectedTokens(lexer, NAMES, text));
      assert.equal(decode(semanticTokens(lexer, source, range)), expectedTokens(lexer, NAMES, text, range));
      assert.equal(
        diagnostics(lexer, source).map((found) => found.range),
        expectedErrorRanges(lexer, text),
      );
    }
  });
  fc.assert(property, runs(3000, 1));
});

test('a long document gives each token once, also a long one', () => {
  const text = `${'if (.!\n'.repeat(6000)}/*${'\n-'.repeat(40_000)}*/${'a(. '.repeat(9000)}(`;
  const document = new lexer.TokenDocument(text);
  assert.is(semanticTokens(lexer, document).data.join(), semanticTokens(lexer, text).data.join());
  assert.is(JSON.stringify(diagnostics(lexer, document)), JSON.stringify(diagnostics(lexer, text)));
});

test("changes are made as the protocol's library makes them", () => {
  const changes = fc.array(fc.record({ range: ranges, text: texts }, { requiredKeys: ['text'] }), {
    maxLength: 4,
  });
  const property = fc.property(texts, changes, (start, all) => {
    const document = new lexer.TokenDocument(start);
    applyChanges(document, all);
    const expected = all.reduce((old, { range, text }) => {
      const { start, end } = range ?? { start: at(0, 0), end: at(99, 0) };
      const theirs = textDocumentOf(old);
      return old.slice(0, theirs.offsetAt(start)) + text + old.slice(theirs.offsetAt(end));
    }, start);
    assert.is(document.text(), expected);
  });
  fc.assert(property, runs(1000, 2));
});

test('a diagnostic has its reason, also one without a length or beyond a limit', () => {
  assert.equal(diagnostics(lexer, '\0\n('), [
    { range: { start: at(0, 0), end: at(0, 1) }, severity: 1, message: 'unexpected character "\\u0000"' },
    { range: { start: at(1, 1), end: at(1, 1) }, severity: 1, message: 'left open' },
  ]);
  const [{ range, message }] = diagnostics(lexer, '((((if', { maxDepth: 2 });
  assert.equal(range, { start: at(0, 2), end: at(0, 6) });
  assert.match(message, 'maxDepth');
  assert.equal(decode(semanticTokens(lexer, ')', undefined, { mode: 'main' })), [[0, 0, 1, 'invalid']]);
  assert.equal(diagnostics(lexer, '', { mode: 'inner' })[0].message, 'left open');
});

test("a followed text, such as Monaco's, has the errors of a fresh lexing after any changes", () => {
  const change = fc.tuple(
    fc.nat(),
    fc.nat(3),
    texts.map((text) => text.slice(0, 3)),
    fc.boolean(),
  );
  const property = fc.property(texts, fc.array(change, { maxLength: 8 }), (start, changes) => {
    let text = start;
    const held = { length: () => text.length, slice: (from, to) => text.slice(from, to) };
    const followed = new FollowedText(held, (all) => new lexer.TokenDocument(all));
    for (const [place, count, insert, isAsked] of [...changes, [0, 0, '', true]]) {
      const from = place % (text.length + 1);
      const removed = Math.min(count, text.length - from);
      text = text.slice(0, from) + insert + text.slice(from + removed);
      followed.noteChange(from, removed, insert.length);
      if (!isAsked) continue;
      const { document, faults } = followed.current();
      assert.is(document.text(), text);
      assert.equal(
        faults.map(({ from, to }) => [from, to]),
        freshTokens(lexer, text).flatMap(({ offset, end, reason }) => (reason ? [[offset, end]] : [])),
      );
    }
  });
  fc.assert(property, runs(2000, 3));
});

test('a wrong argument is named', async () => {
  const bare = await editorOf('exports: [scanAll]\ntokens: [literals: { IF: if }]\nstyles: { keyword: IF }');
  for (const call of [semanticTokens, diagnostics, toHtml]) {
    assert.throws(() => call(bare, 'a'), /has no Lexer: add `Lexer` to the `exports` of its spec/);
    assert.throws(() => call(lexer.Lexer, 'a'), /no generated module/);
  }
  assert.equal(decode(semanticTokens(bare, new bare.TokenDocument('if'))), [[0, 0, 2, 'keyword']]);
  assert.throws(() => semanticTokens(lexer, textDocumentOf('a')), /must be a string or a TokenDocument/);
  assert.throws(() => applyChanges('a', []), /must be a TokenDocument/);
  assert.throws(() => diagnostics(lexer, { tokens() {} }), /generate it again/);
  assert.throws(() => semanticTokens(lexer, 'a', { start: 0, end: 1 }), /invalid range {"start":0,"end":1}/);
  assert.throws(() => registerLanguage('tiny', lexer), /pass Monaco's API/);
  assert.throws(
    () => registerLanguage({ languages: { register() {} } }, 'a', { kindNames: [] }),
    /adapters: \[editor\]/,
  );
});

test.run();
