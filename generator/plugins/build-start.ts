import { diagnosticAsText, type ProjectDiagnostic } from '../project/diagnostic.ts';
import type { Run } from './runner.ts';

/** What Rollup's and Vite's plugin contexts have in common. */
interface Context {
  addWatchFile(path: string): void;
  warn(message: string): void;
  error(error: { message: string; stack: string }): never;
}

/** Other plugins may read the lexers when a build starts, as TypeScript's does. */
export const BEFORE_OTHERS = { order: 'pre', sequential: true } as const;

export function asText(diagnostics: readonly ProjectDiagnostic[]): string {
  return diagnostics.map((diagnostic) => diagnosticAsText(diagnostic)).join('\n');
}

/** Tells a build what to watch and what was found. An error ends it. */
export function informBuild(context: Context, { errors, warnings, files, folders }: Run): void {
  for (const path of [...files, ...folders]) context.addWatchFile(path);
  if (warnings.length > 0) context.warn(asText(warnings));
  if (errors.length > 0) context.error({ message: asText(errors), stack: '' });
}
