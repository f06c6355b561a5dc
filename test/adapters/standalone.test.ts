// Each adapter varies with the spec's features, and must leave the file as easy to take in as it was.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import { buildSync } from 'esbuild';
import { ESLint } from 'eslint';
import ts from 'typescript';
import typescriptEslint from 'typescript-eslint';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { codeOf } from '../support/lexers.ts';
import { scratchWithPackages } from '../support/scratch.ts';
import { share } from '../support/suite.ts';
import { typeErrorsOf } from '../support/type-check.ts';
import { nearleyc } from './nearleyc.ts';
import { ADAPTERS, OUTLINE, SUMS } from './specs.ts';

const MODULES = fileURLToPath(new URL('../../node_modules', import.meta.url));
const WORDS = { tokens: [{ name: 'WORD', pattern: '[a-z]+' }] };
const SPECS = {
  sums: SUMS,
  outline: OUTLINE,
  ...Object.fromEntries(ADAPTERS.map((name) => [`only-${name}`, { ...WORDS, adapters: [name] }])),
  eof: { adapters: ADAPTERS, tokens: [...WORDS.tokens, { name: 'EOF', eof: true }] },
  indented: { adapters: ADAPTERS, indentation: true, tokens: [{ name: 'NEWLINE', literal: '\n' }] },
};
const GRAMMAR = `@preprocessor typescript
@{%
import { nearleyLexer } from './sums.js';
const lexer = nearleyLexer();
%}
@lexer lexer
sum -> %NUMBER "+" %NUMBER {% ([a, , b]) => a.value + b.value %}`;
const USE = `import { createToken, CstParser, type ILexingResult, type IMultiModeLexerDefinition, type TokenType } from 'chevrotain';
import type * as moo from 'moo';
import * as nearley from 'nearley';
import grammar from './grammar.js';
import * as outline from './outline.js';
import { chevrotainLexer, type MooToken, nearleyLexer, type PlyToken, plyLexer } from './sums.js';

export const parser = new nearley.Parser(nearley.Grammar.fromCompiled(grammar), { lexer: nearleyLexer({ chunked: true }) });
export const lexers: nearley.Lexer[] = [outline.nearleyLexer(), nearleyLexer({ values: { IDENT: (text) => [text] } })];
export const asMoo: moo.Lexer = outline.nearleyLexer();
const token: MooToken | undefined = nearleyLexer().reset('1', { line: 2, col: 1 }).next();
export const number: number = token?.type === 'NUMBER' ? token.value : (token?.lineBreaks ?? 0);
export const place: number = nearleyLexer().reset(null).clone().line;
export const message: string = nearleyLexer().formatError(token, 'wrong');

const types: TokenType[] = [createToken({ name: 'NUMBER' })];
export const result: ILexingResult = chevrotainLexer(types, { values: { IDENT: (text) => text.length } }).tokenize('');
export const withModes: ILexingResult = chevrotainLexer({ modes: { first: types }, defaultMode: 'first' } as IMultiModeLexerDefinition).tokenize('', 'first');
export const feed = (to: CstParser): unknown => (to.input = chevrotainLexer({ NUMBER: createToken({ name: 'N' }) }).tokenize('').tokens);

const plyTokens: PlyToken[] = [...plyLexer()];
export const numbers: number[] = plyTokens.map((t) => (t.type === 'NUMBER' ? t.value : t.value.length));
// @ts-expect-error: there is no such mode
plyLexer().begin('nope');
`;

const lexers = Object.fromEntries(Object.entries(SPECS).map(([name, spec]) => [`${name}.ts`, codeOf(spec)]));
/** For the tools that are written in JavaScript, and slow. The first has every adapter. */
const few = share(Object.keys(lexers), 8);
const flags = (names) => Object.fromEntries(names.split(/\s+/).map((name) => [name, true]));
const base = { target: 'ES2020', lib: ['ES2020'], types: [], module: 'ES2020', moduleResolution: 'bundler' };
const fitting = { ...base, ...flags('strict exactOptionalPropertyTypes noUncheckedIndexedAccess noEmit') };
const strictest =
  flags(`noUnusedLocals noUnusedParameters noFallthroughCasesInSwitch noImplicitOverride noImplicitReturns
  noPropertyAccessFromIndexSignature erasableSyntaxOnly isolatedModules declaration`);
const folder = scratchWithPackages({
  ...lexers,
  'grammar.ts': nearleyc(GRAMMAR),
  'use.ts': USE,
  'lexers.json': { compilerOptions: { ...fitting, ...strictest }, files: Object.keys(lexers) },
  'few.json': { extends: './lexers.json', files: few },
  'use.json': { compilerOptions: { ...fitting, skipLibCheck: true }, files: ['use.ts'] },
});
const run = (script, ...args) =>
  spawnSync(process.execPath, [`${MODULES}/${script}`, ...args], { cwd: folder.root, encoding: 'utf8' });

for (const [project, smaller, claim] of [
  ['lexers.json', 'few.json', 'accepts them under the strictest flags'],
  ['use.json', 'use.json', 'finds that they fit the typings of nearley, its grammars, moo and chevrotain'],
]) {
  test(`typescript ${claim}`, () => assert.is(typeErrorsOf(ts, folder.path(smaller)), ''));

  test(`typescript-current ${claim}`, () => {
    const { stdout, status } = run('typescript-current/bin/tsc', '-p', project);
    assert.equal([stdout, status], ['', 0]);
  });
}

test('the defaults of Biome and typescript-eslint find nothing', async () => {
  const names = Object.keys(lexers);
  const { stdout, stderr } = run('@biomejs/biome/bin/biome', 'check', '--colors=off', ...names);
  assert.not.match(stdout + stderr, /\.ts/, stdout + stderr);
  assert.match(stdout + stderr, `Checked ${names.length} files`);
  const overrideConfig = [js.configs.recommended, ...typescriptEslint.configs.recommended];
  const results = await new ESLint({ cwd: folder.root, overrideConfigFile: true, overrideConfig }).lintFiles(
    few,
  );
  assert.equal(
    results.map(({ messages }) => messages),
    few.map(() => []),
  );
});

test('a spec gets only the adapters that it names', () => {
  const named = (code) => ADAPTERS.filter((name) => new RegExp(`\\b${name}`, 'i').test(code));
  for (const name of ADAPTERS) assert.equal(named(lexers[`only-${name}.ts`]), [name]);
  assert.not.match(codeOf(WORDS), /nearley|chevrotain|jison|\bply|Steered|Feed/);
});

test('a bundle holds only the adapters that it imports', () => {
  const bundle = (spec, name) => {
    folder.write('bundled.ts', codeOf(spec));
    const stdin = { contents: `export { ${name} } from './bundled.ts';`, resolveDir: folder.root };
    return buildSync({ stdin, bundle: true, minifyWhitespace: true, format: 'esm', write: false })
      .outputFiles[0].text;
  };
  assert.is(bundle(SUMS, 'tokenize'), bundle({ ...SUMS, adapters: [] }, 'tokenize'));
  for (const name of ADAPTERS)
    assert.is(bundle(SUMS, `${name}Lexer`), bundle({ ...SUMS, adapters: [name] }, `${name}Lexer`), name);
});

test.run();
