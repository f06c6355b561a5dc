// Every way of driving a lexer gives the tokens of plain iteration, whatever features its spec uses.
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cut, lexChunks, lexerOf, lexWhole, outcomeOf, SHAPES } from '../support/lexers.ts';
import { contractSpec, input, options, richInput, richSpec, runs } from '../support/random-specs.ts';

const sizes = fc.array(fc.constantFrom(1, 1, 2, 3, 7, 100), { minLength: 1, maxLength: 4 });
const cases = fc.array(fc.tuple(fc.oneof(richInput, richInput, input), options, sizes), {
  minLength: 15,
  maxLength: 15,
});

function forAll(count, seed, check) {
  const property = fc.asyncProperty(
    fc.oneof(richSpec, richSpec, contractSpec),
    fc.noShrink(cases),
    async (spec, all) => {
      const lexer = await lexerOf(spec, SHAPES.words);
      for (const [text, given, steps] of all) {
        const same = (actual, expected = lexWhole(lexer, text, given)) =>
          assert.equal(actual, expected, JSON.stringify([spec, text, given, steps]));
        await check({ lexer, spec, text, given, steps, same });
      }
    },
  );
  return fc.assert(property, runs(count, seed));
}

test('however text or bytes are cut, the tokens and errors are those of the whole', () =>
  forAll(100, 1, ({ lexer, text, given, steps, same }) => {
    same(lexChunks(lexer, cut(text, steps), given));
    const bytes = Buffer.from(text);
    same(lexChunks(lexer, cut(bytes, steps), given), lexWhole(lexer, bytes.toString(), given));
  }));

test('a state saved as JSON carries on in another lexer, also after a peek', () =>
  forAll(40, 2, ({ lexer: { Lexer }, text, given, steps, same }) => {
    const relay = (tokens) => {
      for (let lexer = new Lexer(text, given); ; ) {
        if (tokens.length % steps[0] === 0) lexer.peek();
        const state = JSON.stringify(lexer.save());
        if (tokens.length % 2 === 0) lexer = new Lexer(text, given);
        else outcomeOf(() => [lexer.next(), lexer.next(), lexer.peek()]);
        lexer.restore(JSON.parse(state));
        const token = lexer.next();
        if (!token) return;
        tokens.push(token);
      }
    };
    same(outcomeOf(relay));
  }));

test('peek(), scan() and scanAll() agree with next()', () =>
  forAll(30, 3, ({ lexer, text, given, same }) => {
    const peeking = new lexer.Lexer(text, given);
    same(
      outcomeOf((tokens) => {
        for (let token = peeking.peek(); token; token = peeking.peek()) {
          tokens.push(token);
          if (tokens.length % 2 === 0) assert.is(peeking.next(), token);
          else
            assert.equal(
              [peeking.scan(), peeking.start, peeking.end],
              [lexer.Kind[token.type], token.offset, token.end],
            );
        }
      }),
    );
    const tolerant = { ...given, tolerant: true };
    const { length, kinds, starts, ends } = lexer.scanAll(text, tolerant);
    same(
      Array.from({ length }, (_, at) => [lexer.kindNames[kinds[at]], starts[at], ends[at]]),
      lexer.tokenize(text, tolerant).map(({ type, offset, end }) => [type, offset, end]),
    );
  }));

test('tolerant lexing with skipped tokens loses no text, and they change no other token', () =>
  forAll(30, 4, ({ lexer, text, same }) => {
    const all = lexer.tokenize(text, { tolerant: true, keepSkipped: true });
    same(all.map((token) => token.text).join(''), text.replace(/^\ufeff/, ''));
    const delivered = all.filter(({ type }) => !['S', 'NL', 'NESTED'].includes(type));
    const isKeyword = ({ type }) => /^K\d$/.test(type);
    same(
      delivered.filter((token) => !isKeyword(token)),
      lexer.tokenize(text, { tolerant: true }).filter((token) => !isKeyword(token)),
    );
  }));

test('direct code and the table agree on long inputs', async () => {
  const tables = new WeakMap();
  await forAll(30, 5, async ({ spec, text, given, same }) => {
    if (!tables.has(spec)) tables.set(spec, await lexerOf(spec, SHAPES.tables));
    same(lexWhole(tables.get(spec), text, given));
  });
});

test.run();
