// The grammars and examples of a checkout of antlr/grammars-v4, and ANTLR's answers, which are kept on disk.
import { createHash } from 'node:crypto';
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { itemsOf } from '../../generator/import/antlr/grammar.ts';
import { loadLexer } from '../../generator/import/antlr/load.ts';
import { soundTexts } from '../../generator/import/antlr/samples.ts';
import { chooser } from '../import/support.ts';
import { interpreterOf, lexerDataIn, originalTokens, runAntlr } from './oracle.ts';

const BATCH = 30;
/** Beside an example stand files with the tree, errors or profile that it should give. */
const NO_EXAMPLE = /\.(tree|errors|trq|ipt)$/;

/** Each lexer grammar and combined grammar in a folder that the collection builds, by its `desc.xml` or `pom.xml`. */
export function grammarsOf(checkout) {
  const folders = [...new Set(globSync('**/{desc,pom}.xml', { cwd: checkout, absolute: true }).map(dirname))];
  return folders.sort().flatMap((folder) => {
    const path = join(folder, 'desc.xml');
    const description = existsSync(path) ? readFileSync(path, 'utf8') : '';
    const values = (tag) =>
      Array.from(description.matchAll(RegExp(`<${tag}>(.*?)<`, 'g')), ([, text]) => text);
    const [lib] = values('imports').map((other) => resolve(folder, other));
    const encoding = values('file-encoding').length > 0 ? 'latin1' : 'utf8';
    const inputs = ['examples', ...values('inputs')];
    return globSync('*.g4', { cwd: folder, absolute: true })
      .sort()
      .filter((file) => /^\s*(lexer\s+)?grammar\s+\w+\s*;/m.test(readFileSync(file, 'utf8')))
      .map((file) => ({ name: relative(checkout, file), file, lib, encoding, inputs }));
  });
}

export function examplesOf({ file, inputs, encoding }) {
  return globSync(inputs, { cwd: dirname(file), absolute: true })
    .filter((path) => !NO_EXAMPLE.test(path) && statSync(path).isFile())
    .sort()
    .map((path) => ({ path, text: readFileSync(path, encoding) }));
}

/** Texts made of a grammar's own tokens, which reach rules that its examples do not, if it has any. */
export function madeUpTexts({ file }) {
  const { rules } = loadLexer(file, readFileSync(file, 'utf8'));
  const bodies = new Map(rules.map(({ name, body }) => [name, body]));
  const { below, pick, times } = chooser(1);
  const isWord = ({ body }) => itemsOf(body).every(({ kind }) => kind === 'chars');
  const tokens = rules.filter(({ isFragment }) => !isFragment);
  const others = tokens.filter((rule) => !isWord(rule));
  const chosen = new Set([
    ...times(40, () => pick(tokens)),
    ...times(others.length > 0 ? 100 : 0, () => pick(others)),
  ]);
  const pieces = Array.from(chosen, ({ body }) => [...soundTexts(body, bodies)]);
  return times(300, () => times(1 + below(4), () => pick(pick(pieces))).join(''));
}

const digestOf = (data) => createHash('sha1').update(data).digest('hex');

export const digestOfTokens = (numbers) => digestOf(Int32Array.from(numbers));

const pathOf = (cache, { name, file }) =>
  join(cache, `${digestOf(name + readFileSync(file, 'utf8'))}.interp`);

/** Has ANTLR build the grammars that the cache lacks. It is slow to start, so it gets many at a time. */
export function buildOriginals(grammars, cache) {
  mkdirSync(cache, { recursive: true });
  const lacking = () => grammars.filter((grammar) => !existsSync(pathOf(cache, grammar)));
  const build = (batch) => {
    const out = mkdtempSync(join(cache, 'out-'));
    const options = ['-Dlanguage=TypeScript', '--lib', batch[0].lib ?? dirname(batch[0].file)];
    // ANTLR makes code of a command with a capital, as in `-> Channel(X)`, and its interpreter runs no code.
    const files = batch.map(({ file }) => {
      const text = readFileSync(file, 'utf8').replace(/(?<=-> )C(?=hannel\()/g, 'c');
      writeFileSync(join(out, basename(file)), text);
      return join(out, basename(file));
    });
    const log = runAntlr(files, out, options);
    appendFileSync(join(cache, 'antlr.log'), log);
    for (const grammar of batch) {
      const data = lexerDataIn(out, grammar.file);
      if (data || batch.length === 1) writeFileSync(pathOf(cache, grammar), data ?? '');
    }
    rmSync(out, { recursive: true });
  };
  for (let left = lacking(); left.length > 0; left = lacking()) {
    // What two grammars write or import must not have one name.
    const nameOf = ({ file }) => basename(file).replace(/(Lexer)?\.g4$/, '');
    const plain = left.filter(({ file }) => !/^import /m.test(readFileSync(file, 'utf8')));
    const batch = [...new Map(plain.slice(0, BATCH).map((grammar) => [nameOf(grammar), grammar])).values()];
    if (batch.length > 0) build(batch);
    const stopped = batch.length > 0 ? batch.find((grammar) => lacking().includes(grammar)) : left[0];
    if (stopped) build([stopped]);
  }
}

/** The data of ANTLR's lexer, which is empty if ANTLR refuses the grammar. */
export const originalOf = (grammar, cache) => readFileSync(pathOf(cache, grammar), 'utf8');

/** For each example the digest of ANTLR's tokens, or `null` if it has a lexical error. */
export function answersOf(original, examples, cache) {
  const path = join(
    cache,
    `${digestOf([original, ...examples.map(({ text }) => digestOf(text))].join())}.json`,
  );
  if (!existsSync(path)) {
    const open = interpreterOf(original);
    const answers = examples.map(({ text }) => {
      const numbers = originalTokens(open(text));
      return numbers ? digestOfTokens(numbers) : null;
    });
    writeFileSync(path, JSON.stringify(answers));
  }
  return JSON.parse(readFileSync(path, 'utf8'));
}
