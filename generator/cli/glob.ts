import { createRequire } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { locate } from './paths.ts';

const require = createRequire(import.meta.url);

/** The matching files outside node_modules, in an order that no file system or locale changes. */
export function glob(base: string, patterns: readonly string[]): string[] {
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
    },
  )
    .map((file) => locate(base, file))
    .sort();
}
