// Runs the *.test.ts files under test/, or those whose path holds one of the arguments.
// With --long, it runs those that have a long form, at full size: see support/suite.ts.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parseArgs, stripVTControlCharacters } from 'node:util';
import { globSync } from 'tinyglobby';

const { values, positionals: filters } = parseArgs({
  options: { long: { type: 'boolean' } },
  allowPositionals: true,
});
process.env.TEST_SUITE = values.long ? 'long' : 'quick';
const hasLongForm = (file) => /\/suite\.ts'|\bruns\(/.test(readFileSync(file, 'utf8'));
const files = globSync('test/**/*.test.ts')
  .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)))
  .filter((file) => !values.long || hasLongForm(file))
  .sort();
const totals = { passed: 0, failed: 0, skipped: 0 };

function run(file) {
  return new Promise((resolve) => {
    const child = spawn(process.execPath, ['--import', 'tsx', file], { stdio: ['ignore', 'pipe', 'pipe'] });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        output += text;
      });
    }
    child.on('close', (status) => resolve({ status, output }));
  });
}

// uvu stops at the first suite that fails, before its summary, so the counts come from each suite's "(3 / 4)".
function count(output) {
  const plain = stripVTControlCharacters(output);
  const counts = { passed: 0, failed: 0, skipped: Number(/^ +Skipped: +(\d+)$/m.exec(plain)?.[1] ?? 0) };
  for (const [, passed, total] of plain.matchAll(/ {2}\((\d+) \/ (\d+)\)$/gm)) {
    counts.passed += Number(passed);
    counts.failed += Number(total) - Number(passed);
  }
  return counts;
}

async function work() {
  for (let file = files.shift(); file; file = files.shift()) {
    const { status, output } = await run(file);
    const counts = count(output);
    const broke = status !== 0 || counts.passed + counts.skipped === 0;
    if (broke) counts.failed ||= 1;
    console.log(counts.failed ? `FAIL ${file}\n${output}` : `ok   ${file} (${counts.passed})`);
    for (const key of Object.keys(totals)) totals[key] += counts[key];
  }
}

await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, work));
if (totals.skipped > 0) console.log(`${totals.skipped} skipped`);
console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed > 0 || totals.passed === 0 ? 1 : 0;
