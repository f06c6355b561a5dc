// Runs generated files in Node, Bun and Chromium, and requires the same results of all three. Then drives the
// editors and the playground. Arguments choose among these by name.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { build } from '../../generator/compile.ts';
import { OUTLINE, SUMS } from '../adapters/specs.ts';
import { codeOf } from '../support/lexers.ts';
import { scratch } from '../support/scratch.ts';
import { runInChromium } from './chromium.ts';
import { driveCodeMirror } from './codemirror.ts';
import { driveMonaco } from './monaco.ts';
import { drivePlayground } from './playground.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const MIXED = '\ufeffπ = (1 + "é😀")\r\n\tb # 2\n  ? x';

const folder = scratch({ 'package.json': { type: 'module' } });
for (const name of ['probe.js', 'page.js', 'script.js']) folder.write(name, read(name));
const cases = [];
function addLexer(name, code, examples) {
  folder.write(`${name}.ts`, code);
  for (const { input, mode, tolerant } of [...examples, { input: MIXED }, { input: MIXED, tolerant: true }]) {
    cases.push({ name, input, options: { mode, tolerant } });
  }
}
function addLexers() {
  addLexer('sums', codeOf(SUMS), [{ input: '(12 + "é")' }]);
  addLexer('outline', codeOf(OUTLINE), [{ input: 'a\n  (b\n)\n  c' }]);
  for (const file of readdirSync(new URL('../../specs', import.meta.url)).filter((name) =>
    /\.(json|yaml)$/.test(name),
  )) {
    const { name, code, spec } = build(read(`../../specs/${file}`), { filename: file });
    addLexer(name, code, spec.examples);
  }
  folder.write('cases.json', cases);
}

const runScript = (program, ...flags) =>
  JSON.parse(
    execFileSync(program, [...flags, 'script.js'], {
      cwd: folder.root,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    }),
  );

const CHROMIUM = {
  name: 'Chromium',
  setting: 'CHROMIUM',
  programs: ['chromium', 'chromium-browser', 'google-chrome'],
  advice: 'apt-get install chromium',
};
const HOSTS = [
  {
    name: 'Node',
    programs: [process.execPath],
    run: (node) => runScript(node, '--import', import.meta.resolve('tsx')),
  },
  {
    name: 'Bun',
    setting: 'BUN',
    programs: ['bun'],
    advice: 'npm install --global bun',
    run: (bun) => runScript(bun, '--no-install'),
  },
  { ...CHROMIUM, run: (chromium) => runInChromium(chromium, folder, scratch().root) },
  { ...CHROMIUM, title: 'CodeMirror in Chromium', check: driveCodeMirror },
  { ...CHROMIUM, title: 'Monaco in Chromium', check: driveMonaco },
  { ...CHROMIUM, title: 'The playground in Chromium', check: drivePlayground },
];

function find({ name, setting, programs, advice }) {
  const chosen = setting && process.env[setting];
  for (const program of chosen ? [chosen] : programs) {
    const { status, stdout } = spawnSync(program, ['--version'], { encoding: 'utf8' });
    if (status === 0) return { program, version: /[\d.]+/.exec(stdout)?.[0] };
  }
  const problem = chosen ? `${setting} is ${chosen}, which does not run` : `${name} is not on PATH`;
  throw new Error(`${problem}. Get it with \`${advice}\`, or set ${setting} to its full path.`);
}

let baseline;
function verify(results) {
  assert.deepEqual(
    results[0].whole.tokens.map(({ value }) => value),
    ['(', 12, '+', '"', 'é', '"', ')'],
  );
  baseline ??= results;
  for (const [index, { name, input }] of cases.entries()) {
    const { whole, stream, response } = results[index];
    assert.deepEqual({ name, input, stream, response }, { name, input, stream: whole, response: whole });
    assert.deepEqual({ name, input, ...results[index] }, { name, input, ...baseline[index] });
  }
  return `${cases.length} inputs, ${new Set(cases.map(({ name }) => name)).size} lexers`;
}

const filters = process.argv.slice(2);
for (const host of HOSTS) {
  const { title = host.name, check = async (program) => verify(await host.run(program)) } = host;
  if (filters.length > 0 && !filters.some((filter) => title.includes(filter))) continue;
  try {
    const { program, version } = find(host);
    if (host.run && cases.length === 0) addLexers();
    console.log(`ok   ${title} ${version}: ${await check(program)}`);
  } catch (error) {
    console.log(`FAIL ${title}: ${error.message}`);
    process.exitCode = 1;
  }
}
