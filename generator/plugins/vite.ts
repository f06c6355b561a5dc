import type { Plugin, ViteDevServer } from 'vite';
import { isGenerated } from '../emit/marker.ts';
import { SPEC_EXTENSION } from '../project/find-specs.ts';
import { asText, buildHooks } from './rollup-hooks.ts';
import { type Options, Runner } from './runner.ts';

const SECOND_LOOK_MS = 200;

/** Generates the lexers before a build or a dev server starts, and again when a spec changes. */
export default function lexwright(options: Options = {}): Plugin {
  let runner: Runner;
  let isBuild: boolean;
  let server: Server | undefined;
  return {
    name: 'lexwright',
    // A lexer is known by its first comment, which Vite's own plugins remove.
    enforce: 'pre',
    configResolved({ root, command }) {
      runner = new Runner(root, options);
      isBuild = command === 'build';
    },
    ...buildHooks(() => (isBuild ? runner : undefined)),
    configureServer(vite) {
      server = new Server(vite, runner);
      return server.start();
    },
    transform(code, id) {
      const failure = server?.admit(code, id);
      if (failure) this.error({ message: failure, stack: '' });
    },
  };
}

/**
 * A wrong spec does not stop a server that can see it mended. Until then it shows in the terminal and over the page,
 * and no lexer loads, so that no test passes on a stale one.
 */
class Server {
  private readonly vite: ViteDevServer;
  private readonly runner: Runner;
  private failure = '';
  /** The files of the lexers that were asked for. */
  private readonly lexers = new Set<string>();

  constructor(vite: ViteDevServer, runner: Runner) {
    this.vite = vite;
    this.runner = runner;
  }

  async start(): Promise<void> {
    const { watcher, ws } = this.vite;
    let running = this.generate();
    const refresh = (): void => {
      running = running.then(() => (this.runner.specsChanged() ? this.generate() : undefined));
    };
    watcher.on('all', (_, path) => {
      if (!SPEC_EXTENSION.test(path)) return;
      refresh();
      // The watcher drops a change that comes right after another.
      setTimeout(refresh, SECOND_LOOK_MS).unref();
    });
    watcher.on('ready', refresh);
    ws.on('connection', () => this.showFailure());
    await running;
  }

  /** Gives the reason why a module must not load, if it must not. */
  admit(code: string, id: string): string | undefined {
    if (!isGenerated(code) || id.includes('/node_modules/')) return undefined;
    this.lexers.add(id.replace(/\?.*/, ''));
    return this.failure;
  }

  private async generate(): Promise<void> {
    const { watcher, config, ws } = this.vite;
    const { errors, warnings, files, folders } = await this.runner.run();
    const before = this.failure;
    this.failure = asText(errors);
    if (warnings.length > 0) config.logger.warn(asText(warnings));
    // So it is in `vitest run`.
    const isWatching = config.server.watch !== null;
    if (this.failure && !isWatching) throw Object.assign(new Error(this.failure), { stack: this.failure });
    watcher.add([...files, ...folders.map(({ folder }) => folder)]);
    if (this.failure) config.logger.error(this.failure);
    // A mended spec may give the same lexer as before, and then nothing else would clear the page or run the tests.
    else if (before) ws.send({ type: 'full-reload' });
    if (this.failure !== before) for (const file of this.lexers) watcher.emit('change', file);
    this.showFailure();
  }

  private showFailure(): void {
    const { failure: message, vite } = this;
    if (message) vite.ws.send({ type: 'error', err: { message, stack: '', plugin: 'lexwright' } });
  }
}
