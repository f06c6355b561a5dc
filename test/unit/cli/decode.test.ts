import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { decodeFile, decodeStream } from '../../../generator/project/text-files.ts';

async function decode(bytes, { size = 65536, encoding } = {}) {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  let text = '';
  try {
    for await (const piece of decodeStream(chunks(), 'in.txt', encoding)) text += piece.text;
    return { text };
  } catch ({ diagnostic: { line, col, message } }) {
    return { text, error: `${line}:${col}: ${message}` };
  }
}

const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();
const texts = fc.string({ unit: fc.constantFrom('a', 'é', '€', '😀', '\n', '\r') });
const sizes = fc.integer({ min: 1, max: 9 });
const options = { seed: 1, numRuns: 200 };

test('text comes back whole from each marked encoding, however it is cut', async () => {
  const property = fc.asyncProperty(texts, sizes, async (text, size) => {
    assert.equal(await decode(Buffer.from(text), { size }), { text });
    for (const encode of [Buffer.from, utf16le, utf16be]) {
      assert.equal(await decode(encode(`\ufeff${text}`), { size, encoding: 'latin1' }), { text });
      assert.is(decodeFile(encode(`\ufeff${text}`), 'a.yaml'), text);
    }
  });
  await fc.assert(property, options);
});

test('invalid bytes are placed exactly, after all the text before them', async () => {
  const property = fc.asyncProperty(texts, sizes, async (text, size) => {
    const lines = text.split(/\r\n|\r|\n/);
    const error = `${lines.length}:${lines.at(-1).length + 1}: the bytes here are not valid UTF-8`;
    const bytes = Buffer.concat([Buffer.from(text), Buffer.from('é more', 'latin1')]);
    assert.equal(await decode(bytes, { size }), { text, error });
  });
  await fc.assert(property, options);
});

test('a cut-off character and half a surrogate pair are errors', async () => {
  assert.is(
    (await decode(Buffer.from('ab€').subarray(0, 4))).error,
    '1:3: the last bytes are not valid UTF-8',
  );
  assert.is((await decode(utf16le('\ufeffa\n\ud83db'))).error, '2:1: the bytes here are not valid UTF-16LE');
});

test('UTF-16 is known without a mark, unless an encoding is named', async () => {
  for (const encode of [utf16le, utf16be]) assert.equal(await decode(encode('é = 1')), { text: 'é = 1' });
  assert.equal(await decode(utf16le('ab'), { encoding: 'utf-8' }), { text: 'a\0b\0' });
  assert.equal(await decode(Buffer.from('a\0bc')), { text: 'a\0bc' });
});

test('UTF-32 is refused by name', async () => {
  assert.match((await decode(Buffer.from('fffe000061000000', 'hex'))).error, 'UTF-32');
});

test('legacy encodings are read by their own tables', async () => {
  const bytes = Buffer.from('93fa967b', 'hex');
  assert.equal(await decode(bytes, { size: 1, encoding: 'shift_jis' }), { text: '日本' });
  assert.is(decodeFile(Buffer.of(0x80, 0xe9), 'a.yaml', 'windows-1252'), '€é');
  assert.is(decodeFile(Buffer.from('€é'), 'a.yaml', 'windows-1252'), '€é', 'valid UTF-8 stays UTF-8');
});

test.run();
