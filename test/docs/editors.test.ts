// The examples for CodeMirror and Monaco are only type-checked here. `npm run test:hosts` runs them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { tags } from '@lezer/highlight';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createProtocolConnection } from 'vscode-languageserver-protocol/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { legend } from '../../generator/highlight/lsp.ts';
import { namesOf } from '../../generator/highlight/names.ts';
import { loadLexer } from '../../generator/project/load-lexer.ts';
import { STYLE_MODIFIERS, STYLE_NAMES, widen } from '../../generator/spec/style-names.ts';
import { testScripts, testTypes } from '../support/doc-examples.ts';
import {
  decode,
  expectedErrorRanges,
  expectedTokens,
  ranges,
  textDocumentOf,
  textsOf,
} from '../support/protocol.ts';
import { inRepo } from '../support/repo.ts';
import { runs } from '../support/suite.ts';

const PAGE = 'docs/editors.md';
const page = readFileSync(inRepo(PAGE), 'utf8');
const folder = testScripts(test, PAGE);
const paths = { 'lexwright/*': [inRepo('generator/highlight/*.ts')] };
folder.write('tsconfig.json', { compilerOptions: { paths } });
testTypes(test, folder, { paths });

test('the styles are the tags of @lezer/highlight, and the page names them all', () => {
  assert.equal([...STYLE_NAMES, ...STYLE_MODIFIERS].sort(), Object.keys(tags).sort());
  for (const name of STYLE_NAMES) assert.equal(widen(name), tags[name].set.map(String));
  assert.equal(
    Object.keys(tags).filter((name) => !page.includes(`\`${name}\``) && !/^heading\d$/.test(name)),
    [],
  );
});

test('the page gives each style its names in Monaco and in the protocol', () => {
  const section = /## Names of the styles\n([^#]+)/.exec(page)[1];
  const same = section.slice(0, section.indexOf('|')).match(/(?<=`)\w+(?=`)/g);
  const listed = new Map(same.map((name) => [name, { monaco: name, lsp: name }]));
  for (const [, name, monaco, lsp] of section.matchAll(/^\| `(\w+)` +\| `(.+)` +\| `(\w+)`/gm))
    listed.set(name, { monaco, lsp });
  for (const name of STYLE_NAMES)
    assert.equal(namesOf(name), listed.get(widen(name).find((each) => listed.has(each))), name);
});

test('the language server follows a client through edits', async () => {
  const tiny = await loadLexer(folder.read('generated/tiny.ts'));
  const names = {
    ...{ COMMENT: 'comment', NUMBER: 'number', NAME: 'variable', LET: 'keyword', IN: 'keyword' },
    ...{ EQUALS: 'operator', LPAREN: 'punctuation', ERROR: 'invalid' },
  };
  const server = spawn(process.execPath, ['--import', 'tsx', 'server.ts', '--stdio'], {
    cwd: folder.root,
    stdio: ['pipe', 'pipe', 'inherit'],
    timeout: 120_000,
  });
  const exit = once(server, 'exit');
  const client = createProtocolConnection(server.stdout, server.stdin);
  client.onClose(() => client.dispose());
  let published;
  client.onNotification('textDocument/publishDiagnostics', ({ diagnostics }) => {
    published = diagnostics;
  });
  client.listen();
  try {
    const { capabilities } = await client.sendRequest('initialize', { processId: null, capabilities: {} });
    assert.equal(capabilities.semanticTokensProvider, { legend, full: true, range: true });
    await client.sendNotification('initialized', {});
    let text = 'let x = 1 /* a\r\nb */ ?';
    const textDocument = { uri: 'untitled:a', languageId: 'tiny', version: 0 };
    const ask = async (kind, range) =>
      decode(await client.sendRequest(`textDocument/semanticTokens/${kind}`, { textDocument, range }));
    await client.sendNotification('textDocument/didOpen', { textDocument: { ...textDocument, text } });
    assert.equal((await ask('full')).slice(-3), [
      [0, 10, 4, 'comment'],
      [1, 0, 4, 'comment'],
      [1, 5, 1, 'invalid'],
    ]);
    assert.is(published[0].message, 'unexpected character "?"');

    const texts = textsOf('let', 'in', 'x', '1', '=', '(', '/*', '*/', '?');
    const edits = fc.tuple(
      fc.array(fc.record({ range: ranges, text: texts }), { minLength: 1, maxLength: 3 }),
      ranges,
    );
    for (const [contentChanges, range] of fc.sample(edits, runs(200, 1))) {
      for (const { range, text: newText } of contentChanges)
        text = TextDocument.applyEdits(textDocumentOf(text), [{ range, newText }]);
      textDocument.version++;
      await client.sendNotification('textDocument/didChange', { textDocument, contentChanges });
      assert.equal(await ask('full'), expectedTokens(tiny, names, text));
      assert.equal(await ask('range', range), expectedTokens(tiny, names, text, range));
      assert.equal(
        published.map((found) => found.range),
        expectedErrorRanges(tiny, text),
      );
    }
    await client.sendNotification('textDocument/didClose', { textDocument });
    assert.equal([await ask('full'), published], [[], []]);
    await client.sendRequest('shutdown');
    await client.sendNotification('exit');
    assert.equal(await exit, [0, null]);
  } finally {
    server.kill();
  }
});

test.run();
