import type { Plugin } from 'rollup';
import { buildHooks } from './rollup-hooks.ts';
import { type Options, Runner } from './runner.ts';

/** Generates the lexers before each build, and in watch mode again when a spec changes. */
export default function lexwright(options: Options = {}): Plugin {
  const runner = new Runner('.', options);
  return { name: 'lexwright', ...buildHooks(() => runner) };
}
