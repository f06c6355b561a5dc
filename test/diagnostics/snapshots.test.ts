// `UPDATE_SNAPSHOTS=1 npm test -- snapshots` rewrites expected.txt; read the difference before you keep it.
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, formatDiagnostic } from '../../generator/index.ts';

const EXPECTED = new URL('expected.txt', import.meta.url);

function sectionsOf(url) {
  const [, ...parts] = readFileSync(url, 'utf8').split(/^=== (.*)\n/m);
  return new Map(parts.flatMap((name, at) => (at % 2 === 0 ? [[name, parts[at + 1]]] : [])));
}

const report = (filename, text) =>
  compile(text, { filename })
    .diagnostics.map((diagnostic) => `${formatDiagnostic(diagnostic)}\n`)
    .join('');

const cases = sectionsOf(new URL('cases.txt', import.meta.url));
if (process.env.UPDATE_SNAPSHOTS) {
  writeFileSync(EXPECTED, Array.from(cases, ([name, text]) => `=== ${name}\n${report(name, text)}`).join(''));
}
const expected = sectionsOf(EXPECTED);

for (const [name, text] of cases) {
  test(`${name}, also with a byte-order mark and CRLF`, () => {
    assert.fixture(report(name, text), expected.get(name));
    assert.fixture(report(name, `\ufeff${text.replaceAll('\n', '\r\n')}`), expected.get(name));
  });
}

test.run();
