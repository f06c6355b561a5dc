import type { Plugin, ViteDevServer } from 'vite';
import { SPEC_EXTENSION } from '../cli/find-specs.ts';
import { asText, BEFORE_OTHERS, informBuild } from './build-start.ts';
import { LexerGenerator } from './generator.ts';
import type { Options } from './options.ts';

/** Generates the lexers before a build or a dev server starts, and again when a spec changes. */
export default function lexwright(options: Options = {}): Plugin {
  let generator: LexerGenerator;
  let isBuild: boolean;
  return {
    name: 'lexwright',
    configResolved({ root, command }) {
      generator = new LexerGenerator(root, options);
      isBuild = command === 'build';
    },
    buildStart: {
      ...BEFORE_OTHERS,
      async handler() {
        if (isBuild) informBuild(this, await generator.run());
      },
    },
    configureServer: (server) => serve(server, generator),
  };
}

/** A wrong spec does not stop the server: it shows in the terminal and over the page until it is mended. */
async function serve({ watcher, config, ws }: ViteDevServer, generator: LexerGenerator): Promise<void> {
  let failure = '';
  const showFailure = (): void => {
    if (failure) ws.send({ type: 'error', err: { message: failure, stack: '', plugin: 'lexwright' } });
  };
  const generate = async (): Promise<void> => {
    const { errors, warnings, files, folders } = await generator.run();
    watcher.add([...files, ...folders]);
    if (warnings.length > 0) config.logger.warn(asText(warnings));
    if (errors.length > 0) config.logger.error(asText(errors));
    // If the mended spec gives the same lexer as before, nothing else would clear the page.
    else if (failure) ws.send({ type: 'full-reload' });
    failure = asText(errors);
    showFailure();
  };
  let running = generate();
  const refresh = (): void => {
    running = running.then(() => (generator.specsChanged() ? generate() : undefined));
  };
  watcher.on('all', (_, path) => SPEC_EXTENSION.test(path) && refresh());
  watcher.on('ready', refresh);
  ws.on('connection', showFailure);
  await running;
}
