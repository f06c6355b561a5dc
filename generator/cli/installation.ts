import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

// Asking for the package by its own name works from the source tree and from the build, which lies deeper.
const require = createRequire(import.meta.url);

export const VERSION: string = require('lexwright/package.json').version;
export const SHIPPED_SPECS: string = join(dirname(require.resolve('lexwright/package.json')), 'specs');
