// What the features that leave the fast path cost a lexer.

import { table } from './measure.ts';
import { ratio } from './patterns.ts';

const withRule =
  (name, keys, more) =>
  ({ tokens }) => ({
    ...more,
    tokens: tokens.map((rule) => (rule.name === name ? { name, ...keys(rule) } : rule)),
  });
const commaAsVariable = withRule('COMMA', () => ({ pattern: '\\k<comma>' }), { variables: { comma: ',' } });
const FIELDS = [
  { name: 'COMMA', literal: ',' },
  { name: 'FIELD', fallback: true },
];
const ESCAPES = { '\\\\u[0-9a-fA-F]{4}': { radix: 16 }, '\\\\[^u]': { strip: [1, 0] } };

const CHANGES = [
  ['the comma is a variable', commaAsVariable],
  ['the same, with only a `fallback` beside it', commaAsVariable, FIELDS],
  [
    'strings have escapes that can be wrong',
    withRule('STRING', (rule) => ({ ...rule, value: { strip: 1, escapes: ESCAPES } })),
  ],
  [
    'each number sets a variable',
    withRule('NUMBER', ({ pattern }) => ({ pattern: `(?<last>${pattern})` }), { variables: { last: '' } }),
  ],
];

export function features(settings) {
  const rows = CHANGES.map(([about, change, tokens]) => [
    about,
    ...['indented JSON', 'dense JSON'].map((workload) => ratio(workload, change, settings, tokens)),
  ]);
  return { text: table(['`scan()` / that of the plain spec', 'indented JSON', 'dense JSON'], rows) };
}
