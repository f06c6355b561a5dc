// Every feature of a spec works under every adapter.
import { readFileSync } from 'node:fs';
import { createToken } from 'chevrotain';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexerOf, pairs } from '../support/lexers.ts';
import { inRepo } from '../support/repo.ts';

const adapters = ['nearley', 'chevrotain', 'jison', 'ply'];
const cases = readFileSync(inRepo('test/conformance/state.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

for (const { about, spec, input, options, tokens } of cases) {
  test(about, async () => {
    const made = await lexerOf({ ...spec, adapters });
    assert.equal(pairs([...made.nearleyLexer(options).reset(input)]), tokens);

    const types = made.kindNames.slice(1).map((name) => createToken({ name }));
    const result = made.chevrotainLexer(types, options).tokenize(input);
    assert.equal(
      result.tokens.map(({ tokenType, image }) => [tokenType.name, image]),
      tokens,
    );

    const jison = made.jisonLexer(options).setInput(input);
    assert.equal([...tokens.map(() => [jison.lex(), jison.match]), jison.lex()], [...tokens, 1]);

    const ply = made.plyLexer(options);
    ply.input(input);
    const first = ply.token();
    assert.equal(
      [first, ...ply.clone()].map(({ type }) => type),
      tokens.map(([type]) => type),
    );
  });
}

test("nearley's chunks hand on variables, a line break, and as much text as a lookbehind needs", async () => {
  const { nearleyLexer } = await lexerOf(`
adapters: [nearley]
variables: { v: '' }
tokens:
  - { name: SET, pattern: '=(?<v>.)' }
  - { name: NL, literal: "\\n", skip: true }
  - { name: FIRST, pattern: '\\k<v>', sameLine: false }
  - { name: FAR, pattern: '(?<=;\\.{150})!' }
  - { name: DOTS, pattern: ';\\.+' }`);
  const lexer = nearleyLexer();
  let state;
  const types = ['=x\n', 'x', `;${'.'.repeat(150)}`, '!'].flatMap((chunk) => {
    const tokens = [...lexer.reset(chunk, state)];
    state = JSON.parse(JSON.stringify(lexer.save()));
    return tokens.map(({ type }) => type);
  });
  assert.equal(types, ['SET', 'FIRST', 'DOTS', 'FAR']);
});

test.run();
