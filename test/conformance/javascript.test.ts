import fc from 'fast-check';
import ts from 'typescript';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { tokenize } from '../../generated/javascript.ts';
import { CORNERS, LIMITS } from './javascript-corners.ts';
import { acornTokens, compareFiles, firstDifference } from './javascript-oracle.ts';
import { programs } from './javascript-programs.ts';

function differenceIn(source) {
  const expected = acornTokens(source);
  assert.ok(expected, `acorn refuses ${source}`);
  return firstDifference(source, expected);
}

function regexOffsetsByTypeScript(source) {
  const file = ts.createSourceFile('program.js', source, ts.ScriptTarget.Latest);
  const offsets = [];
  const visit = (node) => {
    if (ts.isRegularExpressionLiteral(node)) offsets.push(node.getStart(file));
    ts.forEachChild(node, visit);
  };
  visit(file);
  return offsets;
}

test('agrees with acorn on large files from npm', () => {
  for (const { file, tokens, difference } of compareFiles()) {
    assert.ok(tokens > 1000, file);
    assert.is(difference, undefined, `${file}: ${difference}`);
  }
});

for (const [topic, sources] of Object.entries(CORNERS)) {
  test(`agrees with acorn on ${topic}`, () => {
    for (const source of sources) assert.is(differenceIn(source), undefined, source);
  });
}

// acorn misreads a few divisions that begin a line, as in `await of ⏎ /r/g`, so a second parser settles disputes.
test('agrees with acorn, or else with TypeScript, on random programs', () => {
  let valid = 0;
  let disputed = 0;
  for (const source of fc.sample(programs, { seed: 1, numRuns: 10_000 })) {
    const expected = acornTokens(source);
    if (!expected) continue;
    valid++;
    if (firstDifference(source, expected) === undefined) continue;
    disputed++;
    const offsets = tokenize(source).flatMap(({ type, offset }) => (type === 'REGEX' ? offset : []));
    assert.equal(offsets, regexOffsetsByTypeScript(source), source);
  }
  assert.ok(valid > 5000 && disputed < valid / 1000, `${valid} valid, ${disputed} disputed`);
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
      assert.is(acornTokens(source), undefined, source);
      const hasReason = (error) => error.reason.includes(reason);
      assert.throws(() => tokenize(source), hasReason, source);
    }
  }
});

test.run();
