import { existsSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CASES, compare, SPLITS, UPSTREAM } from './xonsh-oracle.ts';

test('xonsh: gives the recorded tokens', () => {
  const { total, differences } = compare(CASES);
  assert.equal(differences, []);
  assert.is(total, 384);
});

test('xonsh: gives the recorded words', () => {
  const { total, differences } = compare(SPLITS);
  assert.equal(differences, []);
  assert.is(total, 33);
});

(existsSync(UPSTREAM) ? test : test.skip)(
  "xonsh: gives the recorded tokens for the inputs of xonsh's tests",
  () => {
    const { total, differences } = compare(UPSTREAM);
    assert.equal(differences, []);
    assert.ok(total > 0);
  },
);

test.run();
