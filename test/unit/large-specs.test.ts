// Specs at the size of real languages, and past it.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compile } from '../../generator/compile.ts';
import { codeOf, lexerOf, pairs } from '../support/lexers.ts';
import { IS_LONG } from '../support/suite.ts';

const NAME = { name: 'NAME', pattern: '[a-zA-Z]+' };
const besideNames = (pattern, fragments) => ({ fragments, tokens: [{ name: 'WORD', pattern }, NAME] });
const eachLetter = (spell) => Array.from('identification', (letter) => spell(letter, letter.toUpperCase()));

test('letter case gives one lexer, as classes, as choices or as fragments', () => {
  const classes = codeOf(besideNames(eachLetter((lower, upper) => `[${lower}${upper}]`).join('')));
  const choices = eachLetter((lower, upper) => `(${lower}|${upper})`).join('');
  const fragments = Object.fromEntries(eachLetter((lower, upper) => [upper, `${upper}|${lower}`]));
  assert.ok(codeOf(besideNames(choices)) === classes);
  assert.ok(codeOf(besideNames(eachLetter((_, upper) => `{${upper}}`).join(''), fragments)) === classes);
});

test('choices in a row are not written out as every text', async () => {
  const plain = codeOf(besideNames('word')).length;
  for (const spell of [(a, b) => `((${a})|(${b}))`, (a, b) => `(${a}x|${b}y)`])
    assert.ok(codeOf(besideNames(eachLetter(spell).join(''))).length < 1.5 * plain);
  const { tokenize } = await lexerOf(besideNames('(ab|AB)(cd|CD)(e|E)'));
  assert.equal(pairs(['abCDe', 'aBcde'].flatMap((text) => tokenize(text))), [
    ['WORD', 'abCDe'],
    ['NAME', 'aBcde'],
  ]);
});

const warningsOf = (spec) =>
  compile(spec).diagnostics.map(({ message }) => message.replace(/[\d.]+ MB/, 'MB'));

test('megabytes of words or names draw the warning too', () => {
  const word = (at) =>
    [...at.toString(26).padStart(40, '0')]
      .map((digit) => String.fromCharCode(97 + parseInt(digit, 26)))
      .join('');
  const withWords = (count) => ({
    tokens: [{ ...NAME, keywords: Array.from({ length: count }, (_, at) => word(at)) }],
  });
  assert.equal(warningsOf(withWords(6000)), ['the lexer takes MB: rule NAME has 6,000 words']);
  assert.equal(warningsOf(withWords(10)), []);
  assert.equal(warningsOf({ tokens: [{ literal: '!', error: 'no '.repeat(600_000) }, NAME] }), [
    'the lexer takes MB: it has 2 rules, with all their names and texts',
  ]);
});

// Counts that can never be reached make nodes and no states. Each rule has 190,000 nodes.
const heavy = (name) => ({ name, pattern: `${name}(?:[](?:x{1000}){190})?` });

test('the limit on NFA nodes holds for each mode on its own', async () => {
  const { tokenize } = await lexerOf({
    tokens: [...['a', 'b', 'c'].map(heavy), { name: 'GO', literal: '>', goto: 'other' }],
    modes: { other: ['d', 'e', 'f'].map(heavy) },
  });
  assert.equal(
    tokenize('ac>df').map(({ type }) => type),
    ['a', 'c', 'GO', 'd', 'f'],
  );
  if (IS_LONG)
    assert.match(warningsOf({ tokens: [...'abcdef'].map(heavy) }).join(), 'more than 1,000,000 NFA nodes');
});

test.run();
