// Measures one contender on one input, in a process of its own, and prints the result as JSON.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { CONTENDERS } from './contenders.js';
import { RULES } from './rules.js';

const isEnough = (passes, milliseconds) =>
  (passes >= 12 && milliseconds >= 400) || (passes >= 5 && milliseconds >= 1500);

const { contender, file, rules, module, isList, verify } = JSON.parse(process.argv[2]);

const setupStart = performance.now();
const { run, each } = await CONTENDERS[contender]({ module, rules: RULES[rules] });
const setup = performance.now() - setupStart;

const text = readFileSync(file, 'utf8');
const sources = isList ? JSON.parse(text) : [text];
const times = [];
let count = 0;
for (let total = 0; !isEnough(times.length, total); total += times.at(-1)) {
  const start = performance.now();
  count = 0;
  for (const source of sources) count += run(source);
  times.push(performance.now() - start);
}

let digest;
if (verify && each) {
  const hash = createHash('sha1');
  for (const source of sources) each(source, (...token) => hash.update(`${token};`));
  digest = hash.digest('hex');
}

const characters = sources.reduce((sum, source) => sum + source.length, 0);
const speedOf = (milliseconds) => characters / milliseconds / 1000;
const warm = times.slice(1).sort((a, b) => a - b);
console.log(
  JSON.stringify({ setup, cold: speedOf(times[0]), warm: speedOf(warm[warm.length >> 1]), count, digest }),
);
