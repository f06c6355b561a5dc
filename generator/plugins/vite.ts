import type { Plugin, ViteDevServer } from 'vite';
import { SPEC_EXTENSION } from '../project/find-specs.ts';
import { asText, BEFORE_OTHERS, informBuild } from './build-start.ts';
import { type Options, Runner } from './runner.ts';

/** Generates the lexers before a build or a dev server starts, and again when a spec changes. */
export default function lexwright(options: Options = {}): Plugin {
  let runner: Runner;
  let isBuild: boolean;
  return {
    name: 'lexwright',
    configResolved({ root, command }) {
      runner = new Runner(root, options);
      isBuild = command === 'build';
    },
    buildStart: {
      ...BEFORE_OTHERS,
      async handler() {
        if (isBuild) informBuild(this, await runner.run());
      },
    },
    configureServer: (server) => serve(server, runner),
  };
}

/** A wrong spec does not stop the server: it shows in the terminal and over the page until it is mended. */
async function serve({ watcher, config, ws }: ViteDevServer, runner: Runner): Promise<void> {
  let failure = '';
  const showFailure = (): void => {
    if (failure) ws.send({ type: 'error', err: { message: failure, stack: '', plugin: 'lexwright' } });
  };
  const generate = async (): Promise<void> => {
    const { errors, warnings, files, folders } = await runner.run();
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
    running = running.then(() => (runner.specsChanged() ? generate() : undefined));
  };
  watcher.on('all', (_, path) => SPEC_EXTENSION.test(path) && refresh());
  watcher.on('ready', refresh);
  ws.on('connection', showFailure);
  await running;
}
