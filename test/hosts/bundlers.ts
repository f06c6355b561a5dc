// Runs the plugins in the versions of Vite, Rollup and esbuild that package.json names, which it gets from npm.
import { readFileSync, rmSync } from 'node:fs';
import * as assert from 'uvu/assert';
import { WORDS } from '../support/command-line.ts';
import { pack, succeed } from '../support/packed.ts';
import { inRepo } from '../support/repo.ts';
import { scratch } from '../support/scratch.ts';

/** The oldest of each comes first, and `npm test` has the newest. npm refuses any that our ranges leave out. */
const ROUNDS = [
  ['vite@5.0.0', 'rollup@3.0.0', 'esbuild@0.17.0'],
  ['vite@5', 'rollup@3', 'esbuild@0.21'],
  ['vite@6', 'rollup@4.0.0', 'esbuild@0.25'],
  ['vite@7', 'rollup@4', 'esbuild@0.27'],
];

const CONFIGS = {
  'main.js': "import { tokenize } from './generated/words.mjs';\nconsole.log(tokenize('a 1').length);\n",
  'vite.config.js': `const lexwright = require('lexwright/vite');
    module.exports = { plugins: [lexwright()], build: { lib: { entry: 'main.js', formats: ['cjs'], fileName: 'vite' } } };`,
  // In a package that is no module, Vite makes CommonJS of this.
  'imports.config.js': `import lexwright from 'lexwright/vite';
    export default { plugins: [lexwright()], build: { lib: { entry: 'main.js', formats: ['cjs'], fileName: 'imports' } } };`,
  'rollup.config.cjs': `module.exports = {
    input: 'main.js', output: { file: 'dist/rollup.js', format: 'cjs' }, plugins: [require('lexwright/rollup')()] };`,
  'build.js': `require('esbuild').build({
    entryPoints: ['main.js'], bundle: true, outfile: 'dist/esbuild.js', plugins: [require('lexwright/esbuild')()] });`,
};
const BUILDS = {
  vite: 'npx --no vite build',
  imports: 'npx --no -- vite build --config imports.config.js',
  rollup: 'npx --no -- rollup --config rollup.config.cjs',
  esbuild: 'node build.js',
};

const tarball = pack();
for (const round of ROUNDS) {
  const { root, path } = scratch({
    'package.json': { private: true, lexwright: { specs: 'words.yaml', ext: 'mjs' } },
    'words.yaml': WORDS,
    ...CONFIGS,
  });
  try {
    succeed(root, 'npm', 'install', '--no-audit', tarball, ...round);
    for (const [name, command] of Object.entries(BUILDS)) {
      rmSync(path('generated'), { recursive: true, force: true });
      assert.not.match(succeed(root, ...command.split(' ')), /warn.*lexwright|lexwright.*warn/i);
      assert.is(succeed(root, process.execPath, `dist/${name}.js`), '2\n');
    }
    succeed(inRepo(''), process.execPath, '--import', 'tsx', 'test/e2e/plugins.test.ts', root);
    const versionOf = (name) =>
      JSON.parse(readFileSync(path(`node_modules/${name}/package.json`), 'utf8')).version;
    console.log(
      `ok   ${['vite', 'rollup', 'esbuild'].map((name) => `${name} ${versionOf(name)}`).join(', ')}`,
    );
  } catch (error) {
    console.log(`FAIL ${round.join(', ')}: ${error.message}`);
    process.exitCode = 1;
  }
}
