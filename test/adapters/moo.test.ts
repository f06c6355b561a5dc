import fc from 'fast-check';
import moo from 'moo';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cut, lexerOf } from '../support/lexers.ts';
import { runs } from '../support/suite.ts';
import { errorOf, SUMS } from './specs.ts';

const ours = await lexerOf({
  adapters: ['nearley'],
  tokens: [
    { name: 'space', pattern: '[ \\n]+' },
    { name: 'number', pattern: '[0-9]+', value: 'number' },
    { name: 'word', pattern: '[a-z]+', keywords: { keyword: 'if' } },
    { name: 'quote', literal: '"', push: 'string' },
    { name: 'bang', literal: '!', goto: 'raw' },
  ],
  modes: {
    string: [
      { name: 'quote', literal: '"', pop: true },
      { name: 'bang', literal: '!', push: 'main' },
      { name: 'text', pattern: '[^"!]+' },
    ],
    raw: [
      { name: 'bang', literal: '!', goto: 'main' },
      { name: 'raw', pattern: '[^!]+' },
    ],
  },
});
const theirs = () =>
  moo.states({
    main: {
      space: { match: /[ \n]+/, lineBreaks: true },
      number: { match: /[0-9]+/, value: Number },
      word: { match: /[a-z]+/, type: moo.keywords({ keyword: 'if' }) },
      quote: { match: '"', push: 'string' },
      bang: { match: '!', next: 'raw' },
    },
    string: {
      quote: { match: '"', pop: 1 },
      bang: { match: '!', push: 'main' },
      text: { match: /[^"!]+/, lineBreaks: true },
    },
    raw: { bang: { match: '!', next: 'main' }, raw: { match: /[^!]+/, lineBreaks: true } },
  });

const shown = (token) => {
  if (!token) return token;
  const { type, value, text, offset, line, col, lineBreaks } = token;
  return { type, value, text, offset, line, col, lineBreaks, string: `${token}` };
};
const saved = ({ line, col, state, stack }) => ({ line, col, state, stack });
const fields = (lexer) => structuredClone({ ...saved(lexer), index: lexer.index, buffer: lexer.buffer });
const agree = (use) => assert.equal(use(ours.nearleyLexer()), use(theirs()));
const text = fc.string({ unit: fc.constantFrom('if', 'a', '07', ' ', '\n', '"', '!'), maxLength: 20 });
// Not `string`: a rule that pops the bottom mode is an error, which moo ignores.
const mode = fc.constantFrom('main', 'raw');

test('tokens and saved states equal those of moo, however the text is cut', () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1 });
  const property = fc.property(text, sizes, (whole, sizes) =>
    agree((lexer) => {
      let state;
      return cut(whole, sizes).map((chunk) => {
        const tokens = Array.from(lexer.reset(chunk, state), shown);
        state = JSON.parse(JSON.stringify(lexer.save()));
        return [tokens, saved(state)];
      });
    }),
  );
  fc.assert(property, runs(500, 1));
});

test('any sequence of calls does what it does in moo', () => {
  const call = fc.oneof(
    { arbitrary: fc.constant(['next']), weight: 6 },
    fc.constant(['popState']),
    fc.constant(['pushState', 'string']),
    fc.tuple(fc.constantFrom('setState', 'pushState'), mode),
    fc.tuple(fc.constant('reset'), fc.option(text), fc.constantFrom(undefined, null)),
    fc.constant(['setState', undefined]),
    fc.tuple(fc.constant('reset'), text, fc.record({ line: fc.nat(99), col: fc.nat(99), state: mode })),
  );
  const property = fc.property(text, fc.array(call, { maxLength: 30 }), (first, calls) =>
    agree((lexer) => {
      lexer.reset(first);
      return calls.map(([method, ...args]) => {
        const result = lexer[method](...args);
        return [result === lexer || shown(result), saved(lexer.save()), fields(lexer)];
      });
    }),
  );
  fc.assert(property, runs(500, 2));
});

test('a clone has no input, starts in the current mode, and goes its own way', () => {
  const property = fc.property(text, fc.nat(5), text, (first, taken, second) =>
    agree((lexer) => {
      lexer.reset(first);
      for (let count = 0; count < taken; count++) lexer.next();
      // A clone's first mode is its bottom one, which `string` would pop.
      if (lexer.state === 'string') lexer.pushState('raw');
      const clone = lexer.clone();
      const fresh = fields(clone);
      return [fresh, Array.from(clone.reset(second), shown), fields(lexer)];
    }),
  );
  fc.assert(property, runs(300, 3));
});

test('setting index, line and col does what it does in moo', () => {
  const step = fc.oneof(
    { arbitrary: fc.constant({}), weight: 3 },
    fc.record({ index: fc.nat(20), line: fc.nat(99), col: fc.nat(99) }, { requiredKeys: [] }),
  );
  const property = fc.property(text, fc.array(step, { maxLength: 20 }), (source, steps) =>
    agree((lexer) => {
      Array.from(lexer.reset('a\nb'));
      lexer.reset(source, lexer.save());
      return steps.map((step) => {
        Object.assign(lexer, step, 'index' in step && { index: Math.min(step.index, source.length) });
        return [shown(lexer.next()), fields(lexer)];
      });
    }),
  );
  fc.assert(property, runs(500, 4));
});

test('a bracket keeps its place when the lines are renumbered', async () => {
  const lexer = (await lexerOf(SUMS)).nearleyLexer({ chunked: true }).reset('1\n (\n2');
  Array.from(lexer);
  lexer.line = 40;
  assert.throws(() => lexer.reset('', lexer.save()).next(), /40:2: .* left open: "\(" at 2:2/);
});

test('with one mode, the stack still grows and shrinks as in moo', async () => {
  const { nearleyLexer } = await lexerOf({ adapters: ['nearley'], tokens: [{ name: 'a', literal: 'a' }] });
  const use = (lexer) =>
    [
      () => lexer.pushState(lexer.state),
      () => lexer.reset('a', lexer.save()),
      () => lexer.popState(),
      () => lexer.popState(),
    ].map((call) => [call(), lexer.stack.length][1]);
  assert.equal(use(nearleyLexer()), use(moo.compile({ a: 'a' })));
});

test('a state with only a line and a column starts in the first mode', () => {
  agree((lexer) => Array.from(lexer.reset('a\nb', { line: 7, col: 3 }), shown));
  agree((lexer) => [lexer.next(), lexer.reset().next()]);
});

test('a lexer can be iterated in stages', () => {
  agree((lexer) => {
    const [first] = lexer.reset('a b c');
    return [first, lexer.next(), ...lexer].map(shown);
  });
});

test('has() knows the token types, where moo says yes to all', () => {
  const lexer = ours.nearleyLexer();
  assert.equal(['word', 'keyword', 'raw', 'nope', '', 'toString'].map(lexer.has, lexer), [
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});

test('errors name the place that moo names', () => {
  const place = (message) => /(\d+)(?::| col )(\d+)/.exec(message).slice(1);
  agree((lexer) => place(errorOf(() => [...lexer.reset('a\n b ?')]).message));
  agree((lexer) => place(lexer.formatError([...lexer.reset('a\n b\nc')][2], 'wrong')));
  agree((lexer) => [[...lexer.reset('a\n b')].length, place(lexer.formatError(undefined, 'wrong'))]);
});

test("formatError() quotes no line for an earlier chunk's token", () => {
  const lexer = ours.nearleyLexer();
  const [early] = [...lexer.reset('a\n')];
  const [late] = lexer.reset('b', lexer.save());
  assert.is(lexer.formatError(early, 'wrong'), '<input>:1:1: wrong');
  assert.is(lexer.formatError(late), '<input>:2:1: unexpected word "b"\n  b\n  ^');
  assert.is(lexer.formatError(), '<input>:2:2: unexpected end of the input\n  b\n   ^');
});

test('an invalid mode and a chunk that is no string are refused', () => {
  assert.throws(() => ours.nearleyLexer().setState('nope'), /invalid mode "nope"/);
  assert.throws(() => ours.nearleyLexer().reset('', { state: 'nope' }), /invalid mode "nope"/);
  assert.throws(() => ours.nearleyLexer().reset(new Uint8Array(1)), /invalid chunk/);
});

test.run();
