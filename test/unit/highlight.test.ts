import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { colored, html } from '../../generator/cli/terminal/source.ts';
import { highlightTokens } from '../../generator/highlight/codemirror.ts';
import { toHtml } from '../../generator/highlight/html.ts';
import { looksOf } from '../../generator/highlight/palette.ts';
import { lexerOf } from '../support/lexers.ts';
import { runs } from '../support/suite.ts';

const HOSTILE = '"><script>\x1b[2J';
const tokens = [
  { name: 'SPACE', pattern: '[ \\n]+', skip: true },
  { name: 'WORD', pattern: '[a-z]+', keywords: ['if', 'else'] },
  { name: 'AT', pattern: '@[a-z]+', keywords: { MEDIA: '@media', PAGE: '@page' } },
  { literals: { PLUS: '+', MINUS: '-' } },
  { literal: '!', error: HOSTILE },
  { name: HOSTILE, pattern: '[^ \\n!?]' },
];
const styles = {
  operator: '$literals',
  keyword: '$keywords',
  meta: '$keywords(AT)',
  'atom.special': ['ELSE', 'PAGE', 'MINUS'],
};
const lexer = await lexerOf({ tokens, styles });
const all = (text) => lexer.tokenize(text, { tolerant: true, keepSkipped: true });
const sources = fc
  .array(fc.constantFrom(...'a !?<>&"\'\t\n\r\x1b\x07\x7f😀\u200f', '\r\n', '</code>', '&amp;', '<!--', 'if'))
  .map((parts) => parts.join(''));

test('a named type wins over the keywords of a rule, and those over all keywords', () => {
  const styled = lexer.kindNames.flatMap((type, kind) =>
    lexer.kindStyles[kind] ? `${type} ${lexer.kindStyles[kind]}` : [],
  );
  assert.equal(styled, [
    'IF keyword',
    'ELSE atom.special',
    'MEDIA meta',
    'PAGE atom.special',
    'PLUS operator',
    'MINUS atom.special',
  ]);
});

test('a spec without styles exports none, and its types get colours of their own', async () => {
  const plain = await lexerOf({ tokens });
  assert.not('kindStyles' in plain);
  assert.is(new Set(toHtml(plain, 'a if + - @b').match(/color:[^"]+/g)).size, 5);
  const types = Array.from({ length: 40 }, (_, at) => `T${at}`);
  const looks = [...looksOf(types, new Map()).values()];
  for (const medium of ['light', 'dark', 'terminal'])
    assert.is(new Set(looks.map(({ color }) => color[medium])).size, 40, medium);
});

test('to a parser of HTML, the source is text in spans', () => {
  const textOf = (node) => node.value ?? node.childNodes.map(textOf).join('');
  const property = fc.property(sources, (source) => {
    const markup = toHtml(lexer, source);
    const [pre, ...others] = parseFragment(markup).childNodes;
    assert.equal([textOf(pre), others], [source.replaceAll('\r\n', '\n'), []]);
    for (const { nodeName, attrs = [], childNodes = [] } of pre.childNodes[0].childNodes) {
      assert.match(nodeName, /^(span|#text)$/);
      assert.ok(attrs.every(({ name }) => ['class', 'style', 'title'].includes(name)));
      assert.ok(childNodes.every((child) => child.nodeName === '#text'));
    }
    assert.not.match(markup.replace(/\r?\n|\t/g, ''), /\p{Cc}/u);
    const format = html(lexer);
    const scanner = new lexer.Lexer(source, { tolerant: true, keepSkipped: true });
    const batches = Array.from(scanner, (token) => format([{ ...token, reason: scanner.errorReason }]));
    assert.is(batches.join('') + format([], true), `${markup}\n`);
  });
  fc.assert(property, runs(300, 1));
});

test('HTML shows what it cannot hold as an escape, and gives an error its reason', () => {
  assert.is(
    toHtml(lexer, '\0\x9b\ud800\u202eelse!', { colors: false }),
    '<pre class="lexwright"><code>\\u0000\\u009b\\ud800\\u202e<span class="tok-atom tok-keyword tok-special">else</span>' +
      '<span class="tok-invalid" title="&quot;&gt;&lt;script&gt;\\u001b[2J">!</span></code></pre>',
  );
});

test('a terminal gets colours and no other control, however the tokens come', () => {
  const property = fc.property(sources, (source) => {
    const format = colored(lexer);
    const shown =
      all(source)
        .map((token) => format([token]))
        .join('') + format([], true);
    const escaped = source
      .replace(/\r(?!\n)/g, '\\r')
      .replace(
        /[^\P{Cc}\t\r\n]|\u200f/gu,
        (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );
    assert.is(stripVTControlCharacters(shown), escaped);
    assert.not.match(shown, /\p{Cc}(?<![\t\r\n])(?!\[[\d;]+m)/u);
  });
  fc.assert(property, runs(300, 2));
});

test('the CodeMirror extension says what a lexer lacks', () => {
  assert.throws(() => highlightTokens(lexer), /add `adapters: \[editor\]` to its spec/);
});

test.run();
