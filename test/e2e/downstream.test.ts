import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, unlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { blocksUnder, followReadme } from '../support/follow-docs.ts';
import { pack, run, succeed } from '../support/packed.ts';
import { scratch } from '../support/scratch.ts';

const REPO = fileURLToPath(new URL('../..', import.meta.url));
const TSC = join(REPO, 'node_modules/typescript-current/bin/tsc');
const app = scratch({ 'package.json': { name: 'app', private: true, type: 'module' } });

// npm and npx take longer to start than the commands do, so only the README's example and the first script use them.
const BIN = app.path('node_modules/lexwright/dist/generator/cli/main.js');
const lexwright = (...words) => succeed(app.root, process.execPath, BIN, ...words);

function script(name) {
  const [command, ...words] = JSON.parse(app.read('package.json')).scripts[name].split(' ');
  assert.is(command, 'lexwright');
  return [app.root, process.execPath, BIN, ...words];
}

/** With the dependencies already in place npm has little to fetch, and it removes any that are not declared. */
function install(tarball) {
  const { packages } = JSON.parse(readFileSync(join(REPO, 'package-lock.json'), 'utf8'));
  for (const [path, { dev, devOptional }] of Object.entries(packages)) {
    if (path && !dev && !devOptional) cpSync(join(REPO, path), app.path(path), { recursive: true });
  }
  succeed(app.root, 'npm', 'install', '--save-dev', '--prefer-offline', '--no-audit', tarball);
}

test('the packed package installs, and holds no sources or tests', () => {
  install(pack());
  const contents = readdirSync(app.path('node_modules/lexwright'));
  assert.ok(contents.includes('dist'));
  for (const name of ['generator', 'generated', 'test']) assert.not(contents.includes(name), name);
});

test('init, generate, tsc, run, edit the spec, check fails, generate, check passes', () => {
  const advice = lexwright('init');
  const additions = JSON.parse(`{${advice.slice(advice.indexOf('"lexwright":'))}}`);
  app.write('package.json', { ...JSON.parse(app.read('package.json')), ...additions });
  const [, schema] = /\$schema=(.*)/.exec(app.read('specs/lexer.yaml'));
  assert.ok(existsSync(resolve(app.path('specs'), schema)), schema);

  succeed(app.root, 'npm', 'run', 'lexers');
  assert.match(succeed(...script('lexers:test')), '2 examples passed');
  app.write(
    'main.ts',
    `import { tokenize } from './generated/lexer.js';
    console.log(tokenize('let x = 2.5').map((token) => (token.type === 'NUMBER' ? token.value * 2 : token.type)));`,
  );
  succeed(app.root, process.execPath, TSC, '--strict', '--module', 'nodenext', '--outDir', 'out', 'main.ts');
  assert.is(succeed(app.root, process.execPath, 'out/main.js'), "[ 'LET', 'NAME', 'EQUALS', 5 ]\n");

  app.write('specs/lexer.yaml', app.read('specs/lexer.yaml').replace('[let, if', '[let, while, if'));
  const stale = run(...script('lexers:check'));
  assert.is(stale.status, 1);
  assert.match(stale.output, /generated\/lexer\.ts:\d+:1: error: stale[\s\S]*WHILE/);
  succeed(...script('lexers'));
  assert.match(succeed(...script('lexers:check')), '1 lexer up to date');
});

test("the README's first example runs on Node alone, and its check passes", () => {
  followReadme(app, (command) => (command.startsWith('npm install') ? [] : command));
  lexwright('check', 'sum.yaml', '--ext', 'mjs');
});

test('the bundled commands find what they load late', () => {
  assert.match(lexwright('explain', 'sum.yaml', '12'), 'NUMBER');
  assert.match(lexwright('graph', 'sum.yaml'), 'NUMBER');
  lexwright('playground', '--out', 'page.html');
  assert.match(app.read('page.html'), 'Lexwright playground');
  app.write('words.txt', 'a b');
  app.write(
    'words.cjs',
    `module.exports = require(${JSON.stringify(join(REPO, 'node_modules/moo'))}).compile({ word: /[a-z]+/, space: ' ' });`,
  );
  assert.match(
    lexwright('import', 'words.cjs', '--out', 'words.yaml', '--verify', 'words.txt'),
    '3 tokens agree',
  );
  assert.match(lexwright('tokenize', 'words.yaml', 'words.txt'), 'word');
});

test('the CodeMirror extension loads beside its peers', () => {
  const scopes = ['node_modules/@codemirror', 'node_modules/@lezer'];
  for (const scope of scopes) symlinkSync(join(REPO, scope), app.path(scope), 'junction');
  app.write('editor.js', "console.log(Object.keys(await import('lexwright/codemirror')).join());");
  const { output } = run(app.root, process.execPath, 'editor.js');
  for (const scope of scopes) unlinkSync(app.path(scope));
  assert.is(output, 'highlightTokens\n');
});

test('Prettier keeps off the lexers as the docs say, and only so', () => {
  const prettier = () =>
    run(
      app.root,
      process.execPath,
      join(REPO, 'node_modules/prettier/bin/prettier.cjs'),
      '--check',
      'generated',
    );
  assert.match(prettier().output, '[warn] generated/sum.mjs');
  const [{ title, code }] = blocksUnder('docs/projects.md', '## Formatters and linters');
  app.write(title, code);
  assert.is(prettier().status, 0);
});

test('every entry point loads, and the build generates what the source does', () => {
  const entries = Object.keys(JSON.parse(app.read('node_modules/lexwright/package.json')).exports);
  const modules = entries.filter((entry) => !/\.(json|yaml)$|codemirror/.test(entry));
  const [spec] = readdirSync(join(REPO, 'specs')).filter((name) => name.startsWith('calc.'));
  app.write(
    'entries.js',
    `import { readFileSync, writeFileSync } from 'node:fs';
    import * as lexwright from 'lexwright';
    ${modules.map((entry) => `import 'lexwright${entry.slice(1)}';`).join('\n')}
    const read = (name) => readFileSync(new URL(import.meta.resolve(name)), 'utf8');
    writeFileSync('calc.txt', lexwright.compile(read('lexwright/specs/${spec}'), { filename: '${spec}' }).code);
    console.log(Object.keys(lexwright).join(), 'tokens' in JSON.parse(read('lexwright/schema.json')).properties);`,
  );
  assert.is(succeed(app.root, process.execPath, 'entries.js'), 'compile,formatDiagnostic true\n');
  assert.is(app.read('calc.txt'), readFileSync(join(REPO, 'generated/calc.ts'), 'utf8'));
});

test('the playground is written with nothing more installed', () => {
  lexwright('playground', 'specs/lexer.yaml', '--out', 'try.html');
  assert.not(existsSync(app.path('node_modules/@codemirror')));
  for (const part of ['{"given":{"name":"lexer.yaml"', '{"name":"json.json"', '"worker":"'])
    assert.ok(app.read('try.html').includes(part), part);
});

test('require gives each plugin itself', () => {
  app.write(
    'plugins.cjs',
    `for (const name of ['vite', 'rollup', 'esbuild']) {
      const plugin = require('lexwright/' + name);
      console.log(plugin().name, plugin.default === plugin);
    }`,
  );
  assert.match(succeed(app.root, process.execPath, 'plugins.cjs'), 'lexwright true\n'.repeat(3));
});

test('the types need nothing but the package', () => {
  app.write(
    'types.ts',
    `import { compile, type Diagnostic, formatDiagnostic } from 'lexwright';
    const diagnostics: Diagnostic[] = compile({ tokens: [] }).diagnostics;
    export const texts: string[] = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, { color: false }));
    // @ts-expect-error: a wrong spec has no code
    export const code: string = compile('').code;`,
  );
  succeed(app.root, process.execPath, TSC, '--strict', '--module', 'nodenext', '--noEmit', 'types.ts');
});

test.run();
