import { readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { fileFailure } from './finding.ts';

/** Makes `path`, which counts from `base`, fit both to open and to show: absolute only if it was written so. */
export function locate(base: string, path: string): string {
  return isAbsolute(path) ? path : relative('.', resolve(base, path)) || '.';
}

/** The folder and each one above it, nearest first. */
export function* ancestors(folder: string): Generator<string> {
  const absolute = resolve(folder);
  yield absolute;
  if (dirname(absolute) !== absolute) yield* ancestors(dirname(absolute));
}

export function statIfPresent(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EACCES') throw fileFailure('read', path, error);
    return undefined;
  }
}

/** The same for every way to name one file, through links too. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileFailure('read', path, error);
  }
}
