import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { importTool } from '../../generator/import/modules/load.ts';
import { lexwright } from '../support/command-line.ts';
import { scratchWithPackages } from '../support/scratch.ts';

const folder = scratchWithPackages({
  'lexer.cjs': `console.log('loading');
setInterval(() => {}, 1000);
module.exports = require('moo').compile({ word: /[a-z]+/, space: ' ' });`,
  'code.l': "%%\n[a-z]+  return yytext.length > 2 ? 'LONG' : 'SHORT';\n\\s+  ;\n",
  'scanner.l': '%%\n[a-z]+ return WORD;\n',
  'text.jisonlex': '%%\n[a-z]+  return yytext;\n',
  'class.l': '%%\n[[:wide:]]+ return A;\n',
  'late.cjs': "require('moo').compile({ a: 'a' }); throw new Error('later');",
  'huge.cjs': `const value = new Function('x', '/*' + 'a '.repeat(3e6) + '*/ return f(x)');
module.exports = require('moo').compile({ a: { match: 'a', value } });`,
  'a.txt': 'ab cde',
  'b.txt': 'x ?',
});
const run = (args) => lexwright(folder.root, `import ${args}`);

test('standard output holds the spec alone, whatever the module does', () => {
  const { status, stdout, stderr } = run('lexer.cjs --verify a.txt b.txt');
  assert.is(status, 0);
  assert.fixture(
    stdout,
    `# Imported from the moo lexer in lexer.cjs.
order: first
adapters: [nearley]

tokens:
  - { name: word, pattern: '[a-z]+' }
  - { name: space, literal: ' ' }
`,
  );
  assert.match(stderr, /^loading\nb.txt:1:3: warning: both lexers stop with an error here/);
  assert.match(stderr, /\n5 tokens agree in 2 files; the new lexer is [\d.]+ times as fast as moo\n$/);
});

test('a to-do and a difference give the status 1, and a file is never overwritten', () => {
  assert.equal(run('code.l --out specs/code.yaml --verify a.txt'), {
    status: 1,
    stdout: 'wrote specs/code.yaml\n1 thing left to do, marked TODO in the spec\n',
    stderr: `code.l:2:1: error: rule SHORT: depending on \`return yytext.length > 2 ? 'LONG' : 'SHORT'\` it can also give LONG
  hint: give each outcome a rule, told apart by its pattern, a mode or \`after\`, or check that where the tokens are read
a.txt:1:4: error: token 2 differs (- jison, + imported)
  - LONG "cde"
  + SHORT "cde"
`,
  });
  const spec = folder.read('specs/code.yaml');
  const { status, stderr } = run('lexer.cjs --out specs/code.yaml');
  assert.equal([status, folder.read('specs/code.yaml')], [2, spec]);
  assert.match(stderr, /^lexwright: error: specs\/code.yaml exists already/);
});

test('--spec compares the original with a spec that has been finished, and writes nothing', () => {
  const tokens = [
    { name: 'LONG', pattern: '[a-z]{3,}' },
    { name: 'SHORT', pattern: '[a-z]+' },
    { name: 'SPACE', pattern: '\\s+', skip: true },
  ];
  folder.write('done.json', { tokens, exports: ['tokenize'] });
  folder.write('wrong.json', { tokens: tokens.slice(1) });
  const done = run('code.l --spec done.json --verify a.txt');
  assert.equal([done.status, done.stdout], [0, '']);
  assert.match(done.stderr, /^2 tokens agree in 1 file/);
  assert.equal(run('code.l --spec wrong.json --verify a.txt'), {
    status: 1,
    stdout: '',
    stderr: 'a.txt:1:4: error: token 2 differs (- jison, + the spec)\n  - LONG "cde"\n  + SHORT "cde"\n',
  });
  for (const [args, message] of [
    ['--spec done.json', '--spec needs files'],
    ['--spec done.json --out x.yaml --verify a.txt', 'takes no --out'],
    ['--spec absent.json --verify a.txt', 'cannot read absent.json'],
  ]) {
    const { status, stderr } = run(`code.l ${args}`);
    assert.equal([status, stderr.includes(message)], [2, true], stderr);
  }
});

test('a module that changes the current folder moves nothing', () => {
  folder.write('sub/keep', '');
  folder.write(
    'away.cjs',
    "process.chdir('sub'); module.exports = require('moo').compile({ a: { match: 'a', value: (s) => f(s) } });",
  );
  assert.match(run('away.cjs --out away.yaml').stderr, /^away.cjs:1:/);
  assert.match(folder.read('away.yaml'), 'name: a');
});

test("a file name's terminal controls are not printed", () => {
  if (process.platform === 'win32') return;
  folder.write('a\x1b[2J.l', '%%\na REJECT;\n');
  const { stdout, stderr } = run('a\x1b[2J.l --out b\x1b[2J.yaml');
  assert.match(stdout, 'wrote b\\u001b[2J.yaml');
  assert.not.match(stdout + stderr + folder.read('b\x1b[2J.yaml'), '\x1b');
});

test('flex cannot be verified, and the help says what is run', () => {
  const { status, stderr } = run('scanner.l --verify a.txt');
  assert.is(status, 2);
  assert.match(stderr, '--verify cannot run a flex lexer');
  assert.match(run('--help').stdout, 'runs its code');
});

for (const [file, status, expected] of [
  ['text.jisonlex', 1, /2:1: error: rule TEXT: its type is its text.*\n.*under `literals`/],
  ['class.l', 2, /2:1: error: .* the unknown class \[:wide:\]/],
  ['late.cjs', 0, /warning: running the module failed: later\n.*it had built the lexer by then/],
  ['huge.cjs', 2, /this lexer cannot be a spec: the spec is longer/],
]) {
  test(`what is said of ${file}`, () => {
    const result = run(file);
    assert.match(result.stderr, expected, result.stderr);
    assert.is(result.status, status);
  });
}

test('a tool that is not installed is named', async () => {
  const { diagnostic } = await importTool('no-such-tool', 'rules.js').catch((error) => error);
  assert.is(
    diagnostic.message,
    'reading the rules of rules.js needs the package no-such-tool, which was not found',
  );
});

test.run();
