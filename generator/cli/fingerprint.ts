import { findSpecs } from './find-specs.ts';
import { asFailure } from './finding.ts';
import { statIfPresent } from './paths.ts';
import type { Project } from './projects.ts';

/** A text that changes whenever a spec is edited, replaced, added or removed, or the settings change. */
export function fingerprint(findProjects: () => readonly Project[]): string {
  try {
    const stamps = findSpecs(findProjects()).specFiles.map(({ file, out }) => {
      const stats = statIfPresent(file);
      return [file, out, stats?.ino, stats?.size, stats?.mtimeMs, stats?.ctimeMs];
    });
    return JSON.stringify(stamps);
  } catch (error) {
    return asFailure(error).message;
  }
}
