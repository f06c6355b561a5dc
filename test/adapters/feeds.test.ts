// Whatever features a spec has, chunks that are cut between tokens give the tokens of the whole text.
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexerOf, lexWhole } from '../support/lexers.ts';
import { richInput, richSpec } from '../support/random-specs.ts';
import { rounds, runs } from '../support/suite.ts';

// Random rules would not do here: a lookahead cannot see past the end of a chunk.
const MODES = {
  main: [
    { include: 'shared' },
    { name: 'FIRST', pattern: '^a+' },
    { name: 'AFTER', literal: 'b', after: ['WORD', '$start'] },
    { name: 'WORD', pattern: '\\b[ab]+|[ac]' },
    { name: 'HIDDEN', literal: 'é', skip: true, push: 'inner' },
    { name: 'EOF', eof: true },
  ],
  inner: [
    { include: 'shared' },
    { name: 'BACK', literal: 'c', skip: true, pop: true },
    { name: 'TEXT', fallback: true },
  ],
};

const placed = ({ type, text, value, line, col }) => ({ type, text, value, line, col });

/** Feeds a lexer as nearley does, which saves its state only after a chunk that gave a token. */
function lexFeeds(lexer, chunks) {
  const tokens = [];
  let state;
  try {
    for (const chunk of [...chunks, '']) {
      const { length } = tokens;
      for (const token of lexer.reset(chunk, state)) tokens.push(placed(token));
      if (tokens.length > length) state = JSON.parse(JSON.stringify(lexer.save()));
    }
    return { tokens };
  } catch (error) {
    if (error.name !== 'LexError') throw error;
    return { tokens, error: error.message.split('\n')[0] };
  }
}

test('modes, brackets, indentation, context, captures and places all carry over', async () => {
  let cuts = 0;
  for (const [index, rich] of fc.sample(richSpec, runs(12, 3)).entries()) {
    const spec = { ...rich, modes: { ...rich.modes, ...MODES }, adapters: ['nearley'] };
    const module = await lexerOf(spec);
    const property = fc.property(
      richInput,
      fc.boolean(),
      fc.constantFrom(1, 4),
      (input, tolerant, tabWidth) => {
        const options = { tolerant, tabWidth };
        const whole = lexWhole(module, input, options);
        const ends = lexWhole(module, input, { ...options, keepSkipped: true }).tokens.map(({ end }) => end);
        const chunks = [...ends, input.length]
          .map((end, at) => input.slice(ends[at - 1] ?? 0, end))
          .filter(Boolean);
        cuts += chunks.length;
        const { tokens, error } = lexFeeds(module.nearleyLexer({ ...options, chunked: true }), chunks);
        assert.equal(
          [tokens, error],
          [whole.tokens.map(placed), whole.error?.message.split('\n')[0]],
          JSON.stringify(spec),
        );
      },
    );
    fc.assert(property, runs(100, index, 100));
  }
  assert.ok(cuts > rounds(1000), `only ${cuts} chunks`);
});

test('assertions see the text of the chunk before', async () => {
  const { nearleyLexer } = await lexerOf({
    adapters: ['nearley'],
    tokens: [
      { name: 'HEADING', pattern: '^#' },
      { name: 'OTHER', pattern: '[^]' },
    ],
  });
  const { tokens } = lexFeeds(nearleyLexer(), ['\ufeff#', '#', '\n', '#']);
  assert.equal(
    tokens.map(({ type, col }) => `${type} ${col}`),
    ['HEADING 1', 'OTHER 2', 'OTHER 3', 'HEADING 1'],
  );
});

test.run();
