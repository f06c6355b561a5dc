import * as assert from 'uvu/assert';
import { compile } from '../../generator/compile.ts';
import { importLexer } from '../../generator/import/import.ts';
import { compare } from '../../generator/import/verify.ts';
import { diagnosticAsText } from '../../generator/project/diagnostic.ts';
import { loadLexer } from '../../generator/project/load-lexer.ts';
import { seeded } from '../conformance/patterns-corpus.ts';
import { scratchWithPackages } from '../support/scratch.ts';
import { seedOr } from '../support/seed.ts';

/** Imports a file, and loads its lexer. `todos` and `warnings` read `line: message`. */
export async function importFile(path, options) {
  const imported = await importLexer(path, options);
  const listed = (wanted) =>
    imported.diagnostics.flatMap(({ severity, line, message }) =>
      severity === wanted ? `${line}: ${message}` : [],
    );
  return {
    ...imported,
    module: await loadLexer(imported.code),
    todos: listed('error'),
    warnings: listed('warning'),
  };
}

export function importText(name, text, options) {
  return importFile(scratchWithPackages({ [name]: text }).path(name), options);
}

/** Asserts that the original and the imported lexer agree on each text, and gives the number of tokens. */
export function assertAgree({ start, module, description, text: spec }, texts) {
  const original = start();
  return texts.reduce((sum, text) => {
    const { agreed, difference } = compare(original, module, description, { file: 'sample', text });
    assert.not(
      difference,
      difference &&
        `${JSON.stringify(text.slice(0, 300))}\n${diagnosticAsText(difference)}\n${spec.slice(0, 4000)}`,
    );
    return sum + agreed;
  }, 0);
}

export function assertClean({ todos, warnings, text }) {
  assert.equal([todos, warnings, compile(text).diagnostics], [[], [], []]);
}

/** A seeded source of choices. */
export function chooser(seed = seedOr(1)) {
  const below = seeded(seed);
  const pick = (list) => list[below(list.length)];
  const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
  return {
    below,
    pick,
    times,
    texts: (pieces, count = 300) => times(count, () => times(1 + below(7), () => pick(pieces)).join('')),
  };
}

/** Random texts of the pieces, which stand between `·`. */
export function textsOf(pieces, count) {
  return chooser().texts(pieces.split('·'), count);
}

/** The value of each token, after its type. */
export function valuesOf({ module }, text) {
  return Array.from(new module.Lexer(text), ({ type, value }) => [type, value]);
}

export function typesOf({ module }, text) {
  return Array.from(new module.Lexer(text), ({ type }) => type).join(' ');
}

export function failureOf(promise) {
  return promise.then(
    () => assert.unreachable(),
    ({ diagnostic }) =>
      `${diagnostic.line ? `${diagnostic.line}: ` : ''}${diagnostic.message}; ${diagnostic.hint}`,
  );
}

export function tokensOf({ module }, text) {
  return Array.from(new module.Lexer(text), (token) => `${token.type} ${token.text}`);
}
