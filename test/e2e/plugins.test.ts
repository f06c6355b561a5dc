import { existsSync } from 'node:fs';
import * as esbuild from 'esbuild';
import * as rollup from 'rollup';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as vite from 'vite';
import { compile } from '../../generator/index.ts';
import esbuildPlugin from '../../generator/plugins/esbuild.ts';
import rollupPlugin from '../../generator/plugins/rollup.ts';
import vitePlugin from '../../generator/plugins/vite.ts';
import { WITH_WARNING, WORDS, WORDS_AND_PLUS, WRONG } from '../support/command-line.ts';
import { scratch, until } from '../support/scratch.ts';

function project(spec) {
  return scratch({
    'package.json': { type: 'module', lexwright: { specs: ['specs'], out: 'src' } },
    'specs/words.yaml': spec,
    'main.js': `import { tokenize } from './src/words.ts';
      export default tokenize('a + 1', { tolerant: true }).map((token) => token.type).join(' ');`,
  });
}

const evaluate = async (code) => (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;

/** Takes a watching bundler through a first build, a wrong spec, a mended one and a new one. */
async function edit({ read, write, path }, { result, errors }) {
  await until('the first build', async () => (await result()) === 'WORD ERROR NUMBER');
  assert.is(read('src/words.ts'), compile(WORDS, { filename: 'words.yaml' }).code);
  // A watcher starts some time after the build has ended, so an edit is repeated until it is seen.
  const save = (name, text, seen) => {
    let looks = 0;
    return until(`${name} is seen`, () => {
      if (looks++ % 40 === 0) write(name, text + '\n'.repeat(looks));
      return seen();
    });
  };
  await save('specs/words.yaml', WRONG, () => errors.some((text) => /words\.yaml:2:\d+/.test(text)));
  await save('specs/words.yaml', WORDS_AND_PLUS, async () => (await result()) === 'WORD PLUS NUMBER');
  await save('specs/more.yaml', WORDS, () => existsSync(path('src/more.ts')));
}

test('esbuild generates before a build and while it watches', async () => {
  const folder = project(WORDS);
  const errors = [];
  let result;
  const onEnd = (build) => {
    errors.push(
      ...build.errors.map(({ location }) => `${location?.file}:${location?.line}:${location?.column}`),
    );
    if (build.errors.length === 0) result = evaluate(build.outputFiles[0].text);
  };
  const context = await esbuild.context({
    absWorkingDir: folder.root,
    entryPoints: ['main.js'],
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'silent',
    plugins: [esbuildPlugin(), { name: 'observe', setup: (build) => build.onEnd(onEnd) }],
  });
  try {
    await context.watch();
    await edit(folder, { result: () => result, errors });
  } finally {
    await context.dispose();
  }
});

test('rollup generates before a build and while it watches', async () => {
  const folder = project(WORDS);
  const errors = [];
  let result;
  const stripTypes = {
    name: 'strip-types',
    transform: (code) => esbuild.transformSync(code, { loader: 'ts' }).code,
  };
  const watcher = rollup.watch({
    input: folder.path('main.js'),
    output: { file: folder.path('bundle.js') },
    plugins: [stripTypes, rollupPlugin({ specs: folder.path('specs'), out: folder.path('src') })],
  });
  watcher.on('event', (event) => {
    if (event.code === 'ERROR') errors.push(event.error.message);
    if (event.code === 'BUNDLE_END') result = evaluate(folder.read('bundle.js'));
  });
  try {
    await edit(folder, { result: () => result, errors });
  } finally {
    await watcher.close();
  }
});

function viteConfig({ root }, log) {
  const customLogger = { ...vite.createLogger('silent'), warn: log, error: log };
  return { root, configFile: false, logLevel: 'warn', customLogger, plugins: [vitePlugin()] };
}

test('vite generates before a build, passes warnings on and fails on a wrong spec', async () => {
  const folder = project(WITH_WARNING);
  const logged = [];
  const build = () =>
    vite.build({
      ...viteConfig(folder, (text) => logged.push(text)),
      build: { write: false, lib: { entry: 'main.js', formats: ['es'], fileName: 'main' } },
    });
  const [{ output }] = await build();
  assert.is(await evaluate(output[0].code), 'WORD ERROR NUMBER');
  assert.match(logged.join('\n'), /words\.yaml:6:\d+: warning: /);

  folder.write('specs/words.yaml', WRONG);
  assert.match(await build().catch((error) => error.message), /words\.yaml:2:\d+: error: /);
});

test('the vite dev server generates when it starts and when a spec changes', async () => {
  const folder = project(WORDS);
  const errors = [];
  const server = await vite.createServer({
    ...viteConfig(folder, (text) => errors.push(text)),
    server: { middlewareMode: true, ws: false },
  });
  try {
    await edit(folder, { result: async () => (await server.ssrLoadModule('/main.js')).default, errors });
  } finally {
    await server.close();
  }
});

test.run();
