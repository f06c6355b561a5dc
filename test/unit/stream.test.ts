import { Readable } from 'node:stream';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as json from '../../generated/json.ts';
import { cut, lexChunks, lexerOf, lexWhole, pairs } from '../support/lexers.ts';

const TEXT = '\ufeff{"é😀": [1,\r\n 2.5]}';

async function collect(stream, tokens = []) {
  for await (const token of stream) tokens.push(token);
  return tokens;
}

test('Node streams, web streams and large chunks all give the tokens of the whole', async () => {
  const chunks = cut(Buffer.from(TEXT), [1]);
  const web = () => Readable.toWeb(Readable.from(chunks));
  const readerOnly = web();
  for (const stream of [Readable.from(chunks), web(), { getReader: () => readerOnly.getReader() }]) {
    assert.equal(await collect(json.tokenizeStream(stream)), json.tokenize(TEXT));
  }
  const large = '"😀",'.repeat(20_000);
  for (const chunk of [large, Buffer.from(large)]) {
    assert.is(
      JSON.stringify(await collect(json.tokenizeStream([chunk]))),
      JSON.stringify(json.tokenize(large)),
    );
  }
});

test('a stream is read no further than its tokens are, and is cancelled when they are not wanted', async () => {
  const seen = { pulls: 0, cancelled: false };
  const source = {
    pull: (controller) => controller.enqueue(`${++seen.pulls},`),
    cancel: () => Object.assign(seen, { cancelled: true }),
  };
  for await (const token of json.tokenizeStream(new ReadableStream(source, { highWaterMark: 0 }))) {
    if (token.text === '3') break;
  }
  assert.equal(seen, { pulls: 3, cancelled: true });
});

test('calls that overlap are answered in order, and an error or return() ends the stream', async () => {
  const answers = async (calls) =>
    (await Promise.allSettled(calls)).map(
      ({ value, reason }) => reason?.name ?? value.value?.text ?? value.done,
    );
  const failing = json.tokenizeStream(['[1', '', '2,', '?\n']);
  assert.equal(await answers(Array.from({ length: 5 }, () => failing.next())), [
    '[',
    '12',
    ',',
    'LexError',
    true,
  ]);
  const closed = json.tokenizeStream(['[1,2]']);
  await closed.next();
  assert.equal(await answers([closed.next(), closed.return(), closed.next()]), ['1', true, true]);
});

test('the tokens before an error are delivered first', async () => {
  for (const text of ['[1 ? 2\n', '[1 ?', '[1.']) {
    const tokens = [];
    const error = await collect(json.tokenizeStream([text]), tokens).catch((thrown) => thrown);
    assert.instance(error, json.LexError);
    assert.equal(pairs(tokens), [
      ['LBRACKET', '['],
      ['NUMBER', '1'],
    ]);
  }
});

test('a token is delivered as soon as no input can change it', () => {
  const lexer = new json.ChunkLexer();
  assert.equal(
    ['[1', '2', ',"a', '"'].map((chunk) => lexer.write(chunk).map(({ text }) => text)),
    [['['], [], ['12', ','], ['"a"']],
  );
  assert.equal(lexer.end(), []);
  assert.throws(() => lexer.write('1'), /after end/);
});

test('bytes that are not UTF-8 are an error at their place; tolerant lexing reads them as TextDecoder does', () => {
  for (const bad of [
    [0xff, 0x22],
    [0xe2, 0x82, 0x22],
    [0xed, 0xa0, 0x80, 0x22],
    [0xf0, 0x9f],
  ]) {
    const bytes = Buffer.concat([Buffer.from('1\n"\ufffd😀'), Buffer.from(bad)]);
    for (const size of [1, 2, 100]) {
      const { tokens, error } = lexChunks(json, cut(bytes, [size]));
      assert.equal(pairs(tokens), [['NUMBER', '1']]);
      assert.match(error.message, '2:5: the input is not valid UTF-8');
      const tolerant = { tolerant: true };
      assert.equal(
        lexChunks(json, cut(bytes, [size]), tolerant).tokens,
        json.tokenize(new TextDecoder().decode(bytes), tolerant),
      );
    }
  }
});

test('a message about a condition that fails between a CR and its LF is that of the whole', async () => {
  const lexer = await lexerOf({ tokens: [{ name: 'A', pattern: '(?<=a)[^a]+' }] });
  const whole = lexWhole(lexer, '\r\nb');
  assert.match(whole.error.message, 'is not allowed here');
  assert.equal(lexChunks(lexer, ['\r', '\nb']), whole);
});

test.run();
