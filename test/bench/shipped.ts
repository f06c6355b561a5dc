// The shipped specs beside hand-written scanners, each against the part of our API that does like work.

import { readFileSync } from 'node:fs';
import { inRepo } from '../support/repo.ts';
import { moduleOf, race, table } from './measure.ts';
import { WORKLOADS } from './rules.js';

const MATCHES = [
  { spec: 'json.json', ours: 'scan', peer: 'jsoncParser', label: 'json `scan()` / jsonc-parser' },
  { spec: 'json.json', ours: 'next', peer: 'jsoncParser', label: 'json `next()` / jsonc-parser' },
  { spec: 'javascript.yaml', ours: 'next', peer: 'acorn', label: 'javascript `next()` / acorn' },
  {
    spec: 'javascript.yaml',
    ours: 'nextWithSkipped',
    peer: 'jsTokens',
    label: 'javascript `next()`, `keepSkipped` / js-tokens',
  },
];

export async function shipped(settings) {
  const rows = MATCHES.flatMap(({ spec, ours, peer, label }) => {
    const module = moduleOf(spec, readFileSync(inRepo(`specs/${spec}`), 'utf8'));
    const workloads = Object.entries(WORKLOADS).filter(
      ([, { rules }]) => (rules === 'json') === spec.startsWith('json'),
    );
    return workloads.map(([workload, { file }]) => {
      const job = { module, file: inRepo(`node_modules/${file}`) };
      const results = race(
        { ours: { ...job, contender: ours }, peer: { ...job, contender: peer } },
        settings,
      );
      return [label, workload, results.ours.warm, results.peer.warm, results.ours.warm / results.peer.warm];
    });
  });
  return { text: table(['', 'input', 'ours, M characters/s', 'theirs', 'ratio'], rows) };
}
