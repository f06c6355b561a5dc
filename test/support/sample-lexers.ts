import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { codeOf, SHAPES } from './lexers.ts';
import { mixedSpec } from './mixed-specs.ts';
import { contractSpec, richSpec } from './random-specs.ts';
import { inRepo } from './repo.ts';
import { IS_LONG, runs, share } from './suite.ts';

export const AWKWARD = [
  '*/',
  '`${x}`',
  '{{> lexer}}',
  '</script>',
  '\u2028',
  "\\'",
  '@ts-nocheck',
  'eslint-disable\nx',
  '\ud800',
];
export const NAMES = [
  '__proto__',
  'constructor',
  'toString',
  'class',
  'Lexer',
  'END',
  'length',
  'valueOf',
  '_',
];
export const AWKWARD_SPEC = {
  description: AWKWARD.join('\n'),
  adapters: JSON.parse(readFileSync(inRepo('generator/spec/schema.json'), 'utf8')).properties.adapters.items
    .enum,
  tokens: [
    ...AWKWARD.map((literal, index) => ({ name: NAMES[index], literal, value: 'upper' })),
    { pattern: '!+', error: AWKWARD.join('') },
    { name: 'WORD', pattern: '[a-z_]+', keywords: { hasOwnProperty: '__proto__' }, push: 'constructor' },
  ],
  modes: { constructor: [{ include: 'main' }] },
};
const SMALLEST = [
  { tokens: [{ name: 'A', literal: 'a' }] },
  { tokens: [{ name: 'A', fallback: true }] },
  { tokens: [{ name: 'A', eof: true }] },
  { tokens: [{ name: 'A', pattern: 'é+', value: 'json' }] },
  { tokens: [{ name: 'A', pattern: '[a-z]+', keywords: ['b'] }] },
  { tokens: [{ name: 'A', literal: '(', until: ')' }] },
  { brackets: { A: 'B' }, tokens: [{ literals: { A: '(', B: ')' } }] },
  { indentation: true, tokens: [{ name: 'NEWLINE', literal: '\n', skip: true }] },
  { tokens: [{ name: 'A', literal: 'a', more: true }] },
  { tokens: [{ name: 'A', pattern: 'a?', goto: 'main' }] },
  { tokens: [{ name: 'A', eof: true, sameLine: true }] },
  { variables: { a: '' }, tokens: [{ name: 'A', literal: 'a' }] },
  { variables: { a: '' }, tokens: [{ name: 'A', pattern: '(?<a>a)' }] },
  { variables: { a: '' }, tokens: [{ name: 'A', pattern: '\\k<a>' }] },
  { tokens: [{ name: 'A', pattern: '(?<__proto__>a)', value: 'groups' }] },
  { tokens: [{ name: 'A', pattern: '\\d', value: 'bigint' }] },
  { tokens: [{ name: 'A', fallback: true, value: { escapes: { a: '' } } }] },
  { tokens: [{ name: 'A', pattern: '(?<a>a)?b', until: 'c\\k<a>' }] },
  {
    tokens: [
      { name: 'A', pattern: '(?<a>a)(?<b>b)' },
      { name: 'B', pattern: 'c', until: '\\k<a>|\\k<b>', ignoreCase: true },
    ],
  },
];
/** Those that keep different kinds of state, or none. */
const WITH_EDITOR = [0, 2, 6, 8, 12, 18];
const EVERY_FEATURE = {
  adapters: AWKWARD_SPEC.adapters,
  variables: { v: AWKWARD.join(''), constructor: '' },
  indentation: true,
  brackets: { L: 'R' },
  tokens: [
    { literals: { NEWLINE: '\n', R: ')' } },
    { name: 'L', pattern: '\\((?<v>.)', push: 'main' },
    { name: 'C', pattern: '\\k<v>', until: '\\k<constructor>', nest: true, more: true },
    { name: 'E', pattern: '!?', pop: 2, sameLine: false },
    {
      name: 'G',
      pattern: '(?<n>\\d)(?<s>\\w+)?',
      value: {
        groups: {
          n: 'number',
          s: {
            escapes: {
              a: AWKWARD.join(''),
              b: { error: AWKWARD.join('') },
              c: { radix: 16 },
              d: { strip: 1 },
            },
          },
        },
      },
    },
    { name: 'G', fallback: true, skip: true, value: 'json' },
    { error: 'open', eof: true, after: 'L' },
  ],
};

let samples;

/** By name, the TypeScript of the shipped lexers, the smallest ones, random ones, and two with every adapter. */
export function sampleLexers() {
  samples ??= compileSamples();
  return new Map(samples);
}

/** Whether a file of that name is also for the slow tools. The quick suite gives them a small and a large lexer. */
export function isForSlowTools(name) {
  return IS_LONG || /\b(json|every-feature)\b/.test(name);
}

function compileSamples() {
  const shapes = Object.values(SHAPES);
  const specs = [
    ...share(SMALLEST, 3),
    ...share(
      SMALLEST.filter((_, index) => WITH_EDITOR.includes(index)),
      6,
    ).map((spec) => ({
      ...spec,
      adapters: ['editor'],
    })),
    ...fc.sample(mixedSpec, runs(4, 1)),
    ...fc.sample(fc.oneof(contractSpec, richSpec), runs(12, 1, 1)),
  ];
  return new Map([
    ...specs.map((spec, index) => [`spec${index}`, codeOf(spec, shapes[index % shapes.length])]),
    ...(IS_LONG ? readdirSync(inRepo('generated')) : ['calc.ts', 'html.ts', 'json.ts']).map((file) => [
      file.replace(/\.ts$/, ''),
      readFileSync(inRepo(`generated/${file}`), 'utf8'),
    ]),
    ['every-feature', codeOf(EVERY_FEATURE)],
    ['awkward', codeOf(AWKWARD_SPEC)],
  ]);
}
