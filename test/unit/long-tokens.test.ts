import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { transform } from 'sucrase';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { codeOf } from '../support/lexers.ts';

const LENGTH = 1_000_000;
// A rule's first character, the rest of its pattern, its value, and what its token repeats.
const RULES = [
  ['1', '(?:(?<a>a)|(?<b>b))+;', 'groups', 'ab'],
  ['2', '(?:(?<a>a)|(?<b>b))+[ab]\\k<v>', 'groups', 'ab'],
  ['3', '(?=(?<a>[^;]+))[^;]+;', 'groups', 'ab'],
  ['4', '[^;]+;', { escapes: { a: 'c' } }, 'ab'],
];

test('a value takes no heap for each character of its token, beyond its own text', async () => {
  const tokens = RULES.map(([name, rest, value]) => ({ name, pattern: name + rest, value }));
  const { code } = transform(codeOf({ variables: { v: ';' }, tokens }), {
    transforms: ['typescript', 'imports'],
  });
  const script = `${code}
    const { parentPort, workerData } = require('node:worker_threads');
    parentPort.postMessage(workerData.map(([first, , , part]) => tokenize(first + part.repeat(${LENGTH / 2}) + ';')[0].end));`;
  const worker = new Worker(script, {
    eval: true,
    execArgv: [],
    workerData: RULES,
    resourceLimits: { maxOldGenerationSizeMb: 16 },
  });
  const [ends] = await once(worker, 'message');
  assert.equal(
    ends,
    RULES.map(() => LENGTH + 2),
  );
});

test.run();
