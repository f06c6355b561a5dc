import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { glob } from './files.ts';
import { type Manifest, readManifest } from './manifest.ts';

/** The packages that npm would take for the `workspaces` of a package.json. */
export function workspaceMembers({ folder, workspaces }: Manifest): Manifest[] {
  if (workspaces.length === 0) return [];
  // Loaded late, like the search itself.
  const { isMatch }: { isMatch(path: string, pattern: string): boolean } = createRequire(import.meta.url)(
    'picomatch',
  );
  const included: string[] = [];
  let excluded: string[] = [];
  for (const written of workspaces) {
    const [, marks, rest] = /^(!*)(.*)/s.exec(written)!;
    const pattern = rest!.replaceAll('\\', '/').replace(/^\.?\/+|\/+$/g, '') || '.';
    if (marks!.length % 2 === 1) excluded.push(pattern);
    else {
      // For npm, a pattern that falls under an earlier exclusion lifts all of it.
      excluded = excluded.filter((exclusion) => !isMatch(pattern, exclusion));
      included.push(pattern);
    }
  }
  const manifests = (patterns: string[]): string[] =>
    glob(
      folder,
      patterns.map((pattern) => `${pattern}/package.json`),
    );
  const unwanted = new Set(manifests(excluded));
  return manifests(included).flatMap((file) =>
    unwanted.has(file) ? [] : (readManifest(dirname(file)) ?? []),
  );
}
