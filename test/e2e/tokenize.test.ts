import { stripVTControlCharacters } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexwright, WORDS, WRONG } from '../support/command-line.ts';
import { inRepo } from '../support/repo.ts';
import { scratch } from '../support/scratch.ts';

const { root } = scratch({
  'words.yaml': `${WORDS}modes:\n  raw:\n    - { name: RAW, pattern: '.+' }\n`,
  'plain.yaml': WORDS,
  'wrong.yaml': WRONG,
  'in.txt': 'one 22\nété',
  '-odd.txt': Buffer.from('\ufeffone 22\nété', 'utf16le'),
  'legacy.txt': Buffer.from([0x61, 0x0a, 0x62, 0x20, 0xe9, 0x80]),
});
const TABLE = `    1:1    WORD    "one"
    1:5    NUMBER  "22"  = 22
    2:1    WORD    "été"
`;
const tokensOf = (stdout) => stdout.split('\n').slice(0, -1).map(JSON.parse);
const textsOf = (stdout) => tokensOf(stdout).map(({ type, text }) => `${type} ${text}`);

test('prints an aligned table, in colour if asked', () => {
  assert.equal(lexwright(root, 'tokenize plain.yaml in.txt'), { status: 0, stdout: TABLE, stderr: '' });
  const { stdout } = lexwright(root, 'tokenize plain.yaml -- -odd.txt', { env: { FORCE_COLOR: '1' } });
  assert.match(stdout, '\x1b[36mWORD');
  assert.is(stripVTControlCharacters(stdout), TABLE);
});

test('shows the whole source in colour or as HTML, errors too', () => {
  const show = (format) =>
    lexwright(root, `tokenize plain.yaml --format ${format}`, { input: 'a 1\n<\x1b b' });
  const [color, html] = [show('color'), show('html')];
  assert.is(
    color.stdout,
    '\x1b[38;5;166ma\x1b[0m \x1b[38;5;34m1\x1b[0m\n\x1b[4;31m<\x1b[7m\\u001b\x1b[27m\x1b[0m \x1b[38;5;166mb\x1b[0m',
  );
  assert.is(html.stdout.replace(/<.*?>/g, ''), 'a 1\n&lt;&#27; b\n');
  for (const { status, stderr } of [color, html])
    assert.equal([status, stderr], [1, '<stdin>:2:1: error: 1 error token, here\n']);
});

test('counts offsets in bytes if asked, a byte-order mark too', () => {
  const spansOf = (args, input) =>
    tokensOf(lexwright(root, `tokenize plain.yaml ${args} --format jsonl`, { input }).stdout).flatMap(
      ({ offset, end }) => [offset, end],
    );
  assert.equal(spansOf('- --offsets bytes', '\ufeffété 1€'), [3, 8, 9, 10, 10, 13]);
  assert.equal(spansOf('- --offsets units', '\ufeffété 1€'), [0, 3, 4, 5, 5, 6]);
  assert.equal(spansOf('legacy.txt --offsets bytes --encoding windows-1252'), [0, 1, 2, 3, 4, 6]);
  const { stdout } = lexwright(root, 'tokenize plain.yaml --offsets bytes', { input: 'é a' });
  assert.is(stdout, '      0      1:1    WORD    "é"\n      3      1:3    WORD    "a"\n');
  const { status, stderr } = lexwright(root, 'tokenize plain.yaml --offsets bytes -- -odd.txt');
  assert.is(status, 2);
  assert.match(
    stderr,
    /offsets cannot count the bytes of UTF-16LE\n.*save it as UTF-8, or leave out --offsets/,
  );
});

test('prints whole tokens of standard input as JSON lines', () => {
  const { stdout } = lexwright(root, 'tokenize plain.yaml - --format jsonl --keep-skipped', {
    input: 'a\n12',
  });
  assert.equal(tokensOf(stdout), [
    { type: 'WORD', text: 'a', value: 'a', offset: 0, end: 1, line: 1, col: 1 },
    { type: 'SPACE', text: '\n', value: '\n', offset: 1, end: 2, line: 1, col: 2 },
    { type: 'NUMBER', text: '12', value: 12, offset: 2, end: 4, line: 2, col: 1 },
  ]);
});

test('prints the tokens before an error, and then the error', () => {
  const { status, stdout, stderr } = lexwright(root, 'tokenize plain.yaml --format jsonl', {
    input: 'a\nb ? c',
  });
  assert.is(status, 1);
  assert.equal(textsOf(stdout), ['WORD a', 'WORD b']);
  assert.match(stderr, /^<stdin>:2:3: error: .+\n.*b \? c\n.*\^\n$/);
});

test('--tolerant goes on, and still ends with status 1', () => {
  const run = lexwright(root, 'tokenize plain.yaml --format jsonl --tolerant', { input: 'a ?! b ?' });
  assert.equal(textsOf(run.stdout), ['WORD a', 'ERROR ?!', 'WORD b', 'ERROR ?']);
  assert.equal([run.status, run.stderr], [1, '<stdin>:1:3: error: 2 error tokens, the first here\n']);
});

test('--mode chooses the first mode', () => {
  const { stdout } = lexwright(root, 'tokenize words.yaml --format jsonl --mode raw', { input: 'a ?' });
  assert.equal(textsOf(stdout), ['RAW a ?']);
  const { status, stderr } = lexwright(root, 'tokenize words.yaml --mode rwa');
  assert.is(status, 2);
  assert.match(stderr, /unknown mode "rwa"\n.*raw/);
});

test('--mode takes a stack too', () => {
  const html = inRepo('specs/html.yaml');
  const run = lexwright(root, ['tokenize', html, '--format', 'jsonl', '--mode', 'main,script'], {
    input: '<b></script>c',
  });
  assert.equal(
    [run.status, tokensOf(run.stdout).map(({ text }) => text)],
    [0, ['<b>', '</script', '>', 'c']],
  );
  assert.match(
    lexwright(root, ['explain', html, '</script>c', '--mode', 'main,script']).stdout,
    /mode script.*mode main/s,
  );
});

test('invalid bytes are an error in the input, which --encoding mends', () => {
  const refused = lexwright(root, 'tokenize plain.yaml legacy.txt');
  assert.is(refused.status, 1);
  assert.match(refused.stderr, /^legacy\.txt:2:3: error: .*not valid UTF-8\n.*--encoding/);
  const { stdout } = lexwright(root, 'tokenize plain.yaml legacy.txt --format jsonl --encoding windows-1252');
  assert.equal(textsOf(stdout), ['WORD a', 'WORD b', 'WORD é€']);
});

test('a wrong spec or a missing input gives status 2', () => {
  assert.is(lexwright(root, 'tokenize wrong.yaml in.txt').status, 2);
  assert.equal(lexwright(root, 'tokenize plain.yaml gone.txt'), {
    status: 2,
    stdout: '',
    stderr: 'lexwright: error: cannot read gone.txt: no such file or directory\n',
  });
});

test.run();
