// The CodeMirror example is only type-checked here. `npm run test:hosts` runs it.
import { readFileSync } from 'node:fs';
import { tags } from '@lezer/highlight';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { STYLE_MODIFIERS, STYLE_NAMES, widen } from '../../generator/spec/style-names.ts';
import { testScripts, testTypes } from '../support/doc-examples.ts';
import { inRepo } from '../support/repo.ts';

const PAGE = 'docs/editors.md';
const folder = testScripts(test, PAGE);
const paths = { 'lexwright/*': [inRepo('generator/highlight/*.ts')] };
folder.write('tsconfig.json', { compilerOptions: { paths } });
testTypes(test, folder, { paths });

test('the styles are the tags of @lezer/highlight, and the page names them all', () => {
  assert.equal([...STYLE_NAMES, ...STYLE_MODIFIERS].sort(), Object.keys(tags).sort());
  for (const name of STYLE_NAMES) assert.equal(widen(name), tags[name].set.map(String));
  const page = readFileSync(inRepo(PAGE), 'utf8');
  assert.equal(
    Object.keys(tags).filter((name) => !page.includes(`\`${name}\``) && !/^heading\d$/.test(name)),
    [],
  );
});

test.run();
