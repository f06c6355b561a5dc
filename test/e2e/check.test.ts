import { existsSync, rmSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compile } from '../../generator/index.ts';
import { lexwright, WORDS, WORDS_AND_PLUS, WRONG } from '../support/command-line.ts';
import { scratch } from '../support/scratch.ts';

const lexer = (name) => compile(WORDS, { filename: `${name}.yaml` }).code;

test('names each missing and stale file, with a short diff and the mending command', () => {
  const { root, read, path } = scratch({
    'my specs/a.yaml': WORDS,
    'my specs/b.yaml': WORDS_AND_PLUS,
    'out/b.ts': lexer('b'),
  });
  const { status, stdout, stderr } = lexwright(root, ['check', 'my specs', '--out', 'out']);
  assert.equal([status, stdout], [1, '']);
  assert.match(stderr, 'out/a.ts:1:1: error: missing');
  assert.match(stderr, /^out\/b\.ts:\d+:1: error: stale/m);
  assert.match(stderr, /^ {2}\+ .*PLUS/m);
  assert.match(stderr, "npx lexwright generate 'my specs' --out out");
  assert.ok(stderr.split('\n').length < 30);
  assert.not(existsSync(path('out/a.ts')));
  assert.is(read('out/b.ts'), lexer('b'));
});

test('neither check nor generate minds a CRLF checkout', () => {
  const crlf = `\ufeff${lexer('a').replaceAll('\n', '\r\n')}`;
  const { root, read } = scratch({ 'a.yaml': WORDS.replaceAll('\n', '\r\n'), 'generated/a.ts': crlf });
  assert.equal(lexwright(root, 'check a.yaml'), { status: 0, stdout: '1 lexer up to date\n', stderr: '' });
  assert.is(lexwright(root, 'generate a.yaml').status, 0);
  assert.is(read('generated/a.ts'), crlf);
});

test('a bare check reports a lexer whose spec is gone, and only that', () => {
  const { root, path, write } = scratch({
    'package.json': { lexwright: { specs: ['specs'], out: 'src' } },
    'specs/a.yaml': WORDS,
    'src/a.ts': lexer('a'),
    'src/b.ts': lexer('b'),
    'src/parser.ts': 'export {};',
  });
  const { status, stderr } = lexwright(root, 'check');
  assert.is(status, 1);
  assert.equal(stderr.match(/^\S+ error: \w+/gm), ['src/b.ts:1:1: error: orphaned']);
  assert.is(lexwright(root, 'check specs/a.yaml').status, 0, 'named specs need not be all');

  write('specs/a.yaml', WRONG);
  const wrong = lexwright(root, 'check');
  assert.is(wrong.status, 2);
  assert.not.match(wrong.stderr, 'orphaned');

  rmSync(path('specs'), { recursive: true });
  const none = lexwright(root, 'check');
  assert.is(none.status, 1);
  assert.match(none.stderr, 'src/a.ts:1:1: error: orphaned');
});

test('--format json prints one array and nothing else', () => {
  const { root } = scratch({
    'a.yaml': WORDS,
    'b.yaml': WRONG,
    'c.yaml': WORDS,
    'generated/c.ts': lexer('c'),
  });
  const { status, stdout, stderr } = lexwright(root, 'check . --format json');
  assert.equal([status, stderr], [2, '']);
  const diagnostics = JSON.parse(stdout).map(({ severity, file, line }) => [severity, file, line]);
  assert.equal(diagnostics, [
    ['error', 'b.yaml', 2],
    ['error', 'generated/a.ts', 1],
  ]);
  assert.is(lexwright(root, 'check c.yaml --format json').stdout, '[]\n');
});

test('in a workspace, annotations and the mending command count from the root', () => {
  const { root, path } = scratch({
    'package.json': { workspaces: ['packages/*'] },
    'packages/one/package.json': { lexwright: { specs: 'a.yaml' } },
    'packages/one/a.yaml': WORDS,
  });
  const env = { GITHUB_WORKSPACE: root, INIT_CWD: root };
  assert.equal(lexwright(path('packages/one'), 'check --format github', { env }), {
    status: 1,
    stdout:
      '::error file=packages/one/generated/a.ts,line=1,col=1::missing: the lexer of a.yaml is not there' +
      '%0Arun `cd packages/one && npx lexwright generate`\n',
    stderr: '',
  });
});

test.run();
