import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runExample } from '../../generator/cli/commands/test.ts';
import { build } from '../../generator/compile.ts';
import { loadLexer } from '../../generator/project/load-lexer.ts';
import { blocksOf, testScripts, testTypes } from '../support/doc-examples.ts';

const PAGE = 'docs/recipes.md';
const recipes = blocksOf(PAGE).filter(({ language }) => language === 'yaml');

test('the page has recipes', () => {
  assert.ok(recipes.length > 0);
});

for (const recipe of recipes) {
  test(`${recipe.place} compiles without a warning and passes its examples`, async () => {
    const { spec, code, diagnostics } = build(recipe.code, { filename: 'recipe.yaml' });
    assert.equal(diagnostics, []);
    assert.ok(spec.examples.length > 0, 'it has no example');
    const lexer = await loadLexer(code);
    for (const example of spec.examples) {
      const diff = await runExample(lexer, example);
      assert.is(diff, undefined, diff?.join('\n'));
    }
  });
}

testTypes(test, testScripts(test, PAGE));

test.run();
