import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transform } from 'sucrase';
import { codeOf } from '../support/lexers.ts';
import { inRepo } from '../support/repo.ts';

const scratch = mkdtempSync(join(tmpdir(), 'lexwright-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

export function scratchFile(name, text) {
  const path = join(scratch, name);
  if (text !== undefined) writeFileSync(path, text);
  return path;
}

/** Generates a spec's lexer as JavaScript, and gives its URL. */
export function moduleOf(name, spec) {
  const { code } = transform(codeOf(spec), { transforms: ['typescript'], disableESTransforms: true });
  return pathToFileURL(scratchFile(`${name}.mjs`, code)).href;
}

export function runScript(script, job, engine = process.execPath) {
  return JSON.parse(
    execFileSync(engine, [...(job.flags ?? []), inRepo(`test/bench/${script}`), JSON.stringify(job)], {
      encoding: 'utf8',
    }),
  );
}

/**
 * Measures jobs in turn, several times over, each time in a new process. Noise from other work on the machine only
 * ever slows a process down, so each job keeps its best figures.
 */
export function race(jobs, { rounds, engine, verify = true }) {
  const results = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) {
      const result = runScript('cell.js', { ...job, verify: verify && round === 0 }, engine);
      const best = results[name] ?? result;
      results[name] = {
        ...best,
        setup: Math.min(best.setup, result.setup),
        cold: Math.max(best.cold, result.cold),
        warm: Math.max(best.warm, result.warm),
      };
    }
  }
  return results;
}

/** The warm speed of the first job over that of the second: the median of the rounds. */
export function compare(jobs, { rounds, engine }) {
  const results = Array.from({ length: rounds }, () => runScript('pair-cell.js', { jobs }, engine));
  return results.sort((a, b) => a - b)[rounds >> 1];
}

export function geometricMean(numbers) {
  return Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);
}

export function table(head, rows) {
  const show = (cell) =>
    typeof cell === 'number' ? cell.toFixed(cell >= 20 ? 0 : cell >= 2 ? 1 : 2) : (cell ?? '');
  const cells = [head, ...rows].map((row) => head.map((_, column) => show(row[column])));
  const widths = head.map((_, column) => Math.max(4, ...cells.map((row) => row[column].length)));
  const line = (row) =>
    `| ${row.map((cell, at) => (at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]))).join(' | ')} |`;
  const rule = widths.map((width, at) => (at === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`));
  return [cells[0], rule, ...cells.slice(1)].map(line).join('\n');
}
