import type { Plugin } from 'rollup';
import { BEFORE_OTHERS, informBuild } from './build-start.ts';
import { LexerGenerator } from './generator.ts';
import type { Options } from './options.ts';

/** Generates the lexers before each build, and in watch mode again when a spec changes. */
export default function lexwright(options: Options = {}): Plugin {
  return {
    name: 'lexwright',
    buildStart: {
      ...BEFORE_OTHERS,
      async handler() {
        informBuild(this, await new LexerGenerator('.', options).run());
      },
    },
  };
}
