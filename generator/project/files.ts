import { lstatSync, readFileSync, readlinkSync, realpathSync, type Stats, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { fileFailure } from './report.ts';

const require = createRequire(import.meta.url);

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

/** The same for every way to name one file, through links too, and whether or not it is there yet. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    const absolute = resolve(path);
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || dirname(absolute) === absolute) return absolute;
    const place = join(realPath(dirname(absolute)), basename(absolute));
    if (!isLink(place)) return place;
    const target = resolve(dirname(place), readlinkSync(place));
    return target === place ? place : realPath(target);
  }
}

/** Equal for paths that are one file on macOS or Windows, so that a project works on every system or on none. */
export function fileKey(path: string): string {
  return realPath(path).normalize().toLowerCase();
}

export function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileFailure('read', path, error);
  }
}

/** The matching files, or folders, outside node_modules, in an order that no file system or locale changes. */
export function glob(base: string, patterns: readonly string[], onlyDirectories = false): string[] {
  if (patterns.length === 0) return [];
  // Loaded late, since a run on named files never needs it.
  const { globSync }: typeof import('tinyglobby') = require('tinyglobby');
  const namesPackages = patterns.some((pattern) => pattern.includes('node_modules'));
  return globSync(
    patterns.map((pattern) => (process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern)),
    {
      cwd: resolve(base),
      absolute: patterns.some(isAbsolute),
      ignore: namesPackages ? [] : ['**/node_modules/**'],
      expandDirectories: false,
      onlyDirectories,
    },
  )
    .map((file) => locate(base, file))
    .sort();
}
