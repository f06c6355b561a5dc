// Imports every grammar of a checkout of antlr/grammars-v4, and compares its tokens with antlr4ng's on the examples.
//   npx tsx test/antlr/grammars-v4.ts <checkout> [part of a path…] [--cache <folder>] [--specs <folder>]
// --cache keeps ANTLR's answers for the next run, and --specs keeps the imported specs.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CommonToken } from 'antlr4ng';
import { compile } from '../../generator/compile.ts';
import { importLexer } from '../../generator/import/import.ts';
import { loadLexer } from '../../generator/project/load-lexer.ts';
import { Failure } from '../../generator/project/report.ts';
import {
  answersOf,
  buildOriginals,
  digestOfTokens,
  examplesOf,
  grammarsOf,
  madeUpTexts,
  originalOf,
} from './collection.ts';
import { differenceOf, interpreterOf, numbersOf, originalTokens, vocabularyOf } from './oracle.ts';

const { values, positionals } = parseArgs({
  options: { cache: { type: 'string' }, specs: { type: 'string' } },
  allowPositionals: true,
});
const [checkout, ...filters] = positionals;
if (checkout === undefined) throw new Error('give the path of a checkout of antlr/grammars-v4');
const cache = values.cache ?? mkdtempSync(join(tmpdir(), 'lexwright-'));
const grammars = grammarsOf(resolve(checkout)).filter(
  ({ name }) => filters.length === 0 || filters.some((filter) => name.includes(filter)),
);

const outcomes = new Map();
const totals = {
  'grammars with examples': 0,
  'made-up texts': 0,
  'refused for nesting or more': 0,
  examples: 0,
  'with a lexical error': 0,
  tokens: 0,
};
const most = {};
function noteMost(what, amount, { name }) {
  if (!(most[what]?.amount >= amount)) most[what] = { amount: Math.round(amount), name };
}

/** The lesser of clock and CPU time, in ms. */
async function timed(work) {
  const [before, start] = [process.cpuUsage(), performance.now()];
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return [result, Math.min(performance.now() - start, (user + system) / 1000)];
}

function causeOf(todos) {
  const has = (sign) => todos.some(({ message }) => sign.test(message));
  if (has(/its (predicate|action) is code/)) return 'predicates or actions';
  if (has(/extends|@members/)) return 'a base class or members';
  return has(/it nests/) ? 'nesting that needs backtracking' : 'other things left to do';
}

/** Gives a line for each example whose tokens differ. */
async function compare(grammar, original, spec, code) {
  const { antlrTokenSource } = await loadLexer(code);
  const vocabulary = vocabularyOf(original);
  const examples = examplesOf(grammar);
  const answers = answersOf(original, examples, cache);
  if (answers.some((answer) => answer !== null)) totals['grammars with examples']++;
  const ofExamples = examples.flatMap(({ path, text }, at) => {
    totals[answers[at] === null ? 'with a lexical error' : 'examples']++;
    if (answers[at] === null) return [];
    const found = numbersOf(antlrTokenSource(text, vocabulary, CommonToken, { tolerant: true }));
    totals.tokens += found.length / 6;
    if (digestOfTokens(found) === answers[at]) return [];
    return `${relative(checkout, path)}: ${differenceOf(originalTokens(interpreterOf(original)(text)), found, text)}`;
  });
  const open = interpreterOf(original);
  const ofMadeUp = madeUpTexts(grammar).flatMap((text) => {
    const expected = originalTokens(open(text));
    if (!expected) return [];
    try {
      const difference = differenceOf(
        expected,
        numbersOf(antlrTokenSource(text, vocabulary, CommonToken)),
        text,
      );
      totals['made-up texts']++;
      return difference ? `${JSON.stringify(text)}: ${difference}` : [];
    } catch (error) {
      if (!/\b(more|until):/.test(spec)) return `${JSON.stringify(text)}: ${error.message}`;
      totals['refused for nesting or more']++;
      return [];
    }
  });
  return [...ofExamples, ...ofMadeUp];
}

async function judge(grammar) {
  const [{ text, code, diagnostics }, importTime] = await timed(() => importLexer(grammar.file));
  if (values.specs) {
    mkdirSync(values.specs, { recursive: true });
    writeFileSync(join(values.specs, `${grammar.name.replace(/[\\/]/g, '-')}.yaml`), text);
  }
  const [compiled, generateTime] = await timed(() => compile(text));
  noteMost('ms to import', importTime, grammar);
  noteMost('ms to generate', generateTime, grammar);
  noteMost('bytes of code', code.length, grammar);
  const messagesOf = (list) => list.slice(0, 3).map(({ line, message }) => `${line}: ${message}`);
  const warnings = messagesOf(compiled.diagnostics);
  const todos = diagnostics.filter(({ severity }) => severity === 'error');
  if (todos.length > 0) return [causeOf(todos), [...messagesOf(todos), ...warnings]];
  if (warnings.length > 0) return ['WRONG: the spec has warnings', warnings];
  const original = originalOf(grammar, cache);
  if (original === '') return ['refused by ANTLR', []];
  const differences = await compare(grammar, original, text, code);
  return differences.length > 0 ? ['WRONG: tokens differ', differences.slice(0, 3)] : ['exact', []];
}

buildOriginals(grammars, cache);
for (const grammar of grammars) {
  const [outcome, details] = await judge(grammar).catch((error) =>
    error instanceof Failure ? ['not imported', [error.message]] : ['WRONG: it throws', [error.stack]],
  );
  outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
  if (outcome !== 'exact') console.log([`${grammar.name}: ${outcome}`, ...details].join('\n    '));
}
console.log({ grammars: grammars.length, ...Object.fromEntries(outcomes) }, totals, most);
if (!values.cache) rmSync(cache, { recursive: true });
process.exitCode = [...outcomes.keys()].some((outcome) => outcome.startsWith('WRONG')) ? 1 : 0;
