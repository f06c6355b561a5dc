import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexerOf } from '../support/lexers.ts';
import { messagesOf, outlinerOf } from '../support/outlines.ts';

const specOf = (value, pattern = '[^]+') => ({ tokens: [{ name: 'A', pattern, value }] });
const messagesFor = (value, literal = '1') => messagesOf({ tokens: [{ name: 'A', literal, value }] });

async function converterOf(value) {
  const { tokenize } = await lexerOf(specOf(value));
  return (text) =>
    tokenize(text, { tolerant: true }).map((token) => (token.type === 'A' ? token.value : 'error'))[0];
}

function assertGives(convert, pairs) {
  for (const [text, value] of pairs)
    assert.ok(Object.is(convert(text), value), `${text} gave ${convert(text)}`);
}

test('a short number is what Number() makes of it', async () => {
  const convert = await converterOf('number');
  const texts =
    '0 -0 -0.0 1. -.5 - . 1.2.3 1-2 007 0.3 -4.35 999999999999999 9007199254740993 0.1234567890123 1e3';
  assertGives(
    convert,
    texts.split(' ').map((text) => [text, Number(text)]),
  );
});

test('a hexadecimal float is rounded as IEEE 754 says', async () => {
  assertGives(await converterOf('number'), [
    ['0x1.8p3', 12],
    ['-0X_.8P+1', -1],
    ['0xa.', 10],
    ['0x1p-1074', Number.MIN_VALUE],
    ['0x1p-1075', 0],
    ['0x1.00000000000000000001p-1075', Number.MIN_VALUE],
    ['0x1.fffffffffffffp1023', Number.MAX_VALUE],
    ['0x1.fffffffffffff8p1023', Number.POSITIVE_INFINITY],
    ['0x1.00000000000008p0', 1],
    ['0x1.00000000000008000000001p0', 1 + Number.EPSILON],
    [`0x0.${'0'.repeat(999)}1p4000`, 1],
    ['0x0p99999999999', 0],
    ['-0x1p-99999999999', -0],
    ...['0x.p1', '0x1p', '0x1p1p1', '0x1..p1', '0x1p1.5', '0x1pa', '0x1. p1'].map((text) => [
      text,
      Number.NaN,
    ]),
  ]);
});

test('take() reads every number, though the rule matches only plain ones', async () => {
  const { Lexer } = await lexerOf(specOf('number', '\\d+'));
  assert.is(new Lexer('-0x1_0.8').take('A', 8).value, -16.5);
});

const IN_RADIX = [
  [8, '0755', 493, 493n],
  [8, ' -0O7_7 ', -63, -63n],
  [8, '0', 0, 0n],
  [8, '8'],
  [8, '0x1'],
  [8, '0o'],
  [8, '1.4'],
  [8, '-'],
  [16, '0b1', 0xb1, 0xb1n],
  [16, '+0x1E3', 483, 483n],
  [16, '1.8p1', 3],
  [16, 'ffn', Number.NaN, 255n],
  [16, '0x0x1'],
  [10, '1.5e1', 15],
  [10, 'e1'],
  [10, '0x0'],
  [36, 'n', 23, 23n],
  [36, `1${'0'.repeat(29)}1`, Number(36n ** 30n + 1n), 36n ** 30n + 1n],
];

test('a number in a radix may have a sign, underscores and that prefix, and is warned of otherwise', async () => {
  for (const radix of [8, 10, 16, 36]) {
    const [toNumber, toBigInt] = await Promise.all(
      ['number', 'bigint'].map((as) => converterOf({ radix, as })),
    );
    for (const [, text, number = Number.NaN, bigint = 'error'] of IN_RADIX.filter(([own]) => own === radix)) {
      assertGives(toNumber, [[text, number]]);
      assertGives(toBigInt, [[text, bigint]]);
      assert.is(messagesFor({ radix, as: 'number' }, text).length, Number(Number.isNaN(number)), text);
      assert.is(messagesFor({ radix, as: 'bigint' }, text).length, Number(bigint === 'error'), text);
    }
  }
  const { tokenize } = await lexerOf(specOf({ radix: 2, as: 'bigint' }));
  assert.throws(() => tokenize('12'), /1:1: "12" is not a whole number of radix 2/);
});

const BYTES = { '%[\\dA-F]+;': { radix: 16, bytes: true }, '~': '', '&': '+' };

test('a run of bytes is read as TextDecoder reads it', async () => {
  const convert = await converterOf({ escapes: BYTES });
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const corners = [
    0, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5, 0xff,
  ];
  const runs = corners.flatMap((a) =>
    corners.flatMap((b) => [[], [0x80], [0xbf, 0xbf], [0x80, 0x41]].map((rest) => [a, b, ...rest])),
  );
  for (const bytes of runs) {
    let expected = 'error';
    try {
      expected = decoder.decode(Uint8Array.from(bytes));
    } catch {
      // It stays an error.
    }
    assertGives(convert, [[bytes.map((byte) => `%${byte.toString(16).toUpperCase()};`).join(''), expected]]);
  }
});

test('a wrong byte or escape is an error at its own place, also after `trim`', async () => {
  const lex = await outlinerOf(specOf({ strip: 1, trim: true, escapes: BYTES }), ({ value }) => value);
  assert.is(lex('[ %C3;~%A9;& ]'), 'é+');
  assert.is(lex('[  %41;%C3;x%A9;]'), '1:8: "%C3;" is not UTF-8');
  assert.is(lex('[%C3;&%A9;]'), '1:2: "%C3;" is not UTF-8');
  assert.is(lex('[%E2;%82;]'), '1:2: "%E2;%82;" is not UTF-8');
  assert.is(lex('[\u3000%100;]'), '1:3: the escape "%100;" is more than a byte');
});

test('steps that do not go together are refused', () => {
  const refusals = [
    [{ radix: 8 }, '`radix` needs `as: number` or `as: bigint`'],
    [{ radix: 8, as: 'lower' }, '`radix` needs `as: number` or `as: bigint`'],
    [{ radix: 1, as: 'number' }, '`radix` must be at least 2'],
    [{ escapes: { a: { bytes: true } } }, '`bytes` needs `radix`'],
    [{ escapes: { a: { error: 'no', strip: 1 } } }, 'an escape cannot have both `error` and `strip`'],
  ];
  for (const [value, message] of refusals) assert.equal(messagesFor(value), [message]);
});

test('a text with thousands of escapes is whole', async () => {
  assert.is((await converterOf({ escapes: BYTES }))('a& '.repeat(3000)), 'a+ '.repeat(3000));
});

test.run();
