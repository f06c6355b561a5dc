import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { blocksOf, runNode, testScripts, testTypes } from '../support/doc-examples.ts';

const folder = testScripts(test, 'docs/parsers.md');
testTypes(test, folder);

test.before(() => {
  const { code } = blocksOf('docs/parsers.md').find((block) => block.code.startsWith('npx nearleyc '));
  const args = code.trim().split(' ').slice(2);
  const { status, stderr } = runNode(folder, 'node_modules/nearley/bin/nearleyc.js', ...args);
  assert.equal([stderr, status], ['', 0]);
});

test.run();
