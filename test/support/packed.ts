import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import * as assert from 'uvu/assert';
import { PLAIN_ENV } from './command-line.ts';
import { inRepo } from './repo.ts';
import { scratchWithPackages } from './scratch.ts';

export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env: PLAIN_ENV, encoding: 'utf8' });
  return { status, output: stripVTControlCharacters(stdout + stderr) };
}

export function succeed(cwd, ...words) {
  const { status, output } = run(cwd, ...words);
  assert.is(status, 0, `${words.join(' ')}\n${output}`);
  return output;
}

/** Packs a copy, since packing rebuilds dist/. */
export function pack() {
  const copy = scratchWithPackages();
  for (const name of readdirSync(inRepo(''))) {
    if (['.git', 'node_modules', 'dist'].includes(name)) continue;
    cpSync(inRepo(name), copy.path(name), { recursive: true });
  }
  succeed(copy.root, 'npm', 'pack');
  return copy.path(readdirSync(copy.root).find((name) => name.endsWith('.tgz')));
}
