// The specs in specs/ beside this file, which are written as the docs teach and not tuned, and their inputs.

import { readFileSync } from 'node:fs';
import { inRepo } from '../support/repo.ts';
import { inputOf } from './inputs.ts';
import { moduleOf, scratchFile } from './measure.ts';

const modules = {};

export function writtenLexer(file) {
  modules[file] ??= moduleOf(`written-${file}`, readFileSync(inRepo(`test/bench/specs/${file}`), 'utf8'));
  return modules[file];
}

/** One file quotes every field. The other has a row for each browser version of a feature, and quotes only where it must. */
export function csvInputs() {
  const field = (text) => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const features = Object.entries(JSON.parse(readFileSync(inputOf('dense JSON'), 'utf8')).data);
  const rows = features.flatMap(([name, { title, stats }]) =>
    Object.entries(stats).flatMap(([browser, versions]) =>
      Object.entries(versions)
        .slice(-3)
        .map(([version, support]) => [name, title, browser, version, support].map(field).join()),
    ),
  );
  return {
    'quoted CSV': inRepo('node_modules/world-countries/dist/countries.csv'),
    'plain CSV': scratchFile('plain.csv', `${rows.join('\n')}\n`),
  };
}
