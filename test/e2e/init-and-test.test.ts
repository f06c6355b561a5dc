import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compile } from '../../generator/index.ts';
import { lexwright, WORDS } from '../support/command-line.ts';
import { scratch } from '../support/scratch.ts';

test('init writes a spec without warnings whose examples pass, and overwrites nothing', () => {
  const { root, read, write } = scratch({ 'package.json': '{}' });
  assert.match(lexwright(root, 'init').stdout, '"lexers:check": "lexwright check"');
  assert.equal(lexwright(root, 'test specs --strict'), {
    status: 0,
    stdout: 'specs/lexer.yaml: 2 examples passed\n',
    stderr: '',
  });
  write('specs/lexer.yaml', 'mine');
  const again = lexwright(root, 'init');
  assert.is(again.status, 2);
  assert.match(again.stderr, 'specs/lexer.yaml already exists');
  assert.equal([read('specs/lexer.yaml'), read('package.json')], ['mine', '{}']);
});

test('init --from copies a shipped spec, wired to the schema of a workspace', () => {
  const { path, read } = scratch({ 'node_modules/lexwright/package.json': '{}', 'one/package.json': '{}' });
  for (const name of ['calc', 'json']) {
    const [, file] = /^wrote (.*)/.exec(lexwright(path('one'), `init --from ${name}`).stdout);
    const copy = read(`one/${file}`);
    assert.equal(copy.match(/[^\s="]*schema\.json/g), ['../../node_modules/lexwright/dist/schema.json']);
    const shipped = readFileSync(new URL(`../../generated/${name}.ts`, import.meta.url), 'utf8');
    assert.is(compile(copy, { filename: file }).code, shipped);
  }
  const { status, stderr } = lexwright(path('one'), 'init --from jsno');
  assert.is(status, 2);
  assert.match(stderr, /no shipped spec is named "jsno"\n.*json/);
});

test('test shows each failed example at its place, with a diff', () => {
  const { root } = scratch({
    'a.yaml': `${WORDS}examples:
  - { input: 'a 1', tokens: [WORD, { NUMBER: '1' }] }
  - { name: mixed, input: 'a 1 b', tokens: [WORD, { WORD: '1' }, WORD] }
`,
    'b.yaml': WORDS,
  });
  assert.equal(lexwright(root, 'test .'), {
    status: 1,
    stdout: 'a.yaml: 1 example passed, 1 failed\nb.yaml: no examples\n',
    stderr: `a.yaml:7:5: error: example "mixed" failed (- expected, + actual)
    WORD "a"
  - WORD "1"
  + NUMBER "1"
    WORD "b"
`,
  });
});

test.run();
