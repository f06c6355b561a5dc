// `tsx test/compatibility/record.ts <release> <a checkout of it>` wrote the recorded.jsonl in each release's folder.
// Never run it on later code: a difference from the record is a broken promise, unless the record is a wrong result.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { RELEASES } from './inputs.ts';
import { copyProject, drain, exportedNames, recordOf, sourceOf } from './observe.ts';

const [release, checkout] = [process.argv[2], resolve(process.argv[3])];
const { inputs, feeds } = RELEASES[release];
const { exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
const project = copyProject(release);
execFileSync(
  process.execPath,
  ['--import', import.meta.resolve('tsx'), join(checkout, 'generator/cli/main.ts'), 'generate'],
  {
    cwd: project.root,
    stdio: 'inherit',
  },
);
const records = [];

for (const [file, input, options] of inputs) {
  const { Lexer } = await project.load(file);
  const lexer = new Lexer(input, options);
  // By the number of tokens before them; of states that differ only in their offset, the first.
  const states = new Map();
  const keep = (taken) => {
    const state = lexer.save();
    const key = JSON.stringify({ ...state, offset: 0 });
    if (!states.has(key)) states.set(key, [taken, state]);
  };
  keep(0);
  const tokens = drain(lexer, keep);
  records.push({ kind: 'input', file, input, options, tokens, states: Object.fromEntries(states.values()) });
  // Only an error leaves a token of several pieces open.
  const state = lexer.save();
  if (!state.open) continue;
  const tolerant = { ...options, tolerant: true };
  const resumed = new Lexer(input, tolerant);
  resumed.restore(state);
  records.push({ kind: 'resumed', file, input, options: tolerant, state, tokens: drain(resumed) });
}

for (const [file, chunks, options] of feeds) {
  const lexer = (await project.load(file)).nearleyLexer(options);
  const steps = [];
  for (const chunk of chunks) {
    const tokens = drain(lexer.reset(chunk, steps.at(-1)?.state));
    steps.push({ chunk, tokens, state: lexer.save() });
  }
  records.push({ kind: 'feed', file, options, steps });
}

for (const file of new Set(inputs.map(([file]) => file).filter((file) => file.includes('shipped')))) {
  const { kindNames, modeNames } = await project.load(file);
  records.push({ kind: 'vocabulary', file, types: kindNames.slice(1).join(' '), modes: modeNames.join(' ') });
}

const [[generated]] = inputs;
records.push({ kind: 'module', file: generated, names: exportedNames([project.path(generated)])[0] });
for (const [entry, target] of Object.entries(exports)) {
  const source = sourceOf(target);
  records.push({ kind: 'entry', entry, names: source ? exportedNames([join(checkout, source)])[0] : [] });
}

writeFileSync(recordOf(release), records.map((record) => `${JSON.stringify(record)}\n`).join(''));
