// npm run bench -- [section...] [--rounds N] [--write]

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
import { shipped } from './shipped.ts';
import { small, throughput } from './speed.ts';
import { usage } from './usage.ts';

async function node(settings) {
  const { text, chart } = await throughput(settings);
  return {
    text: `Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model.trim()}.\n\n${text}`,
    chart,
  };
}

const versionOf = (engine) =>
  spawnSync(engine, ['--version'], { encoding: 'utf8' }).stdout?.trim().replace(/^v/, '');

async function older(settings) {
  const engine = process.env.OLDER_NODE;
  const version = engine && versionOf(engine);
  if (!version) return { skipped: 'Set OLDER_NODE to the path of another Node.' };
  const tables = [
    (await throughput({ ...settings, engine })).ratios,
    usage({ ...settings, engine }, ['iterate', 'peek', 'chunks', 'keptByTokenize']).text,
  ];
  return { text: [`Node ${version}.`, ...tables].join('\n\n') };
}

async function bun(settings) {
  const engine = process.env.BUN ?? 'bun';
  const version = versionOf(engine);
  if (!version)
    return { skipped: 'Bun was not found. Run `npm install --global bun`, or set BUN to its path.' };
  return { text: `Bun ${version}.\n\n${(await throughput({ ...settings, engine, isBun: true })).ratios}` };
}

const SECTIONS = {
  node,
  usage,
  older,
  bun,
  small,
  shipped,
  memory,
  generation,
  patterns,
  features,
  editor,
  imported,
};
const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '5' }, write: { type: 'boolean' } },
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
    chart,
    skipped,
    page: path = 'docs/performance.md',
  } = await SECTIONS[name]({ rounds: Number(values.rounds) });
  console.log(`## ${name}\n\n${text ?? skipped}\n`);
  if (!values.write || skipped) continue;
  const page = inRepo(path);
  const section = new RegExp(`(?<=<!-- bench ${name} -->\n)[^]*?(?=<!-- /bench -->)`);
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(section, () => `${text}\n`),
  );
  if (chart) writeFileSync(inRepo('docs/performance.svg'), chartOf(chart));
}
