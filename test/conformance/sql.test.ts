import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Kind } from '../../generated/sql.ts';
import { runs } from '../support/random-specs.ts';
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

test.run();
