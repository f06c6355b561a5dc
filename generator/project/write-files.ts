import { randomUUID } from 'node:crypto';
import { chmodSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ancestors, locate, realPath, statIfPresent } from './files.ts';
import { Failure, fileFailure } from './report.ts';

/**
 * Writes every file beside its place before any is renamed into it. So a reader never sees half a file, and a
 * full disk or a read-only folder changes none of them.
 */
export function writeAtomically(files: readonly { path: string; code: string }[]): void {
  const drafts: { path: string; draft: string; target: string }[] = [];
  try {
    for (const { path, code } of files) {
      makeFolder(dirname(path));
      const target = realPath(path);
      const draft = join(dirname(target), `.lexwright-${randomUUID()}.tmp`);
      const mode = statIfPresent(target)?.mode;
      drafts.push({ path, draft, target });
      attempt(path, () => {
        writeFileSync(draft, code, { flag: 'wx' });
        if (mode !== undefined) chmodSync(draft, mode);
      });
    }
    for (const { path, draft, target } of drafts) attempt(path, () => renameSync(draft, target));
  } finally {
    for (const { draft } of drafts) rmSync(draft, { force: true });
  }
}

export function makeFolder(folder: string): void {
  const obstacle = [...ancestors(folder)].find((path) => statIfPresent(path)?.isDirectory() === false);
  if (obstacle) throw new Failure(`cannot write to ${folder}: ${locate(obstacle, '.')} is not a folder`);
  attempt(folder, () => mkdirSync(folder, { recursive: true }));
}

function attempt(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw fileFailure('write', path, error);
  }
}
