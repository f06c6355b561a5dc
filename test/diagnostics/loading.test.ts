// Nothing of a spec is lost between its text or object and its keys.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { codeOf } from '../support/lexers.ts';
import { assertMends, reportOf } from './mending.ts';

const RULE = '{ name: A, literal: a }';
const SPEC = `tokens:\n  - ${RULE}\n`;
const MORE = 'ignoreCase: true\n';
const literal = (text) => `tokens:\n  - name: A\n    literal: ${text}\n`;
const json = (text) => `{ "tokens": [{ "name": "A", "literal": ${text} }] }`;
const JSON_SPEC = json('"a"');

// The wrong spec, what is said of it, the mended spec, and an input for that.
const CASES = [
  [
    `${SPEC}---\n${MORE}`,
    ['3:1: error: a spec is one YAML document', 'remove the separator'],
    SPEC + MORE,
    'A',
  ],
  [`---\n${SPEC}---\n---\n${MORE}`, ['5:1: error: a spec is one YAML document'], `---\n${SPEC}${MORE}`, 'A'],
  [`${SPEC}...\n# note\n${MORE}`, ['3:1: error: a spec is one YAML document'], SPEC + MORE, 'A'],
  [`${SPEC}--- ~`, ['3:1: error: a spec is one YAML document'], SPEC],
  [`${SPEC}---\r\n[`, ['3:1: error: a spec is one YAML document'], SPEC],
  [`%option caseless\n---\n${SPEC}`, ['1:1: warning: "%option caseless" has no effect'], SPEC + MORE, 'A'],
  [`${SPEC}...\n%x STRING\n`, ['4:1: warning: "%x STRING" has no effect', 'remove this line'], SPEC],
  [`%YAML one\n---\n${SPEC}`, ['1:7: error: invalid YAML', 'remove this line'], `---\n${SPEC}`],
  [
    literal('!='),
    ['3:14: error: YAML reads text that begins with ! as a tag', 'quotes'],
    literal("'!='"),
    '!=',
  ],
  [literal('! a'), ['3:14: warning: YAML reads text that begins with !', 'quotes'], literal("'! a'"), '! a'],
  [literal('&& a'), ['3:14: warning: YAML reads && as an anchor', 'quotes'], literal("'&& a'"), '&& a'],
  [literal('[&lt; a]'), ['3:15: warning: YAML reads &lt; as an anchor'], literal("['&lt; a']"), '&lt; a'],
  [literal('**'), ['3:14: error: invalid YAML: no anchor &* comes before', 'quotes'], literal("'**'"), '**'],
  [literal('!!binary YQ=='), ['error: a spec cannot hold a !!binary value', 'plain text'], literal('a')],
  [literal('!!pairs [a: b]'), ['error: a spec cannot hold a !!pairs value', 'a list'], literal('[a, b]')],
  [literal('{{a}}'), ['3:15: error: a key must be text', 'quotes'], literal("'{{a}}'"), '{{a}}'],
  [`tokens:\n\t- ${RULE}`, ['2:1: error: invalid YAML: tabs', 'indent with spaces'], SPEC],
  ['tokens:\n  - { name: A, literal: a\n', ['error: invalid YAML', 'close each { and ['], SPEC],
  [`\`\`\`yaml\n${SPEC}\`\`\``, ['1:1: error: invalid YAML', 'remove the ``` lines'], SPEC],
  [
    `name:\u00a0words\n${SPEC}`,
    ['1:1: error: invalid YAML', 'column 6 holds U+00A0'],
    `name: words\n${SPEC}`,
  ],
  [json('\u3000"a"'), ['1:40: error: invalid JSON', 'column 40 holds U+3000'], JSON_SPEC],

  [`${JSON_SPEC} {}`, ['1:49: error: invalid JSON: expected the end of the file'], JSON_SPEC],
  [`${JSON_SPEC} /* x`, ['1:49: error: invalid JSON: this comment is never closed'], `${JSON_SPEC} /* x */`],
  [json('"a", 1: 2'), ['1:45: error: invalid JSON: expected a key in double quotes'], JSON_SPEC],
  [json(''), ['1:41: error: invalid JSON: expected a value'], JSON_SPEC],
  [json('"a", "skip" false'), ['1:52: error: invalid JSON: expected a colon'], json('"a", "skip": false')],
  [JSON_SPEC.slice(0, -1), ['error: invalid JSON: expected a closing brace'], JSON_SPEC],
  [JSON_SPEC.slice(0, -3), ['error: invalid JSON: expected a closing bracket'], JSON_SPEC],
  [json("'a'"), ['1:40: error: invalid JSON: unexpected text', 'double quotes'], JSON_SPEC],
  [json('"a\n'), ['1:40: error: invalid JSON: this string is not closed on its line'], JSON_SPEC],
  [json('"\t"'), ['1:40: error: invalid JSON: this string holds a raw control', '\\t'], json('"\\t"'), '\t'],
  [
    '{ "tokens": [{ "name": "A", "pattern": "\\u{61}" }] }',
    ['1:41: error: \\u is not an escape of JSON', 'double the backslash'],
    '{ "tokens": [{ "name": "A", "pattern": "\\\\u{61}" }] }',
  ],
];

for (const [wrong, says, mended, input] of CASES) {
  test(JSON.stringify(wrong), () => assertMends(wrong, says, mended, input));
}

test('what takes nothing away is still read without a word', () => {
  const harmless = [
    `---\n${SPEC}...\n`,
    `${SPEC}---\n`,
    `${SPEC}---\n# note\n---\n`,
    `---\n# note\n---\n${SPEC}`,
    ...['%YAML 1.1', '%YAML 1.3', '%TAG !e! tag:example.com,2000:'].map((line) => `${line}\n---\n${SPEC}`),
    ...['!!str a', "! 'a'", '&unused a', "&+ 'a'", '[&+ a, *+]'].map(literal),
  ];
  for (const spec of harmless) {
    assert.equal(reportOf(spec), [], spec);
    assert.is(codeOf(spec), codeOf(SPEC));
  }
});

test('an object is refused if its JSON would lose something', () => {
  const rule = { name: 'A', pattern: '[a-z]+' };
  const cases = [
    [{ tokens: [{ ...rule, keywords: new Set(['if']) }] }, '"keywords" is a Set'],
    [{ tokens: [rule], fragments: new Map() }, '"fragments" is a Map'],
    [{ tokens: [{ name: 'A', literal: new Date(0) }] }, '"literal" is a Date'],
    [{ tokens: [Object.assign(Object.create({ skip: true }), rule)] }, 'an item of a list inherits "skip"'],
    [Promise.resolve({ tokens: [rule] }), 'it is a Promise'],
  ];
  for (const [spec, why] of cases) assert.match(reportOf(spec)[0], `a spec must be plain data: ${why}`);
  class Rule {
    name = 'A';
    pattern = '[a-z]+';
    skip = undefined;
  }
  for (const same of [new Rule(), Object.assign(Object.create(null), rule), { toJSON: () => rule }]) {
    assert.is(codeOf({ tokens: [same] }), codeOf({ tokens: [rule] }));
  }
});

test.run();
