import type { Plugin } from 'rollup';
import { BEFORE_OTHERS, informBuild } from './build-start.ts';
import { type Options, Runner } from './runner.ts';

/** Generates the lexers before each build, and in watch mode again when a spec changes. */
export default function lexwright(options: Options = {}): Plugin {
  return {
    name: 'lexwright',
    buildStart: {
      ...BEFORE_OTHERS,
      async handler() {
        informBuild(this, await new Runner('.', options).run());
      },
    },
  };
}
