// Imported grammars give antlr4ng's tokens: types, channels, offsets, lines and columns.
import { CommonToken } from 'antlr4ng';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compile } from '../../generator/compile.ts';
import { chooser, importFile } from '../import/support.ts';
import { scratch } from '../support/scratch.ts';
import { seedOr } from '../support/seed.ts';
import { rounds } from '../support/suite.ts';
import { CASES, IMPORTED } from './cases.ts';
import {
  differenceOf,
  interpreterOf,
  lexerDataIn,
  numbersOf,
  originalTokens,
  runAntlr,
  vocabularyOf,
} from './oracle.ts';
import { CHARACTERS, randomGrammar } from './random-grammars.ts';

const { below, texts } = chooser(seedOr(1));
const RANDOM = Array.from({ length: rounds(100, 2) }, (_, at) => ({
  name: `Random${at}`,
  text: randomGrammar(`Random${at}`, below),
}));
const ALL = [...CASES, ...RANDOM];
const folder = scratch({
  ...IMPORTED,
  ...Object.fromEntries(ALL.map(({ name, text }) => [`${name}.g4`, text])),
});
const log = runAntlr(
  ALL.map(({ name }) => folder.path(`${name}.g4`)),
  folder.path('out'),
);

/** Gives how many texts were compared. `mayFail` tells where the spec may have an error that ANTLR has not. */
function assertAgree(name, { module, text: spec }, inputs, mayFail = () => false) {
  const data = lexerDataIn(folder.path('out'), `${name}.g4`);
  assert.ok(data, log);
  const [open, vocabulary] = [interpreterOf(data), vocabularyOf(data)];
  return inputs.filter((input) => {
    const expected = originalTokens(open(input));
    const about = `${JSON.stringify(input)}\n${folder.read(`${name}.g4`)}\n${spec}`;
    let found;
    try {
      found = numbersOf(module.antlrTokenSource(input, vocabulary, CommonToken));
    } catch (error) {
      if (!(error instanceof module.LexError)) throw error;
      assert.ok(!expected || mayFail(error, expected), `${error.reason} in ${about}`);
      return false;
    }
    assert.ok(expected, `only ANTLR has an error in ${about}`);
    assert.equal(found, expected, `${differenceOf(expected, found, input)} in ${about}`);
    return true;
  }).length;
}

for (const { name, shows, pieces, inputs = [], has = [], nests } of CASES) {
  test(shows, async () => {
    const imported = await importFile(folder.path(`${name}.g4`));
    assert.equal([imported.todos, compile(imported.text).diagnostics], [[], []]);
    for (const part of has) assert.ok(imported.text.includes(part), `${part} is not in\n${imported.text}`);
    assert.is(assertAgree(name, imported, inputs), inputs.length);
    assert.ok(assertAgree(name, imported, texts(pieces.split('·'), rounds(2000, 150)), () => nests) > 20);
  });
}

test('random grammars', async () => {
  let compared = 0;
  for (const { name } of RANDOM) {
    const imported = await importFile(folder.path(`${name}.g4`));
    if (imported.todos.length > 0) continue;
    // At the end, ANTLR puts what `more` has kept into its EOF token.
    const endsOpen = (_, expected) => expected.at(-3) >= expected.at(-4);
    compared += assertAgree(name, imported, ['', ...texts(CHARACTERS, 200)], endsOpen);
  }
  assert.ok(compared > 50 * RANDOM.length, `only ${compared} texts were compared`);
});

test.run();
