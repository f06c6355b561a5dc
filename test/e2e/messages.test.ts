// The messages of the commands and plugins that the other tests do not come by.

import { chmodSync, closeSync, openSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import * as esbuild from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as vite from 'vite';
import { compile } from '../../generator/index.ts';
import esbuildPlugin from '../../generator/plugins/esbuild.ts';
import vitePlugin from '../../generator/plugins/vite.ts';
import { statIfPresent } from '../../generator/project/files.ts';
import { asFailure } from '../../generator/project/report.ts';
import { lexwright, WORDS, WRONG } from '../support/command-line.ts';
import { scratch, until } from '../support/scratch.ts';

const { root, path } = scratch({
  'words.yaml': WORDS,
  'fallback.yaml': 'tokens: [{ name: TEXT, fallback: true }]',
  'long.yaml': `${WORDS}examples: [{ input: ${'a'.repeat(61)}, tokens: [NUMBER] }]`,
  'in.txt': 'a ?',
  'generated/words.js': compile(WORDS, { ext: 'js' }).code,
  'main.js': '',
});

for (const [args, status, expected] of [
  ['xyzzy', 2, 'unknown command "xyzzy"\n  hint: see `lexwright --help`'],
  [['generate', ''], 2, 'a path is empty'],
  [`generate words.yaml --out ${'x'.repeat(300)}`, 2, /cannot write x+: name too long\n$/],
  ['check words.yaml', 1, 'generated/words.js:1:1: warning: this lexer is now generated/words.ts'],
  ['init --from xyzzy', 2, /hint: choose one of calc, .*json/],
  ['test long.yaml', 1, `example "${'a'.repeat(60)}…" failed`],
  ['tokenize words.yaml generated', 2, 'cannot read generated: it is a folder'],
  ['tokenize words.yaml in.txt --tolerant', 1, 'in.txt:1:3: error: 1 error token, here'],
  ['tokenize words.yaml --mode xyzzy', 2, 'unknown mode "xyzzy"\n  hint: the spec has main'],
  [
    'graph fallback.yaml',
    2,
    'there is no automaton to draw\n  hint: only rules with a `pattern` or `literal`',
  ],
  ['graph words.yaml --rule WROD', 2, /unknown rule "WROD"\n.*WORD/],
  ['graph words.yaml --rule xyzzy', 2, 'hint: give the `name` of a rule'],
]) {
  test(`lexwright ${args}`.slice(0, 60), () => {
    const run = lexwright(root, args);
    assert.match(run.stderr, expected, run.stderr);
    assert.is(run.status, status);
  });
}

test('an error without a file is an annotation too, and has colours in a terminal', () => {
  const message = 'cannot read gone.yaml: no such file or directory\n';
  assert.is(lexwright(root, 'check gone.yaml --format github').stdout, `::error::${message}`);
  const { stderr } = lexwright(root, 'check gone.yaml', { env: { FORCE_COLOR: '1' } });
  assert.match(stderr, '\x1b[31merror:');
  assert.is(stripVTControlCharacters(stderr), `lexwright: error: ${message}`);
});

test('init names a spec that it cannot write', () => {
  const { stderr, status } = lexwright(scratch({ specs: 'a file, where the folder should be' }).root, 'init');
  assert.match(stderr, 'cannot write to specs: specs is not a folder');
  assert.is(status, 2);
});

test('explain says that an opener runs on to its closer', () => {
  const project = scratch({ 'a.yaml': "tokens: [{ name: NOTE, literal: '<', until: '>' }]" });
  assert.match(lexwright(project.root, 'explain a.yaml <a>').stdout, 'so the token runs on to its closer');
});

test('a standard stream that does not work is named', () => {
  const [readOnly, writeOnly] = [openSync(path('in.txt'), 'r'), openSync(path('out.txt'), 'w')];
  const stderrWith = (args, ...stdio) => lexwright(root, args, { stdio: [...stdio, 'pipe'] }).stderr;
  assert.match(stderrWith('graph words.yaml', 'ignore', readOnly), 'cannot write standard output: ');
  assert.match(stderrWith('tokenize words.yaml', writeOnly, 'ignore'), 'cannot read standard input: ');
  for (const descriptor of [readOnly, writeOnly]) closeSync(descriptor);
});

(process.getuid ? test : test.skip)('a folder that may not be entered is not taken for an empty one', () => {
  const closed = scratch({ 'a.yaml': WORDS });
  // Permissions do not bind root.
  const isRoot = process.getuid() === 0;
  chmodSync(closed.root, 0o000);
  if (isRoot) process.seteuid(65534);
  try {
    assert.throws(() => statIfPresent(closed.path('a.yaml')), /cannot read .*a\.yaml: permission denied/);
  } finally {
    if (isRoot) process.seteuid(0);
    chmodSync(closed.root, 0o700);
  }
});

test('whatever else is thrown becomes a message, at the file that was in hand', () => {
  const { diagnostic, status } = asFailure(new RangeError('too deep'), { file: 'a.yaml' });
  assert.equal([diagnostic.file, diagnostic.message, status], ['a.yaml', 'unexpected failure: too deep', 2]);
});

test("esbuild shows what is wrong with a plugin's options, and the hint", async () => {
  const errorsWith = (options) =>
    esbuild
      .build({
        absWorkingDir: root,
        entryPoints: ['main.js'],
        write: false,
        logLevel: 'silent',
        plugins: [esbuildPlugin(options)],
      })
      .catch(({ errors }) =>
        errors.map(({ text, notes }) => [text, ...notes.map((note) => note.text)].join('; ')),
      );
  assert.equal(await errorsWith({ specs: 'words.yaml', ext: 'jsx' }), [
    'ext must be "ts", "js", "mjs" or "cjs", not "jsx"',
  ]);
  assert.match((await errorsWith({}))[0], 'no specs are named; name their files');
});

test('the vite dev server puts a wrong spec over the page, and clears it', async () => {
  const folder = scratch({ 'a.yaml': WRONG });
  const sent = [];
  const overhear = {
    name: 'overhear',
    enforce: 'pre',
    configureServer({ ws }) {
      ws.send = (payload) => sent.push(payload);
    },
  };
  const server = await vite.createServer({
    root: folder.root,
    configFile: false,
    logLevel: 'silent',
    server: { middlewareMode: true, ws: false },
    plugins: [overhear, vitePlugin({ specs: 'a.yaml' })],
  });
  try {
    assert.match(sent[0].err.message, /a\.yaml:2:\d+: error: /);
    await until('the page is loaded again', () => {
      folder.write('a.yaml', WORDS);
      return sent.some(({ type }) => type === 'full-reload');
    });
  } finally {
    await server.close();
  }
});

test.run();
