// What Lexwright costs besides lexing time: memory, generation and bundle size.

import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { inRepo } from '../support/repo.ts';
import { inputOf } from './inputs.ts';
import { moduleOf, race, scratchFile, table } from './measure.ts';
import { KEYWORDS, RULES } from './rules.js';
import { bytesPerToken } from './speed.ts';

export async function memory() {
  return {
    text: `\`scanAll()\` keeps ${(await bytesPerToken()).toFixed(1)} bytes a token on the worst workload.`,
  };
}

let isBuilt = false;

export function buildPackage() {
  if (isBuilt) return;
  isBuilt = true;
  execFileSync('npm', ['run', 'build'], {
    cwd: inRepo(''),
    stdio: 'pipe',
    shell: process.platform === 'win32',
  });
}

/** Seconds for the built command, as a whole process, to end with `status`. */
export function generationTime(spec, { rounds, engine = process.execPath }, status = 0) {
  const { bin } = JSON.parse(readFileSync(inRepo('package.json'), 'utf8'));
  const times = Array.from({ length: rounds }, () => {
    const start = performance.now();
    const args = [inRepo(bin.lexwright), 'generate', spec, '--out', scratchFile('out')];
    const ended = spawnSync(engine, args, { encoding: 'utf8' });
    if (ended.status !== status) throw new Error(`${spec} gave status ${ended.status}: ${ended.stderr}`);
    return (performance.now() - start) / 1000;
  });
  return Math.min(...times);
}

function bundledSize(name) {
  const stdin = { contents: `export { tokenize } from './${name}.ts';`, resolveDir: scratchFile('out') };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

/** The usual keywords and then words from the input itself, so that look-ups hit as well as miss. */
function keywordsFor(count, source) {
  const words = new Map(KEYWORDS.map((word) => [word.toUpperCase(), word]));
  for (const [word] of source.matchAll(/\b[a-z][A-Za-z]+\b/g)) {
    if (words.size === count) break;
    if (!words.has(word.toUpperCase()) && !/^(error|space|ident|number|string)$/i.test(word))
      words.set(word.toUpperCase(), word);
  }
  return [...words.values()];
}

export async function generation(settings) {
  buildPackage();
  const specs = readdirSync(inRepo('specs')).filter((file) => /\.(json|yaml)$/.test(file));
  const shipped = specs.map((file) => {
    const name = file.split('.')[0];
    const [seconds, older] = [process.execPath, process.env.OLDER_NODE].map(
      (engine) => engine && generationTime(inRepo(`specs/${file}`), { rounds: 3 * settings.rounds, engine }),
    );
    return [name, seconds, older, bundledSize(name)];
  });

  const file = inputOf('code');
  const source = readFileSync(file, 'utf8');
  const lists = [30, 1000, 10_000].map((count) => {
    const keywords = keywordsFor(count, source);
    const spec = { tokens: RULES.code.map((rule) => (rule.keywords ? { ...rule, keywords } : rule)) };
    const seconds = generationTime(scratchFile(`words${count}.json`, JSON.stringify(spec)), settings);
    return {
      count: keywords.length,
      seconds,
      job: { contender: 'scan', file, module: moduleOf(`words${count}`, spec) },
    };
  });
  const speeds = race(
    lists.map(({ job }) => job),
    settings,
  );
  const rows = lists.map(({ count, seconds }, at) => [
    count.toLocaleString('en-US'),
    seconds,
    speeds[at].warm / speeds[0].warm,
  ]);
  return {
    text: [
      table(['spec', 'seconds to generate', 'on the older Node', 'bytes, minified and gzipped'], shipped),
      table(['keywords', 'seconds to generate', '`scan()` / that with 30'], rows),
    ].join('\n\n'),
  };
}
