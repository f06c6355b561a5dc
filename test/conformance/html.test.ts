import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as html from '../../generated/html.ts';
import { lexerOf } from '../support/lexers.ts';
import { runs } from '../support/suite.ts';
import { CORNERS, jumbles, wellNested } from './html-inputs.ts';
import { compare } from './html-oracle.ts';
import { pages } from './html-pages.ts';
import { assertLinear, assertStreams } from './jumbles.ts';

test('html: real pages give the tags, attributes and spans of parse5', () => {
  const { differences, needTree, tokens } = compare(pages(40).map(({ source }) => source));
  assert.equal([...differences, ...needTree], []);
  assert.ok(tokens > 5000);
});

test('html: so do corner cases and random jumbles, except where a tree builder decides', () => {
  const { differences, needTree } = compare([...CORNERS, ...fc.sample(jumbles, runs(4000, 2))]);
  assert.equal(differences.slice(0, 5), []);
  assert.equal(
    needTree.filter((source) => !/<(svg|math|select|frameset|col)/.test(source)),
    [],
  );
});

test('html: SVG and MathML agree with the tree builder wherever their elements are closed', () => {
  const { differences, needTree } = compare([...CORNERS, ...fc.sample(wellNested, runs(3000, 4))]);
  assert.equal([...differences, ...needTree].slice(0, 5), []);
});

test('html: the documented cases do need a tree builder', () => {
  const sources = [
    '<noscript><b>',
    '<frameset><title><b>',
    '<template><col><xmp><b>',
    '<math><annotation-xml encoding=text/html><xmp><b>',
    '<svg><font size=1><xmp><b>',
    '<section><svg></section><xmp><b>',
    '<svg></div><xmp><b>',
  ];
  assert.equal(compare(sources, { scriptingEnabled: true }).needTree, sources);
});

test('html: a parser can steer the lexer in those', () => {
  const lexer = new html.Lexer('<title><b>');
  const next = (count) => Array.from({ length: count }, () => lexer.next().text);
  assert.equal(next(2), ['<title', '>']);
  lexer.popMode();
  assert.equal(next(2), ['<b', '>']);
});

test('html: with a stack of modes, lexing starts inside an element and goes on after it', () => {
  for (const [mode, element] of Object.entries({ script: 'script', rcdata: 'title', rawText: 'style' })) {
    const tokens = html.tokenize(`<b></${element}>a`, { mode: ['main', mode], variables: { element } });
    assert.equal(
      tokens.map(({ text }) => text),
      ['<b>', `</${element}`, '>', 'a'],
    );
  }
});

test('html: with noscript among the raw elements, pages agree with scripting on', async () => {
  const spec = readFileSync(new URL('../../specs/html.yaml', import.meta.url), 'utf8');
  const lexer = await lexerOf(spec.replace("rawElement: '", "rawElement: '(?i:no){script}|"));
  const sources = ['<noscript><b></noscript><b>', ...pages(100).map(({ source }) => source)];
  const { differences, needTree } = compare(sources, { scriptingEnabled: true, lexer });
  assert.equal([...differences, ...needTree], []);
});

test('html: a stream gives the same tokens', () => {
  assertStreams(html, fc.sample(jumbles, runs(1000, 3)));
});

test('html: time is linear', () => {
  assertLinear(
    html,
    ['', '<a ', '<!--', '<title>', '<title></', '<script>', '<script><!--', '<script><!--<script>', '<svg>'],
    [
      '<',
      '</',
      'a',
      '-',
      ' ',
      'a="',
      '</titl',
      '<!--',
      '<script ',
      '</script',
      '<!-->',
      '<xmp></xmp>',
      '<svg>',
      '<![CDATA[',
    ],
  );
});

test.run();
