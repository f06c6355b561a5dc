import { readFileSync } from 'node:fs';
import { parse, tokTypes, version } from 'acorn';
import { Lexer } from '../../generated/javascript.ts';

const FILES = [
  'lodash/lodash.js',
  'typescript/lib/typescript.js',
  'lodash/lodash.min.js',
  'pyodide/pyodide.asm.mjs',
  'pyodide/pyodide.mjs',
  'chevrotain/lib/chevrotain.mjs',
  'chevrotain/lib/chevrotain.min.mjs',
  'handlebars/dist/handlebars.js',
  'handlebars/dist/handlebars.min.js',
  'rollup/dist/es/shared/node-entry.js',
  'vite/dist/node/chunks/node.js',
  'fast-check/lib/fast-check.js',
];

const ACORN_CLASSES = new Map([
  [tokTypes.name, 'word'],
  [tokTypes.privateId, 'private name'],
  [tokTypes.num, 'number'],
  [tokTypes.string, 'string'],
  [tokTypes.regexp, 'regex'],
  [tokTypes.template, 'template text'],
  [tokTypes.invalidTemplate, 'template text'],
]);

const OUR_CLASSES = new Map([
  ['IDENT', 'word'],
  ['PRIVATE_NAME', 'private name'],
  ['NUMBER', 'number'],
  ['BIGINT', 'number'],
  ['STRING', 'string'],
  ['REGEX', 'regex'],
  ['TEMPLATE_TEXT', 'template text'],
]);

/** The tree, tokens and comments of acorn's parser, reading a module or else a script. Nothing if it is neither. */
export function acornParse(source) {
  for (const sourceType of ['module', 'script']) {
    const [tokens, comments] = [[], []];
    // The empty ones are the end of the input and the gaps in `${a}${b}`.
    const onToken = ({ type, start, end }) => {
      const kind = ACORN_CLASSES.get(type) ?? (type.keyword ? 'word' : 'punctuator');
      if (end > start) tokens.push({ kind, start, end, isKeyword: type.keyword !== undefined });
    };
    try {
      const options = { ecmaVersion: 'latest', sourceType, allowReturnOutsideFunction: true };
      return { tree: parse(source, { ...options, onToken, onComment: comments }), tokens, comments };
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }
  return undefined;
}

function classOf({ type, text }) {
  return OUR_CLASSES.get(type) ?? (type === text.toUpperCase() ? 'word' : 'punctuator');
}

/** Describes the first token whose span or class is not the expected one, if there is any. */
export function firstDifference(source, expected) {
  const lexer = new Lexer(source);
  const show = (token) =>
    token
      ? `${token.kind} ${JSON.stringify(source.slice(token.start, token.end))} at ${token.start}`
      : 'the end';
  try {
    for (const theirs of [...expected, undefined]) {
      const token = lexer.next();
      const ours = token && { kind: classOf(token), start: token.offset, end: token.end };
      if (ours?.kind !== theirs?.kind || ours?.start !== theirs?.start || ours?.end !== theirs?.end) {
        return `acorn has ${show(theirs)}, the lexer ${show(ours)}`;
      }
    }
  } catch (error) {
    if (error.name !== 'LexError') throw error;
    return error.message;
  }
  return undefined;
}

export function compareFiles(choose = (all) => all) {
  return choose(FILES).map((file) => {
    const source = readFileSync(new URL(`../../node_modules/${file}`, import.meta.url), 'utf8');
    const expected = acornParse(source)?.tokens;
    if (!expected) throw new Error(`acorn cannot parse ${file}`);
    return { file, tokens: expected.length, difference: firstDifference(source, expected) };
  });
}

export async function measure() {
  const results = compareFiles();
  return {
    language: 'javascript',
    oracle: `the parser of acorn ${version}`,
    unit: 'files',
    agreed: results.filter(({ difference }) => difference === undefined).length,
    total: results.length,
    tokens: results.reduce((sum, { tokens }) => sum + tokens, 0),
  };
}
