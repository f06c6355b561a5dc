import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexwright } from '../support/command-line.ts';
import { project } from './support.ts';

const folder = project({
  'lexer.cjs': `console.log('loading');
setInterval(() => {}, 1000);
module.exports = require('moo').compile({ word: /[a-z]+/, space: ' ' });`,
  'code.l': "%%\n[a-z]+  return yytext.length > 2 ? 'LONG' : 'SHORT';\n\\s+  ;\n",
  'scanner.l': '%%\n[a-z]+ return WORD;\n',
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
    stderr: `code.l:2:1: error: rule SHORT: its action has code that a spec cannot hold
  hint: give each outcome a rule, told apart by its pattern, a mode or \`after\`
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

test('flex cannot be verified, and the help says what is run', () => {
  const { status, stderr } = run('scanner.l --verify a.txt');
  assert.is(status, 2);
  assert.match(stderr, '--verify cannot run a flex lexer');
  assert.match(run('--help').stdout, 'runs its code');
});

test.run();
