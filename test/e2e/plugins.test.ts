// The bundlers are ours, or those installed in the folder that an argument names.

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compile } from '../../generator/index.ts';
import esbuildPlugin from '../../generator/plugins/esbuild.ts';
import rollupPlugin from '../../generator/plugins/rollup.ts';
import vitePlugin from '../../generator/plugins/vite.ts';
import { WITH_WARNING, WORDS, WORDS_AND_PLUS, WRONG } from '../support/command-line.ts';
import { scratch, until } from '../support/scratch.ts';

const [, , installed] = process.argv;
const require = createRequire(installed ? join(installed, 'package.json') : import.meta.url);
const [esbuild, rollup] = [require('esbuild'), require('rollup')];
const vite = await import(
  installed ? pathToFileURL(join(installed, 'node_modules/vite/dist/node/index.js')) : 'vite'
);

function project(spec) {
  return scratch({
    'package.json': { type: 'module', lexwright: { specs: ['specs'], out: 'src' } },
    'specs/words.yaml': spec,
    'specs/old/deep/notes.txt': '',
    'main.js': `import { tokenize } from './src/words.ts';
      export default tokenize('a + 1', { tolerant: true }).map((token) => token.type).join(' ');`,
  });
}

const evaluate = async (code) => (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;

/** A watcher starts some time after the build has ended, so an edit is repeated until it is seen. */
function save({ write, path }, name, text, seen) {
  const isNew = !existsSync(path(name));
  let looks = 0;
  return until(`${name} is seen`, () => {
    if (looks++ % 40 === 0) {
      write(name, text + '\n'.repeat(looks));
      // Of a folder, esbuild watches only the names.
      if (isNew && looks > 1) write(`${name}.${looks}~`, '');
    }
    return seen();
  });
}

/** Takes a watching bundler through a first build, a wrong spec, a mended one and new ones. */
async function edit(folder, { result, errors }) {
  const { read, path } = folder;
  await until('the first build', async () => (await result()) === 'WORD ERROR NUMBER');
  assert.is(read('src/words.ts'), compile(WORDS, { filename: 'words.yaml' }).code);
  await save(folder, 'specs/words.yaml', WRONG, () => errors.some((text) => /words\.yaml:2:\d+/.test(text)));
  await save(folder, 'specs/words.yaml', WORDS_AND_PLUS, async () => (await result()) === 'WORD PLUS NUMBER');
  await save(folder, 'specs/more.yaml', WORDS, () => existsSync(path('src/more.ts')));
  await save(folder, 'specs/old/deep/below.yaml', WORDS, () => existsSync(path('src/below.ts')));
}

test('esbuild generates before a build and while it watches', async () => {
  const folder = project(WORDS);
  const errors = [];
  const warnings = [];
  let result;
  const onEnd = (build) => {
    errors.push(
      ...build.errors.map(({ location }) => `${location?.file}:${location?.line}:${location?.column}`),
    );
    warnings.push(...build.warnings);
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
    assert.equal(warnings, []);
  } finally {
    await context.dispose();
  }
});

test('esbuild sees a spec mended that was wrong from the start, even if the lexer is the entry', async () => {
  const folder = project(WRONG);
  const ends = [];
  const context = await esbuild.context({
    absWorkingDir: folder.root,
    entryPoints: ['src/words.cjs'],
    write: false,
    logLevel: 'silent',
    plugins: [
      esbuildPlugin({ ext: 'cjs' }),
      { name: 'observe', setup: (build) => build.onEnd((end) => void ends.push(end)) },
    ],
  });
  try {
    await context.watch();
    await until('the first build', () => ends.length > 0);
    assert.equal(
      [ends[0].errors.map(({ location }) => location.file.endsWith('words.yaml')), ends[0].warnings],
      [[true], []],
    );
    await save(folder, 'specs/words.yaml', WORDS, () => ends.at(-1).errors.length === 0);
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

const WATCHERS = {
  rollup: ({ path }) =>
    rollup.watch({
      input: path('main.js'),
      output: { dir: path('dist') },
      plugins: [rollupPlugin({ specs: path('*.lex.yaml'), out: path('generated'), ext: 'mjs' })],
    }),
  vite: ({ root }) =>
    vite.build({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [vitePlugin({ specs: '*.lex.yaml', ext: 'mjs' })],
      build: { watch: {}, lib: { entry: 'main.js', formats: ['es'], fileName: 'main' } },
    }),
};

for (const [name, watch] of Object.entries(WATCHERS)) {
  test(`${name} comes to rest with specs beside its output, and still sees a new one`, async () => {
    const folder = scratch({ 'a.lex.yaml': WORDS, 'main.js': "export * from './generated/a.lex.mjs';" });
    const watcher = await watch(folder);
    let builds = 0;
    watcher.on('event', ({ code }) => {
      if (code === 'BUNDLE_END') builds++;
    });
    try {
      await until('the first build', () => builds > 0);
      folder.write('b.lex.yaml', WORDS);
      await until('the new spec is seen', () => existsSync(folder.path('generated/b.lex.d.mts')));
      await until('it rests', async () => {
        const before = builds;
        assert.ok(builds < 8, `${builds} builds`);
        await sleep(1000);
        return builds === before;
      });
    } finally {
      await watcher.close();
    }
  });
}

const serve = (folder, errors) =>
  vite.createServer({
    ...viteConfig(folder, (text) => errors.push(text)),
    server: { middlewareMode: true, hmr: false, ws: false },
  });

test('the vite dev server loads no stale lexer while a spec is wrong', async () => {
  const folder = project(WORDS);
  const server = await serve(folder, []);
  const load = () =>
    server.ssrLoadModule('/main.js').then(
      (module) => module.default,
      (error) => error.message,
    );
  try {
    assert.is(await load(), 'WORD ERROR NUMBER');
    await save(folder, 'specs/words.yaml', WRONG, async () => /words\.yaml:2:\d+: error/.test(await load()));
    await save(folder, 'specs/words.yaml', WORDS, async () => (await load()) === 'WORD ERROR NUMBER');
  } finally {
    await server.close();
  }
});

test('the vite dev server generates when it starts and when a spec changes', async () => {
  const folder = project(WORDS);
  const errors = [];
  const server = await serve(folder, errors);
  // Vite keeps what a load gives, even if the file changed meanwhile. So none starts before the lexer is written.
  const isWritten = () =>
    folder.read('src/words.ts').includes('PLUS') === folder.read('specs/words.yaml').includes('PLUS');
  const result = async () => isWritten() && (await server.ssrLoadModule('/main.js')).default;
  try {
    await edit(folder, { result, errors });
  } finally {
    await server.close();
  }
});

test.run();
