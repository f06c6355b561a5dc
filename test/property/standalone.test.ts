// Generated files must fit into any repository: strict compilers, default linters, no imports.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import js from '@eslint/js';
import { parse } from 'acorn';
import { ESLint } from 'eslint';
import fc from 'fast-check';
import { transform } from 'sucrase';
import typescriptEslint from 'typescript-eslint';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { codeOf, lexerOf, pairs, SHAPES } from '../support/lexers.ts';
import { contractSpec, richSpec, runs } from '../support/random-specs.ts';
import { inRepo } from '../support/repo.ts';

const AWKWARD = [
  '*/',
  '`${x}`',
  '{{> lexer}}',
  '</script>',
  '\u2028',
  "\\'",
  '@ts-nocheck',
  'eslint-disable\nx',
  '\ud800',
];
const NAMES = ['__proto__', 'constructor', 'toString', 'class', 'Lexer', 'END', 'length', 'valueOf', '_'];
const AWKWARD_SPEC = {
  description: AWKWARD.join('\n'),
  adapters: ['nearley', 'chevrotain', 'jison', 'ply'],
  tokens: [
    ...AWKWARD.map((literal, index) => ({ name: NAMES[index], literal, value: 'upper' })),
    { pattern: '!+', error: AWKWARD.join('') },
    { name: 'WORD', pattern: '[a-z_]+', keywords: { hasOwnProperty: '__proto__' }, push: 'constructor' },
  ],
  modes: { constructor: [{ include: 'main' }] },
};
const SMALLEST = [
  { tokens: [{ name: 'A', literal: 'a' }] },
  { tokens: [{ name: 'A', fallback: true }] },
  { tokens: [{ name: 'A', eof: true }] },
  { tokens: [{ name: 'A', pattern: 'é+', value: 'json' }] },
  { tokens: [{ name: 'A', pattern: '[a-z]+', keywords: ['b'] }] },
  { tokens: [{ name: 'A', literal: '(', until: ')' }] },
  { brackets: { A: 'B' }, tokens: [{ literals: { A: '(', B: ')' } }] },
  { indentation: true, tokens: [{ name: 'NEWLINE', literal: '\n', skip: true }] },
];
const USE = `import { Lexer, type Options, type Token, tokenize, tokenizeStream } from './calc.js';
import { tokenize as awkward } from './awkward.js';
import { type Token as JsonToken, type TokenType } from './json.js';
const options: Options = { tolerant: true };
export const plain = (type: TokenType): JsonToken => ({ type, text: '', value: '', offset: 0, end: 0, line: 1, col: 1 });
export const sum = (tokens: Token[] = tokenize('', options)): number[] => tokens.map((t) => (t.type === 'NUMBER' ? t.value : t.value.length));
export const big: bigint = new Lexer('', { values: { NUMBER: (text) => BigInt(text) } }).expect('NUMBER').value;
export const name: string | undefined = new Lexer('').accept('IDENT')?.value;
export const stream: AsyncIterable<Token> = tokenizeStream(['']);
export const lengths: number[] = awkward('', { values: { WORD: (text) => text.length } }).flatMap((t) => (t.type === 'WORD' ? t.value : []));
// @ts-expect-error: there is no such type
new Lexer('').expect('NUMBR');
// @ts-expect-error: the spec makes it a number
export const text: string = new Lexer('').expect('NUMBER').value;
`;

const folder = mkdtempSync(join(tmpdir(), 'lexwright-standalone-'));
const files = new Map();
const write = (name, text) => writeFileSync(join(folder, name), text);
const run = (script, ...args) =>
  spawnSync(process.execPath, [inRepo(script), ...args], { cwd: folder, encoding: 'utf8' });

test.before(() => {
  const shapes = Object.values(SHAPES);
  const specs = [...SMALLEST, ...fc.sample(fc.oneof(contractSpec, richSpec), runs(12, 1))];
  for (const [index, spec] of specs.entries())
    files.set(`spec${index}.ts`, codeOf(spec, shapes[index % shapes.length]));
  for (const name of readdirSync(inRepo('generated')))
    files.set(name, readFileSync(inRepo(`generated/${name}`), 'utf8'));
  files.set('awkward.ts', codeOf(AWKWARD_SPEC));
  for (const [name, code] of files) write(name, code);
  write('use.ts', USE);
  const flags = `strict noUncheckedIndexedAccess noUnusedLocals noUnusedParameters exactOptionalPropertyTypes
    noFallthroughCasesInSwitch noImplicitOverride noImplicitReturns noPropertyAccessFromIndexSignature erasableSyntaxOnly
    isolatedModules declaration noEmit`.split(/\s+/);
  const options = {
    target: 'ES2020',
    lib: ['ES2020'],
    types: [],
    module: 'ES2020',
    moduleResolution: 'bundler',
    allowUnreachableCode: false,
  };
  write(
    'tsconfig.json',
    JSON.stringify({
      compilerOptions: { ...options, ...Object.fromEntries(flags.map((flag) => [flag, true])) },
    }),
  );
});
test.after(() => rmSync(folder, { recursive: true }));

for (const compiler of ['typescript', 'typescript-current']) {
  test(`${compiler} accepts them under the strictest flags, and the types of values follow`, () => {
    const { stdout, status } = run(`node_modules/${compiler}/bin/tsc`);
    assert.equal([stdout, status], ['', 0]);
  });
}

test("Biome's defaults find nothing", () => {
  const { stdout, stderr } = run(
    'node_modules/@biomejs/biome/bin/biome',
    'check',
    '--colors=off',
    ...files.keys(),
  );
  assert.not.match(stderr, /\.ts/, stderr);
  assert.match(stdout + stderr, `Checked ${files.size} files`);
});

test("ESLint's recommended rules find nothing", async () => {
  const overrideConfig = [js.configs.recommended, ...typescriptEslint.configs.recommended];
  const results = await new ESLint({ cwd: folder, overrideConfigFile: true, overrideConfig }).lintFiles([
    ...files.keys(),
  ]);
  assert.is(results.length, files.size);
  const found = results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, message }) => `${filePath}:${line} ${message}`),
  );
  assert.equal(found, []);
});

test('they hold no import, regular expression or eval, and nothing but ASCII', () => {
  for (const [name, code] of files) {
    const banned = [];
    const onToken = ({ type, value }) => {
      if (type.label === 'regexp' || type.keyword === 'import') banned.push(value);
      if (type.label === 'name' && ['RegExp', 'eval', 'Function', 'require'].includes(value))
        banned.push(value);
    };
    const script = transform(code, { transforms: ['typescript'], disableESTransforms: true }).code;
    parse(script, { ecmaVersion: 2022, sourceType: 'module', onToken });
    assert.equal(banned, [], name);
    assert.not.match(code, /[^\n -~]|<\/script/i, name);
  }
});

test("a spec's text stays text", async () => {
  const { tokenize, Kind, match } = await lexerOf(AWKWARD_SPEC);
  assert.equal(
    pairs(tokenize(AWKWARD.join(''))),
    AWKWARD.map((text, index) => [NAMES[index], text]),
  );
  assert.equal(Object.keys(Kind).slice(0, NAMES.length), NAMES);
  assert.equal([tokenize('__proto__')[0].type, match('__proto__', '*/')], ['hasOwnProperty', 2]);
  assert.throws(
    () => tokenize('!'),
    ({ reason }) => reason === AWKWARD.join(''),
  );
});

test.run();
