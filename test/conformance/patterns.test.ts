// A sample of the real patterns; `npm run conformance` takes them all.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { seedOr } from '../support/seed.ts';
import { IS_LONG } from '../support/suite.ts';
import { realPatterns, seeded } from './patterns-corpus.ts';
import { LEAST_SHARE, tryPatterns } from './patterns-oracle.ts';

const ONE_IN = IS_LONG ? 40 : 200;

test('real patterns compile and agree with RegExp, or are refused with a hint', () => {
  const random = seeded(seedOr(1));
  // The few long ones take most of the time.
  const sample = realPatterns().filter(({ pattern }) => random(ONE_IN) === 0 && pattern.length < 500);
  const { total, compiled, refused, wrong, matches } = tryPatterns(sample);
  assert.equal(
    wrong.map((entry) => [entry.rule, entry.wrong]),
    [],
  );
  assert.ok(total > 4000 / ONE_IN && matches > 10 * total, `${matches} matches of ${total} patterns`);
  assert.ok(compiled.length >= LEAST_SHARE * total, `${compiled.length} of ${total}`);
  for (const { refusal } of refused) assert.ok(refusal.hint, refusal.message);
});

test.run();
