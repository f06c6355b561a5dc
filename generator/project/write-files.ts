import { randomUUID } from 'node:crypto';
import { chmodSync, mkdirSync, readlinkSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ancestors, isLink, locate, realPath, statIfPresent } from './files.ts';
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
      // A link stays, and the file that it leads to is written.
      const target = realPath(path);
      if (isLink(target) || !statIfPresent(dirname(target))) throw leadsNowhere(path);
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
  const link = [...ancestors(folder)].find((path) => isLink(path) && !statIfPresent(path));
  if (link) throw leadsNowhere(locate(link, '.'));
  attempt(folder, () => mkdirSync(folder, { recursive: true }));
}

function leadsNowhere(link: string): Failure {
  return new Failure(`cannot write ${link}: it is a link to ${readlinkSync(link)}, which leads nowhere`, {
    hint: 'make the folder that it needs, or delete the link',
  });
}

function attempt(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw fileFailure('write', path, error);
  }
}
