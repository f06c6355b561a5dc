// Compiles real patterns in both orders, and lexes with each beside its RegExp.
import { isDeepStrictEqual } from 'node:util';
import { transform } from 'sucrase';
import { compile } from '../../generator/index.ts';
import { referenceLex } from '../support/reference-lexer.ts';
import { textsFor } from './patterns-corpus.ts';

export const LEAST_SHARE = 0.95;

const ORDERS = ['first', 'longest'];
const BATCH = 20;
const TEXTS = 12;

const CAUSES = [
  ['a back-reference to a group with too many texts', /can take more than|once it is written out/],
  ['a back-reference to a group in a lookaround or a repeat', /inside a lookahead|in a repeat/],
  ['an automaton that is too large', /too complex|too large/],
  ['a lookbehind without a bound', /can look back/],
  ['only assertions keep it from matching empty text', /empty text/],
];

const modeOf = (rule) => [
  { name: 'MATCH', ...rule },
  { name: 'OTHER', fallback: true },
];

function matchesEmpty({ pattern, ignoreCase }, texts) {
  const everywhere = new RegExp(pattern, ignoreCase ? 'gimu' : 'gmu');
  return ['', ...texts].some((text) => [...text.matchAll(everywhere)].some(([match]) => match === ''));
}

/** One lexer for many patterns, with a mode for each. Those that are refused get a `refusal` and are left out. */
function codeFor(entries, order) {
  const taken = entries.filter((entry) => !entry.refusal);
  if (taken.length === 0) return undefined;
  const lines = taken.map(({ rule, mode }) => `"${mode}": ${JSON.stringify(modeOf(rule))}`);
  const spec = `{ "order": "${order}", "modes": {\n${lines.join(',\n')}\n} }`;
  const { code, diagnostics } = compile(spec, { filename: 'batch.json' });
  for (const { severity, line, message, hint } of diagnostics) {
    const entry = taken[line - 2];
    if (severity === 'error') entry.refusal ??= { message, hint };
    else if (/quadratic/.test(message)) entry.mayBeQuadratic = true;
  }
  return code ?? codeFor(taken, order);
}

/** Unlike an imported module, this one is freed after use. */
function load(code) {
  const exports = {};
  new Function(
    'exports',
    transform(code, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code,
  )(exports);
  return exports;
}

function compare(entries, order) {
  const code = codeFor(entries, order);
  const lexer = code && load(code);
  for (const entry of entries.filter(({ refusal }) => !refusal)) {
    for (const text of entry.texts) {
      const { tokens } = referenceLex({ order, modes: { main: modeOf(entry.rule) } }, text);
      entry.matches += tokens.filter(({ type }) => type === 'MATCH').length;
      if (!isDeepStrictEqual(lexer.tokenize(text, { mode: entry.mode }), tokens))
        entry.wrong ??= { order, text };
    }
  }
}

/** What came of each of `rules` whose RegExp takes empty text nowhere in the texts made from it. */
export function tryPatterns(rules) {
  const entries = rules
    .map((rule, at) => ({ rule, mode: `m${at}`, texts: textsFor(rule, TEXTS), matches: 0 }))
    .filter(({ rule, texts }) => !matchesEmpty(rule, texts));
  for (let from = 0; from < entries.length; from += BATCH) {
    for (const order of ORDERS) compare(entries.slice(from, from + BATCH), order);
  }
  const compiled = entries.filter(({ refusal }) => !refusal);
  const refused = entries.filter(({ refusal }) => refusal);
  const causes = new Map();
  for (const { refusal } of refused) {
    const [cause] = CAUSES.find(([, wording]) => wording.test(refusal.message)) ?? [refusal.message];
    causes.set(cause, (causes.get(cause) ?? 0) + 1);
  }
  return {
    total: entries.length,
    compiled,
    refused,
    causes: [...causes].sort((a, b) => b[1] - a[1]),
    wrong: compiled.filter(({ wrong }) => wrong),
    matches: compiled.reduce((sum, { matches }) => sum + matches, 0),
  };
}
