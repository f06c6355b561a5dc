import { isAbsolute, resolve } from 'node:path';
import { EXTENSIONS, type Extension, endingsOf, writtenWith } from '../emit/formats/extensions.ts';
import { errorDiagnostic, type ProjectDiagnostic } from './diagnostic.ts';
import { fileKey, glob, readBytes, statIfPresent } from './files.ts';
import type { Project } from './projects.ts';

const PATTERNS = EXTENSIONS.flatMap(endingsOf).map((ending) => `*${ending}`);

/** The generated files in the projects' folders that are not among `wanted`. */
export function findOrphans(projects: readonly Project[], wanted: readonly string[]): ProjectDiagnostic[] {
  const byKey = new Map(wanted.map((path) => [fileKey(path), path]));
  return [...new Set(projects.map(({ out }) => out))]
    .flatMap((out) => glob(out, PATTERNS).map((file) => (isAbsolute(out) ? resolve(file) : file)))
    .flatMap((file) => {
      const ext = byKey.has(fileKey(file)) ? undefined : extensionOf(file);
      if (ext === undefined) return [];
      const stem = file.slice(0, -endingsOf(ext).findLast((ending) => file.endsWith(ending))!.length);
      const successor = EXTENSIONS.map((each) => byKey.get(fileKey(`${stem}.${each}`))).find(Boolean);
      if (successor)
        return errorDiagnostic(`orphaned: this lexer is now ${successor}`, { file, hint: 'delete the file' });
      return errorDiagnostic('orphaned: the spec of this lexer is gone', {
        file,
        hint: 'delete the file, or add its spec to "lexwright" in package.json',
      });
    });
}

/** An import of `x.js` leads some tools to `x.ts`, so after a change between the two the old one may be run. */
export function findShadows(wanted: readonly string[]): ProjectDiagnostic[] {
  return wanted.flatMap((path) => {
    const file = path.replace(/\.[jt]s$/, (ending) => (ending === '.js' ? '.ts' : '.js'));
    if (wanted.includes(file) || extensionOf(file) === undefined) return [];
    const message = `this lexer is now ${path}, but an import may still lead here`;
    return { ...errorDiagnostic(message, { file, hint: 'delete the file' }), severity: 'warning' };
  });
}

function extensionOf(file: string): Extension | undefined {
  return statIfPresent(file)?.isFile() ? writtenWith(file, readBytes(file).toString()) : undefined;
}
