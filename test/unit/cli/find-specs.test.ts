import { execSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { findSpecs } from '../../../generator/project/find-specs.ts';
import { findProjects } from '../../../generator/project/projects.ts';
import { PLAIN_ENV } from '../../support/command-line.ts';
import { scratch } from '../../support/scratch.ts';

const start = process.cwd();
test.after.each(() => process.chdir(start));

function enter(files, folder = '.') {
  const made = scratch(files);
  process.chdir(made.path(folder));
  return made;
}

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '{}']));
const find = (specs = [], out = undefined) => findSpecs(findProjects('.', { specs, out }));
const files = (...specs) => find(specs).specFiles.map(({ file }) => file);
const targets = (specs, out) => find(specs, out).specFiles.map(({ file, out }) => `${file} > ${out}`);

function refusal() {
  try {
    find();
  } catch ({ diagnostic: { file, line, col, message } }) {
    return `${file}:${line}:${col}: ${message}`;
  }
}

test('a folder gives its specs at any depth, in order, and nothing else', () => {
  const others = ['x.ts', 'package.json', 'tsconfig.build.json', '.hidden.yaml', 'node_modules/p/a.yaml'];
  enter(empty('b.YML', 'a.json', 'sub/c.jsonc', ...others));
  assert.equal(files('.'), ['a.json', 'b.YML', 'sub/c.jsonc']);
  assert.equal(files('node_modules/p'), ['node_modules/p/a.yaml']);
  assert.equal(files('node_modules/p/*.yaml'), ['node_modules/p/a.yaml']);
});

test('globs ignore the case of the extension alone', () => {
  const { path } = enter(empty('s/a.yaml', 's/ab.YAML', 's/A2.yaml', 's/a.Json', 's/a.md', 'w/x'), 'w');
  assert.equal(files('../s/a*.yaml'), ['../s/a.yaml', '../s/ab.YAML']);
  assert.equal(files('../s/a.{json,yaml}'), ['../s/a.Json', '../s/a.yaml']);
  assert.equal(files(path('s/a.*')), [path('s/a.Json'), path('s/a.yaml')]);
});

test('a path that exists is no glob', () => {
  const { path } = enter(empty('[v1] (é)/{a}.yaml', 'spec.txt'));
  assert.equal(files('[v1] (é)'), ['[v1] (é)/{a}.yaml']);
  assert.equal(files('[v1] (é)/{a}.yaml', 'spec.txt'), ['[v1] (é)/{a}.yaml', 'spec.txt']);
  process.chdir(path('[v1] (é)'));
  assert.equal(files('*.yaml'), ['{a}.yaml']);
});

test('a spec named in several ways counts once', () => {
  const { path } = enter(empty('s/a.yaml'));
  symlinkSync('s', 'link', 'junction');
  assert.equal(files('s', './s/a.yaml', 's/*', path('s/a.yaml'), 'link'), ['s/a.yaml']);
});

test('each entry that names nothing is an error', () => {
  enter(empty('s/x.txt'));
  assert.equal(
    find(['s', '*.yaml', 'a.yaml']).unmatched.map(({ message }) => message),
    [
      'the folder s holds no spec (.yaml, .yml, .json or .jsonc)',
      'no spec matches *.yaml',
      'cannot read a.yaml: no such file or directory',
    ],
  );
});

test('package.json counts from its own folder, and the command line overrules it', () => {
  const settings = JSON.stringify({ lexwright: { specs: 'specs', out: 'src/lex' } });
  enter({ 'package.json': `\ufeff${settings}`, ...empty('specs/a.yaml', 'src/b.yaml') }, 'src');
  assert.equal(targets(), ['../specs/a.yaml > lex']);
  assert.equal(targets([], 'other'), ['../specs/a.yaml > other']);
  assert.equal(targets(['b.yaml']), ['b.yaml > lex']);
});

test('a workspace root stands for its packages, and a package for itself', () => {
  enter({
    'package.json': { workspaces: ['packages/*', '!packages/old'] },
    'packages/one/package.json': { lexwright: { specs: ['*.yaml'] } },
    'packages/two/package.json': { lexwright: { specs: ['*.yaml'], out: 'src' } },
    'packages/old/package.json': { lexwright: { specs: ['*.yaml'] } },
    ...empty(
      'packages/one/a.yaml',
      'packages/two/a.yaml',
      'packages/old/a.yaml',
      'packages/none/package.json',
    ),
  });
  assert.equal(targets(), [
    'packages/one/a.yaml > packages/one/generated',
    'packages/two/a.yaml > packages/two/src',
  ]);
  process.chdir('packages/two');
  assert.equal(targets(), ['a.yaml > src']);
  process.chdir('../none');
  assert.throws(find, /no specs are named/);
});

test('the packages of a workspace are those that npm takes', () => {
  const names = ['packages/a', 'packages/b1', 'packages/b2', 'packages/deep/c', 'tools'];
  const { write, root } = enter({});
  for (const name of names) {
    write(`${name}/package.json`, { name: name.replaceAll('/', '-'), lexwright: { specs: '*.yaml' } });
  }
  for (const workspaces of [
    ['/packages/*', './tools/'],
    ['packages\\*'],
    ['packages/*', '!packages/b1', 'packages/b1'],
    ['packages/**', '!packages/b*', 'packages/b1'],
    ['!/packages/a', 'packages/*', '!!tools'],
    { packages: ['packages/**', '!packages/deep/**', '!packages/{a,b2}'] },
  ]) {
    write('package.json', { workspaces });
    const answer = execSync('npm pkg get name --workspaces --json', { cwd: root, env: PLAIN_ENV });
    assert.equal(
      findProjects('.', { specs: [] }).map(({ base }) => relative('.', base).replaceAll(sep, '-')),
      Object.keys(JSON.parse(answer)).sort(),
      JSON.stringify(workspaces),
    );
  }
});

test('ext comes from package.json also for named specs and --out, and a fault elsewhere in it stops neither', () => {
  const { write } = enter({ 'package.json': { lexwright: { specs: 's', ext: 'cjs' } } });
  const extOf = (request) => findProjects('.', { specs: ['a.yaml'], ...request })[0].ext;
  assert.equal([extOf({}), extOf({ out: 'x' }), extOf({ ext: 'js' })], ['cjs', 'cjs', 'js']);
  assert.throws(() => extOf({ ext: 'jsx' }), /ext must be "ts", "js", "mjs" or "cjs", not "jsx"/);
  write('package.json', { lexwright: { specs: 's', ext: 'jsx' } });
  assert.throws(() => extOf({ out: 'x' }), /"ext" must be/);
  write('package.json', '{');
  assert.is(extOf({ out: 'x' }), 'ts');
});

test('wrong settings are refused at their place', () => {
  const { write } = enter({});
  for (const [lexwright, expected] of [
    [['specs'], 'package.json:5:3: "lexwright" must be an object'],
    [{ specs: 's', outDir: 'x' }, 'package.json:7:5: unknown key "outDir" in "lexwright"'],
    [{ specs: [1] }, 'package.json:6:5: "specs" must be a file, folder or glob, or a list of them'],
    [{ specs: 's', ext: '.js' }, 'package.json:7:5: "ext" must be "ts", "js", "mjs" or "cjs"'],
    [{ specs: 's', out: true }, 'package.json:7:5: "out" must be the name of a folder'],
  ]) {
    write('package.json', { devDependencies: { lexwright: '1' }, lexwright });
    assert.is(refusal(), expected);
  }
  write('package.json', '{\n  "name": "a",\n}');
  assert.match(refusal(), 'package.json:3:1: not valid JSON');
});

test.run();
