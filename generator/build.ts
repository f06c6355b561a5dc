// The part of `npm run build` that comes after the compiler. It is not shipped.
import { chmodSync, copyFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { bundleCommandLine } from './cli/bundle.ts';
import { precompileTemplates } from './emit/templates.ts';
import { bundlePage } from './playground/bundle.ts';
import { precompileValidator } from './spec/validator.ts';

const inDist = (path: string): string => resolve(process.argv[2] ?? 'dist', path);

writeFileSync(
  inDist('generator/emit/templates.cjs'),
  precompileTemplates(new URL('../templates/', import.meta.url)),
);
writeFileSync(inDist('generator/spec/validator.cjs'), precompileValidator());
writeFileSync(inDist('generator/playground/page.html'), await bundlePage());
copyFileSync(new URL('spec/schema.json', import.meta.url), inDist('schema.json'));

// Vite 5 refuses an ES module in a CommonJS config, and `require` should give the plugin itself.
for (const name of ['esbuild', 'rollup', 'vite']) {
  writeFileSync(
    inDist(`generator/plugins/${name}.cjs`),
    `const { default: lexwright } = require('./${name}.js');
module.exports = Object.assign(lexwright, { default: lexwright });
`,
  );
  writeFileSync(
    inDist(`generator/plugins/${name}.d.cts`),
    `type Lexwright = typeof import('./${name}.js', { with: { 'resolution-mode': 'import' } }).default;
declare const lexwright: Lexwright & { default: Lexwright };
export = lexwright;
`,
  );
}
await bundleCommandLine(inDist('generator/cli'));
chmodSync(inDist('generator/cli/main.js'), 0o755);
