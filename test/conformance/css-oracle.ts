import { createRequire } from 'node:module';
import { tokenize as csstools, TokenType } from '@csstools/css-tokenizer';
import fc from 'fast-check';
import { tokenize } from '../../generated/css.ts';
import { CORNERS, jumbles, sheets } from './css-inputs.ts';
import { firstDifference } from './jumbles.ts';

const TYPES = {
  [TokenType.OpenParen]: 'LPAREN',
  [TokenType.CloseParen]: 'RPAREN',
  [TokenType.OpenSquare]: 'LBRACKET',
  [TokenType.CloseSquare]: 'RBRACKET',
  [TokenType.OpenCurly]: 'LBRACE',
  [TokenType.CloseCurly]: 'RBRACE',
};
const FLAGGED_TYPES = { 'number-token integer': 'INTEGER', 'hash-token id': 'ID_HASH' };

function translated([kind, , first, last, data], source, skipped) {
  const [offset, end] = [skipped + first, skipped + last + 1];
  const type =
    FLAGGED_TYPES[`${kind} ${data?.type}`] ??
    TYPES[kind] ??
    kind.replace('-token', '').replace('-', '_').toUpperCase();
  const value =
    kind === TokenType.Dimension
      ? { number: data.value, integer: data.type === 'integer' ? data.value : undefined, unit: data.unit }
      : (data?.value ?? source.slice(offset, end));
  return { type, offset, end, value };
}

/**
 * Before it tokenizes, the standard drops a byte order mark and replaces NUL. csstools leaves the first to its caller,
 * and forgets the second in `url(`.
 */
function expectedOf(source) {
  const skipped = source.startsWith('\uFEFF') ? 1 : 0;
  const tokens = csstools({ css: source.slice(skipped).replaceAll('\0', '\uFFFD') });
  return tokens.slice(0, -1).map((token) => translated(token, source, skipped));
}

/** For each source that differs in a type, span or value, the first such token. */
export function compare(sources) {
  const differences = [];
  let tokens = 0;
  for (const source of sources) {
    const expected = expectedOf(source);
    const actual = tokenize(source, { keepSkipped: true }).map(({ type, offset, end, value }) => ({
      type,
      offset,
      end,
      value,
    }));
    tokens += expected.length;
    const difference = firstDifference(expected, actual);
    if (difference) differences.push({ source: source.slice(0, 200), ...difference });
  }
  return { differences, tokens };
}

export async function measure() {
  const { version } = createRequire(import.meta.url)(
    '../../node_modules/@csstools/css-tokenizer/package.json',
  );
  const inputs = {
    'style sheets': sheets(),
    inputs: [...new Set([...CORNERS, ...fc.sample(jumbles, { seed: 1, numRuns: 100_000 })])],
  };
  return Object.entries(inputs).map(([unit, sources]) => {
    const { differences, tokens } = compare(sources);
    return {
      language: 'css',
      oracle: `@csstools/css-tokenizer ${version}`,
      unit,
      agreed: sources.length - differences.length,
      total: sources.length,
      tokens,
    };
  });
}
