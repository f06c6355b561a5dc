import { transform } from 'sucrase';
import { build } from '../../generator/compile.ts';
import { formatDiagnostic } from '../../generator/diagnostics/format.ts';
import { DEFAULT_TUNING } from '../../generator/plan/tuning.ts';

/** Tunings that between them force every shape of code that the planner can choose, and borders of the ring. */
export const SHAPES = {
  default: DEFAULT_TUNING,
  tables: { ...DEFAULT_TUNING, totalSize: 0, promoteLiterals: false, sampledHashClashes: 0 },
  deep: {
    ...DEFAULT_TUNING,
    branchSize: 200,
    sampledHashClashes: 0,
    wordStarts: 1,
    trieSize: 0,
    blockBits: 0,
  },
  words: { ...DEFAULT_TUNING, wordStarts: 1, blockBits: 3 },
  shallow: { ...DEFAULT_TUNING, branchSize: 6, promoteLiterals: false, blockBits: 1 },
};

export function codeOf(spec, tuning = DEFAULT_TUNING) {
  const { code, diagnostics } = build(spec, {}, tuning);
  if (code === undefined) throw new Error(diagnostics.map((found) => formatDiagnostic(found)).join('\n'));
  return code;
}

const scripts = new Map();

/** Most declarations are the same in all lexers, so each has its types taken out once. */
function scriptOf(declaration) {
  if (!scripts.has(declaration)) {
    const { code } = transform(declaration, { transforms: ['typescript'], disableESTransforms: true });
    scripts.set(declaration, code);
  }
  return scripts.get(declaration);
}

/** The exports of a spec's lexer. As a function it loads in a fraction of the time of a module, and can be freed. */
export async function lexerOf(spec, tuning = DEFAULT_TUNING) {
  const names = [];
  const script = codeOf(spec, tuning)
    .split(/(?<=^\}\n)/m)
    .map(scriptOf)
    .join('')
    .replace(/^export (?=(?:const|class|function) (\w+))/gm, (_, name) => names.push(name) && '');
  return new Function(`'use strict';${script}\nreturn { ${names} };`)();
}

export function pairs(tokens) {
  return tokens.map(({ type, text }) => [type, text]);
}

/** The tokens that `lex` pushes, and the `LexError` that ends it, as plain data. */
export function outcomeOf(lex) {
  const tokens = [];
  try {
    lex(tokens);
    return { tokens };
  } catch (error) {
    if (error.name !== 'LexError') throw error;
    const { message, offset, line, col } = error;
    return { tokens: [...tokens, ...error.tokens], error: { message, offset, line, col } };
  }
}

export function lexWhole({ Lexer }, input, options) {
  return outcomeOf((tokens) => {
    for (const token of new Lexer(input, options)) tokens.push(token);
  });
}

export function lexChunks({ ChunkLexer }, chunks, options) {
  return outcomeOf((tokens) => {
    const lexer = new ChunkLexer(options);
    for (const chunk of chunks) for (const token of lexer.write(chunk)) tokens.push(token);
    for (const token of lexer.end()) tokens.push(token);
  });
}

/** Cuts a string or bytes into pieces whose sizes go round `sizes`. */
export function cut(whole, sizes) {
  const chunks = [];
  for (let from = 0; from < whole.length; from += chunks.at(-1).length) {
    chunks.push(whole.slice(from, from + sizes[chunks.length % sizes.length]));
  }
  return chunks;
}
