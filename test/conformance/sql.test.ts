import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Kind, tokenize } from '../../generated/sql.ts';
import { countReads } from '../support/count-reads.ts';
import { runs } from '../support/suite.ts';
import { CORNERS, jumbles } from './sql-inputs.ts';
import { compare, postgres } from './sql-oracle.ts';

test("sql: corner cases give the tokens of PostgreSQL's scanner, or both refuse them", () => {
  const { differences, tokens } = compare(CORNERS);
  assert.equal(differences, []);
  assert.ok(tokens > 200);
});

test('sql: so do random jumbles', () => {
  assert.equal(compare(fc.sample(jumbles, runs(4000, 2))).differences.slice(0, 5), []);
});

test('sql: so does every type name, read as a word', () => {
  const words = Object.keys(Kind).map((type) => type.toLowerCase());
  assert.equal(compare(words).differences, []);
  assert.ok(words.filter((word) => postgres(word)[0].type !== 'IDENT').length > 480);
});

const textsOf = (source) => tokenize(source).map(({ text }) => text);

test('sql: every kind of quoted string goes on past `--` comments, as scan.l has it', () => {
  assert.equal(textsOf("select E'ab' -- note\n 'c\\'d'"), ['select', "E'ab' -- note\n 'c\\'d'"]);
  for (const first of ["'1'", "E'1'", "U&'1'", "B'1'", "X'1'"]) {
    for (const gap of ['--\n', " -- it's\r", '\n-- a\n\n\t-- b\r\n ', '\f--- /*\n']) {
      assert.equal(textsOf(`${first}${gap}'0'`), [`${first}${gap}'0'`]);
      assert.equal(textsOf(`${first}${gap}x`), [first, 'x']);
      assert.throws(() => tokenize(`${first}${gap}'0`), /1:1: this string is never closed/);
    }
    assert.equal(textsOf(`${first}\n-- '0'`), [first]);
    assert.equal(textsOf(`${first} /**/\n'0'`), [first, "'0'"]);
    assert.equal(textsOf(`${first}\n-\n'0'`), [first, '-', "'0'"]);
  }
  assert.equal(textsOf("N'1' --\n'0'"), ['N', "'1' --\n'0'"]);
  assert.equal(textsOf(`$$1$$ --\n'0' "a" --\n"b"`), ['$$1$$', "'0'", '"a"', '"b"']);
});

test('sql: a gap that leads to no string is read a bounded number of times', () => {
  for (const source of [`'a'${" -- 'b'\n".repeat(2000)}`, "'a' -- b\n-".repeat(2000)]) {
    assert.ok(countReads(() => tokenize(source)) < 10 * source.length);
  }
});

test.run();
