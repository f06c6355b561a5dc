// Each message about a pattern's spelling, with what its hint says to write.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexerOf } from '../support/lexers.ts';
import { assertMends, reportOf } from './mending.ts';

const { raw } = String;
const specOf = (pattern) => ({ tokens: [{ name: 'A', pattern }] });

// The wrong pattern, its message and hint, the mended pattern or spec, and a text that is then one token.
const CASES = [
  [raw`\p{Xyzzy}`, 'unknown Unicode property', 'a binary property or a script', raw`\p{ID_Start}`, 'ж'],
  [raw`(?<q>a)[\k<q>]`, raw`\k`, 'outside any class', raw`(?<q>a)\k<q>`, 'aa'],
  [raw`a\k<q>`, 'refers to no group', 'before it, in the same pattern', raw`(?<q>a)\k<q>`, 'aa'],
  ['(a)?(?(1)b|c)', 'conditional groups', 'write the cases as alternatives', 'ab|c', 'ab'],
  ['[^]]+', 'is any character, and then a bracket', 'for any but a bracket', raw`[^\]]+`, 'ab'],
  [`${'('.repeat(201)}a${')'.repeat(201)}`, 'nests groups', 'leave out the groups', 'a', 'a'],
  [raw`\Aa`, raw`\A is not a valid escape`, '(?<![^])', '(?<![^])a', 'a'],
  [raw`a\z`, raw`\z is not a valid escape`, '(?![^])', 'a(?![^])', 'a'],
  [raw`\h+`, raw`\h is not a valid escape`, raw`[ \t]`, raw`[ \t]+`, ' \t'],
  [raw`\R`, raw`\R is not a valid escape`, raw`(?:\r\n?|\n)`, raw`(?:\r\n?|\n)`, '\r\n'],
  [raw`\e`, raw`\e is not a valid escape`, raw`\x1b`, raw`\x1b`, '\x1b'],
  [raw`\a`, raw`\a is not a valid escape`, raw`\x07`, raw`\x07`, '\x07'],
  [raw`\Qa.\E`, raw`\Q is not a valid escape`, '`literal`', { tokens: [{ name: 'A', literal: 'a.' }] }, 'a.'],
  [raw`\U0001F600`, raw`\U is not a valid escape`, raw`\u{1F600}`, raw`\u{1F600}`, '😀'],
  [raw`\N{U+1F600}`, raw`\N is not a valid escape`, raw`\u{1F600}`, raw`\u{1F600}`, '😀'],
  ['\\x{41}', '\\x is not a valid escape', raw`\x41`, raw`\x41`, 'A'],
  ['\\ue9', '\\u is not a valid escape', '\\u00e9', '\\u00e9', 'é'],
  [raw`\pL`, raw`\p is not a valid escape`, raw`\p{L}`, raw`\p{L}`, 'é'],
  [raw`\PL`, raw`\P is not a valid escape`, raw`\P{L}`, raw`\P{L}`, '1'],
  ['\\033', '\\0 is not a valid escape', raw`\x1b`, raw`\x1b`, '\x1b'],
  [raw`\y`, raw`\y is not a valid escape`, raw`write y for that character, or \\`, raw`\\y`, raw`\y`],
  ['a\\', 'the pattern ends in a backslash', raw`write \\`, raw`a\\`, 'a\\'],
  ["(?'x'a)", 'begins a named group only in other dialects', '(?<x>...)', '(?<x>a)', 'a'],
  ['(?>a+)b', 'atomic groups are not supported', '(?:...)', '(?:a+)b', 'aab'],
  ['a(?#why)', 'a pattern cannot hold comments', 'a comment of the spec', 'a', 'a'],
  [
    '<(?R)*>',
    'a pattern cannot recurse',
    '`until` with `nest: true`',
    { tokens: [{ name: 'A', literal: '<', until: '>', nest: true }] },
    '<<><>>',
  ],
  ['(<)?a(?(1)>)', 'conditional groups are not supported', 'alternatives', '<a>|a', '<a>'],
  ['[]a]|b', '[] is an empty class', raw`\]`, raw`[\]a]|b`, ']'],
  ['[^]]+', '[^]] is any character, and then a bracket', raw`[^\]]`, raw`[^\]]+`, 'ab'],
  ['[:digit:]', '[:digit:] is a class of just those characters', '[0-9]', '[0-9]', '7'],
  ['a{3,2}', 'the bounds of this quantifier are out of order', 'the smaller first', 'a{2,3}', 'aaa'],
  ['(?|a)', 'this is no kind of group', '(?:...)', '(?:a)', 'a'],
  ['(?ii:a)', 'invalid pattern: duplicated flag', 'a JavaScript RegExp', '(?i:a)', 'A'],
  ['{word}', 'unknown fragment "word"', raw`\{word}`, raw`\{word}`, '{word}'],
  [raw`\p{Hieroglyphic}`, 'unknown Unicode property', 'Script=Greek', raw`\p{Script=Greek}`, 'π'],
];

for (const [wrong, message, hint, mended, text] of CASES) {
  test(wrong, () =>
    assertMends(specOf(wrong), [message, hint], typeof mended === 'string' ? specOf(mended) : mended, text),
  );
}

test('what is offered for a POSIX class has its ASCII characters', async () => {
  const classes = {
    alpha: /\p{L}/u,
    digit: /\p{N}/u,
    alnum: /[\p{L}\p{N}]/u,
    upper: /\p{Lu}/u,
    lower: /\p{Ll}/u,
    space: /\p{White_Space}/u,
    blank: /[\t\p{Zs}]/u,
    xdigit: /\p{AHex}/u,
    punct: /[\p{P}\p{S}]/u,
    word: /[\p{L}\p{N}\p{Pc}]/u,
    cntrl: /\p{Cc}/u,
    print: /\P{Cc}/u,
    graph: /[^\p{Cc}\p{Zs}]/u,
    ascii: /\p{ASCII}/u,
  };
  const ascii = Array.from({ length: 128 }, (_, unit) => String.fromCharCode(unit));
  for (const [name, oracle] of Object.entries(classes)) {
    const [, offered] = /as in (\[.*\])$/.exec(reportOf(specOf(`[[:${name}:]]`))[0]);
    const { match } = await lexerOf(specOf(offered));
    assert.equal(
      ascii.filter((character) => match('A', character) > 0),
      ascii.filter((character) => oracle.test(character)),
      name,
    );
  }
});

test('a long list of words is refused as a pattern, and taken as `keywords`', () => {
  const words = Array.from({ length: 2100 }, (_, at) => String(at).padEnd(100, 'x'));
  return assertMends(
    specOf(words.join('|')),
    ['rule A is longer than 200,000 characters', '`keywords`'],
    { tokens: [{ name: 'A', pattern: '\\w+', keywords: { WORD: words } }] },
    words[7],
    'WORD',
  );
});

test('patterns that are too large together, or for an automaton, fit with + in place of their counts', async () => {
  const rulesOf = (count, repeat) => ({
    tokens: Array.from({ length: count }, (_, at) => ({ name: 'A', pattern: `${at}:${repeat}` })),
  });
  const hint = '* or +';
  await assertMends(rulesOf(30, '(a{1000}){90}'), ['the spec is too large', hint], rulesOf(30, 'a+'), '7:aa');
  await assertMends(
    rulesOf(14, '(a{1000}){90}'),
    ['is too complex', 'NFA nodes', hint],
    rulesOf(14, 'a+'),
    '7:aa',
  );
});

test('a long word outgrows the table as a pattern, and fits among `keywords`', () => {
  const word = String.fromCodePoint(...Array.from({ length: 4100 }, (_, at) => 0x4e00 + at));
  const mended = { tokens: [{ name: 'A', pattern: '.+', keywords: { WORD: word } }] };
  return assertMends(specOf(word), ['is too complex', 'table cells', '`keywords`'], mended, word, 'WORD');
});

test.run();
