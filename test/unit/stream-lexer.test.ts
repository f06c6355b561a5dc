// What is a StreamLexer's own. That it answers as a Lexer does is for property/stream.test.ts.
import { spawnSync } from 'node:child_process';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compile } from '../../generator/compile.ts';
import { countReads } from '../support/count-reads.ts';
import { cut, lexChunks, lexerOf, lexWhole, pairs } from '../support/lexers.ts';
import { scratch } from '../support/scratch.ts';
import { IS_LONG } from '../support/suite.ts';

const SPEC = `
types: [RAW]
brackets: { OPEN: CLOSE }
tokens:
  - { name: SPACE, pattern: '[ \\r\\n]+', skip: true }
  - { name: COMMENT, pattern: '#.*\\n', skip: true }
  - { name: SWITCH, literal: '!', skip: true, push: other }
  - { name: WORD, pattern: '[^ \\r\\n#!?();]+' }
  - literals: { OPEN: '(', CLOSE: ')', STOP: ';' }
modes:
  other: [{ name: ANY, pattern: '[^]' }]`;
const language = await lexerOf(SPEC);
const { StreamLexer, Kind } = language;

function fed(chunks, options) {
  const lexer = new StreamLexer(options);
  for (const chunk of chunks) lexer.feed(chunk);
  return lexer;
}

test('while an answer is not settled, nothing changes', () => {
  const lexer = fed(['ab # c\n!']);
  assert.is(lexer.scan(), Kind.WORD);
  assert.equal(
    [lexer.scan(), lexer.next(), lexer.peek(), lexer.take('RAW', 9)],
    [0, undefined, undefined, undefined],
  );
  assert.equal(
    [lexer.start, lexer.end, lexer.text(), lexer.token().col, lexer.mode],
    [0, 2, 'ab', 1, 'main'],
  );
  lexer.feed('xyz');
  assert.is(lexer.take('RAW', 7).text, ' # c\n!x');
  assert.equal([[...lexer], lexer.done], [[], false]);
  lexer.finish();
  assert.equal([lexer.done, pairs([lexer.next()]), lexer.done], [false, [['WORD', 'yz']], true]);
  assert.throws(() => lexer.feed(''), /feed\(\) after finish\(\)/);
});

test('it is not done before an error', () => {
  const lexer = fed(['a ?']);
  lexer.finish();
  assert.equal([lexer.next().text, lexer.done, lexer.end], ['a', false, 1]);
  assert.throws(() => lexer.next(), /1:3: unexpected character/);
});

test('take() counts bytes, and says where they end too soon or within a character', () => {
  const lexer = fed(cut(Buffer.from('\ufeff;héé!😀'), [1]), { offsets: 'bytes' });
  assert.equal([lexer.next().offset, lexer.take('RAW', 6).text, lexer.start, lexer.end], [3, 'héé!', 4, 10]);
  lexer.finish();
  for (const length of [1, 3])
    assert.throws(
      () => lexer.take('RAW', length),
      /1:6: expected . bytes of RAW, but they end within a character/,
    );
  assert.throws(() => lexer.take('RAW', 5), /expected 5 bytes of RAW, but the input ends after 4/);
  assert.throws(() => fed([Buffer.of(97, 255)]).take('RAW', 2), /1:2: the input is not valid UTF-8/);
});

test('tolerant lexing counts each invalid sequence by its own bytes', () => {
  const bytes = Buffer.from('ff20e28220f09f9820efbfbd20c3a920e2', 'hex');
  for (const size of [1, 2, 5, 99]) {
    const { tokens } = lexChunks(language, cut(bytes, [size]), { offsets: 'bytes', tolerant: true });
    assert.equal(
      tokens.flatMap(({ offset, end }) => [offset, end]),
      [0, 1, 2, 4, 5, 8, 9, 12, 13, 15, 16, 17],
    );
  }
});

test('other encodings give their text, and their errors at one place, however they are cut', () => {
  for (const [encoding, hex, texts, error] of [
    ['latin1', '80ff20c3a9', ['\x80\xff', 'Ã©']],
    ['windows-1252', '80e92061', ['€é', 'a']],
    ['shift_jis', '93fa967b2061', ['日本', 'a']],
    ['shift_jis', '93fa0a61209320', ['日', 'a'], '2:3: the input is not valid SHIFT_JIS'],
    ['utf-16le', 'fffe3dd800de2000fdff', ['😀', '\ufffd']],
    ['utf-16be', 'fffd0020d83d0061', ['\ufffd'], '1:3: the input is not valid UTF-16BE'],
    ['utf-16le', '6100200062', ['a'], '1:3: the input is not valid UTF-16LE'],
    ['UTF8', '610aff', ['a'], '2:1: the input is not valid UTF-8\n  \ufffd\n  ^'],
  ]) {
    for (const size of [1, 2, 3, 99]) {
      const found = lexChunks(language, cut(Buffer.from(hex, 'hex'), [size]), { encoding });
      assert.equal([encoding, size, found.tokens.map(({ text }) => text)], [encoding, size, texts]);
      assert.is(found.error?.message.slice(8, 8 + error?.length), error);
    }
  }
  const [{ offset, end }] = fed([Buffer.from('\xe9\x80 ', 'latin1')], {
    encoding: 'windows-1252',
    offsets: 'bytes',
  });
  assert.equal([offset, end], [0, 2]);
});

test('wrong options are refused', () => {
  assert.throws(() => fed([], { encoding: 'utf-9' }), /invalid encoding "utf-9"/);
  assert.throws(() => fed([], { offsets: 'lines' }), /invalid offsets "lines"/);
  assert.throws(
    () => fed([], { encoding: 'utf-16', offsets: 'bytes' }),
    /need UTF-8 or one byte a character: "utf-16"/,
  );
  assert.throws(() => fed([1]), /a chunk must be/);
});

test('a caller may use the memory of a chunk again at once', () => {
  const [large, small] = [Buffer.alloc(2 << 20, 'a '), Buffer.from('b ')];
  const lexer = fed([small, large, small]);
  small.fill('c');
  const tokens = [...lexer];
  assert.equal([tokens.length, tokens[0].text, tokens.at(-1).text], [2 + (1 << 20), 'b', 'b']);
});

test('peeking and steering reach over many windows, and brackets keep their places', () => {
  const text = `(\n (${'a\n'.repeat(20_000)})) ((${'é '.repeat(20_000)}`;
  const lexer = fed(cut(Buffer.from(text), [1000]));
  lexer.finish();
  assert.equal([lexer.next().type, lexer.next().type, lexer.peek(40_000).text], ['OPEN', 'OPEN', 'é']);
  lexer.pushMode('other');
  assert.equal(lexer.next(), { type: 'ANY', text: 'a', value: 'a', offset: 4, end: 5, line: 2, col: 3 });
  assert.throws(() => [...lexer], /brackets left open: \S+ at 2:2, \S+ at 1:1/);
});

test('a token after many skipped ones comes at once, in linear time', () => {
  const [few, many] = [500, 2000].map((count) =>
    countReads(() => {
      const lexer = fed(['a;']);
      assert.is([...lexer].length, 2);
      for (let beat = 0; beat < count; beat++) {
        lexer.feed('# still there\n');
        assert.is(lexer.next(), undefined);
      }
      lexer.feed(';');
      assert.is(lexer.next().line, count + 1);
    }),
  );
  assert.ok(many < 4.5 * few, `${few} reads, then ${many}`);
});

test('maxTokenLength bounds a payload, and the skipped text that is kept', () => {
  const lexer = fed(['a;\n'], { maxTokenLength: 100 });
  assert.throws(() => lexer.take('RAW', 101), /1:1: a token of more than 100 units/);
  assert.is([...lexer].length, 2);
  for (let beat = 0; beat < 20; beat++) {
    lexer.feed('# still there\n');
    lexer.next();
  }
  assert.throws(() => lexer.take('RAW', 1), /cannot go back over skipped text of more than 100 units/);
  lexer.feed(';x');
  assert.equal([lexer.text(), lexer.next().text, lexer.take('RAW', 1).text], [';', ';', 'x']);
});

test('the message of a values function has the whole line', () => {
  const values = {
    STOP: () => {
      throw new Error('no');
    },
  };
  const messages = [];
  const messageOf = (lex) => assert.throws(lex, (error) => messages.push(error.message) > 0);
  messageOf(() => lexWhole(language, 'a; bcd\ne', { values }));
  messageOf(() => lexChunks(language, cut('a; bcd\ne', [1]), { values }));
  assert.equal(messages, Array(2).fill('<input>:1:2: no\n  a; bcd\n   ^'));
});

test('a token whose values function fails is taken, even by a peek at it, and is then the latest', () => {
  const options = { values: { STOP: JSON.parse } };
  const stream = new language.StreamLexer(options);
  stream.feed('a;b;c;d\n');
  for (const lexer of [new language.Lexer('a;b;c;d\n', options), stream]) {
    const fails = (call) => assert.throws(call, /not valid JSON/);
    fails(() => lexer.peek(2));
    assert.is(lexer.next().text, 'a');
    fails(() => lexer.peek());
    assert.is(lexer.text(), ';');
    fails(() => lexer.token());
    assert.is(lexer.next().text, 'b');
    fails(() => lexer.next());
    assert.is(lexer.take('RAW', 1).text, 'c');
    fails(() => lexer.take('STOP', 1));
    assert.equal([lexer.token(), lexer.next().text], [undefined, 'd']);
  }
});

test('a token waits with the message of its values function, and may yet be taken in another way', () => {
  const lexer = new language.StreamLexer({ values: { STOP: JSON.parse } });
  lexer.feed('a b;c');
  assert.equal([lexer.next().text, lexer.next().text, lexer.next()], ['a', 'b', undefined]);
  assert.equal([lexer.token().text, lexer.take('RAW', 2).text], ['b', ';c']);
});

function runWithHeap(megabytes, script) {
  const { root, write } = scratch();
  write('lexer.cjs', compile(SPEC, { ext: 'cjs' }).code);
  const flags = [`--max-old-space-size=${megabytes}`, '--expose-gc'];
  const code = `const { StreamLexer } = require('./lexer.cjs'); ${script}`;
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, '-e', code], {
    cwd: root,
    encoding: 'utf8',
  });
  return stdout + stderr;
}

test('a chunk may be larger than the heap, and than any string', () => {
  const size = IS_LONG ? 600e6 : 48e6;
  const printed = runWithHeap(
    24,
    `const lexer = new StreamLexer({ offsets: 'bytes' });
    lexer.feed(Buffer.alloc(${size}, 'a'.repeat(99) + '\\n'));
    lexer.finish();
    let count = 0;
    for (; lexer.scan() !== 0; count++) if (count % 2) lexer.take('RAW', 1);
    process.stdout.write(count + ' ' + lexer.end);`,
  );
  assert.is(printed, `${size / 100} ${size}`);
});

test('a text that is copied as the docs say keeps nothing else alive', () => {
  const printed = runWithHeap(
    24,
    `const [lexer, kept] = [new StreamLexer(), []];
    const chunk = Buffer.alloc(32000, 'a'.repeat(999) + ' ');
    while (kept.length < 1500) {
      lexer.feed(chunk);
      kept.push(structuredClone([...lexer][0].text));
    }
    process.stdout.write('kept ' + kept.length);`,
  );
  assert.is(printed, 'kept 1500');
});

test('looking ahead changes no mode, though an empty match comes before an error', async () => {
  const { StreamLexer } = await lexerOf({
    modes: {
      main: [{ name: 'EMPTY', pattern: '(?=x)', goto: 'second' }],
      second: [{ name: 'UNSEEN', pattern: '(?=x)', skip: true, goto: 'third' }],
      third: [{ name: 'A', literal: 'a' }],
    },
  });
  const [asked, peeked] = [new StreamLexer(), new StreamLexer()];
  for (const lexer of [asked, peeked]) {
    lexer.feed('x');
    lexer.finish();
  }
  asked.scan();
  assert.equal([asked.done, asked.token().type, asked.mode], [false, 'EMPTY', 'second']);
  assert.throws(() => peeked.peek(2), /invalid token|unexpected/);
  assert.equal([peeked.next().type, peeked.mode], ['EMPTY', 'second']);
});

test('offsets in bytes are those of UTF-8 for every unit, in long chunks', async () => {
  const { StreamLexer } = await lexerOf({ tokens: [{ name: 'C', pattern: '[^]' }] });
  const units = Array.from({ length: 0xffff }, (_, unit) => String.fromCharCode(0xffff - unit)).join('');
  const text = `${units}${'a😀'.repeat(9000)}`;
  for (const chunks of [[text], cut(Buffer.from(text), [5001]), [Buffer.from(text)]]) {
    const lexer = new StreamLexer({ offsets: 'bytes' });
    for (const chunk of chunks) lexer.feed(chunk);
    lexer.finish();
    let [offset, all] = [0, ''];
    for (const token of lexer) {
      offset += Buffer.byteLength(token.text);
      all += token.text;
      if (token.end !== offset) assert.is(token.end, offset);
    }
    assert.ok(all.toWellFormed() === text.toWellFormed());
  }
});

test('a bracket amid many short lines keeps its place', () => {
  const lines = 'a\r\nb\rc\n'.repeat(1000);
  const text = `${lines}\t(${lines}x\t (${lines.repeat(20)}`;
  const lexer = fed([Buffer.from(text)], { tabWidth: 4 });
  lexer.finish();
  assert.throws(() => {
    while (lexer.scan());
  }, /brackets left open: \S+ at 6001:6, \S+ at 3001:5/);
});

test('lines are right after a long run of scan(), whatever ends them', async () => {
  const lexer = await lexerOf(
    String.raw`tokens: [{ name: W, pattern: '\S+' }, { name: S, pattern: '\s+', skip: true }]`,
  );
  const lines = [
    'a\n',
    'bc\r\n',
    'd\te\r',
    'f\n\r\r\n',
    `${'g\n'.repeat(3000)}é\n`,
    `${'h\n'.repeat(40)}${'i '.repeat(5000)}`,
  ];
  for (const line of [...lines, lines.join('')]) {
    const text = `${line.repeat(Math.ceil(100_000 / line.length))}\tend`;
    for (const size of [1001, 65536]) {
      const stream = new lexer.StreamLexer({ tabWidth: 4 });
      for (const chunk of cut(text, [size])) {
        stream.feed(chunk);
        while (stream.scan());
      }
      stream.finish();
      assert.equal(stream.next(), lexer.tokenize(text, { tabWidth: 4 }).at(-1));
    }
  }
});

test('an empty token after a CR waits to see whether an LF comes', async () => {
  const { StreamLexer } = await lexerOf({
    modes: {
      main: [{ name: 'CR', literal: '\r', goto: 'rest' }],
      rest: [{ name: 'EMPTY', pattern: '(?:)', goto: 'main' }],
    },
  });
  const lexer = new StreamLexer();
  lexer.feed('\r');
  assert.equal(pairs([...lexer]), [['CR', '\r']]);
  lexer.feed('\n');
  const { type, line, col } = lexer.next();
  assert.equal([type, line, col], ['EMPTY', 1, 2]);
});

test('an empty first token waits to see whether a byte-order mark comes', async () => {
  const { StreamLexer, kindNames } = await lexerOf({
    order: 'first',
    modes: { main: [{ name: 'EMPTY', pattern: '|a', goto: 'rest' }], rest: [{ name: 'A', literal: 'a' }] },
  });
  for (const steers of [false, true]) {
    const lexer = new StreamLexer();
    if (steers) lexer.pushMode('main');
    assert.is(lexer.scan(), 0);
    lexer.feed('\ufeffa');
    assert.equal([kindNames[lexer.scan()], lexer.start], ['EMPTY', 1]);
  }
});

test.run();
