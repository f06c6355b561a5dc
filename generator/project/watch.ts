import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { statIfPresent } from './files.ts';
import { findSpecs } from './find-specs.ts';
import type { Project } from './projects.ts';
import { asFailure } from './report.ts';

const INTERVAL_MS = 100;
/** Looking at a large tree takes at most a twentieth of the time. */
const IDLE_FACTOR = 20;

/**
 * Runs the job now, and again after each change of the fingerprint. Polling, unlike file events, keeps working
 * when editors save by renaming, when folders come and go, and on network drives and container mounts.
 */
export async function watch(fingerprint: () => string, job: () => Promise<unknown>): Promise<never> {
  let handled = fingerprint();
  let previous = handled;
  await job();
  for (;;) {
    const started = performance.now();
    const current = fingerprint();
    const pause = idleTimeAfter(started);
    // A change must hold for two looks, or a save would be caught half done.
    if (current !== handled && current === previous) {
      handled = current;
      await job();
    }
    previous = current;
    await sleep(pause);
  }
}

/** How long to wait after a look that began at `started`. */
export function idleTimeAfter(started: number): number {
  return Math.max(INTERVAL_MS, (performance.now() - started) * IDLE_FACTOR);
}

/** A text that changes whenever a spec is edited, replaced, added or removed, or the settings change. */
export function fingerprint(findProjects: () => readonly Project[]): string {
  try {
    const stamps = findSpecs(findProjects()).specFiles.map(({ file, out, ext }) => {
      const stats = statIfPresent(file);
      return [file, out, ext, stats?.ino, stats?.size, stats?.mtimeMs, stats?.ctimeMs];
    });
    return JSON.stringify(stamps);
  } catch (error) {
    return asFailure(error).message;
  }
}

/** A temporary file for another program to watch, which changes when it is rung. */
export class Bell {
  readonly path: string = join(realpathSync(mkdtempSync(join(tmpdir(), 'lexwright-'))), 'specs-changed');
  isRemoved = false;
  private rings = 0;

  constructor() {
    this.ring();
    process.once('exit', this.remove);
  }

  ring(): void {
    // A long watch may outlast a cleaning of the temporary folder.
    mkdirSync(dirname(this.path), { recursive: true });
    writeFileSync(this.path, String(this.rings++));
  }

  readonly remove = (): void => {
    this.isRemoved = true;
    process.off('exit', this.remove);
    rmSync(dirname(this.path), { recursive: true, force: true });
  };
}
