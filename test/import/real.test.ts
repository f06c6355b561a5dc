import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { IS_LONG, rounds, share } from '../support/suite.ts';
import { inPackages, REAL_LEXERS } from './real-lexers.ts';
import { assertAgree, importFile, textsOf } from './support.ts';

const require = createRequire(import.meta.url);
const subjectOf = (todo) => /^\d+: (?:rule (\S+):|(.*?),)/.exec(todo).slice(1).join('');

// What is left to do, and pieces for texts that real inputs do not have.
const EXPECTED = {
  '@messageformat/parser': [
    ['select', 'func-args', 'offset', 'case'],
    "{a·}·, plural,·one {·'·''·#·'{'·😀· ",
  ],
  'pgsql-ast-parser': [
    ['word', 'eString', "the module replaces the lexer's next()"],
    `SeLeCt·ſelect·e·'·"·$$·\n·--·-·1·.·>·~·*·!· ·^`,
  ],
  '@xml-tools/parser': [[], '<·a·>·</·/>·<!--·-->·<?·?>·&·;·"·=· ·😀·<!DOCTYPE'],
  '@toml-tools/lexer': [[], `true·0·1·_·-·+·x·e·.·"·"""·'·😀·\n·1979-05-27·T·07:32:00`],
  'java-parser': [['Identifier'], 'in·t·non·-·sealed·do·uble·_·é·𝒜·1·.·"·\\{·{·}·/*·*/· '],
  jsonlint: [[], '1·.·e·-·"·\\·n·true·x·{· '],
};

const imported = {};
for (const [name, { file, texts }] of Object.entries(REAL_LEXERS)) {
  // Its matcher is tried on every code point, which takes seconds.
  if (name === 'java-parser' && !IS_LONG) continue;
  test(`${name} gives the same tokens`, async () => {
    imported[name] = await importFile(inPackages(file));
    const [todos, pieces] = EXPECTED[name];
    assert.equal(imported[name].todos.map(subjectOf), todos);
    assert.ok(assertAgree(imported[name], share(texts(), 2)) > 200);
    assertAgree(imported[name], textsOf(pieces, rounds(1000)));
  });
}

test("@xml-tools/parser's parser gives the same trees from the imported lexer", () => {
  const { xmlLexer, tokensDictionary } = require('@xml-tools/parser/lib/lexer.js');
  const { xmlParser } = require('@xml-tools/parser/lib/parser.js');
  const ours = imported['@xml-tools/parser'].module.chevrotainLexer(tokensDictionary);
  const treeOf = (lexer, text) => {
    const { tokens, errors } = lexer.tokenize(text);
    xmlParser.input = tokens;
    const tree = xmlParser.document();
    assert.equal([errors, xmlParser.errors], [[], []]);
    // chevrotain's `endColumn` is wrong for a token that has several line breaks and ends with one.
    const plain = (key, value) => {
      if (key === 'endColumn') return undefined;
      if (key === 'tokenType') return value.name;
      return value?.image ? Object.fromEntries(Object.entries(value).sort()) : value;
    };
    return JSON.stringify(tree, plain);
  };
  for (const text of REAL_LEXERS['@xml-tools/parser']
    .texts()
    .filter(({ length }) => length < (IS_LONG ? 100_000 : 5000)))
    assert.ok(treeOf(ours, text) === treeOf(xmlLexer, text), text.slice(0, 200));
});

test("jsonlint's parser gives the same values from the imported lexer", () => {
  const { parser } = require('jsonlint');
  const text = readFileSync(inPackages('jsonlint/package.json'), 'utf8');
  const expected = parser.parse(text);
  parser.lexer = imported.jsonlint.module.jisonLexer();
  assert.equal(parser.parse(text), expected);
});

test('of handlebars.l, just the rules whose actions branch are left to a person', async () => {
  const file = inPackages('@handlebars/parser/src/handlebars.l');
  const lines = readFileSync(file, 'utf8').split('\n');
  const { todos } = await importFile(file);
  assert.equal(
    todos.map((todo) => lines[Number.parseInt(todo, 10) - 1].slice(0, 13).trim()),
    ['[^\\x00]*?/("{', '<raw>"{{{{/"[', '<mu>"[" {'],
  );
});

test.run();
