import { Script } from 'node:vm';
import { keywordTypes } from 'acorn';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { tokenize } from '../../generated/javascript.ts';
import { runs, share } from '../support/suite.ts';
import { CORNERS, LIMITS } from './javascript-corners.ts';
import { judge } from './javascript-judge.ts';
import { acornParse, compareFiles, firstDifference } from './javascript-oracle.ts';
import { programs } from './javascript-programs.ts';

const RUNS = runs(10_000, 1);

function differenceIn(source) {
  const parsed = acornParse(source);
  assert.ok(parsed, `acorn refuses ${source}`);
  return firstDifference(source, parsed.tokens);
}

test('agrees with acorn on large files from npm', () => {
  for (const { file, tokens, difference } of compareFiles((files) => share(files, 4))) {
    assert.ok(tokens > 1000, file);
    assert.is(difference, undefined, `${file}: ${difference}`);
  }
});

for (const [topic, sources] of Object.entries(CORNERS)) {
  test(`agrees with acorn on ${topic}`, () => {
    for (const source of sources) assert.is(judge(source), 'agreed', source);
  });
}

test('agrees with acorn on random programs, but for its faults and the documented limits', () => {
  const counts = { invalid: 0, agreed: 0, undecidable: 0, disputed: 0 };
  for (const source of fc.sample(programs, RUNS)) {
    const verdict = judge(source);
    assert.ok(verdict in counts, `${JSON.stringify(source)}: ${verdict}`);
    counts[verdict]++;
  }
  const { agreed, undecidable, disputed } = counts;
  assert.ok(
    agreed > RUNS.numRuns * 0.4 && undecidable < agreed / 25 && disputed < agreed / 250,
    JSON.stringify(counts),
  );
});

// acorn refuses these where `let` begins a statement, but no declaration can go on with a reserved word.
test('a reserved word keeps its type on the line after the variable `let`', () => {
  const words = Object.keys(keywordTypes);
  assert.ok(words.length > 30);
  for (const word of words) assert.is(tokenize(`let\n${word}`)[1].type, word.toUpperCase());
  for (const source of ['let\nif (a) /"/', 'let\nfunction f() {} /"/', 'let\nclass A {} /"/']) {
    assert.not.throws(() => new Script(source));
    assert.is(tokenize(source).at(-1).type, 'REGEX', source);
  }
});

test('declarations in a row take no more depth than one, and a left-out semicolon is no token', () => {
  const source = 'var a = 1\nlet b = () => {} /*\n*/ var [c] = d, e\n{ let f = 2 }\n'.repeat(50);
  const texts = tokenize(source, { maxDepth: 3, keepSkipped: true }).map(({ text }) => text);
  assert.is(texts.join(''), source);
  assert.not.ok(texts.includes(''));
});

test('the documented limits are real', () => {
  for (const source of LIMITS) assert.type(differenceIn(source), 'string', source);
});

test('refuses malformed tokens, as acorn does', () => {
  const reasons = {
    'this comment is never closed': ['x /* c', '/*/'],
    'this string is never closed': ['"a\nb"', "'a\\'"],
    'this regular expression is never closed': ['/a\n/', '/[/', 'x = /=', '/a\\/'],
    'this template is never closed': ['`a', '`a\\`', '`$'],
    'a number cannot run into': ['1a', '1é', '1_', '1__0', '0_1', '0x', '0b12', '1e', '1.x', '1.5n', '01n'],
    'invalid token': ['#', '\\u12', '\n#!x'],
    'unexpected character': ['·a'],
    'left open': ['(', '`${x', 'x = function () {'],
    'does not close': ['(]', '`${x)`', 'x = function () {)'],
  };
  for (const [reason, sources] of Object.entries(reasons)) {
    for (const source of sources) {
      assert.is(acornParse(source), undefined, source);
      const hasReason = (error) => error.reason.includes(reason);
      assert.throws(() => tokenize(source), hasReason, source);
    }
  }
});

test.run();
