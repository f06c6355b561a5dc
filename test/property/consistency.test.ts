// Every way of driving a lexer gives the tokens of plain iteration, whatever features its spec uses.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cut, lexChunks, lexerOf, lexWhole, outcomeOf, SHAPES } from '../support/lexers.ts';
import { forRandomLexers } from '../support/random-lexers.ts';

function inChunks({ lexer, text, options, sizes, same }) {
  same(lexChunks(lexer, cut(text, sizes), options));
  const bytes = Buffer.from(text);
  same(lexChunks(lexer, cut(bytes, sizes), options), lexWhole(lexer, bytes.toString(), options));
}

function withinLimit({ lexer, text, options, same }) {
  const [kept, maxTokenLength] = [{ ...options, keepSkipped: true }, 1 + (text.length % 5)];
  const whole = lexWhole(lexer, text, kept);
  const stream = new lexer.StreamLexer({ ...kept, maxTokenLength });
  stream.feed(text);
  stream.finish();
  const { tokens, error } = outcomeOf((taken) => {
    const take = () => (taken.length % 2 === 0 ? stream.next() : stream.scan() && stream.token());
    for (let token = take(); token; token = take()) taken.push(token);
  });
  const long = whole.tokens.findIndex((token) => token.text.length > maxTokenLength);
  same(tokens, long < 0 ? whole.tokens : whole.tokens.slice(0, long));
  if (long >= 0) assert.match(error.message, `a token of more than ${maxTokenLength} units`);
  else same(!error, !whole.error);
}

/** Every other state goes back into the lexer that saved it, which has moved on since. */
function acrossSavedStates({ lexer: { Lexer }, text, options, sizes, same }) {
  const relay = (tokens) => {
    for (let lexer = new Lexer(text, options); ; ) {
      if (tokens.length % sizes[0] === 0) outcomeOf(() => lexer.peek(1 + (tokens.length % 3)));
      const state = JSON.stringify(lexer.save());
      if (tokens.length % 2 === 0) lexer = new Lexer(text, options);
      else outcomeOf(() => [lexer.next(), lexer.next(), lexer.peek()]);
      lexer.restore(JSON.parse(state));
      const token = lexer.next();
      if (!token) return;
      tokens.push(token);
    }
  };
  same(outcomeOf(relay));
}

function byPeekAndScan({ lexer: { Lexer, Kind }, text, options, same }) {
  const lexer = new Lexer(text, options);
  const peeking = (tokens) => {
    for (let token = lexer.peek(); token; token = lexer.peek()) {
      if (tokens.push(token) % 2 === 0) assert.is(lexer.next(), token);
      else same([lexer.scan(), lexer.start, lexer.end], [Kind[token.type], token.offset, token.end]);
    }
  };
  same(outcomeOf(peeking));
}

function inColumns({ lexer, text, options, same }) {
  const tolerant = { ...options, tolerant: true };
  const { length, kinds, starts, ends } = lexer.scanAll(text, tolerant);
  same(
    Array.from({ length }, (_, at) => [lexer.kindNames[kinds[at]], starts[at], ends[at]]),
    lexer.tokenize(text, tolerant).map(({ type, offset, end }) => [type, offset, end]),
  );
}

function withSkippedTokens({ lexer, text, options, same }) {
  const [all, delivered] = [true, false].map((keepSkipped) =>
    lexer.tokenize(text, { ...options, tolerant: true, keepSkipped }),
  );
  same(all.map((token) => token.text).join(''), text.replace(/^\ufeff/, ''));
  // A keyword is skipped if its rule is.
  const neverSkipped = ({ type }) => !/^(S|NL|K\d)$/.test(type);
  same(all.filter(neverSkipped), delivered.filter(neverSkipped));
  const count = (wanted) => all.filter(({ type }) => type === wanted).length;
  same(count('INDENT'), count('DEDENT'));
}

const tables = new WeakMap();

async function byTableAlone({ spec, text, options, same }) {
  if (!tables.has(spec)) tables.set(spec, await lexerOf(spec, SHAPES.tables));
  same(lexWhole(tables.get(spec), text, options));
}

// One test, since building a lexer costs more than all of these.
test('chunks, saved states, peek(), scan(), scanAll(), keepSkipped and the table agree with next()', () =>
  forRandomLexers({ count: 400, quick: 12, seed: 1 }, async (trial) => {
    for (const check of [
      inChunks,
      withinLimit,
      acrossSavedStates,
      byPeekAndScan,
      inColumns,
      withSkippedTokens,
      byTableAlone,
    ])
      await check(trial);
  }));

test.run();
