// The shipped specs, and one for GraphQL, beside hand-written scanners, each against the part of our API that does like work.

import { inRepo } from '../support/repo.ts';
import { inputOf, lexerOf, shippedLexer } from './inputs.ts';
import { race, table } from './measure.ts';
import { writtenLexer } from './written.ts';

const INPUTS = {
  'json.json': ['indented JSON', 'dense JSON'],
  'javascript.yaml': ['code', 'commented code'],
  'css.yaml': ['bootstrap.css'],
  'graphql.yaml': ["GitHub's schema"],
};

const MATCHES = [
  ['json.json', 'scan', 'jsoncParser', 'json `scan()` / jsonc-parser'],
  ['json.json', 'next', 'jsoncParser', 'json `next()` / jsonc-parser'],
  ['javascript.yaml', 'next', 'acorn', 'javascript `next()` / acorn'],
  ['javascript.yaml', 'nextWithSkipped', 'jsTokens', 'javascript `next()`, `keepSkipped` / js-tokens'],
  ['javascript.yaml', 'scan', 'plainRules', 'javascript `scan()` / that of the code rules'],
  ['css.yaml', 'scan', 'cssTree', 'css `scan()` / css-tree'],
  ['css.yaml', 'next', 'cssTokenizer', 'css `next()` / @csstools/css-tokenizer'],
  ['graphql.yaml', 'next', 'graphql', "graphql `next()` / graphql's `Lexer`"],
];

const FILES = {
  'bootstrap.css': 'bootstrap/dist/css/bootstrap.css',
  "GitHub's schema": '@octokit/graphql-schema/schema.graphql',
};

const fileOf = (input) => (input in FILES ? inRepo(`node_modules/${FILES[input]}`) : inputOf(input));
const moduleFor = (spec) => (spec === 'graphql.yaml' ? writtenLexer(spec) : shippedLexer(spec));

export async function shipped(settings) {
  const row = (label, input, jobs) => {
    const [ours, theirs] = Object.values(race(jobs, { ...settings, verify: false }));
    return [label, input, ours.warm, theirs.warm, ours.warm / theirs.warm];
  };
  const rows = MATCHES.flatMap(([spec, contender, peer, label]) =>
    INPUTS[spec].map((input) => {
      const job = { contender, module: moduleFor(spec), file: fileOf(input) };
      const other = peer === 'plainRules' ? { module: lexerOf(input) } : { contender: peer };
      return row(label, input, [job, { ...job, ...other }]);
    }),
  );
  const twins = ['not ASCII', 'code'].map((input) => ({
    contender: 'scan',
    module: shippedLexer('javascript.yaml'),
    file: inputOf(input),
  }));
  rows.push(row('javascript `scan()` / that on the ASCII twin', 'not ASCII', twins));
  return { text: table(['', 'input', 'ours, M characters/s', 'the other', 'ratio'], rows) };
}
