// ANTLR's own answers. The antlr-ng command writes a grammar's automaton, and antlr4ng's interpreter runs it, with the
// same code as a generated lexer does.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ATNDeserializer, CharStream, LexerInterpreter, Vocabulary } from 'antlr4ng';

const COMMAND = fileURLToPath(new URL('../../node_modules/antlr-ng/dist/cli/runner.js', import.meta.url));

/** Gives what it prints. It stops at the first grammar that has an error. */
export function runAntlr(files, out, options = ['-Dlanguage=TypeScript']) {
  const args = [COMMAND, ...options, '-o', out, '--', ...files];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1e9 });
  return stdout + stderr;
}

/** The automaton and names of a grammar's lexer, if the command has written them. */
export function lexerDataIn(out, file) {
  const paths = ['Lexer', ''].map((suffix) => join(out, `${basename(file, '.g4')}${suffix}.interp`));
  const path = paths.find(existsSync);
  return path && readFileSync(path, 'utf8');
}

function linesOf(data, heading) {
  const lines = data.split('\n');
  const from = lines.indexOf(`${heading}:`) + 1;
  return lines.slice(from, [...lines, ''].indexOf('', from));
}

/** The names that a generated parser would have. */
export function vocabularyOf(data) {
  const namesOf = (kind) =>
    linesOf(data, `token ${kind} names`).map((name) =>
      name === 'null' ? null : name.replace(/\\([\\'])/g, '$1'),
    );
  return { literalNames: namesOf('literal'), symbolicNames: namesOf('symbolic') };
}

class Stop extends Error {}

/** Makes the lexer once, so that its DFA stays warm from one text to the next. */
export function interpreterOf(data) {
  const atn = new ATNDeserializer().deserialize(JSON.parse(linesOf(data, 'atn')[0]));
  const lexer = new LexerInterpreter('', Vocabulary.EMPTY_VOCABULARY, [], [], [], atn, null);
  lexer.removeErrorListeners();
  lexer.notifyListeners = () => {
    throw new Stop();
  };
  // An empty match that changes nothing is taken for ever.
  const { interpreter } = lexer;
  const match = interpreter.match.bind(interpreter);
  let [place, matchesThere] = [-1, 0];
  const guardedMatch = (input, mode) => {
    matchesThere = input.index === place ? matchesThere + 1 : 0;
    place = input.index;
    if (matchesThere > 100) throw new Stop();
    return match(input, mode);
  };
  return (text, { guarded = true } = {}) => {
    place = -1;
    interpreter.match = guarded ? guardedMatch : match;
    lexer.inputStream = CharStream.fromString(text);
    return lexer;
  };
}

/** The same as `numbersOf`, but nothing if ANTLR has an error or never ends. */
export function originalTokens(source) {
  try {
    return numbersOf(source);
  } catch (error) {
    if (error instanceof Stop || error.message === 'Empty Stack') return undefined;
    throw error;
  }
}

const FIELDS = ['type', 'channel', 'start', 'stop', 'line', 'column'];

/** The fields of each token of a token source, up to and with the first EOF. */
export function numbersOf(source) {
  const numbers = [];
  for (let token; token?.type !== -1; ) {
    token = source.nextToken();
    numbers.push(token.type, token.channel, token.start, token.stop, token.line, token.column);
  }
  return numbers;
}

/** Says where two such lists first differ. */
export function differenceOf(expected, found, text) {
  const at = expected.findIndex((number, index) => number !== found[index]);
  if (at < 0) return undefined;
  const from = at - (at % FIELDS.length);
  const describe = (numbers) => {
    const token = Object.fromEntries(FIELDS.map((field, index) => [field, numbers[from + index]]));
    return JSON.stringify({
      ...token,
      text: [...text]
        .slice(token.start, token.stop + 1)
        .join('')
        .slice(0, 60),
    });
  };
  return `ANTLR gives ${describe(expected)}, and the spec ${describe(found)}`;
}
