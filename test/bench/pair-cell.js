// Times two of our own lexers by turns, so that a slow spell of the machine meets both, and prints their ratio.
import { readFileSync } from 'node:fs';
import { PASTS } from './pasts.js';

const MIN_PASSES = 12;
const MIN_MILLISECONDS = 600;

const sides = [];
for (const [at, { contender, file, module: shared, past, stream, isList }] of JSON.parse(
  process.argv[2],
).jobs.entries()) {
  // Each has modules of its own, or V8 would optimise them for both.
  const { CONTENDERS } = await import(`./contenders.js?${at}`);
  const module = `${shared}?${at}`;
  const text = readFileSync(file, 'utf8');
  const source = past ? PASTS[past](await import(module), text) : text;
  sides.push({
    sources: isList ? JSON.parse(text) : [source],
    ...(await CONTENDERS[contender]({ module, stream })),
  });
}

const ratios = [];
for (
  const end = performance.now() + MIN_MILLISECONDS;
  ratios.length < MIN_PASSES || performance.now() < end;
) {
  const times = sides.map(({ run, sources }) => {
    const start = performance.now();
    for (const source of sources) run(source);
    return performance.now() - start;
  });
  ratios.push(times[1] / times[0]);
}
console.log(ratios.sort((a, b) => a - b)[ratios.length >> 1]);
