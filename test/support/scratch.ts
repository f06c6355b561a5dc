import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inRepo } from './repo.ts';

const parent = realpathSync(mkdtempSync(join(tmpdir(), 'lexwright-')));
process.on('exit', () => rmSync(parent, { recursive: true, force: true }));

/** A new folder holding the given files, gone when the process ends. Objects are written as JSON. */
export function scratch(files = {}) {
  const root = mkdtempSync(join(parent, 'case-'));
  const folder = {
    root,
    path: (name) => join(root, name),
    read: (name) => readFileSync(join(root, name), 'utf8'),
    write(name, content) {
      const isData = typeof content === 'string' || content instanceof Uint8Array;
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), isData ? content : JSON.stringify(content, null, 2));
    },
  };
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return folder;
}

/** The same, with our packages in its node_modules. */
export function scratchWithPackages(files) {
  const folder = scratch(files);
  symlinkSync(inRepo('node_modules'), folder.path('node_modules'), 'junction');
  return folder;
}

/** Waits for something that another process or a watcher brings about. The limit only ends a hang. */
export async function until(what, condition) {
  for (let attempt = 0; attempt < 1200; attempt++) {
    if (await condition()) return;
    await sleep(50);
  }
  throw new Error(`never happened: ${what}`);
}
