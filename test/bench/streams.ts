// A `StreamLexer` on bytes beside a `Lexer` on the same text.

import { appendFileSync, readFileSync, rmSync } from 'node:fs';
import { inputOf, lexerOf } from './inputs.ts';
import { compare, runScript, scratchFile, table } from './measure.ts';
import { csvInputs, writtenLexer } from './written.ts';

const USUAL = { size: 0x10000 };
const IN_BYTES = { ...USUAL, offsets: 'bytes' };

// A label, the contender, its stream, and the stream that it is set against if not the string.
const ROWS = [
  ['`scan()`', 'kinds', USUAL],
  ['`next()`, chunks of 16 KB', 'tokens', { size: 0x4000 }],
  ['`next()`, chunks of 64 MB', 'tokens', { size: 0x4000000 }],
  ['`peek()`, then `next()`', 'peek', USUAL],
  ['`scan()` and its span, in bytes / in units', 'spans', IN_BYTES, USUAL],
  ['`next()`, in bytes / in units', 'tokens', IN_BYTES, USUAL],
];

function sumOfGigabyte({ module, file }) {
  const [large, rows] = [scratchFile('large.csv'), readFileSync(file)];
  for (let size = 0; size < 1e9; size += rows.length) appendFileSync(large, rows);
  const { speed, peak } = runScript('stream-cell.js', { module, file: large });
  rmSync(large);
  return `The [CSV reader](streams.md#streamlexer) sums a column of 1 GB at ${speed.toFixed(0)} MB/s, in ${peak.toFixed(0)} MB of resident memory.`;
}

export function streams(settings) {
  const inputs = {
    'dense JSON': { module: lexerOf('dense JSON'), file: inputOf('dense JSON') },
    CSV: { module: writtenLexer('csv.yaml'), file: csvInputs()['plain CSV'] },
    'not ASCII': { module: lexerOf('not ASCII'), file: inputOf('not ASCII') },
  };
  const rows = ROWS.map(([label, contender, ...sides]) => [
    label,
    ...Object.values(inputs).map((input) =>
      compare(
        [sides[0], sides[1]].map((stream) => ({ ...input, contender, stream })),
        settings,
      ),
    ),
  ]);
  return {
    text: `${table(['bytes in chunks / one string', ...Object.keys(inputs)], rows)}\n\n${sumOfGigabyte(inputs.CSV)}`,
  };
}
