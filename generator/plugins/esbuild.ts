import type { OnResolveResult, PartialMessage, Plugin } from 'esbuild';
import type { Finding } from '../cli/finding.ts';
import { LexerGenerator } from './generator.ts';
import type { Options } from './options.ts';

/** Generates the lexers before each build, and in watch mode again when a spec changes. */
export default function lexwright(options: Options = {}): Plugin {
  return {
    name: 'lexwright',
    setup(build) {
      const generator = new LexerGenerator(build.initialOptions.absWorkingDir ?? '.', options);
      let toWatch: OnResolveResult | undefined;
      build.onStart(async () => {
        const { errors, warnings, files, folders } = await generator.run();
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

function asMessage({ message, hint, file, line, col = 1, sourceLine = '' }: Finding): PartialMessage {
  // esbuild counts columns from 0, in bytes.
  const column = Buffer.byteLength(sourceLine.slice(0, col - 1));
  return {
    text: message,
    location: file === undefined ? null : { file, line, column, lineText: sourceLine },
    notes: hint ? [{ text: hint }] : [],
  };
}
