import { tokenize as tokenizeCss } from '@csstools/css-tokenizer';
import { parseExpressionAt } from 'acorn';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { blocksOf, testScripts, testTypes } from '../support/doc-examples.ts';
import { lexerOf } from '../support/lexers.ts';
import { messagesOf } from '../support/outlines.ts';
import { runs } from '../support/suite.ts';

const PAGE = 'docs/values.md';
const specs = blocksOf(PAGE).filter(({ language }) => language === 'yaml');

test('the specs draw no warning', () => {
  assert.equal(
    specs.map(({ code }) => messagesOf(code)),
    [[], []],
  );
});

const ORACLES = {
  js(text) {
    try {
      return parseExpressionAt(text, 0, { ecmaVersion: 'latest', sourceType: 'module' }).value;
    } catch {
      return undefined;
    }
  },
  css: (css) => tokenizeCss({ css })[0][4].value,
};

test('the escapes of JavaScript and CSS give what acorn and css-tokenizer do', async () => {
  const { tokenize } = await lexerOf(specs[1].code);
  const piece = fc.oneof(
    fc.constantFrom(...'018adDfg {}😀', '00', 'd8', '10', '11', 'ffff'),
    fc.constantFrom(...'bfnrtvxu018d"\\\n😀', 'u{', '\r\n').map((text) => `\\${text}`),
  );
  const property = fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
    const text = `"${pieces.join('')}"`;
    for (const [prefix, oracle] of Object.entries(ORACLES)) {
      const [{ type, value }] = tokenize(prefix + text, { tolerant: true });
      assert.is(type === 'ERROR' ? undefined : value, oracle(text), prefix + text);
    }
  });
  fc.assert(property, runs(3000, 1));
});

testTypes(test, testScripts(test, PAGE));

test.run();
