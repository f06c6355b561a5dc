// What a `TokenDocument` costs to open, to type in and to keep.

import { readFileSync } from 'node:fs';
import { inRepo } from '../support/repo.ts';
import { inputOf } from './inputs.ts';
import { moduleOf, runScript, table } from './measure.ts';
import { RULES } from './rules.js';

const CASES = [
  ['code', 'code', { adapters: ['editor'], tokens: RULES.code }],
  ['dense JSON, in one line', 'dense JSON', { adapters: ['editor'], tokens: RULES.json }],
  [
    'code, by the shipped javascript',
    'code',
    `adapters: [editor]\n${readFileSync(inRepo('specs/javascript.yaml'), 'utf8')}`,
  ],
];

export async function editor({ rounds }) {
  const rows = CASES.map(([label, workload, spec], at) => {
    const job = {
      module: moduleOf(`editor${at}`, spec),
      file: inputOf(workload),
      flags: ['--expose-gc'],
    };
    const results = Array.from({ length: rounds }, () => runScript('editor-cell.js', job));
    const best = (name) => Math.min(...results.map((result) => result[name]));
    const scan = best('scan');
    return [label, best('open') / scan, 1000 * best('key'), scan / best('key'), best('bytes')];
  });
  const head = [
    'input',
    'opening / one `scan()`',
    'a keystroke, µs',
    'keystrokes in one `scan()`',
    'bytes a token',
  ];
  return { text: table(head, rows) };
}
