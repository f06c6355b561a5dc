// What a generated lexer says of rarer errors, and of calls that are wrong.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexerOf } from '../support/lexers.ts';

const { Lexer, ChunkLexer, tokenize, tokenizeStream } = await lexerOf(`
indentation: true
brackets: { OPEN: CLOSE }
tokens:
  - { name: NEWLINE, literal: "\\n" }
  - { name: OPEN, literal: '(' }
  - { name: CLOSE, pattern: '[)\\]]' }
  - { name: ENTER, literal: '<', push: main }
  - { name: LEAVE, literal: '>', pop: true }
  - { name: FIRST, literal: a, after: $start }`);

function messageOf(call) {
  try {
    call();
  } catch ({ name, reason, message }) {
    return `${name}: ${reason ?? message}`;
  }
  assert.unreachable('nothing was thrown');
}

test('of the brackets left open, the ten innermost are named', () => {
  assert.is(
    messageOf(() => tokenize('(')),
    'LexError: the input ends with a bracket left open: "(" at 1:1',
  );
  assert.match(
    messageOf(() => tokenize('('.repeat(13))),
    /brackets left open: "\(" at 1:13, .*, "\(" at 1:4, and 3 more$/,
  );
});

test('a bracket with several spellings is named by its type', () => {
  assert.is(
    messageOf(() => tokenize(']')),
    'LexError: CLOSE closes nothing: no bracket is open',
  );
});

test('a rule that pops the bottom mode says so, also as the reason of an error token', () => {
  const reason = 'unexpected ">": there is no mode to return to from "main"';
  assert.is(
    messageOf(() => tokenize('<>>')),
    `LexError: ${reason}`,
  );
  const lexer = new Lexer('>', { tolerant: true });
  assert.equal([lexer.next().type, lexer.errorReason], ['ERROR', reason]);
});

test('formatError() has words of its own for a token', () => {
  const lexer = new Lexer('a');
  assert.is(lexer.formatError(lexer.next()), '<input>:1:1: unexpected FIRST "a"\n  a\n  ^');
});

test('restore() names what is foreign in a state, and leaves the lexer as it was', () => {
  const lexer = new Lexer('(<>)');
  lexer.next();
  const state = lexer.save();
  const cases = [
    [{ modes: ['main', 'other'] }, 'TypeError: invalid mode "other"'],
    [{ previous: 'OTHER' }, 'TypeError: invalid token type "OTHER"'],
    [{ brackets: [{ ...state.brackets[0], type: 'OTHER' }] }, 'TypeError: invalid token type "OTHER"'],
    [{ indentation: { ...state.indentation, phase: 'other' } }, 'TypeError: invalid phase "other"'],
    [{ version: 999 }, 'RangeError: '],
  ];
  for (const [change, message] of cases) {
    assert.match(
      messageOf(() => lexer.restore({ ...state, offset: 0, ...change })),
      message,
    );
    assert.equal(lexer.save(), state);
  }
});

test('pushMode() refuses a mode that the spec lacks', () => {
  assert.is(
    messageOf(() => new Lexer('').pushMode('other')),
    'TypeError: invalid mode "other"',
  );
});

test('a chunk is text or bytes', async () => {
  const message = 'TypeError: a chunk must be a string or a Uint8Array';
  assert.is(
    messageOf(() => new ChunkLexer().write(7)),
    message,
  );
  assert.is(await tokenizeStream([7]).next().catch(String), message);
});

test.run();
