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

for (const [args, expected] of [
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
