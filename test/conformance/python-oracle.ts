import { readFileSync } from 'node:fs';
import { loadPyodide } from 'pyodide';
import { tokenize } from '../../generated/python.ts';

const pyodide = await loadPyodide();
pyodide.runPython(readFileSync(new URL('python-oracle.py', import.meta.url), 'utf8'));
const [facts, read, tokensOf] = ['facts', 'read', 'tokens'].map((name) => pyodide.globals.get(name));
const { version, keywords, files } = JSON.parse(facts());
const KEYWORDS = new Set(keywords);

/** Whether CPython's parser takes the source. It refuses much that tokenize lets pass. */
export const parses = pyodide.globals.get('parses');

/** Python reads a lone CR as a line break, but the tokenize module leaves that to whoever opens the file. */
function withoutLoneCr(text) {
  return text.replace(/\r(?!\n)/g, '\n');
}

/** Joins the pieces of each stretch of f-string or t-string text, which may be cut anywhere. */
function joinMiddles(tokens) {
  const joined = [];
  for (const token of tokens) {
    if (!token.type.endsWith('_MIDDLE')) joined.push(token);
    else if (joined.at(-1).type === token.type) joined.at(-1).text += token.text;
    else if (token.text !== '') joined.push(token);
  }
  return joined;
}

function typeOf(type, text) {
  if (type === 'NAME' && KEYWORDS.has(text)) return text.toUpperCase();
  return type === 'OP' && text === '<>' ? 'NOTEQUAL' : type;
}

/** The tokens of CPython's tokenize, with columns counted as ours are, or else its error. */
export function cpython(original) {
  const source = withoutLoneCr(original);
  const { tokens, error } = JSON.parse(tokensOf(source));
  if (error) return { error };
  const lines = source.split('\n');
  const hasAstral = /[^\0-\uffff]/u.test(source);
  const place = (line, col) => {
    // The last DEDENTs stand on a line of their own even if the input has no such line.
    if (line > lines.length) return { line: lines.length, col: lines.at(-1).length + 1 };
    return { line, col: 1 + (hasAstral ? [...lines[line - 1]].slice(0, col).join('').length : col) };
  };
  const kept = tokens.filter(([type]) => type !== 'NL' && type !== 'ENDMARKER');
  return {
    tokens: joinMiddles(
      kept.map(([type, text, line, col]) => ({ type: typeOf(type, text), text, ...place(line, col) })),
    ),
  };
}

/** The same from the generated lexer. CPython gives a doubled brace as a single one. */
export function lexwright(source) {
  try {
    const tokens = tokenize(source).map(({ type, text, line, col }) => {
      return { type, text: text === '{{' || text === '}}' ? text[0] : withoutLoneCr(text), line, col };
    });
    return { tokens: joinMiddles(tokens) };
  } catch (error) {
    if (error.name !== 'LexError') throw error;
    return { error: error.reason };
  }
}

function show(token) {
  return token ? `${token.type} ${JSON.stringify(token.text)} at ${token.line}:${token.col}` : 'the end';
}

/** Describes the first difference between two outcomes, if there is any. Any two errors agree. */
export function firstDifference(theirs, ours) {
  if (theirs.error && ours.error) return undefined;
  if (theirs.error) return `only CPython refuses it: ${theirs.error}`;
  if (ours.error) return `only the lexer refuses it: ${ours.error}`;
  for (let at = 0; at <= theirs.tokens.length; at++) {
    const [expected, actual] = [theirs.tokens[at], ours.tokens[at]];
    if (['type', 'text', 'line', 'col'].some((key) => expected?.[key] !== actual?.[key])) {
      return `CPython has ${show(expected)}, the lexer ${show(actual)}`;
    }
  }
  return undefined;
}

export function compareLibrary(choose = (all) => all) {
  return choose(files).map((file) => {
    const source = read(file);
    const expected = cpython(source);
    return { file, tokens: expected.tokens.length, difference: firstDifference(expected, lexwright(source)) };
  });
}

export async function measure() {
  const results = compareLibrary();
  return {
    language: 'python',
    oracle: `tokenize of CPython ${version}`,
    unit: 'files',
    agreed: results.filter(({ difference }) => difference === undefined).length,
    total: results.length,
    tokens: results.reduce((sum, { tokens }) => sum + tokens, 0),
  };
}
