import { spawnSync } from 'node:child_process';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { bundledGenerator } from '../support/bundled.ts';
import { PLAIN_ENV, WORDS, WRONG } from '../support/command-line.ts';
import { scratchWithPackages } from '../support/scratch.ts';

test('vitest run generates first, and fails on a wrong spec instead of testing the stale lexer', () => {
  const { root, write } = scratchWithPackages({
    'package.json': { type: 'module' },
    'vite.config.js': `import lexwright from ${JSON.stringify(bundledGenerator('plugins/vite.ts'))};
      export default { plugins: [lexwright({ specs: 'words.yaml' })] };`,
    'words.yaml': WORDS,
    'words.test.js': `import { expect, test } from 'vitest';
      import { tokenize } from './generated/words.ts';
      test('words', () => expect(tokenize('a b')).toHaveLength(2));`,
  });
  const vitest = () =>
    spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', '--configLoader', 'native'], {
      cwd: root,
      env: { ...PLAIN_ENV, NO_COLOR: '1' },
      encoding: 'utf8',
    });
  const fine = vitest();
  assert.is(fine.status, 0, fine.stderr);
  assert.match(fine.stdout, '1 passed');

  write('words.yaml', WRONG);
  const { status, stderr } = vitest();
  assert.is(status, 1);
  assert.match(stderr, /words\.yaml:2:\d+: error: /);
});

test.run();
