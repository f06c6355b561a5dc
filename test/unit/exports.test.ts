import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { build, compile } from '../../generator/compile.ts';
import { exportedPart } from '../../generator/emit/render.ts';
import { loadLexer } from '../../generator/project/load-lexer.ts';
import { EXPORTS } from '../../generator/spec/model.ts';
import { lexwright } from '../support/command-line.ts';
import { codeOf, lexerOf } from '../support/lexers.ts';
import { inRepo } from '../support/repo.ts';
import { sampleLexers } from '../support/sample-lexers.ts';
import { scratch } from '../support/scratch.ts';
import { share } from '../support/suite.ts';

const shipped = (file) => parse(readFileSync(inRepo(`specs/${file}`), 'utf8'));
const CALC = shipped('calc.yaml');
const TEXT = 'let x = 1.5 + (y\n* 2)';

const USES = {
  tokenize: ({ tokenize }) => tokenize(TEXT),
  Lexer: ({ Lexer }) => {
    const lexer = new Lexer(TEXT);
    return [lexer.peek(2), lexer.take('IDENT', 2), lexer.save(), ...lexer];
  },
  scanAll: ({ scanAll }) => scanAll(TEXT),
  match: ({ match }) => match('NUMBER', TEXT, 8),
  tokenizeStream: async ({ tokenizeStream }) => {
    const tokens = [];
    for await (const token of tokenizeStream([Buffer.from(TEXT)])) tokens.push(token);
    return tokens;
  },
  StreamLexer: ({ StreamLexer }) => {
    const lexer = new StreamLexer({ offsets: 'bytes' });
    lexer.feed(Buffer.from(TEXT));
    return [lexer.peek(2), lexer.take('IDENT', 2), ...lexer, lexer.done];
  },
  ChunkLexer: ({ ChunkLexer }) => {
    const lexer = new ChunkLexer();
    return [lexer.write(TEXT), lexer.end()];
  },
};

test('a file has the exports that its spec names, and each works alone as it does among all', async () => {
  const whole = await lexerOf(CALC);
  for (const [name, use] of Object.entries(USES)) {
    const lexer = await lexerOf({ ...CALC, exports: [name] });
    assert.equal(
      EXPORTS.filter((each) => each in lexer),
      [name],
    );
    assert.equal(await use(lexer), await use(whole));
  }
});

test('JSON with only tokenize has at most 750 lines, and no word of the rest', () => {
  const code = codeOf({ ...shipped('json.json'), exports: ['tokenize'] });
  assert.ok(code.split('\n').length <= 750, `${code.split('\n').length} lines`);
  assert.not.match(
    code,
    /class \w*Lexer|scanAll|\bmatch\(|tokenizeStream|ChunkLexer|StreamLexer|\bpeek|\bState\b|exhausted/,
  );
});

test('adapters bring what they need', async () => {
  const adapters = ['nearley', 'ply', 'editor'];
  const use = ({ nearleyLexer, plyLexer, TokenDocument }) => {
    const [nearley, ply, document] = [nearleyLexer(), plyLexer(), new TokenDocument(TEXT)];
    nearley.reset(TEXT);
    ply.input(TEXT);
    document.edit(4, 5, 'xyz');
    return JSON.stringify([nearley.next(), nearley.save(), ply.token(), document.tokens(0, 20)]);
  };
  const lexer = await lexerOf({ ...CALC, adapters, exports: [] });
  assert.not.ok(EXPORTS.some((name) => name in lexer));
  assert.is(use(lexer), use(await lexerOf({ ...CALC, adapters })));
});

test('what is left of any lexer is whole, and has nothing unused', () => {
  const { root, write } = scratch();
  const choices = [[], ...EXPORTS.map((name) => [name])];
  for (const [index, [name, code]] of share([...sampleLexers()], 6).entries()) {
    write(`${name}.ts`, exportedPart(code, { exports: ['tokenize'] }));
    write(`${name}-other.ts`, exportedPart(code, { exports: choices[index % choices.length] }));
  }
  const compilerOptions = { target: 'ES2020', lib: ['ES2020'], types: [], noEmit: true, strict: true };
  write('tsconfig.json', { compilerOptions: { ...compilerOptions, noUnusedLocals: true } });
  const { stdout, status } = spawnSync(
    process.execPath,
    [inRepo('node_modules/typescript-current/bin/tsc')],
    {
      cwd: root,
      encoding: 'utf8',
    },
  );
  assert.is(status, 0, stdout);
});

test('JavaScript and its declarations follow, and a wrong name is refused', async () => {
  const { code, declarations } = compile({ ...CALC, exports: ['tokenize'] }, { ext: 'cjs' });
  assert.match(compile({ ...CALC, exports: ['scanAll'] }, { ext: 'mjs' }).declarations, 'function scanAll');
  assert.match(code, /module\.exports = \{[^}]*tokenize/);
  assert.not.match(code + declarations, /class Lexer/);
  const [{ message, hint }] = compile({ ...CALC, exports: ['tokenise'] }).diagnostics;
  assert.match(`${message} ${hint}`, /tokenise.*tokenize/);
  assert.ok((await loadLexer(build({ ...CALC, exports: [] }).complete)).Lexer);
});

test('every command works on a spec that leaves exports out', async () => {
  const { root, write } = scratch();
  write('calc.json', { ...CALC, exports: ['match'] });
  write('input.txt', TEXT);
  for (const command of [
    'generate calc.json',
    'check calc.json',
    'test calc.json',
    'tokenize calc.json input.txt',
    'tokenize calc.json input.txt --format html',
    'explain calc.json 1+2',
    'graph calc.json',
  ]) {
    const { status, stderr } = lexwright(root, command);
    assert.equal([command, status, stderr], [command, 0, '']);
  }
});

test.run();
