import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import * as assert from 'uvu/assert';
import { bundle } from './bundled.ts';
import { codeOf } from './lexers.ts';
import { inRepo } from './repo.ts';
import { scratchWithPackages } from './scratch.ts';

/** The fenced blocks of a page such as `docs/api.md`. A fence may name a file: ```text title="sum.ne". */
export function blocksOf(page) {
  const text = readFileSync(inRepo(page), 'utf8').replaceAll('\r\n', '\n');
  return Array.from(text.matchAll(/^(`{3,})(\w*)(.*)\n([\s\S]*?)^\1$/gm), (found) => ({
    language: found[2],
    title: /title="(.+?)"/.exec(found[3])?.[1],
    code: found[4],
    place: `${page}:${text.slice(0, found.index).split('\n').length}`,
  }));
}

/**
 * Adds a test for each script (`ts` or `js`) of a page: it must print its unindented `//` comments. Scripts run in a
 * folder that has our packages, each titled block as a file, and in `generated/` the shipped lexers and those of the
 * page's titled specs. Gives the folder.
 */
export function testScripts(test, page) {
  const blocks = blocksOf(page);
  const folder = scratchWithPackages({ 'package.json': { type: 'module' } });
  cpSync(inRepo('generated'), folder.path('generated'), { recursive: true });
  for (const { title, code } of blocks.filter((block) => block.title)) {
    folder.write(title, code);
    if (title.endsWith('.yaml')) folder.write(`generated/${title.replace(/yaml$/, 'ts')}`, codeOf(code));
  }
  const scripts = blocks.filter(({ language, title }) => ['ts', 'js'].includes(language) && !title);
  for (const [index, { language, code, place }] of scripts.entries()) {
    const file = `example${index}.${language}`;
    folder.write(file, code);
    test(`${place} prints what it says`, () => {
      const { stdout, stderr, status } = runNode(folder, bundle(folder.path(file), folder.path('out')));
      assert.is(status, 0, stderr);
      assert.fixture(stdout, Array.from(code.matchAll(/^\/\/ ?(.*\n)/gm), ([, line]) => line).join(''));
    });
  }
  return folder;
}

/** Adds a test that the TypeScript in a folder from `testScripts` compiles. */
export function testTypes(test, folder, settings = {}) {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    types: ['node'],
    noEmit: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    ...settings,
  };
  test('the examples are well typed', () => {
    folder.write('tsconfig.json', { compilerOptions, include: ['*.ts'] });
    const { stdout, status } = runNode(folder, 'node_modules/typescript-current/bin/tsc');
    assert.equal([stdout, status], ['', 0]);
  });
}

export function runNode(folder, ...args) {
  return spawnSync(process.execPath, args, {
    cwd: folder.root,
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
  });
}
