import { resolve } from 'node:path';
import type { OnLoadResult, PartialMessage, Plugin } from 'esbuild';
import type { ProjectDiagnostic } from '../project/diagnostic.ts';
import { glob } from '../project/files.ts';
import type { SearchedFolder } from '../project/find-specs.ts';
import { type Options, Runner } from './runner.ts';

const FAILED = 'lexwright-failed';

/** Generates the lexers before each build, and in watch mode again when a spec changes. */
export default function lexwright(options: Options = {}): Plugin {
  return {
    name: 'lexwright',
    setup(build) {
      const runner = new Runner(build.initialOptions.absWorkingDir ?? '.', options);
      let toWatch: OnLoadResult | undefined;
      let hasFailed = false;
      build.onStart(async () => {
        let run = await runner.run();
        // esbuild watches for changes from how it finds things later, so it would miss one made during the run.
        while (runner.specsChanged()) run = await runner.run();
        const { errors, warnings, files, folders } = run;
        toWatch = { watchFiles: files, watchDirs: folders.flatMap(withSubfolders) };
        hasFailed = errors.length > 0;
        return { errors: errors.map(asMessage), warnings: warnings.map(asMessage) };
      });
      // esbuild takes paths to watch from a loader. A result without contents leaves the file to the next one.
      build.onLoad({ filter: /^/ }, ({ namespace }) => {
        const result = toWatch;
        toWatch = undefined;
        return namespace === FAILED ? { ...result, contents: '' } : result;
      });
      // After a wrong spec the lexer may be missing, so the build gets an empty module to load in place of each file.
      build.onResolve({ filter: /^/ }, ({ path }) => (hasFailed ? { path, namespace: FAILED } : undefined));
    },
  };
}

/** esbuild watches only the names that are directly in a folder. */
function withSubfolders({ folder, isDeep }: SearchedFolder): string[] {
  return [folder, ...(isDeep ? glob(folder, ['**'], true).map((each) => resolve(each)) : [])];
}

function asMessage({
  message,
  hint,
  file,
  line,
  col = 1,
  sourceLine = '',
}: ProjectDiagnostic): PartialMessage {
  // esbuild counts columns from 0, in bytes.
  const column = Buffer.byteLength(sourceLine.slice(0, col - 1));
  return {
    text: message,
    location: file === undefined ? null : { file, line, column, lineText: sourceLine },
    notes: hint ? [{ text: hint }] : [],
  };
}
