import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = new URL('../../node_modules/htmlparser-benchmark/files/', import.meta.url);

/** Real web pages: all, or one in every `step`. */
export function pages(step = 1) {
  return readdirSync(FOLDER)
    .sort()
    .filter((_, index) => index % step === 0)
    .map((name) => ({ name, source: readFileSync(new URL(name, FOLDER), 'utf8') }));
}
