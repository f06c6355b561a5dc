import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runExample } from '../../../generator/cli/commands/test.ts';
import { compile } from '../../../generator/index.ts';
import { loadLexer } from '../../../generator/project/load-lexer.ts';

const { code } = compile({
  name: 'letters',
  tokens: [{ literals: { A: 'a', AB: 'b' } }, { literal: '!', error: 'no shouting' }],
  modes: { other: [{ name: 'OTHER', literal: 'a' }] },
});
const lexer = await loadLexer(code);
const run = (example) => runExample(lexer, { tolerant: false, ...example });
const types = (...names) => names.map((type) => ({ type }));

test('an example passes on types, texts, errors and options', async () => {
  for (const example of [
    { input: 'ab', tokens: [{ type: 'A' }, { type: 'AB', text: 'b' }] },
    { input: '', tokens: [] },
    { input: 'a!', error: '1:2: no shout' },
    { input: 'a!', tokens: types('A'), error: 'shouting' },
    { input: 'a!', tokens: types('A', 'ERROR'), tolerant: true },
    { input: 'a', tokens: types('OTHER'), mode: 'other' },
  ]) {
    assert.is(await run(example), undefined, JSON.stringify(example));
  }
});

test('any difference fails, and shows', async () => {
  for (const [example, diff] of [
    [{ input: 'b', tokens: types('A') }, ['- A', '+ AB "b"']],
    [{ input: 'a', tokens: [{ type: 'A', text: '' }] }, ['- A ""', '+ A "a"']],
    [{ input: 'aa', tokens: types('A') }, ['  A "a"', '+ A "a"']],
    [{ input: 'a', tokens: types('A', 'A') }, ['  A "a"', '- A']],
    [{ input: 'a!', tokens: types('A') }, ['  A "a"', '+ error: 1:2: no shouting']],
    [{ input: 'a', error: 'shout' }, ['  A "a"', '- error containing "shout"']],
    [{ input: '!', error: '1:2' }, ['- error containing "1:2"', '+ error: 1:1: no shouting']],
    [{ input: 'a!', tokens: [], error: 'shout' }, ['+ A "a"', '  error: 1:2: no shouting']],
  ]) {
    assert.equal(await run(example), diff);
  }
});

test.run();
