import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import * as assert from 'uvu/assert';
import { PLAIN_ENV } from './command-line.ts';
import { blocksOf } from './doc-examples.ts';
import { inRepo } from './repo.ts';

/** The blocks of a page from a heading up to the next. */
export function blocksUnder(page, heading) {
  const lines = readFileSync(inRepo(page), 'utf8').split(/\r?\n/);
  const from = lines.indexOf(heading) + 1;
  assert.ok(from > 0, `${page} has no ${heading}`);
  const to = lines.findIndex((line, index) => index >= from && line.startsWith('## '));
  return blocksOf(page).filter(({ place }) => {
    const line = Number(place.split(':')[1]);
    return line > from && (to < 0 || line <= to);
  });
}

/**
 * Does what a reader would: saves the titled blocks and types the first block of commands, each through `adapt`, which
 * may also drop it. Gives what the last one prints.
 */
export function follow(blocks, folder, adapt, env = PLAIN_ENV) {
  for (const { title, code } of blocks) if (title) folder.write(title, code);
  const commands = blocks
    .find(({ language }) => language === 'sh')
    .code.trim()
    .split('\n');
  const outputs = commands.flatMap(adapt).map((command) => {
    const { status, stdout, stderr } = spawnSync(command, {
      cwd: folder.root,
      env,
      shell: true,
      encoding: 'utf8',
    });
    assert.is(status, 0, `${command}\n${stdout}${stderr}`);
    assert.is(stderr.replace(/^npm (notice|warn).*\n/gm, ''), '', `${command}\n${stderr}`);
    return stdout;
  });
  return outputs.at(-1);
}

/** Follows the README's first example, which must print the comments of its script. */
export function followReadme(folder, adapt, env) {
  const blocks = blocksUnder('README.md', '# Lexwright');
  const { code } = blocks.find(({ title }) => title === 'main.mjs');
  assert.fixture(follow(blocks, folder, adapt, env), code.match(/(?<=^\/\/ ).*\n/gm).join(''));
}
