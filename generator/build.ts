// The part of `npm run build` that comes after the compiler. It is not shipped.
import { chmodSync, copyFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { precompileTemplates } from './emit/templates.ts';
import { precompileValidator } from './spec/validator.ts';

const inDist = (path: string): string => resolve(process.argv[2] ?? 'dist', path);

writeFileSync(
  inDist('generator/emit/templates.cjs'),
  precompileTemplates(new URL('../templates/', import.meta.url)),
);
writeFileSync(inDist('generator/spec/validator.cjs'), precompileValidator());
copyFileSync(new URL('spec/schema.json', import.meta.url), inDist('schema.json'));
chmodSync(inDist('generator/cli/main.js'), 0o755);
