// What assertions and `order: first` cost a lexer, and what counted repeats cost the generator.

import { buildPackage, generationTime } from './costs.ts';
import { inputOf } from './inputs.ts';
import { compare, moduleOf, race, scratchFile, table } from './measure.ts';
import { RULES, WORKLOADS } from './rules.js';

const { raw } = String;
const code = (pattern) => `\`${pattern.replaceAll('|', '\\|')}\``;

// The workload, the rule to respell, and its spelling. The plain one is the benchmark's own unless given.
const SPELLINGS = [
  ['commented code', 'BLOCK_COMMENT', raw`/\*(?:[^*]|\*(?!/))*\*/`],
  ['commented code', 'BLOCK_COMMENT', raw`/\*(?:(?!\*/)[^])*\*/`],
  ['dense JSON', 'STRING', raw`"(?:(?!["\\]).)*(?:\\.(?:(?!["\\]).)*)*"`],
  ['code', 'STRING', raw`(["'])(?:(?!\1)[^\\\n]|\\.)*\1`],
];

// A pattern, and the exit status of generating it.
const COUNTED = [
  [raw`[\w-]{1,30}-[\w-]{1,30}`, 0],
  [raw`\w{0,20}\d\w{0,20}`, 0],
  ['[xy]{0,15}x[xy]{0,15}', 0],
  [raw`https?://(www\.)?[-\w@:%.+~#=]{1,256}\.[a-zA-Z0-9()]{1,6}\b[-\w()@:%+.~#?&/=]*`, 0],
  ['(a|b)*a(a|b){30}', 2],
];

/** `scan()` with a changed spec, over that with the workload's own rules. */
export function ratio(workload, change, settings, tokens = undefined) {
  const { rules } = WORKLOADS[workload];
  const plain = { tokens: tokens ?? RULES[rules] };
  const jobOf = (spec, at) => ({
    contender: 'scan',
    file: inputOf(workload),
    module: moduleOf(`spelling${at}`, spec),
  });
  const jobs = [change(plain), plain].map(jobOf);
  const results = race(jobs, { rounds: 1 });
  if (results[0].digest !== results[1].digest) throw new Error(`the spellings differ on ${workload}`);
  return compare(jobs, settings);
}

export async function patterns(settings) {
  const speeds = SPELLINGS.map(([workload, name, pattern]) => {
    const respell = ({ tokens }) => ({
      tokens: tokens.map((rule) => (rule.name === name ? { ...rule, pattern } : rule)),
    });
    return [code(pattern), workload, ratio(workload, respell, settings)];
  });
  speeds.push(['`order: first`', 'code', ratio('code', (spec) => ({ ...spec, order: 'first' }), settings)]);
  buildPackage();
  const times = COUNTED.map(([pattern, status]) => {
    const spec = scratchFile('counted.json', JSON.stringify({ tokens: [{ name: 'A', pattern }] }));
    return [code(pattern) + (status === 0 ? '' : ', refused'), generationTime(spec, settings, status)];
  });
  return {
    text: [
      table(['spelling', 'input', '`scan()` / that of the plain spelling'], speeds),
      table(['pattern', 'seconds to generate'], times),
    ].join('\n\n'),
  };
}
