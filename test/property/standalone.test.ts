// Generated files must fit into any repository: strict compilers, default linters, no imports.

import { spawnSync } from 'node:child_process';
import js from '@eslint/js';
import { parse } from 'acorn';
import { ESLint } from 'eslint';
import { transform } from 'sucrase';
import typescriptEslint from 'typescript-eslint';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { convert } from '../../generator/emit/formats/convert.ts';
import { endingsOf } from '../../generator/emit/formats/extensions.ts';
import { lexerOf, pairs } from '../support/lexers.ts';
import { inRepo } from '../support/repo.ts';
import { AWKWARD, AWKWARD_SPEC, isForSlowTools, NAMES, sampleLexers } from '../support/sample-lexers.ts';
import { scratch } from '../support/scratch.ts';

const USE = `import { Lexer, type Options, type Token, tokenize, tokenizeStream } from './calc.js';
import { tokenize as awkward } from './awkward.js';
import { type Token as JsonToken, type TokenType, tokenize as json } from './json.js';
const options: Options = { tolerant: true };
export const plain = (type: TokenType): JsonToken => ({ type, text: '', value: '', offset: 0, end: 0, line: 1, col: 1 });
export const sum = (tokens: Token[] = tokenize('', options)): number[] => tokens.map((t) => (t.type === 'NUMBER' ? t.value : t.value.length));
export const annotated: JsonToken[] = json('');
export const big: bigint = new Lexer('', { values: { NUMBER: (text) => BigInt(text) } }).expect('NUMBER').value;
export const name: string | undefined = new Lexer('').accept('IDENT')?.value;
export const stream: AsyncIterable<Token> = tokenizeStream(['']);
export const lengths: number[] = awkward('', { values: { WORD: (text) => text.length } }).flatMap((t) => (t.type === 'WORD' ? t.value : []));
// @ts-expect-error: there is no such type
new Lexer('').expect('NUMBR');
// @ts-expect-error: the spec makes it a number
export const text: string = new Lexer('').expect('NUMBER').value;
`;

const STRICTEST = `strict noUncheckedIndexedAccess noUnusedLocals noUnusedParameters exactOptionalPropertyTypes
  noFallthroughCasesInSwitch noImplicitOverride noImplicitReturns noPropertyAccessFromIndexSignature isolatedModules
  verbatimModuleSyntax declaration`;
const NEWER_FLAGS = 'erasableSyntaxOnly isolatedDeclarations';

const { root: folder, write } = scratch();
const files = new Map();
const run = (script, ...args) =>
  spawnSync(process.execPath, [inRepo(script), ...args], { cwd: folder, encoding: 'utf8' });

test.before(() => {
  // The linters are slow, so the lexers take turns with the kinds of JavaScript, and only the small ones.
  for (const [index, [name, typescript]] of [...sampleLexers()].entries()) {
    files.set(`ts/${name}.ts`, typescript);
    for (const [turn, ext] of ['js', 'mjs', 'cjs'].entries()) {
      const isUsed = USE.includes(`/${name}.js`) && (ext === 'cjs' || name === 'awkward');
      if (!isUsed && (turn !== index % 6 || typescript.length > 100_000 || !isForSlowTools(name))) continue;
      const { code, declarations } = convert(typescript, ext);
      files.set(`${ext}/${name}.${ext}`, code).set(`${ext}/${name}${endingsOf(ext)[1]}`, declarations);
    }
  }
  for (const [name, code] of files) write(name, code);
  write('ts/use.ts', USE);
  write('cjs/use.ts', USE.replaceAll(".js'", ".cjs'"));
});

const forSlowTools = () => [...files.keys()].filter(isForSlowTools);

function typeCheck(compiler, flags, include) {
  write('tsconfig.json', {
    include,
    compilerOptions: {
      target: 'ES2020',
      lib: ['ES2020'],
      types: [],
      module: 'ES2020',
      moduleResolution: 'bundler',
      allowUnreachableCode: false,
      strict: false,
      noEmit: true,
      ...Object.fromEntries(Array.from(flags.matchAll(/\w+/g), ([flag]) => [flag, true])),
    },
  });
  const { stdout, status } = run(`node_modules/${compiler}/bin/tsc`, '-p', '.');
  assert.equal([stdout, status], ['', 0]);
}

test('the current TypeScript accepts them under the strictest flags, and the types of values follow', () => {
  typeCheck('typescript-current', `${STRICTEST} ${NEWER_FLAGS}`);
});

const fewer = () => [
  'cjs/use.ts',
  ...['ts/use.ts', ...files.keys()].filter((name) => name.endsWith('ts') && isForSlowTools(name)),
];

test('so does TypeScript 5.0', () => {
  typeCheck('typescript-oldest', `${STRICTEST} skipDefaultLibCheck`, fewer());
});

test('they compile with strict off', () => typeCheck('typescript-current', '', fewer()));

test("Biome's defaults find nothing", () => {
  const { stdout, stderr } = run(
    'node_modules/@biomejs/biome/bin/biome',
    'check',
    '--colors=off',
    ...files.keys(),
  );
  assert.not.match(stderr, /\.[cm]?[jt]s/, stderr);
  assert.match(stdout + stderr, `Checked ${files.size} files`);
});

test("ESLint's recommended rules find nothing", async () => {
  const overrideConfig = [js.configs.recommended, ...typescriptEslint.configs.recommended];
  const lint = (config, names) =>
    new ESLint({ cwd: folder, overrideConfigFile: true, overrideConfig: config }).lintFiles(names);
  const results = [
    ...(await lint(
      overrideConfig,
      forSlowTools().filter((name) => name.endsWith('ts')),
    )),
    ...(await lint(
      [js.configs.recommended],
      forSlowTools().filter((name) => name.endsWith('js')),
    )),
  ];
  assert.is(results.length, forSlowTools().length);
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
    const script = name.endsWith('js')
      ? code
      : transform(code, { transforms: ['typescript'], disableESTransforms: true }).code;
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
