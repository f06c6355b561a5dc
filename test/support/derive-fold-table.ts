// Rewrites generator/charset/fold-table.ts after regenerate-unicode-properties has moved to a new Unicode version.
// Install @unicode/unicode-<that version> in any folder, then: npx tsx test/support/derive-fold-table.ts <folder>
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import version from 'regenerate-unicode-properties/unicode-version.js';

const data = resolve(process.argv[2] ?? '.', `node_modules/@unicode/unicode-${version}/Case_Folding`);
const folds = [];
// Simple case folding is the mappings of status C (common) and S (simple).
for (const status of ['C', 'S']) {
  folds.push(...(await import(pathToFileURL(`${data}/${status}/code-points.mjs`).href)).default);
}

const runs = [];
for (const [from, to] of folds.sort(([a], [b]) => a - b)) {
  const run = runs.at(-1);
  const step = from - run?.last;
  if (run?.shift === to - from && (run.first === run.last ? step <= 2 : step === run.step)) {
    Object.assign(run, { last: from, step });
  } else {
    runs.push({ first: from, last: from, step: 1, shift: to - from });
  }
}

const hex = (codePoint) => `0x${codePoint.toString(16)}`;
const cells = runs.map(({ first, last, step, shift }) => `[${hex(first)}, ${hex(last)}, ${step}, ${shift}],`);
const rows = [];
while (cells.length > 0) rows.push(`  ${cells.splice(0, 3).join(' ')}`);
writeFileSync(
  new URL('../../generator/charset/fold-table.ts', import.meta.url),
  `// Derived from Unicode's CaseFolding.txt by test/support/derive-fold-table.ts. Do not edit.
export const FOLD_VERSION = '${version}';

/** Every \`step\`th code point from \`first\` to \`last\` folds to itself plus \`shift\`. */
// biome-ignore format: a table
export const FOLD_RUNS: readonly (readonly [first: number, last: number, step: number, shift: number])[] = [
${rows.join('\n')}
];
`,
);
