// npm run bench -- [section...] [--rounds N] [--write]
// --write rewrites a section's table in the docs, if it has one there.

import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { inRepo } from '../support/repo.ts';
import { chartOf } from './chart.ts';
import { generation, memory } from './costs.ts';
import { editor } from './editor.ts';
import { features } from './features.ts';
import { imported } from './imported.ts';
import { patterns } from './patterns.ts';
import { release } from './release.ts';
import { shipped } from './shipped.ts';
import { small, throughput } from './speed.ts';
import { streams } from './streams.ts';
import { usage } from './usage.ts';

const versionOf = (engine) =>
  spawnSync(engine, ['--version'], { encoding: 'utf8' }).stdout?.trim().replace(/^v/, '');

async function node(settings) {
  const engine = process.env.OLDER_NODE;
  const older = engine && { engine, name: `Node ${versionOf(engine).split('.')[0]}` };
  const { text, ...rest } = await throughput(settings, older);
  const machine = `Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model.trim()}.`;
  return { text: `${machine}\n\n${text}`, ...rest };
}

async function bun(settings) {
  const engine = process.env.BUN ?? 'bun';
  const version = versionOf(engine);
  if (!version)
    return { skipped: 'Bun was not found. Run `npm install --global bun`, or set BUN to its path.' };
  return { text: `Bun ${version}.\n\n${(await throughput({ ...settings, engine, isBun: true })).text}` };
}

const SECTIONS = {
  node,
  shipped,
  features,
  streams,
  usage,
  release,
  bun,
  small,
  memory,
  generation,
  patterns,
  editor,
  imported,
};
const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '3' }, write: { type: 'boolean' } },
  allowPositionals: true,
});
const names = positionals.length > 0 ? positionals : Object.keys(SECTIONS);
const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`unknown section "${unknown}"; the sections are ${Object.keys(SECTIONS).join(', ')}`);
  process.exit(2);
}

for (const name of names) {
  const {
    text,
    details = '',
    chart,
    skipped,
    page: path = 'docs/performance.md',
  } = await SECTIONS[name]({ rounds: Number(values.rounds) });
  console.log(`## ${name}\n\n${text ?? skipped}\n${details && `\n${details}\n`}`);
  if (!values.write || skipped) continue;
  const page = inRepo(path);
  const section = new RegExp(`(?<=<!-- bench ${name} -->\n)[^]*?(?=<!-- /bench -->)`);
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(section, () => `${text}\n`),
  );
  if (chart) writeFileSync(inRepo('docs/performance.svg'), chartOf(chart));
}
