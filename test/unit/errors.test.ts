import { Readable } from 'node:stream';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as json from '../../generated/json.ts';
import { cut, lexChunks, lexerOf, lexWhole } from '../support/lexers.ts';

function reasonOf(lexer, text) {
  const whole = lexWhole(lexer, text);
  assert.equal(lexChunks(lexer, cut(text, [1])), whole);
  return whole.error.message.split('\n')[0].replace('<input>:', '');
}

test('an invalid token says what it began as, and where it went wrong', async () => {
  assert.is(reasonOf(json, '"some text \\q"'), '1:1: invalid token: unexpected "q" in STRING at 1:13');
  assert.is(reasonOf(json, '"a'), '1:1: this STRING is never closed');
  const lexer = await lexerOf({
    tokens: [
      { name: 'TAG', pattern: '<[a-z\\n]+>', keywords: { B: '<b>' } },
      { name: 'NOTE', pattern: '<![a-z]+>' },
      { pattern: '<<', error: 'no shifts' },
      { name: 'UNIT', pattern: '\\d+(?=px)' },
    ],
  });
  assert.is(reasonOf(lexer, '<a\nb😀'), '1:1: invalid token: unexpected "😀" in TAG at 2:2');
  assert.match(reasonOf(lexer, '<?'), 'in TAG or NOTE at');
  assert.match(reasonOf(lexer, '12em'), 'in UNIT at 1:3');
});

test('a rule that does not apply is named as such', async () => {
  const lexer = await lexerOf({
    tokens: [
      { name: 'A', literal: 'a' },
      { name: 'B', literal: 'b', after: 'A' },
    ],
  });
  assert.match(reasonOf(lexer, 'ba'), 'invalid token: B is not allowed here');
});

class Odd extends RangeError {}
const throwing = (make) => ({
  values: {
    STRING: () => {
      throw make();
    },
  },
});
const TEXT = `[${'1,'.repeat(100)}\n  "a"]`;

function caught(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  assert.unreachable('it should throw');
}

test("an exception from a values function keeps its class, and tells the token's place", async () => {
  const options = throwing(() => new Odd('too odd'));
  const error = caught(() => json.tokenize(TEXT, options));
  assert.instance(error, Odd);
  assert.equal([error.offset, error.line, error.col], [204, 2, 3]);
  assert.match(error.message, /^<input>:2:3: too odd\n/);
  assert.match(error.stack, /^<input>:2:3: too odd\n[\s\S]*errors\.test/);
  for (const text of [TEXT, TEXT.slice(0, -1)]) {
    const tokens = [];
    const streamed = await (async () => {
      for await (const token of json.tokenizeStream(cut(text, [150]), options)) tokens.push(token);
    })().catch((thrown) => thrown);
    assert.equal([tokens.length, streamed.offset, streamed.line, streamed.col], [201, 204, 2, 3]);
  }
});

test('what cannot take a place becomes the cause of a LexError', () => {
  for (const cause of ['too odd', Object.freeze(new Odd('too odd'))]) {
    const error = caught(() =>
      json.tokenize(
        TEXT,
        throwing(() => cause),
      ),
    );
    assert.instance(error, json.LexError);
    assert.equal([error.reason, error.line, error.col, error.cause], ['too odd', 2, 3, cause]);
  }
});

test('return() before the first next() cancels the source, once', async () => {
  const closed = [];
  const iterator = (name) => ({ next: () => ({ value: '1 ' }), return: () => ({ done: closed.push(name) }) });
  const node = Readable.from(['1']);
  const web = new ReadableStream({ cancel: () => void closed.push('web') });
  const sources = [
    node,
    web,
    { [Symbol.asyncIterator]: () => iterator('async') },
    { [Symbol.iterator]: () => iterator('sync') },
    '1 2',
  ];
  for (const source of sources) {
    const stream = json.tokenizeStream(source);
    await stream.return();
    await stream.return();
    assert.equal(await stream.next(), { done: true, value: undefined });
  }
  assert.equal([node.destroyed, web.locked, closed], [true, false, ['web', 'async', 'sync']]);
});

test.run();
