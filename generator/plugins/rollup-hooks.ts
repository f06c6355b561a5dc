import { setTimeout as sleep } from 'node:timers/promises';
import { diagnosticAsText, type ProjectDiagnostic } from '../project/diagnostic.ts';
import { Bell, idleTimeAfter } from '../project/watch.ts';
import type { Runner } from './runner.ts';

/** What Rollup's and Vite's plugin contexts have in common. */
interface Context {
  meta: { watchMode: boolean };
  addWatchFile(path: string): void;
  warn(message: string): void;
  error(error: { message: string; stack: string }): never;
}

interface Hooks {
  buildStart: { order: 'pre'; sequential: true; handler(this: Context): Promise<void> };
  closeWatcher(): void;
}

const LOOK_MS = 250;

/**
 * The hooks of a build in Rollup or Vite. `runnerOf` gives nothing if there is no build.
 *
 * These bundlers watch all below a folder, and so would see their own output and build for ever. So they get only
 * files to watch, and one of those is a bell that rings when a spec is added.
 */
export function buildHooks(runnerOf: () => Runner | undefined): Hooks {
  let bell: Bell | undefined;
  return {
    buildStart: {
      // Other plugins may read the lexers when a build starts, as TypeScript's does.
      order: 'pre',
      sequential: true,
      async handler() {
        const runner = runnerOf();
        if (!runner) return;
        const { errors, warnings, files } = await runner.run();
        if (this.meta.watchMode && !bell) {
          bell = new Bell();
          void ringOnChange(bell, runner);
        }
        for (const path of bell ? [...files, bell.path] : files) this.addWatchFile(path);
        if (warnings.length > 0) this.warn(asText(warnings));
        if (errors.length > 0) this.error({ message: asText(errors), stack: '' });
      },
    },
    closeWatcher() {
      bell?.remove();
      bell = undefined;
    },
  };
}

/** A watcher that is not yet up misses a ring, and one with a `buildDelay` waits for quiet. So it rings ever slower. */
async function ringOnChange(bell: Bell, runner: Runner): Promise<void> {
  for (let misses = 0, pause = LOOK_MS; !bell.isRemoved; await sleep(pause, undefined, { ref: false })) {
    const started = performance.now();
    misses = runner.specsChanged() ? misses + 1 : 0;
    // At the first look, the bundler has most likely seen the change for itself.
    if (misses > 1) bell.ring();
    pause = Math.max(LOOK_MS * 2 ** Math.max(0, misses - 1), idleTimeAfter(started));
  }
}

export function asText(diagnostics: readonly ProjectDiagnostic[]): string {
  return diagnostics.map((diagnostic) => diagnosticAsText(diagnostic)).join('\n');
}
