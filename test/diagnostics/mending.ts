import * as assert from 'uvu/assert';
import { compile } from '../../generator/index.ts';
import { lexerOf } from '../support/lexers.ts';

const shown = ({ line, col, severity, message, hint = '' }) =>
  `${line}:${col}: ${severity}: ${message} | ${hint}`;

/** A spec's diagnostics, each as `line:col: severity: message | hint`. */
export const reportOf = (spec, filename) => compile(spec, { filename }).diagnostics.map(shown);

/**
 * The wrong spec draws a diagnostic that holds each of `says`. The spec mended as its hint advises draws none, and
 * lexes `input` to tokens of `types`.
 */
export async function assertMends(wrong, says, mended, input = 'a', types = 'A') {
  const report = reportOf(wrong);
  assert.ok(
    report.some((line) => says.every((part) => line.includes(part))),
    `wanted ${says.join(' … ')} in:\n${report.join('\n')}`,
  );
  assert.equal(reportOf(mended), []);
  const { tokenize } = await lexerOf(mended);
  assert.is(
    tokenize(input)
      .map(({ type }) => type)
      .join(' '),
    types,
  );
}
