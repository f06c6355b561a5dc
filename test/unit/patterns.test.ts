import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Automata } from '../../generator/automata/automata.ts';
import { minimize } from '../../generator/automata/minimize.ts';
import { Explainer } from '../../generator/inspect/explain.ts';
import { graphOf } from '../../generator/inspect/graph.ts';
import { readSpec } from '../../generator/spec/read.ts';
import { codeOf, cut, lexChunks, lexerOf, lexWhole, pairs } from '../support/lexers.ts';

const { raw } = String;
const ORDERS = ['longest', 'first'];
const specOf = (pattern, more) => ({ ...more, tokens: [{ name: 'A', pattern }] });
const textsOf = (tokens) => tokens.map(({ text }) => text);

/** The texts of the tokens, which must be the same in a stream. */
async function lex(spec, input) {
  const lexer = await lexerOf(spec);
  const whole = lexWhole(lexer, input);
  for (const size of [1, 7]) assert.equal(lexChunks(lexer, cut(input, [size])), whole);
  assert.is(whole.error, undefined);
  return textsOf(whole.tokens);
}

test('an assertion about one character gives the very lexer of the spelling without it', () => {
  const twins = [
    [raw`/\*(?:[^*]|\*(?!/))*\*/`, raw`/\*[^*]*\*+(?:[^/*][^*]*\*+)*/`],
    [raw`"(?:(?!["\\]).)*"`, raw`"[^"\\\n\r\u2028\u2029]*"`],
    [raw`"[^]*?(?<!\\)"`, raw`"(?:\\+[^\\]|[^"\\])*"`],
    [raw`(?!\d)\w+\b`, raw`[A-Za-z_]\w*`],
    ['#.*$', '#.*'],
    [raw`(["'])(?:(?!\1).)*\1`, raw`"[^"\n\r\u2028\u2029]*"|'[^'\n\r\u2028\u2029]*'`],
  ];
  // A rule with all their sets gives both the same classes of characters.
  const sets = { name: 'B', pattern: raw`%.["\\]\d\w` };
  const codeFor = (pattern) => codeOf({ tokens: [{ name: 'A', pattern }, sets] });
  for (const [asserting, plain] of twins) assert.fixture(codeFor(asserting), codeFor(plain));
});

test('with `order: first`, words that end in \\b are looked up as keywords are', async () => {
  const words = ['if', 'in', 'int'].map((word) => ({ name: word, pattern: `${word}\\b` }));
  const spec = {
    order: 'first',
    tokens: [...words, { name: 'NAME', pattern: '\\w+' }, { name: 'DOT', literal: '.' }],
  };
  assert.match(codeOf(spec), /lookUp\(/);
  assert.not.match(codeOf(spec), /if \(this\.nextIn\(/);
  const types = async (input, tokens = spec.tokens) =>
    (await lexerOf({ ...spec, tokens })).tokenize(input).map(({ type }) => type);
  assert.equal(await types('if.iffy.int.in'), ['if', 'DOT', 'NAME', 'DOT', 'int', 'DOT', 'in']);
  // A bare word before the name's rule cuts the name short, and so cannot be looked up.
  const bare = spec.tokens.toSpliced(1, 2, words[2], { name: 'in', literal: 'in' });
  assert.equal(await types('int.inn', bare), ['int', 'DOT', 'in', 'NAME']);
});

test('with `order: first`, a list of literals gives its longest, and a closer takes what its RegExp would', async () => {
  const tokens = [
    { name: 'OP', literal: ['<', '<='] },
    { name: 'RAW', pattern: 'r', until: ';|;=' },
    { name: 'EQ', literal: '=' },
  ];
  assert.equal(await lex({ order: 'first', tokens }, '<=r;='), ['<=', 'r;', '=']);
  assert.is((await lexerOf({ order: 'first', tokens })).match('OP', '<='), 2);
});

test('counted repeats need a state for each count, and not for each set of counts', () => {
  const most = [
    [raw`[\w-]{1,30}-[\w-]{1,30}`, 1000],
    [raw`\w{0,20}\d\w{0,20}`, 500],
    ['[xy]{0,15}x[xy]{0,15}', 300],
    [raw`\w*\d\w{40,}`, 50, ['longest']],
    [raw`(?:\w{1,10}-?){1,10}`, 300],
    [raw`https?://(www\.)?[-\w@:%.+~#=]{1,256}\.[a-zA-Z0-9()]{1,6}\b[-\w()@:%+.~#?&/=]*`, 10_000],
  ];
  for (const [pattern, states, orders = ORDERS] of most) {
    for (const order of orders) {
      const { spec } = readSpec(specOf(pattern, { order }));
      const built = new Automata(spec).ofRules(spec.rules);
      assert.ok(built.states.length <= states, `${pattern}, ${order}: ${built.states.length}`);
      assert.ok(minimize(built).states.length > 20);
    }
  }
});

test('a stream keeps all that the longest lookbehind needs, in characters of two units too', async () => {
  for (const character of ['a', '😀']) {
    const tokens = [
      { name: 'FAR', pattern: `(?<=^${character}{254})!!|\\?[^]*?(?<=\\?${character}{250})!` },
      { name: 'ANY', pattern: '[^]' },
    ];
    const line = (length) => `${character.repeat(length)}!!\n`;
    const texts = await lex({ tokens }, `${line(254)}${line(255)}${line(253)}${line(254)}?${line(250)}`);
    assert.equal(
      texts.filter((text) => [...text].length > 1),
      ['!!', '!!', `?${character.repeat(250)}!`],
    );
  }
});

test('a back-reference reaches into and out of fragments, and each use of a fragment has its own groups', async () => {
  const fragments = { open: `(?<q>["'])`, close: raw`\k<q>`, pair: raw`([a-z])\1` };
  const tokens = [
    { name: 'STRING', pattern: '{open}.*?{close}' },
    { name: 'PAIRS', pattern: raw`(\d){pair}{pair}{pair}{pair}\1` },
    { name: 'OTHER', fallback: true },
  ];
  assert.equal(await lex({ fragments, tokens }, `"a'"1aabbccdd1'"'1aabbccdd2`), [
    `"a'"`,
    '1aabbccdd1',
    `'"'`,
    '1aabbccdd2',
  ]);
});

test('a back-reference takes a group of 256 texts, in any case if asked, and keeps its rule lazy', async () => {
  const cases = [
    [specOf(raw`([0-9a-f]{2})-\1`), 'e7-e7', 5],
    [specOf(raw`([0-9a-f]{2})-\1`), 'e7-e8', -1],
    [specOf(raw`<(script|textarea)>.*?</\1>`, { ignoreCase: true }), '<TextArea></TEXTAREA>', 21],
    [specOf(raw`((?i:k))\1`), 'kK', -1],
    [specOf(raw`(k)(?i:\1)`), 'k\u212a', 2],
    [specOf(raw`(a{1,2}?)\1`), 'aaaa', 2],
    [specOf(raw`\1(a)`), 'a', 1],
    [specOf(raw`(?=(a|ab))\1c`), 'abc', -1],
    [specOf(raw`(?=.(a|ab)c).\1`), 'xabc', 3],
    [specOf(raw`..(?<=(["']).)\w*\1`), `'ab'"`, 4],
    [specOf(raw`(?!(b))\1a`), 'a', 1],
    [specOf(raw`(?:(a)|b)+\1c`), 'abc', 3],
    [specOf(raw`(?<größe>a|b)\k<größe>`), 'bb', 2],
  ];
  for (const [spec, input, end] of cases)
    assert.is((await lexerOf(spec)).match('A', input), end, spec.tokens[0].pattern);
});

test("a closer's \\k follows its own rule's ignoreCase, with any letter", async () => {
  const tokens = [
    { name: 'ELEMENT', pattern: raw`<(?<tag>\p{L}+)>`, until: raw`\k<tag>;`, ignoreCase: true },
    { name: 'EXACT', pattern: raw`\[(?<tag>\p{L}+)]`, until: raw`\k<tag>;` },
    { name: 'TAG', pattern: '@(?<waiting>[a-z]+)' },
    { name: 'BODY', pattern: '%', until: raw`\k<waiting>`, ignoreCase: true },
  ];
  const texts = ['<kσß𐐀>kσs𐐀;\u212aςẞ𐐨;', '<i>İ;ı;I;', '[a]A;a;', '@end', '%enEND'];
  assert.equal(await lex({ tokens }, texts.join('')), texts);
});

test('a group for a closer may stand among back-references and assertions, in either order', async () => {
  const tokens = [
    { name: 'HEREDOC', pattern: raw`<<(["']?)(?<tag>\w+)\1\n`, until: raw`^\k<tag>;` },
    { name: 'ELEMENT', pattern: '<(?!/)(?<tag>p|pre)>', until: raw`</\k<tag>>` },
  ];
  const texts = ['<<"A"\nAB;\nA;', '<<B\nB;', '<pre></p></pre>'];
  for (const order of ORDERS) assert.equal(await lex({ order, tokens }, texts.join('')), texts);
  const ambiguous = [{ name: 'A', pattern: '(?<tag>a|ab)b?-', until: raw`\k<tag>` }];
  assert.equal(await lex({ order: 'first', tokens: ambiguous }, 'ab-aab-a'), ['ab-a', 'ab-a']);
});

test('explain says which rule the other order would choose', async () => {
  const tokens = [
    { name: 'DIGITS', pattern: '\\d+' },
    { name: 'DIGIT', pattern: '\\d' },
    { name: 'WORD', pattern: '\\w+' },
    { name: 'ANY', pattern: '(?<!--).' },
  ];
  const reasons = async (order) => {
    const [token] = (await lexerOf({ order, tokens })).tokenize('12e');
    const explainer = new Explainer(readSpec({ order, tokens }).spec, '12e');
    return explainer
      .verdictsAt({ state: { offset: 0 }, taken: token })
      .map(({ rule, reason }) => `${rule} ${reason}`);
  };
  assert.equal(await reasons('longest'), [
    'WORD wins: the longest match',
    'DIGITS earlier in the list, but shorter; with `order: first` it would win',
    'DIGIT earlier in the list, but shorter',
    'ANY shorter',
  ]);
  assert.equal(await reasons('first'), [
    'DIGITS wins: the first rule that matches',
    'WORD longer, but later in the list; without `order: first` the longest match wins',
    'DIGIT shorter',
    'ANY shorter',
  ]);
});

test('graph draws each lookaround that is left as a question', async () => {
  const spec = specOf('(?<=->)(?!ab)\\w(?<!xy)(?=cd)');
  const { spec: read } = readSpec(spec);
  assert.equal(
    graphOf(read, read.rules)
      .nodes.flatMap(({ role, label }) => (role === 'test' ? label : []))
      .filter((label, at, all) => all.indexOf(label) === at),
    ['token began after ->?', 'now after xy?', 'token began at ab?', 'next is cd?'],
  );
  assert.equal(pairs((await lexerOf(spec)).tokenize('->acd', { tolerant: true }))[1], ['A', 'a']);
});

test.run();
