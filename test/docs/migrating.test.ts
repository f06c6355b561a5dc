import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { importLexer } from '../../generator/import/import.ts';
import { testScripts, testTypes } from '../support/doc-examples.ts';

const folder = testScripts(test, 'docs/migrating.md');
testTypes(test, folder);

test('the module imports as the spec that is shown', async () => {
  const { text } = await importLexer(folder.path('lexer.js'));
  // The formatter of the docs prefers double quotes.
  assert.fixture(text, folder.read('words.yaml').replaceAll('"', "'"));
});

test.run();
