// What variables and values cost a lexer.

import { inputOf, lexerOf } from './inputs.ts';
import { compare, table } from './measure.ts';
import { ratio } from './patterns.ts';
import { csvInputs, writtenLexer } from './written.ts';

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
  const scan = (module, file) => ({ contender: 'scan', module, file });
  const row = (label, file, spec, plain) => [
    ...label,
    compare([scan(writtenLexer(spec), file), scan(plain, file)], settings),
  ];
  const written = [
    ...Object.entries(csvInputs()).map(([input, file]) =>
      row(['csv-variable.yaml / csv.yaml', input], file, 'csv-variable.yaml', writtenLexer('csv.yaml')),
    ),
    ...['indented JSON', 'dense JSON'].map((input) =>
      row(['json-escapes.yaml / the JSON rules', input], inputOf(input), 'json-escapes.yaml', lexerOf(input)),
    ),
  ];
  return {
    text: [
      table(['`scan()` / that of the plain spec', 'indented JSON', 'dense JSON'], rows),
      table(['a spec with values / one without', 'input', '`scan()`'], written),
    ].join('\n\n'),
  };
}
