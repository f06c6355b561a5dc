import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { errorDiagnostic, type ProjectDiagnostic } from './diagnostic.ts';
import { ancestors, glob, locate, realPath, statIfPresent } from './files.ts';
import type { Project } from './projects.ts';

export const SPEC_EXTENSION = /\.(jsonc?|ya?ml)$/i;
const GLOB_SYNTAX = /[*?[{]/;
/** Files that lie in any package's root and are never specs. */
const PACKAGE_FILE = /^(package(-lock)?\.json|[jt]sconfig(\..*)?\.json|pnpm-(lock|workspace)\.yaml)$/;

export interface SpecFile extends Pick<Project, 'out' | 'ext'> {
  file: string;
}

/** Each spec once, and an error for each entry that names none. */
export function findSpecs(projects: readonly Project[]): {
  specFiles: SpecFile[];
  unmatched: ProjectDiagnostic[];
} {
  const found = new Map<string, SpecFile>();
  const unmatched: ProjectDiagnostic[] = [];
  for (const { base, specs, out, ext } of projects) {
    for (const entry of specs) {
      const files = expand(base, entry);
      if (files.length === 0) unmatched.push(errorDiagnostic(whyUnmatched(locate(base, entry))));
      for (const file of files) {
        const key = `${realPath(file)}\0${resolve(out)}\0${ext}`;
        if (!found.has(key)) found.set(key, { file, out, ext });
      }
    }
  }
  return { specFiles: [...found.values()], unmatched };
}

export interface SearchedFolder {
  folder: string;
  /** Whether the folders below it count too. */
  isDeep: boolean;
}

/** The nearest folder that is there, of those in or below which a new spec could turn up for this entry. */
export function searchedFolder(base: string, entry: string): SearchedFolder {
  const path = resolve(base, entry);
  const folder = [...ancestors(path)].find((each) => statIfPresent(each)?.isDirectory())!;
  const rest = relative(folder, path);
  return { folder, isDeep: rest === '' || (GLOB_SYNTAX.test(rest) && /[/\\]|\*\*/.test(rest)) };
}

/** A path that exists is taken as it is, even if it looks like a glob. */
function expand(base: string, entry: string): string[] {
  const path = locate(base, entry);
  const stats = statIfPresent(path);
  if (stats && !stats.isDirectory()) return [path];
  const files = stats ? glob(path, ['**']) : glob(base, [withCaselessExtension(entry)]);
  return files
    .filter((file) => SPEC_EXTENSION.test(file) && !PACKAGE_FILE.test(basename(file)))
    .map((file) => (isAbsolute(entry) ? resolve(file) : file));
}

/** `*.yaml` also finds `CALC.YAML`, and `*.{json,yaml}` likewise. */
function withCaselessExtension(pattern: string): string {
  if (!GLOB_SYNTAX.test(pattern)) return pattern;
  return pattern.replace(/\.(\w+|\{[\w,]+\})$/, (extension) =>
    extension.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`),
  );
}

function whyUnmatched(path: string): string {
  if (statIfPresent(path)) return `the folder ${path} holds no spec (.yaml, .yml, .json or .jsonc)`;
  return GLOB_SYNTAX.test(path)
    ? `no spec matches ${path}`
    : `cannot read ${path}: no such file or directory`;
}

/** The folder of the specs that come with Lexwright. */
export function shippedSpecsFolder(): string {
  // Asking for the package by its own name works from the source tree and from the build, which lies deeper.
  return join(dirname(createRequire(import.meta.url).resolve('lexwright/package.json')), 'specs');
}

export function shippedFiles(): string[] {
  return readdirSync(shippedSpecsFolder())
    .filter((file) => SPEC_EXTENSION.test(file))
    .sort();
}
