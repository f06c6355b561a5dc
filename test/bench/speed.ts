// Lexwright beside moo and chevrotain, all on the same rules.

import { readFileSync } from 'node:fs';
import { inputOf, lexerOf } from './inputs.ts';
import { geometricMean, race, scratchFile, table } from './measure.ts';
import { WORKLOADS } from './rules.js';

const LABELS = {
  loop: 'bare `charCodeAt` loop',
  objects: 'only making the tokens',
  moo: 'moo',
  chevrotain: 'chevrotain',
  next: '`next()`',
  scan: '`scan()`',
  tokenize: '`tokenize()`',
  scanAll: '`scanAll()`',
};
const NAMES = Object.keys(WORKLOADS);
const HEAD = ['', ...NAMES, 'geometric mean'];
const SMALL_INPUTS = 2000;
/** V8 decides anew in each process whether tokens that are kept start out in the old generation. This says no. */
const NO_PRETENURING = ['--no-allocation-site-pretenuring'];

function raceOn(workload, contenders, input, settings) {
  const { rules } = WORKLOADS[workload];
  const jobs = Object.fromEntries(
    contenders.map((contender) => [contender, { contender, rules, module: lexerOf(workload), ...input }]),
  );
  if (!settings.isBun) jobs.unpretenured = { ...jobs.chevrotain, flags: NO_PRETENURING };
  const { unpretenured, ...results } = race(jobs, settings);
  // The peer gets the better of the two, so that no ratio rests on its bad luck.
  results.chevrotain.warm = Math.max(results.chevrotain.warm, unpretenured?.warm ?? 0);
  const lexers = Object.values(results).filter(({ digest }) => digest);
  if (new Set(lexers.map(({ digest, count }) => digest + count)).size !== 1) {
    throw new Error(`the tokens differ on ${workload}: ${JSON.stringify(results)}`);
  }
  return results;
}

const fasterPeer = (results, figure = 'warm') => Math.max(results.moo[figure], results.chevrotain[figure]);

function row(label, all, figureOf) {
  const figures = all.map(figureOf);
  return [label, ...figures, geometricMean(figures)];
}

/** The first table stands in the docs, with the means on the `older` engine if there is one. */
export async function throughput(settings, older = undefined) {
  const raceAll = (engine) =>
    NAMES.map((workload) =>
      raceOn(workload, Object.keys(LABELS), { file: inputOf(workload) }, { ...settings, engine }),
    );
  const all = raceAll(settings.engine);
  const { headline, details } = rowsOf(all);
  const before = older && rowsOf(raceAll(older.engine));
  const tableOf = (rows, title = '') => table([title, ...HEAD.slice(1)], rows);
  const rows = headline.map((cells, at) => [...cells, before?.headline[at].at(-1)]);
  return {
    text: table([...HEAD, ...(older ? [`that on ${older.name}`] : [])], rows),
    details: [
      tableOf(details),
      ...(before ? [tableOf([...before.headline, ...before.details], older.name)] : []),
    ].join('\n\n'),
    chart: Object.fromEntries(NAMES.map((workload, at) => [workload, all[at]])),
  };
}

function rowsOf(all) {
  const speed = (name) => row(`${LABELS[name]}, M characters/s`, all, (results) => results[name].warm);
  const ratio = (label, name, other) =>
    row(label, all, (results) => results[name].warm / results[other].warm);
  const twinRatio = (name) =>
    all[NAMES.indexOf('not ASCII')][name].warm / all[NAMES.indexOf('code')][name].warm;
  return {
    headline: [
      ...['moo', 'chevrotain', 'next', 'scan'].map(speed),
      row('`next()` / faster peer', all, (results) => results.next.warm / fasterPeer(results)),
      row('`scan()` / faster peer', all, (results) => results.scan.warm / fasterPeer(results)),
      row(
        'first pass, `next()` / faster peer',
        all,
        (results) => results.next.cold / fasterPeer(results, 'cold'),
      ),
      ratio('`tokenize()` / chevrotain', 'tokenize', 'chevrotain'),
    ],
    details: [
      ...['loop', 'objects', 'tokenize', 'scanAll'].map(speed),
      ratio('`next()` / only making the tokens', 'next', 'objects'),
      ratio('`scan()` / bare loop', 'scan', 'loop'),
      ratio('`scanAll()` / `scan()`', 'scanAll', 'scan'),
      ...['next', 'scan'].map((name) => [
        `${LABELS[name]} / that on the ASCII twin`,
        ...NAMES.map((workload) => (WORKLOADS[workload].twin ? twinRatio(name) : '')),
      ]),
    ],
  };
}

/** Pieces of about 1 KB, cut between tokens. */
export async function smallInputs(workload) {
  const source = readFileSync(inputOf(workload), 'utf8');
  const { ends } = (await import(lexerOf(workload))).scanAll(source);
  const pieces = [];
  let from = 0;
  for (const end of ends) {
    if (end - from < 1024) continue;
    pieces.push(source.slice(from, end));
    from = end;
  }
  const list = Array.from({ length: SMALL_INPUTS }, (_, at) => pieces[at % pieces.length]);
  return { file: scratchFile('small.json', JSON.stringify(list)), isList: true };
}

export async function small(settings) {
  const all = [];
  for (const workload of NAMES)
    all.push(raceOn(workload, ['moo', 'chevrotain', 'next'], await smallInputs(workload), settings));
  const rows = [
    row('`next()`, M characters/s', all, (results) => results.next.warm),
    row('`next()` / faster peer', all, (results) => results.next.warm / fasterPeer(results)),
    row(
      'first pass, `next()` / faster peer',
      all,
      (results) => results.next.cold / fasterPeer(results, 'cold'),
    ),
    row('import and set-up, ms: Lexwright', all, (results) => results.next.setup),
    row('import and set-up, ms: moo', all, (results) => results.moo.setup),
    row('import and set-up, ms: chevrotain', all, (results) => results.chevrotain.setup),
  ];
  return { text: table(HEAD, rows) };
}

export async function bytesPerToken() {
  const sizes = [];
  for (const workload of NAMES) {
    const { length, kinds, starts, ends } = (await import(lexerOf(workload))).scanAll(
      readFileSync(inputOf(workload), 'utf8'),
    );
    sizes.push((kinds.buffer.byteLength + starts.buffer.byteLength + ends.buffer.byteLength) / length);
  }
  return Math.max(...sizes);
}
