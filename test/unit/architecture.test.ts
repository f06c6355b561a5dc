import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const LAYERS = `
  build.ts cli plugins playground import project index.ts compile.ts
  highlight inspect emit plan checks automata spec pattern charset diagnostics
`.match(/\S+/g);
const OWNERS = {
  handlebars: ['emit'],
  ajv: ['spec'],
  yaml: ['spec'],
  jiti: ['import'],
  yargs: ['cli'],
  'node:fs': ['build.ts', 'cli', 'playground', 'project', 'emit', 'spec'],
};

const read = (file) => readFileSync(file, 'utf8');
const layerOf = (file) => file.split('/')[1];
const sources = globSync('generator/**/*.ts');
const imports = sources.flatMap((file) =>
  Array.from(
    read(file).matchAll(/(?:\bfrom |\bimport\(|\brequire\(|meta\.url\)\()'([\w@.][^' $]*)'/g),
    ([, name]) => ({
      file,
      target: name.startsWith('.') ? posix.join(posix.dirname(file), name) : name,
    }),
  ),
);
const local = imports.filter(({ target }) => target.startsWith('generator/'));

test('imports run only downward', () => {
  assert.ok(local.length > 100);
  assert.equal(
    sources.filter((file) => !LAYERS.includes(layerOf(file))),
    [],
  );
  assert.equal(
    local.filter(({ file, target }) => LAYERS.indexOf(layerOf(target)) < LAYERS.indexOf(layerOf(file))),
    [],
  );
});

test('only the entry of the command line imports a command', () => {
  const importers = local.filter(({ target }) => target.startsWith('generator/cli/commands/'));
  assert.equal([...new Set(importers.map(({ file }) => file))], ['generator/cli/main.ts']);
});

test('no files import each other in a cycle', () => {
  let left = local;
  for (let before = Number.POSITIVE_INFINITY; left.length < before; ) {
    before = left.length;
    const importers = new Set(left.map(({ file }) => file));
    left = left.filter(({ target }) => importers.has(target));
  }
  assert.equal(left, []);
});

test('each library, and the file system, is known only to its own stage', () => {
  const strays = imports.filter(
    ({ file, target }) => OWNERS[target.split('/')[0]]?.includes(layerOf(file)) === false,
  );
  assert.equal(strays, []);
});

test('the page on the architecture names files that exist, and quotes them as they are', () => {
  const page = read('docs/architecture.md');
  const paths = Array.from(page.matchAll(/`([\w-]+\/[\w/.-]+\.\w+)`/g), ([, path]) => path);
  assert.ok(paths.length > 20);
  assert.equal(
    paths.filter((path) => !existsSync(path) && !existsSync(`generator/${path}`)),
    [],
  );
  const flat = (text) => text.replace(/\s+/g, ' ').trim();
  for (const [language, file] of Object.entries({ json: 'specs/json.json', ts: 'generated/json.ts' })) {
    const [, quote] = page.match(new RegExp(`\`\`\`${language}\\n([^\`]+)`));
    assert.ok(flat(read(file)).includes(flat(quote)), file);
  }
});

test('every link in the docs leads to a file and a heading', () => {
  const anchorsOf = (page) =>
    Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const dead = ['README.md', ...globSync('docs/*.md')].flatMap((page) => {
    const prose = read(page).replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, '');
    return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? posix.join(posix.dirname(page), path) : page;
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page} ${link}`;
    });
  });
  assert.equal(dead, []);
});

test.run();
