import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { importLexer } from '../../generator/import/import.ts';
import { testScripts, testTypes } from '../support/doc-examples.ts';

const folder = testScripts(test, 'docs/migrating.md');
testTypes(test, folder);

test('the module imports as the spec that is shown', async () => {
  assert.fixture((await importLexer(folder.path('lexer.js'))).text, folder.read('words.yaml'));
});

test.run();
