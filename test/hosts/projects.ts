// Follows the README and docs/projects.md from empty folders, with the packed package and each Node from npm.
import { execSync } from 'node:child_process';
import { delimiter } from 'node:path';
import * as assert from 'uvu/assert';
import { PLAIN_ENV } from '../support/command-line.ts';
import { blocksUnder, follow, followReadme } from '../support/follow-docs.ts';
import { pack, succeed } from '../support/packed.ts';
import { scratch } from '../support/scratch.ts';

const NODES = ['20.19.0', '24'];
const JSON_TOKEN = /"(?:[^"\\]|\\.)*"|[{}[\]:,]|[^\s{}[\]:,"]+/g;

const tarball = pack();
const withTarball = (command) => command.replace(/(?<=^npm install .*)\blexwright\b/, () => `"${tarball}"`);

function followProject(heading, env) {
  const folder = scratch();
  const printed = follow(blocksUnder('docs/projects.md', `## ${heading}`), folder, withTarball, env);
  assert.is(printed, `${folder.read('package-lock.json').match(JSON_TOKEN).length} tokens\n`);
}

for (const wanted of NODES) {
  const home = scratch({ 'package.json': { private: true } });
  succeed(home.root, 'npm', 'install', '--no-audit', `node@${wanted}`);
  const env = { ...PLAIN_ENV, PATH: home.path('node_modules/node/bin') + delimiter + process.env.PATH };
  const version = execSync('node --version', { env, encoding: 'utf8' }).trim();
  assert.ok(version.startsWith(`v${wanted}`), `${version} runs in place of Node ${wanted}`);
  for (const name of ['README', 'JavaScript', 'CommonJS', 'TypeScript']) {
    try {
      if (name === 'README') followReadme(scratch(), withTarball, env);
      else followProject(name, env);
      console.log(`ok   Node ${version}: ${name}`);
    } catch (error) {
      console.log(`FAIL Node ${version}: ${name}: ${error.message}\n${error.details ?? ''}`);
      process.exitCode = 1;
    }
  }
}
