import type { OnResolveResult, PartialMessage, Plugin } from 'esbuild';
import type { ProjectDiagnostic } from '../project/diagnostic.ts';
import { type Options, Runner } from './runner.ts';

/** Generates the lexers before each build, and in watch mode again when a spec changes. */
export default function lexwright(options: Options = {}): Plugin {
  return {
    name: 'lexwright',
    setup(build) {
      const runner = new Runner(build.initialOptions.absWorkingDir ?? '.', options);
      let toWatch: OnResolveResult | undefined;
      build.onStart(async () => {
        const { errors, warnings, files, folders } = await runner.run();
        toWatch = { watchFiles: files, watchDirs: folders };
        return { errors: errors.map(asMessage), warnings: warnings.map(asMessage) };
      });
      // esbuild takes paths to watch only from a resolver or loader. A result without a path resolves nothing.
      build.onResolve({ filter: /^/ }, () => {
        const result = toWatch;
        toWatch = undefined;
        return result;
      });
    },
  };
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
