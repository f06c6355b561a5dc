// `tsx test/compatibility/record.ts <a built checkout of the release>` wrote 0.1/recorded.jsonl, from commit bac9d17.
// Never run it on later code: a difference from the record is a broken promise, unless the record is a wrong result.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { FEEDS, INPUTS } from './inputs.ts';
import { copyProject, drain, exportedNames, FIXTURES, sourceOf } from './observe.ts';

const release = resolve(process.argv[2]);
const { bin, exports } = JSON.parse(readFileSync(join(release, 'package.json'), 'utf8'));
const project = copyProject();
execFileSync(process.execPath, [join(release, bin.lexwright), 'generate'], {
  cwd: project.root,
  stdio: 'inherit',
});
const records = [];

for (const [file, input, options] of INPUTS) {
  const lexer = new (await project.load(file)).Lexer(input, options);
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
}

for (const [file, chunks, options] of FEEDS) {
  const lexer = (await project.load(file)).nearleyLexer(options);
  const steps = [];
  for (const chunk of chunks) {
    const tokens = drain(lexer.reset(chunk, steps.at(-1)?.state));
    steps.push({ chunk, tokens, state: lexer.save() });
  }
  records.push({ kind: 'feed', file, options, steps });
}

for (const file of new Set(INPUTS.map(([file]) => file).filter((file) => file.includes('shipped')))) {
  const { kindNames, modeNames } = await project.load(file);
  records.push({ kind: 'vocabulary', file, types: kindNames.slice(1).join(' '), modes: modeNames.join(' ') });
}

const [[generated]] = INPUTS;
records.push({ kind: 'module', file: generated, names: exportedNames([project.path(generated)])[0] });
for (const [entry, target] of Object.entries(exports)) {
  const source = sourceOf(target);
  records.push({ kind: 'entry', entry, names: source ? exportedNames([join(release, source)])[0] : [] });
}

writeFileSync(
  join(FIXTURES, 'recorded.jsonl'),
  records.map((record) => `${JSON.stringify(record)}\n`).join(''),
);
