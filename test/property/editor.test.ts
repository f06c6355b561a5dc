import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { test } from 'uvu';
import { parse } from 'yaml';
import { editorOf, freshTokens, stretchOf, tokensIn } from '../support/documents.ts';
import { SHAPES } from '../support/lexers.ts';
import { mixedInput, mixedSpec, optionsFor } from '../support/mixed-specs.ts';
import { assertEnds, discardIfTooLarge } from '../support/random-lexers.ts';
import { inRepo } from '../support/repo.ts';
import { runs } from '../support/suite.ts';

const sizes = fc.record({
  BLOCK: fc.constantFrom(1, 2, 5, 16),
  MARGIN: fc.constantFrom(2, 3, 10),
  ROPE_PIECE: fc.constantFrom(1, 3, 20),
});
const awkward = fc.constantFrom('', '', '\r', '\n', '\r\n', '\t', '\ufeff', '\ud83d', '\ude00', '😀');

function sessions(texts, given, count) {
  const edit = fc.record({
    place: fc.nat(),
    length: fc.constantFrom(0, 0, 0, 1, 1, 2, 9, 60),
    insert: fc.oneof(
      awkward,
      texts,
      texts.map((text) => text.slice(0, 1)),
    ),
  });
  const session = fc.record({
    text: fc
      .array(fc.oneof(texts, texts, awkward), { maxLength: 12, size: 'max' })
      .map((parts) => parts.join('')),
    given: fc.tuple(given, fc.constantFrom(1, 4)).map(([some, tabWidth]) => ({ ...some, tabWidth })),
    edits: fc.array(edit, { minLength: 8, maxLength: 8 }),
  });
  return fc.array(session, { minLength: count, maxLength: count });
}

function play(lexer, spec, { text, given, edits }) {
  assertEnds(lexer, spec, text, given);
  const document = new lexer.TokenDocument(text, given);
  let before = freshTokens(lexer, text, given);
  assert.deepEqual(tokensIn(document), before);
  for (const { place, length, insert } of edits) {
    const from = place % (text.length + 1);
    const to = Math.min(text.length, from + length);
    text = text.slice(0, from) + insert + text.slice(to);
    assertEnds(lexer, spec, text, given);
    const changed = document.edit(from, to, insert);
    const after = freshTokens(lexer, text, given);
    assert.equal(document.text(), text);
    assert.deepEqual(tokensIn(document), after);
    assert.deepEqual(changed, stretchOf(before, after, from, to, insert));
    assert.deepEqual(
      tokensIn(document, changed.from, changed.to),
      after.filter(({ offset, end }) => end >= changed.from && offset <= changed.to),
    );
    before = after;
  }
}

test('after any edits the tokens are those of a fresh lexing', () => {
  const cases = mixedSpec.chain((spec) =>
    fc.tuple(fc.constant(spec), sizes, sessions(mixedInput, optionsFor(spec), 5)),
  );
  const property = fc.asyncProperty(fc.noShrink(cases), async ([spec, small, all]) => {
    const lexer = await editorOf(spec, small, SHAPES.words).catch(discardIfTooLarge);
    for (const session of all) play(lexer, spec, session);
  });
  return fc.assert(property, runs(120, 1, 8));
});

test('and so with the shipped specs that keep most state, on their examples', async () => {
  for (const name of ['javascript', 'python', 'html']) {
    const source = readFileSync(inRepo(`specs/${name}.yaml`), 'utf8');
    const spec = parse(source);
    const lexer = await editorOf(source, {
      BLOCK: 16,
      MARGIN: 8,
      ROPE_PIECE: 20,
    });
    const texts = fc.constantFrom(...spec.examples.map((example) => example.input));
    const property = fc.property(
      fc.noShrink(sessions(texts, fc.record({ keepSkipped: fc.boolean() }), 1)),
      ([session]) => play(lexer, spec, session),
    );
    fc.assert(property, runs(15, 4, 2));
  }
});

test.run();
