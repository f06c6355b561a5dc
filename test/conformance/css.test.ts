import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as css from '../../generated/css.ts';
import { runs } from '../support/suite.ts';
import { CORNERS, jumbles, sheets } from './css-inputs.ts';
import { compare } from './css-oracle.ts';
import { assertLinear, assertStreams } from './jumbles.ts';

test('css: real style sheets give the types, spans and values of csstools', () => {
  const { differences, tokens } = compare(sheets(25));
  assert.equal(differences, []);
  assert.ok(tokens > 20_000);
});

test('css: so do corner cases and random jumbles', () => {
  assert.equal(compare([...CORNERS, ...fc.sample(jumbles, runs(4000, 2))]).differences.slice(0, 5), []);
});

test('css: values are as the standard has them, also for NUL in a URL', () => {
  const valuesOf = (source) => css.tokenize(source).map(({ value }) => value);
  assert.equal(valuesOf('url( a\0\\) )"\\41\r\n\\\r\n\\110000"#\\31 a'), ['a\uFFFD)', 'A\uFFFD', '1a']);
  assert.equal(valuesOf('2n+1.0\\70x'), [
    { number: 2, integer: 2, unit: 'n' },
    { number: 1, integer: undefined, unit: 'px' },
  ]);
});

test('css: a stream gives the same tokens', () => {
  assertStreams(css, fc.sample(jumbles, runs(1000, 3)));
});

test('css: time is linear', () => {
  assertLinear(
    css,
    ['', 'url(', '"', '/*', '1'],
    [' ', '\\', '\\41 ', '1', '1e', '-', '*', 'url( ', 'url( "', '"\n'],
  );
});

test.run();
