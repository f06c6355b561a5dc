// Direct code reads a ring of units that all lexers of a file share. The table, which reads the string, is the oracle.
import { spawnSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compile } from '../../generator/compile.ts';
import { countReads } from '../support/count-reads.ts';
import { lexerOf, pairs, SHAPES } from '../support/lexers.ts';
import { scratch } from '../support/scratch.ts';

const SPEC = {
  tokens: [
    { name: 'SPACE', pattern: '[ \\t\\r\\n]+', skip: true },
    { name: 'COMMENT', pattern: '/\\*[^]*?\\*/!?|//[^\\n]*', skip: true },
    { name: 'WORD', pattern: '[a-zа-яé]+', keywords: ['if', 'если'] },
    { name: 'RANGE', pattern: '\\d+(?=\\.\\.)' },
    { name: 'NUMBER', pattern: '\\d+(\\.\\d+)?' },
    { name: 'STRING', pattern: '"([^"\\\\\\n]|\\\\.)*"' },
    { name: 'RAW', pattern: '`[^`]*`x?' },
    { name: 'PAIRS', pattern: '(<>)+' },
    { literals: { DOTS: '..', ARROW: '→', LONG: '=========>' } },
  ],
};
const [direct, table] = await Promise.all([lexerOf(SPEC), lexerOf(SPEC, SHAPES.tables)]);
const TOLERANT = { tolerant: true };
const MIXED =
  'if если éa 12..3.5 "a\\"😀\ud800" /* c\n*/! `r\r\n`x <><> =========> →\udc00\udfff\t"\u{1f3ff}\uffff" // d\r\n';
const same = (text, options) =>
  assert.is(JSON.stringify(direct.tokenize(text, options)), JSON.stringify(table.tokenize(text, options)));

test('tokens and lookaheads lie across every border of the ring', () => {
  // The first block ends at 4,096, the first fill at 8,192, and the ring wraps at 16,384.
  for (const border of [4096, 8192, 16384]) {
    for (let shift = -MIXED.length; shift < 16; shift++)
      same(`"${'a'.repeat(border + shift)}"${MIXED}`, TOLERANT);
  }
  same(MIXED.repeat(2000), TOLERANT);
});

test('a token that is longer than the ring stays in direct code, but for a word', () => {
  const long = ['a\\n', 'я', '😀'].map((part) => `"${part.repeat(40000)}"`);
  long.push(`\`${'b'.repeat(40000)}\`x`, '<>'.repeat(30000), '1'.repeat(40000));
  const lexer = new direct.Lexer(`${long.join(' '.repeat(40000))} /*${'c'.repeat(40000)}*/!`);
  lexer.readByTable = (start) => {
    assert.is(start, lexer.source.length);
    return 0;
  };
  assert.ok(Array.from(lexer, ({ text }) => text).join() === long.join());
  same(`${'a'.repeat(40000)} if`);
});

test('lines and columns are right with LF, CR, CRLF and tab stops, however tokens are taken', () => {
  for (const ending of ['\n', '\r', '\r\n', '\n\r', '\r\r\n']) {
    const text =
      `a "b\rc"\t1${ending}\t \`x${ending}y\` z${ending}${ending}  /*${ending}*/ w // v${ending} `.repeat(
        300,
      );
    for (const tabWidth of [1, 4]) {
      const lexer = new direct.Lexer(text, { tabWidth });
      let [line, col, at] = [1, 1, 0];
      for (let count = 0; ; count++) {
        if (count % 7 === 3) lexer.peek(3);
        if (count % 11 === 5) lexer.scan();
        const token = lexer.next();
        if (!token) break;
        for (; at < token.offset; at++) {
          if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) [line, col] = [line + 1, 1];
          else col += text[at] === '\t' ? tabWidth - ((col - 1) % tabWidth) : 1;
        }
        if (token.line !== line || token.col !== col) assert.equal([token.line, token.col], [line, col]);
      }
      assert.ok(line > 1000 || ending === '\r');
    }
  }
});

/** Four times the input may take little more than four times the reads. */
function assertLinear(work) {
  const [small, large] = [100, 400].map((count) => countReads(() => work(count)));
  assert.ok(large < 4.5 * small && large < 400 * MIXED.length * 100, `${small} reads, then ${large}`);
}

test('two lexers that take turns give the right tokens, in linear time', () => {
  const turns = (count) => {
    const lexers = [MIXED, 'x 1 "y" '].map((text) => new direct.Lexer(text.repeat(count), TOLERANT));
    const tokens = [[], []];
    for (let isOver = false; !isOver; ) {
      isOver = true;
      for (const [at, lexer] of lexers.entries()) {
        const token = lexer.next();
        if (token) isOver = !tokens[at].push(token);
      }
    }
    return tokens;
  };
  assert.equal(
    turns(50),
    [MIXED, 'x 1 "y" '].map((text) => table.tokenize(text.repeat(50), TOLERANT)),
  );
  assertLinear(turns);
});

test("so does one that runs inside another's values function", () => {
  const nested = ({ tokenize }, count) => {
    const values = { STRING: (text) => pairs(tokenize(text.slice(1, -1), TOLERANT)) };
    return tokenize(MIXED.repeat(count), { ...TOLERANT, values });
  };
  assert.equal(nested(direct, 50), nested(table, 50));
  assertLinear((count) => nested(direct, count));
});

test('a values function may ask for places', () => {
  const lexer = new direct.Lexer('`a\nb` c', { values: { RAW: () => lexer.locate(lexer.end) } });
  const { value, line, col } = lexer.next();
  assert.equal([value, line, col, lexer.next().col], [{ line: 2, col: 3 }, 1, 1, 4]);
});

test('a long run of blanks that are tokens of one character is passed once', async () => {
  const { Lexer } = await lexerOf({ tokens: [{ name: 'S', literal: ' ', skip: true }, SPEC.tokens[2]] });
  const lexer = new Lexer(`${' '.repeat(100_000)}a`);
  let reads = 0;
  lexer.read = (start) => ++reads && Lexer.prototype.read.call(lexer, start);
  assert.is(lexer.next().offset, 100_000);
  assert.ok(reads < 100, `${reads} reads`);
});

test('there may be hundreds of classes, in one mode or in several', async () => {
  const signs = Array.from({ length: 300 }, (_, at) => String.fromCharCode(0x2200 + at));
  const literals = Object.fromEntries(signs.map((sign, at) => [`S${at}`, `${sign}=`]));
  const words = signs.map((_, at) => `а${String.fromCharCode(0x4e00 + at)}`);
  for (const keywords of [words.slice(0, 9), words]) {
    const word = { name: 'WORD', pattern: '[a-zа\\u4e00-\\u9fff]+', keywords };
    const tokens = [SPEC.tokens[0], SPEC.tokens[5], word, { literals }];
    const modes = { main: [{ name: 'IN', literal: '(', push: 'other' }], other: tokens };
    const texts = [...Object.values(literals), `"${signs.join('')}"`, ...keywords, 'а\u9000'];
    const types = [...Object.keys(literals), 'STRING', ...keywords.map((each) => each.toUpperCase()), 'WORD'];
    const expected = texts.map((text, at) => [types[at], text]);
    assert.equal(pairs((await lexerOf({ tokens })).tokenize(texts.join(' '))), expected);
    assert.equal(pairs((await lexerOf({ modes })).tokenize(`(${texts.join(' ')}`)).slice(1), expected);
  }
});

test('a source that was cut within a pair ends there, even if the engine would read on', () => {
  const { codePointAt } = String.prototype;
  const [whole, expected] = ['😀', direct.tokenize('a "\ud83d', TOLERANT)];
  String.prototype.codePointAt = function (at) {
    return codePointAt.call(this + whole[1], at < this.length ? at : -1);
  };
  try {
    assert.equal(table.tokenize('a "\ud83d', TOLERANT), expected);
    assert.is(direct.tokenize('a \ud83d', TOLERANT)[1].end, 3);
  } finally {
    String.prototype.codePointAt = codePointAt;
  }
});

test('the surrogate that marks the end of the ring may stand in a source, a keyword or a variable', async () => {
  const [last, first] = ['\u{1f3ff}', '\u{1f000}'];
  const word = { name: 'WORD', pattern: '[^ ]+', keywords: { LAST: `a${last}`, FIRST: `a${first}` } };
  const { tokenize } = await lexerOf({ tokens: [SPEC.tokens[0], word] });
  assert.equal(pairs(tokenize(`a${first} a${last} \udfffa`)), [
    ['FIRST', `a${first}`],
    ['LAST', `a${last}`],
    ['WORD', '\udfffa'],
  ]);

  const rules = [
    { name: 'SEP', pattern: '\\k<v>' },
    { name: 'TEXT', fallback: true },
  ];
  const modes = { main: [{ name: 'IN', literal: '(', push: 'other' }], other: rules };
  for (const [shape, mode] of [[{ tokens: rules }], [{ modes }, 'other']]) {
    const { tokenize } = await lexerOf({ variables: { v: ',' }, ...shape });
    const source = `a${last}b\udfff,я${first}ю\udc00`;
    // Each text follows one that has patched the tables in another way.
    for (const v of [',', last, '', 'я', '\udfff', first, '\udc00', ',']) {
      const parts = [...source].map((c) => (c === v ? `|${c}|` : c)).join('');
      const texts = tokenize(source, { mode, variables: { v } }).map(({ text }) => text);
      assert.equal(texts, parts.split('|').filter(Boolean));
    }
  }
});

test('a host may have any means to copy text, or none', () => {
  const text = MIXED + 'abc 1 '.repeat(3000) + MIXED.repeat(200);
  const unused = () => assert.unreachable();
  const swapping = (memory) => ({
    ucs2Write: (string, at) => Buffer.from(string, 'utf16le').swap16().copy(Buffer.from(memory), at),
  });
  const hosts = [
    {},
    { Buffer },
    { TextEncoder },
    { TextEncoder: class {}, Buffer: class {} },
    { TextEncoder, Buffer: { from: () => ({ write: unused }) } },
    { TextEncoder, Buffer: { from: () => ({ ucs2Write: unused }) }, Deno: {} },
    { TextEncoder, Buffer: { from: swapping } },
  ];
  const { code } = compile(SPEC, { ext: 'cjs' });
  for (const globals of hosts) {
    const host = { ...globals, module: {} };
    runInNewContext(code, host);
    assert.is(
      JSON.stringify(host.module.exports.tokenize(text, TOLERANT)),
      JSON.stringify(table.tokenize(text, TOLERANT)),
    );
  }
  assert.is(runInNewContext('globalThis.TextEncoder ?? globalThis.Buffer'), undefined);
});

test('the module keeps no source alive', () => {
  const { root, write } = scratch();
  // A variable's text is a slice of the source.
  const tokens = [
    { name: 'SET', pattern: '(?<v>a+)' },
    { name: 'USE', pattern: '\\k<v>!' },
    ...SPEC.tokens.slice(0, 1),
  ];
  write('lexer.cjs', compile({ variables: { v: '' }, tokens }, { ext: 'cjs' }).code);
  const script = `
    const { Lexer } = require('./lexer.cjs');
    const used = () => (gc(), gc(), process.memoryUsage().heapUsed);
    const before = used();
    let lexer = new Lexer(Array(1e5).fill('a'.repeat(300)).join(' '));
    lexer.peek(3);
    const held = used() - before;
    lexer = undefined;
    console.log(held > 25e6, used() - before < 5e6);`;
  const { stdout } = spawnSync(process.execPath, ['--expose-gc', '-e', script], {
    cwd: root,
    encoding: 'utf8',
  });
  assert.match(stdout.replace(/\W\[\d+m/g, ''), 'true true');
});

test.run();
