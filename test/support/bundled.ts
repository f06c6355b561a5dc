// A new process takes seconds to compile the generator's sources, templates and schema. This does it once for all.
import { readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { precompileTemplates } from '../../generator/emit/templates.ts';
import { precompileValidator } from '../../generator/spec/validator.ts';
import { inRepo } from './repo.ts';
import { scratchWithPackages } from './scratch.ts';

let folder;
const made = new Map();

/** Makes JavaScript of a file and of all that it imports, other than packages. Gives its path. */
export function bundle(entry, outdir) {
  buildSync({
    entryPoints: [entry],
    outdir,
    bundle: true,
    // What is loaded late stays so, with the packages that it needs.
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    logLevel: 'silent',
  });
  return join(outdir, `${parse(entry).name}.js`);
}

/** The same for an entry like `cli/main.ts`. It has neither shipped specs nor a playground. */
export function bundledGenerator(entry) {
  folder ??= scratchWithPackages({
    'package.json': readFileSync(inRepo('package.json')),
    'templates.cjs': precompileTemplates(pathToFileURL(inRepo('templates/'))),
    'validator.cjs': precompileValidator(),
  });
  if (!made.has(entry)) made.set(entry, bundle(inRepo(`generator/${entry}`), folder.root));
  return made.get(entry);
}
