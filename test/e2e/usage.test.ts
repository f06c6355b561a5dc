import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexwright } from '../support/command-line.ts';
import { scratch } from '../support/scratch.ts';

const { root } = scratch({ 'package.json': { version: '9.9.9' } });

test('--version is that of Lexwright, not of the package around it', () => {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  assert.equal(lexwright(root, '--version'), { status: 0, stdout: `${version}\n`, stderr: '' });
});

test('--help lists the commands, and the options of one', () => {
  const { status, stdout } = lexwright(root, '--help');
  assert.is(status, 0);
  for (const name of ['init', 'generate', 'check', 'test', 'tokenize'])
    assert.match(stdout, `lexwright ${name}`);
  assert.match(lexwright(root, 'tokenize --help').stdout, '--keep-skipped');
});

test('help as the first word is --help', () => {
  assert.match(lexwright(root, 'help').stdout, 'lexwright <command>');
  assert.match(lexwright(root, 'help tokenize').stdout, '--keep-skipped');
});

test('no argument is special for its text', () => {
  const { root } = scratch({ 'help/any.yaml': "tokens: [{ name: ANY, pattern: '[^]+' }]" });
  const { status, stderr } = lexwright(root, 'check --strict help');
  assert.is(status, 1);
  assert.match(stderr, 'generated/any.ts:1:1: error: missing');
  for (const text of ['help', '---', '-=', '-1.0', '--get-yargs-completions']) {
    assert.match(lexwright(root, ['explain', 'help/any.yaml', text]).stdout, `1:1 ANY "${text}"`);
  }
  assert.match(lexwright(root, 'explain help/any.yaml -- --help').stdout, '1:1 ANY "--help"');
});

for (const [args, expected] of [
  ['-- check', /name a command/],
  ['generate a.yaml --ext jsx', /ext.*"jsx".*"ts", "js", "mjs", "cjs"/],
  [[], /name a command: init, generate/],
  ['genrate', /unknown command "genrate"\n.*generate/],
  ['generate', /no specs are named\n.*"lexwright": /],
  ['generate --watch', /no specs are named/],
  ['generate a.yaml --outt x', /unknown argument: outt\n.*lexwright generate --help/],
  ['generate a.yaml --out', /not enough arguments following: out/],
  ['check a.yaml --format xml', /format.*"xml".*"text", "json", "github"/],
  ['tokenize', /not enough non-option arguments/],
  ['tokenize a.yaml --encoding klingon', /unknown encoding "klingon"/],
]) {
  test(`a wrong command line gives status 2: lexwright ${args}`, () => {
    const { status, stdout, stderr } = lexwright(root, args);
    assert.equal([status, stdout], [2, '']);
    assert.match(stderr, /^lexwright: error: .+\n.*hint: .+\n$/);
    assert.match(stderr, expected);
  });
}

test.run();
