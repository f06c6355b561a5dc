// Times imported lexers against those that ANTLR generates for antlr4ng, alone and under the same parser.
//   npx tsx test/antlr/speed.ts <checkout of grammars-v4> [part of a path…]
import { basename, dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CharStream, CommonToken, CommonTokenStream } from 'antlr4ng';
import { globSync } from 'tinyglobby';
import { importFile } from '../import/support.ts';
import { scratchWithPackages } from '../support/scratch.ts';
import { examplesOf, grammarsOf } from './collection.ts';
import { runAntlr } from './oracle.ts';

/** Each with its parser's first rule. */
const GRAMMARS = {
  'json/JSON.g4': 'json',
  'xml/XMLLexer.g4': 'document',
  'css3/css3Lexer.g4': 'stylesheet',
  'pascal/pascal.g4': 'program',
  'sql/sqlite/SQLiteLexer.g4': 'parse',
  'verilog/verilog/VerilogLexer.g4': 'source_text',
};
const MOST_CHARACTERS = 50_000;
const MILLISECONDS = 700;

const [checkout, ...filters] = process.argv.slice(2);
if (checkout === undefined) throw new Error('give the path of a checkout of antlr/grammars-v4');

/** The best time of each. They take turns, so that all meet the same machine. */
function bestTimes(works) {
  const best = works.map(() => Infinity);
  for (
    let pass = 0, until = performance.now() + MILLISECONDS;
    pass < 5 || performance.now() < until;
    pass++
  ) {
    for (const [at, work] of works.entries()) {
      const start = performance.now();
      work();
      best[at] = Math.min(best[at], performance.now() - start);
    }
  }
  return best;
}

console.log('| grammar | `next()` | token source | lexing and parsing |\n| --- | ---: | ---: | ---: |');
for (const grammar of grammarsOf(resolve(checkout))) {
  const rule = GRAMMARS[grammar.name];
  if (!rule || (filters.length > 0 && !filters.some((filter) => grammar.name.includes(filter)))) continue;
  const name = basename(grammar.file).replace(/(Lexer)?\.g4$/, '');
  const folder = scratchWithPackages({ 'package.json': { type: 'module' } });
  runAntlr(
    globSync(`${name}{,Lexer,Parser}.g4`, { cwd: dirname(grammar.file), absolute: true }),
    folder.root,
  );
  const load = async (kind) =>
    (await import(pathToFileURL(folder.path(`${name}${kind}.ts`)).href))[name + kind];
  const [Lexer, Parser, { module: ours }] = [
    await load('Lexer'),
    await load('Parser'),
    await importFile(grammar.file),
  ];

  const theirs = (text) => new Lexer(CharStream.fromString(text));
  const adapted = (text) => ours.antlrTokenSource(text, Parser, CommonToken);
  let room = MOST_CHARACTERS;
  const texts = examplesOf(grammar).flatMap(({ text }) => {
    if (text.length > room || ours.tokenize(text, { tolerant: true }).some(({ type }) => type === 'ERROR'))
      return [];
    room -= text.length;
    return text;
  });
  if (texts.length === 0) throw new Error(`${grammar.name} has no example to time`);
  const forAll = (work) => () => texts.forEach(work);
  const lex = (open) =>
    forAll((text) => {
      for (const source = open(text); source.nextToken().type !== -1; );
    });
  const next = forAll((text) => {
    for (const lexer = new ours.Lexer(text); lexer.next(); );
  });
  const parse = (open) =>
    forAll((text) => {
      const parser = new Parser(new CommonTokenStream(open(text)));
      parser.removeErrorListeners();
      parser[rule]();
    });
  const [lexed, direct, through] = bestTimes([lex(theirs), next, lex(adapted)]);
  const [before, after] = bestTimes([parse(theirs), parse(adapted)]);
  const ratios = [(lexed / direct).toFixed(1), (lexed / through).toFixed(1), (before / after).toFixed(2)];
  console.log(`| ${[name, ...ratios].join(' | ')} |`);
}
