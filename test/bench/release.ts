// Today's lexers beside those of another checkout of this repository, whose path is in RELEASE.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inputOf, lexerOf } from './inputs.ts';
import { compare, geometricMean, scratchFile, table } from './measure.ts';
import { RULES, WORKLOADS } from './rules.js';
import { smallInputs } from './speed.ts';

function releasedLexer(checkout, workload) {
  const { rules } = WORKLOADS[workload];
  const spec = scratchFile(`${rules}.json`, JSON.stringify({ tokens: RULES[rules] }));
  const args = ['generator/cli/main.ts', 'generate', spec, '--ext', 'mjs', '--out', scratchFile('release')];
  execFileSync(process.execPath, ['--import', 'tsx', ...args], { cwd: checkout });
  return pathToFileURL(join(scratchFile('release'), `${rules}.mjs`)).href;
}

export async function release(settings) {
  const checkout = process.env.RELEASE;
  if (!checkout) return { skipped: 'Set RELEASE to the path of an installed checkout.' };
  const engine = process.env.ENGINE;
  const rows = [['`scan()`'], ['`next()`'], ['`next()`, inputs of 1 KB']];
  for (const workload of Object.keys(WORKLOADS)) {
    const modules = [lexerOf(workload), releasedLexer(checkout, workload)];
    const whole = { file: inputOf(workload) };
    const jobs = [
      { contender: 'scan', ...whole },
      { contender: 'next', ...whole },
      { contender: 'next', ...(await smallInputs(workload)) },
    ];
    for (const [at, job] of jobs.entries()) {
      rows[at].push(
        compare(
          modules.map((module) => ({ ...job, module })),
          { ...settings, engine },
        ),
      );
    }
  }
  const head = ['today / that checkout', ...Object.keys(WORKLOADS), 'geometric mean'];
  return {
    text: table(
      head,
      rows.map((row) => [...row, geometricMean(row.slice(1))]),
    ),
  };
}
