import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { parse } from 'parse5';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compile } from '../../generator/compile.ts';
import { lexwright, WRONG } from '../support/command-line.ts';
import { inRepo } from '../support/repo.ts';
import { scratch } from '../support/scratch.ts';
import { share } from '../support/suite.ts';

const MARKUP = `${WRONG}# </script><script>alert(1)</script> <!-- <script> $& $' é\u2028\r\n`;
const folder = scratch({ 'a&b.yaml': MARKUP, 'notes.html': '<p>mine', 'site/keep': '' });
const written = lexwright(folder.root, 'playground a&b.yaml --out new/try.html');
const html = folder.read('new/try.html');

const elementsOf = (node) => [node, ...(node.childNodes ?? []).flatMap(elementsOf)];
const elements = elementsOf(parse(html));
const attribute = (element, name) => element.attrs?.find((each) => each.name === name)?.value;
const dataOf = (id) => JSON.parse(elements.find((each) => attribute(each, 'id') === id).childNodes[0].value);

/** Starts the page's worker where, as in a browser, nothing of Node is there. */
function startWorker() {
  let listener;
  let answer;
  runInNewContext(dataOf('bundled').worker, {
    URL,
    addEventListener: (_, given) => {
      listener = given;
    },
    postMessage: (data) => {
      answer = structuredClone(data);
    },
  });
  return (name, job) => {
    listener({ data: { name, job } });
    return answer;
  };
}
const ask = startWorker();

test('a spec goes into the page as text, even a wrong one', () => {
  assert.equal(written, { status: 0, stdout: 'wrote new/try.html; open it in a browser\n', stderr: '' });
  assert.equal(dataOf('contents').given, { name: 'a&b.yaml', spec: MARKUP });
  assert.is(elements.filter(({ tagName }) => tagName === 'script').length, 3);
});

test('the page refers to no other file, and is under 3 MB', () => {
  const addresses = elements.flatMap((each) => attribute(each, 'src') ?? attribute(each, 'href') ?? []);
  assert.equal(
    addresses.map((address) => address.split(':')[0]),
    ['data'],
  );
  assert.ok(Buffer.byteLength(html) < 3_000_000, `${Buffer.byteLength(html)} bytes`);
});

test('it carries the licences of what it bundles', () => {
  const { notices } = dataOf('bundled');
  for (const name of ['@codemirror/view', 'yaml', 'handlebars', 'ajv', 'regenerate-unicode-properties']) {
    assert.match(notices, `\n${name} `);
  }
  assert.match(notices, readFileSync(inRepo('node_modules/acorn/LICENSE'), 'utf8').trim());
});

test('its compiler generates each shipped lexer, and each has a sample without errors', () => {
  const { shipped } = dataOf('contents');
  assert.equal(
    shipped.map(({ name }) => name),
    readdirSync(inRepo('specs')).filter((name) => /\.(json|yaml)$/.test(name)),
  );
  for (const file of share(shipped, 5)) {
    const [{ name, text }] = ask('generate', { ...file, ext: 'ts' }).result;
    assert.ok(text === readFileSync(inRepo(`generated/${name}`), 'utf8'), name);
    const { kinds, errors } = ask('lex', { ...file, ...ask('sample', file).result }).result;
    assert.ok(kinds.length > 5, name);
    assert.equal(errors, [], name);
  }
});

test('its compiler has the Unicode data, the diagnostics and the JavaScript of the real one', () => {
  const spec = String.raw`unicodeSets: true
tokens: [{ name: A, pattern: '[\p{scx=Grek}\p{Basic_Emoji}]' }, { name: B, pattern: '\p{Lu}\p{Alpha}' }]`;
  const { code, declarations } = compile(spec, { filename: 'u.yaml', ext: 'mjs' });
  assert.equal(ask('generate', { name: 'u.yaml', spec, ext: 'mjs' }).result, [
    { name: 'u.mjs', text: code },
    { name: 'u.d.mts', text: declarations },
  ]);
  const wrong = {
    name: 'w.json',
    spec: '{ "tokens": [{ "name": 1, "pattern": "\\\\p{Leter}" }], "odr": 1 }',
  };
  const { diagnostics } = compile(wrong.spec, { filename: wrong.name });
  assert.ok(diagnostics.length > 1);
  assert.equal(ask('compile', wrong).result.diagnostics, diagnostics);
  assert.equal(ask('lex', { ...wrong, input: '' }), { failure: 'the spec has errors' });
});

test('it writes over an earlier playground, and over nothing else', () => {
  folder.write('playground.html', html);
  assert.is(lexwright(folder.root, 'playground').status, 0);
  assert.not.match(folder.read('playground.html'), 'a&b.yaml');
  for (const [args, message] of [
    ['--out notes.html', /notes\.html is in the way.*\n.*hint: give --out another file/],
    ['--out site', '--out must name a file, and "site" does not'],
    ['missing.yaml --out other.html', 'cannot read missing.yaml'],
  ]) {
    const { status, stderr } = lexwright(folder.root, `playground ${args}`);
    assert.is(status, 2);
    assert.match(stderr, message);
  }
  assert.is(folder.read('notes.html'), '<p>mine');
  assert.not(existsSync(folder.path('other.html')));
});

test.run();
