// Each message about lookarounds, back-references, class sets and the order of rules, with what its hint says to write.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertMends, reportOf } from './mending.ts';

const { raw } = String;
const one = (pattern, rule, top) => ({ ...top, tokens: [{ name: 'A', pattern, ...rule }] });
const sets = (pattern, fragments) => one(pattern, {}, { unicodeSets: true, fragments });
const first = (...tokens) => ({ order: 'first', tokens });
const quotes = (pattern, until) => one(`(?<q>${pattern})`, { until });
const [EQ, SAME] = [
  { name: 'EQ', literal: '=' },
  { name: 'SAME', literal: '==' },
];

// The wrong spec, words of its message and hint, the mended spec, an input and its types.
const CASES = [
  [one('a+(?<=^a+)b'), ['can look back at more than 255', '{1,40} for +'], one('a+(?<=^a{1,40})b'), 'aab'],
  [
    one(raw`([ \t]+)a\n\1b`),
    ['more than 256 texts', raw`( {1,40}|\t{1,10})`],
    one(raw`( {1,40}|\t{1,10})a\n\1b`),
    '  a\n  b',
  ],
  [
    one(raw`<(\w+)>.*?</\1>`),
    ['more than 256 texts', raw`pattern: '<(?<tag>\w+)>', until: '</\k<tag>>'`],
    one(raw`<(?<tag>\w+)>`, { until: raw`</\k<tag>>` }),
    '<b></i></b>',
  ],
  [
    one(raw`(?=.?(a|b))\1c`),
    ['inside a lookahead', 'in place of the reference'],
    one('(?=.?(a|b))(a|b)c'),
    'bc',
  ],
  [
    one(raw`(?:(a|b)c?)+?\1`),
    ['in a repeat', 'write the last round out'],
    one(raw`(?:(?:a|b)c?)*?(a|b)c?\1`),
    'acbcb',
  ],
  [one(raw`(\w)(\w)(\w)\3\2\1`), ['too large', 'fewer texts'], one(raw`([ab])([ab])([ab])\3\2\1`), 'abbbba'],
  [one(raw`a\k<x>`), ['refers to no group of rule A', '(?<x>...)'], one(raw`(?<x>a)\k<x>`), 'aa'],
  [
    one('(a|b){again}', {}, { fragments: { again: raw`\1` } }),
    ['no group of fragment again in rule A', raw`\k<name>`],
    one('(?<x>a|b){again}', {}, { fragments: { again: raw`\k<x>` } }),
    'bb',
  ],
  [one('(?<x>a)(?P=x)'), ['only in other dialects', raw`\k<x>`], one(raw`(?<x>a)\k<x>`), 'aa'],
  [one(raw`(a)\g1`), [raw`\g is not a valid escape`, raw`\1`], one(raw`(a)\1`), 'aa'],
  [one(raw`(?<x>a)\k{x}`), [raw`\k is not a valid escape`, raw`\k<name>`], one(raw`(?<x>a)\k<x>`), 'aa'],
  [one('(?[ [a-z] - [aeiou] ])'), ['only in Perl', '[[a-z]--[aeiou]]'], sets('[[a-z]--[aeiou]]'), 'b'],
  [one('[[=e=]]'), ['collating element', 'such as e'], one('[eé]'), 'é'],
  [one(raw`[\q{ab}]`), [raw`\q is not a valid escape`, '`unicodeSets: true`'], sets(raw`[\q{ab}]`), 'ab'],
  [one(raw`\p{Basic_Emoji}`), ['unknown Unicode', '`unicodeSets: true`'], sets(raw`\p{Basic_Emoji}`), '☺️'],
  [sets('[(+]'), ['cannot stand here', 'put a backslash'], sets(raw`[\(+]`), '('],
  [sets('[a-z--b]'), ['cannot stand here', 'nest a range'], sets('[[a-z]--b]'), 'a'],
  [sets(raw`[^\q{ab}]`), ['cannot hold strings', '(?!['], sets(raw`(?![\q{ab}])[^]`), 'a'],
  [
    sets('[{w}_]', { w: 'ab' }),
    ['rule A has the fragment "w"', '(?:[...]|{w})'],
    sets('(?:[_]|{w})', { w: 'ab' }),
    'ab',
  ],
  [
    sets('[{w}_]', { w: 'ab' }),
    ['it is no class', raw`\q{ab|cd}`],
    sets('[{w}_]', { w: raw`[\q{ab}]` }),
    'ab',
  ],
  [one('a^b'), ['can never match', raw`\^`], one(raw`a\^b`), 'a^b'],
  [
    quotes('"{3,}', raw`\k<q>`),
    ['quadratic', 'bound the repeats of the group "q", as in {3,100}'],
    quotes('"{3,100}', raw`\k<q>`),
    '""""a"""b""""',
  ],
  [
    quotes('"{3,}', raw`\k<q>`),
    ['quadratic', 'begin the closer with ^'],
    quotes('"{3,}', raw`^\k<q>`),
    '"""\n"""',
  ],
  [
    quotes('a', raw` *\k<q>`),
    ['quadratic', 'bound its repeats, as in {0,100}'],
    quotes('a', raw` {0,100}\k<q>`),
    'a a',
  ],
  [one('(?:(?=a*b)a)+b'), ['quadratic', '{0,100}'], one('(?:(?=a{0,100}b)a)+b'), 'aab'],
  [
    first(EQ, SAME),
    ['which takes "=" under `order: first`', 'move it before EQ'],
    first(SAME, EQ),
    '===',
    'SAME EQ',
  ],
  [
    first({ name: 'A', pattern: '[a-z]+' }, { name: 'IF', literal: 'if' }),
    ['rule IF can never win', '| make it one of the `keywords` of A'],
    first({ name: 'A', pattern: '[a-z]+', keywords: ['if'] }),
    'iffy',
  ],
];

for (const [wrong, says, ...mended] of CASES)
  test(says.join(': '), () => assertMends(wrong, says, ...mended));

test('a rule that writes megabytes is named, and is small with + in place of its count', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  // Each class of characters makes every state longer, so a few thousand states are enough.
  const every = (step) => `[${letters.filter((_, at) => at % 2 === step).join('')}]`;
  const specOf = (repeat) => ({
    tokens: [
      { name: 'B', pattern: letters.map((letter) => `-${letter}`).join('|') },
      { name: 'A', pattern: `[a-zA-Z]*${every(0)}[a-zA-Z]${repeat}` },
    ],
  });
  return assertMends(specOf('{12}'), ['MB: rule A needs 8,192 states', '* or +'], specOf('+'), 'bab');
});

test('brackets that are nested by writing them out are refused, and fit as a mode', () => {
  // A quote may also be an ordinary character, so at each depth it stays open which of them began a string.
  const level = (inner) => raw`\{(?:[^{}]|'[^']*'|"[^"]*"|/[^/]*/|${inner})*\}`;
  const inside = [
    { name: 'CLOSE', literal: '}', pop: true },
    { name: 'STRING', pattern: `'[^']*'|"[^"]*"|/[^/]*/` },
    { include: 'main' },
    { name: 'TEXT', fallback: true },
  ];
  return assertMends(
    one(Array.from({ length: 8 }).reduce(level, 'x')),
    ['rule A is too complex', 'lex what nests with a mode'],
    { tokens: [{ name: 'OPEN', literal: '{', push: 'inside' }], modes: { inside } },
    "{a{'}'}}",
    'OPEN TEXT OPEN STRING CLOSE CLOSE',
  );
});

test('a warning about one text of a list points at that text', () => {
  const [warning] = reportOf(
    'tokens:\n- { name: W, pattern: x+ }\n- name: L\n  literal:\n  - a\n  - xx\n  - b\n',
  );
  assert.match(warning, /^6:5: warning: rule L can never win with "xx"/);
});

test('an error in how rules use a fragment names each of them', () => {
  const spec = {
    fragments: { end: raw`\k<q>` },
    tokens: ['A', 'B'].map((name) => ({ name, pattern: 'x{end}' })),
  };
  assert.equal(
    reportOf(spec).map((line) => /no group of (rule \w)/.exec(line)[1]),
    ['rule A', 'rule B'],
  );
});

test.run();
