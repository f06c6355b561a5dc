// Lexers from npm, and inputs for them.
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { inRepo } from '../support/repo.ts';

export const inPackages = (path) => inRepo(`node_modules/${path}`);
const read = (pattern) =>
  globSync(pattern, { cwd: inRepo('node_modules'), absolute: true })
    .sort()
    .map((file) => readFileSync(file, 'utf8'));

/** No package here has a catalogue of messages, so these are made round the names of countries. */
function messages() {
  return JSON.parse(read('world-countries/countries.json')[0]).flatMap(({ name, translations, flag }) => [
    `Welcome to ${name.official} ${flag}, {user}!`,
    `{count, plural, offset:1 =0 {No flights to ${name.common}} one {# flight} other {# flights, from {price, number, ::currency/EUR}}}`,
    `{host, select, female {Elle va en ${translations.fra.common}} other {C''est '{'${translations.jpn.common}'}' le {day, date}}} }`,
  ]);
}

function statements() {
  const quoted = read('pgsql-ast-parser/src/syntax/*.spec.ts').flatMap((text) =>
    Array.from(text.matchAll(/`([^`$\\]+)`/g), ([, sql]) => sql),
  );
  return quoted.filter((sql) => /^\s*(select|insert|update|delete|create|alter|drop|with)\b/i.test(sql));
}

export const REAL_LEXERS = {
  '@messageformat/parser': {
    file: '@messageformat/parser/lib/lexer.js',
    input: 'made-up messages',
    texts: messages,
  },
  'pgsql-ast-parser': {
    file: 'pgsql-ast-parser/src/lexer.ts',
    input: 'the SQL of its tests',
    texts: statements,
  },
  '@xml-tools/parser': {
    file: '@xml-tools/parser/lib/api.js',
    input: "world-countries' XML, and flags",
    texts: () => read(['world-countries/dist/countries.xml', 'world-countries/data/a*.svg']),
  },
  '@toml-tools/lexer': {
    file: '@toml-tools/lexer/lib/api.js',
    input: "the examples of toml's tests",
    texts: () => read(['toml/test/*.toml', '!**/bad.toml']),
  },
  'java-parser': {
    file: 'java-parser/src/lexer.js',
    input: "cordova-plugin-file's Java",
    texts: () => read('cordova-plugin-file/src/android/*.java'),
  },
  jsonlint: {
    file: 'jsonlint/src/jsonlint.l',
    input: "world-countries' JSON",
    texts: () => read('world-countries/dist/countries.json'),
  },
};
