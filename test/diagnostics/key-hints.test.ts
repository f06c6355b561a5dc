// Each message about a spec's keys and how they go together, with what its hint says to write.
import { test } from 'uvu';
import { assertMends } from './mending.ts';

const rules = (...written) => `tokens:\n${written.map((rule) => `  - { ${rule} }\n`).join('')}`;
const A = 'name: A, literal: a';
const B = 'name: B, literal: b';
const WORD = "name: A, pattern: '[a-z]+'";
const SPEC = rules(A);
const both = (first, second, hint) => [`a rule cannot have both \`${first}\` and \`${second}\``, hint];
const example = (keys) => `${SPEC}examples: [{ ${keys} }]`;
const closing = (pattern, until) => rules(`name: A, pattern: '${pattern}', until: '${until}'`);

// The wrong spec, what is said of it, the mended spec, and an input for that with its token types.
const CASES = [
  [
    rules(`${A}, after: A, notAfter: A`),
    both('after', 'notAfter', 'already rules out'),
    rules(`${A}, notAfter: A`),
  ],
  [
    rules(B, 'name: A, fallback: true, after: B'),
    both('fallback', 'after', 'use it with `pattern`'),
    rules(B, 'name: A, pattern: a+, after: B'),
    'ba',
    'B A',
  ],
  [
    rules(`${B}, more: true, skip: true`, A),
    both('more', 'skip', 'on the rule that ends the token'),
    rules(`${B}, more: true`, `${A}, skip: true`),
    'ba',
    '',
  ],
  [
    example('input: a, tokens: [A], variables: { v: b }'),
    ['unknown variable "v"', 'declare it under `variables`'],
    `variables: { v: a }\n${rules(String.raw`name: A, pattern: '\k<v>'`)}`,
  ],
  [
    'tokens:\n  - name: A\n    pattern: |\n      a\n',
    ['ends with the line break of its YAML block', 'begin the block with |-'],
    'tokens:\n  - name: A\n    pattern: |-\n      a\n',
  ],
  ['name: empty', ['the spec has no rules', 'add a list `tokens`'], `name: empty\n${SPEC}`],
  [rules(`${A}, colour: red`), ['unknown key "colour"', 'the keys here are name, '], SPEC],
  [`${SPEC}adapters: [yacc]`, ['cannot be "yacc"', 'write one of nearley, '], `${SPEC}adapters: [nearley]`],
  [
    rules('name: A, pattern: [ab]'),
    ['must be text, not a list', 'in quotes'],
    rules("name: A, pattern: '[ab]'"),
  ],
  [
    '{ "tokens": [{ "name": "A", "literal": 1 }] }',
    ['text or a list, not 1', 'in quotes'],
    rules("name: A, literal: '1'"),
    '1',
  ],
  [rules(`${A}, skip`), ['`skip` is empty; it must be true or false'], rules(`${A}, skip: true`), 'a', ''],
  [rules(`${A}, value: { strip: -1 }`), ['`strip` must be at least 0'], rules(`${A}, value: { strip: 0 }`)],
  [
    rules(`${A}, value: { strip: 1001 }`),
    ['`strip` must be at most 1000'],
    rules(`${A}, value: { strip: 1000 }`),
  ],
  [rules(`${A}, value: { strip: [1] }`), ['`strip` is too short'], rules(`${A}, value: { strip: [1, 0] }`)],
  [
    rules(`${A}, value: { strip: [1, 0, 0] }`),
    ['too long: the most is 2'],
    rules(`${A}, value: { strip: [1, 0] }`),
  ],
  [
    `name: ${'n'.repeat(101)}\n${SPEC}`,
    ['`name` is too long: the most is 100'],
    `name: ${'n'.repeat(100)}\n${SPEC}`,
  ],
  [
    `fragments: { 1st: a }\n${SPEC}`,
    ['"1st" is not a valid fragment name', 'begin with a letter or _'],
    `fragments: { _1st: a }\n${rules("name: A, pattern: '{_1st}'")}`,
  ],

  [example('tokens: [A]'), ['this example has no `input`', 'add the text'], example('input: a, tokens: [A]')],
  [
    example('input: a, tokens: [WORD]'),
    ['unknown token type "WORD"', 'of a rule'],
    example('input: a, tokens: [A]'),
  ],
  [
    example('input: aa, tokens: [{ A: a, B: a }]'),
    ['too long: the most is 1'],
    example('input: aa, tokens: [A: a, A: a]'),
  ],
  [
    `${rules(A, B)}brackets: { A: CLOSE }`,
    ['unknown token type "CLOSE"', 'of a rule'],
    `${rules(A, B)}brackets: { A: B }`,
    'ab',
    'A B',
  ],
  [rules(`${A}, after: nothing`), ['unknown token type "nothing"', '$start'], rules(`${A}, after: $start`)],

  [
    rules(A, `${B}, after: A, notAfter: B`),
    both('after', 'notAfter', 'keep one'),
    rules(A, `${B}, after: A`),
    'ab',
    'A B',
  ],
  [rules('name: A, literals: { A: a }'), both('name', 'literals', 'write `literal`'), SPEC],
  [
    rules('literals: { A: a }, keywords: [a]'),
    both('literals', 'keywords', 'a `pattern`'),
    rules(`${WORD}, keywords: [a]`),
  ],
  [
    rules("error: no, pattern: '[a-z]+', keywords: [a]"),
    both('error', 'keywords', 'before this one'),
    rules(A, "error: no, pattern: '[a-z]+'"),
  ],
  [
    rules("name: B, pattern: '[a-z]', until: ';', keywords: [a]"),
    both('until', 'keywords', 'before this one'),
    rules(A, "name: B, pattern: '[a-z]', until: ';'"),
    'b;a',
    'B A',
  ],
  [
    rules('name: A, eof: true, keywords: [a]'),
    both('eof', 'keywords', 'is empty'),
    rules('name: A, eof: true'),
    '',
  ],
  [
    rules(`${A}, skip: true, countsAs: x`),
    both('skip', 'countsAs', 'never the previous'),
    rules(`${A}, countsAs: x`),
  ],
  [
    rules(`${A}, trivia: true, countsAs: x`),
    both('trivia', 'countsAs', 'never the previous'),
    rules(`${A}, countsAs: x`),
  ],
  [
    rules(A, 'error: no, literals: { B: b }'),
    both('error', 'literals', '`literal`'),
    rules(A, 'error: no, literal: [b]'),
  ],
  [
    rules('name: A, fallback: true, until: b'),
    both('fallback', 'until', '`literal`'),
    rules(`${A}, until: b`),
    'a b',
  ],
  [
    rules('name: A, fallback: true, after: $start'),
    both('fallback', 'after', '`literal`'),
    rules(`${A}, after: $start`),
  ],
  [
    rules('name: A, fallback: true, notAfter: A'),
    both('fallback', 'notAfter', '`literal`'),
    rules(`${A}, notAfter: A`),
  ],
  [
    `${rules('include: m, skip: true')}modes: { m: [{ ${A} }] }`,
    ['`include` cannot have `skip`'],
    `${rules('include: m')}modes: { m: [{ ${A} }] }`,
  ],
  [
    rules('name: A, eof: true', 'name: B, eof: true'),
    ['rule B can never win: rule A is an earlier `eof` rule', 'remove one'],
    rules('name: A, eof: true'),
    '',
  ],
  [
    'tokens:\n  - name: A\n    pattern: |\n      a\n',
    ['this pattern ends with the line break of its YAML block', '|-'],
    'tokens:\n  - name: A\n    pattern: |-\n      a\n',
  ],

  [
    `fragments: { open: '<(?<tag>a)' }\n${closing('{open}', '\\k<tag>')}`,
    ['no rule has a group named "tag"', 'not in a fragment'],
    closing('<(?<tag>a)', '\\k<tag>'),
    '<a-a',
  ],
  [
    closing('<', '.*?>'),
    ['the closer of rule A cannot have a lazy quantifier', 'just the closer'],
    closing('<', '>'),
    '<a>',
  ],
];

for (const [wrong, says, mended, input, types] of CASES) {
  test(`${says[0]}: ${JSON.stringify(wrong)}`, () => assertMends(wrong, says, mended, input, types));
}

test.run();
