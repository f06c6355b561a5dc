import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cut, lexChunks, lexerOf, lexWhole, outcomeOf, SHAPES } from '../support/lexers.ts';
import { matchAt, stateLex } from '../support/state-reference.ts';
import { groupsPattern, stateInput, stateOptions, stateSpec } from '../support/state-specs.ts';
import { runs } from '../support/suite.ts';

const many = (arbitrary) => fc.noShrink(fc.array(arbitrary, { minLength: 20, maxLength: 20 }));

/** Peeks up to three tokens ahead, and moves to a new lexer by a saved state at every other token. */
function relay({ Lexer }, text, given) {
  return outcomeOf((tokens) => {
    for (let lexer = new Lexer(text, given); ; ) {
      outcomeOf(() => lexer.peek(1 + (tokens.length % 3)));
      if (tokens.length % 2 === 1) {
        const state = JSON.stringify(lexer.save());
        lexer = new Lexer(text, given);
        lexer.restore(JSON.parse(state));
      }
      const token = lexer.next();
      if (!token) return;
      tokens.push(token);
    }
  });
}

test('variables, empty matches and pieces lex as with RegExp: whole, in chunks and across saved states', () => {
  const cases = many(fc.tuple(stateInput, stateOptions));
  const property = fc.asyncProperty(stateSpec, cases, async (spec, all) => {
    const lexer = await lexerOf(spec, SHAPES.words);
    for (const [text, given] of all) {
      const about = JSON.stringify([spec, text, given]);
      const whole = lexWhole(lexer, text, given);
      const tokens = whole.tokens.map(({ type, offset, end }) => [type, offset, end]);
      assert.equal({ tokens, errorAt: whole.error?.offset }, stateLex(spec, text, given), about);
      assert.equal(relay(lexer, text, given), whole, about);
      assert.equal(lexChunks(lexer, cut(text, [1]), given), whole, about);
      const long = text.repeat(20);
      assert.equal(lexChunks(lexer, cut(long, [1, 7, 50]), given), lexWhole(lexer, long, given), about);
    }
  });
  return fc.assert(property, runs(80, 1));
});

test('value: groups is what a RegExp that took the same text gives', () => {
  const texts = many(
    fc.array(fc.constantFrom(...'aabb '), { minLength: 1, maxLength: 8 }).map((all) => all.join('')),
  );
  const property = fc.asyncProperty(
    groupsPattern,
    fc.constantFrom('longest', 'first'),
    texts,
    async (pattern, order, all) => {
      const lexer = await lexerOf({ order, tokens: [{ name: 'A', pattern, value: 'groups' }] });
      for (const text of all) {
        const about = JSON.stringify([pattern, order, text]);
        const whole = lexWhole(lexer, text, { tolerant: true });
        for (const { value, offset } of whole.tokens.filter(({ type }) => type === 'A'))
          assert.equal(value, { ...matchAt(pattern, text, offset, order === 'first').groups }, about);
        assert.equal(lexChunks(lexer, cut(text, [1]), { tolerant: true }), whole, about);
      }
    },
  );
  return fc.assert(property, runs(80, 2));
});

test.run();
