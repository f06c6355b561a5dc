// moo and chevrotain lexers, from each kind of module.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scratchWithPackages } from '../support/scratch.ts';
import { assertAgree, assertClean, failureOf, importFile, importText, textsOf, tokensOf } from './support.ts';

const { raw } = String;
const RULES = "{ word: /[a-z]+/, space: ' ' }";
const TYPES =
  "[createToken({ name: 'word', pattern: /[a-z]+/ }), createToken({ name: 'space', pattern: /[ \\n]/ })]";
const MOO = "const moo = require('moo');";
const CHEVROTAIN = "import { createToken, Lexer } from 'chevrotain';";

const moo = (rules) => importText('lexer.cjs', `${MOO}\nmodule.exports = moo.${rules};`);
const chevrotain = (code) =>
  importText(
    'lexer.mjs',
    `${CHEVROTAIN}\nconst token = (name, pattern, more) => createToken({ name, pattern, ...more });\n${code}`,
  );
for (const [way, name, source] of [
  ['an exported lexer', 'a.cjs', `${MOO} exports.parts = { lexer: moo.compile(${RULES}) };`],
  ['rules as the module', 'a.cjs', `module.exports = ${RULES};`],
  ['exported states', 'a.mjs', `export const version = '1', states = { main: ${RULES} };`],
  ['a default export', 'a.mjs', `export default ${RULES};`],
  [
    'a lexer that is not exported',
    'a.mjs',
    `import moo from 'moo'; const lexer = await moo.compile(${RULES}); lexer.clone();`,
  ],
  [
    'a function that builds one',
    'a.cjs',
    `${MOO} exports.lex = (text) => [...moo.compile(${RULES}).reset(text)]; exports.other = () => process.abort();`,
  ],
  ['a module that fails afterwards', 'a.cjs', `${MOO} moo.compile(${RULES}); process.exit(3);`],
  ['a list of token types', 'a.mjs', `${CHEVROTAIN} export const all = ${TYPES};`],
  [
    'modes of token types',
    'a.mjs',
    `${CHEVROTAIN} export const definition = { defaultMode: 'a', modes: { a: ${TYPES} } };`,
  ],
  [
    'a subclass',
    'a.mjs',
    `${CHEVROTAIN} export class Mine extends Lexer { constructor() { super(${TYPES}); } }`,
  ],
]) {
  test(`it finds ${way}`, async () => {
    const imported = await importText(name, source);
    assert.equal(tokensOf(imported, 'ab c'), ['word ab', 'space  ', 'word c']);
    assert.equal(imported.todos, []);
    assert.equal(
      imported.warnings,
      way.includes('fails') ? ['1: running the module failed: it calls process.exit()'] : [],
    );
  });
}

test('a subclass is given arguments only if it needs some', async () => {
  const optional = await chevrotain(`export class Mine extends Lexer {
    constructor(hook) { super(${TYPES}); this.hook = hook; }
    tokenize(text) { this.hook?.(); return super.tokenize(text); }
  }`);
  assert.is(assertAgree(optional, ['ab c']), 3);
  const needed = await chevrotain(`export class Mine extends Lexer {
    constructor(options) { super(${TYPES}); this.name = options.name; }
  }`);
  assert.is(assertAgree(needed, ['ab c']), 3);
});

test('it reads TypeScript, and places a to-do in the file that has the rule', async () => {
  const folder = scratchWithPackages({
    'lexer.ts':
      "import { compile, Lexer } from 'moo';\nimport { rules } from './rules.js';\nexport const lexer: Lexer = compile(rules);",
    'rules.ts':
      'enum Base { ten = 10 }\nexport const rules = {\n  word: { match: /[a-z]+/, value: (text: string) => text.repeat(Base.ten) },\n};',
  });
  const { diagnostics, text } = await importFile(folder.path('lexer.ts'));
  assert.equal(
    diagnostics.map(({ file, line, col }) => [file.slice(-8), line, col]),
    [['rules.ts', 3, 3]],
  );
  assert.match(text, /# TODO \(rules.ts:3\): its value is computed by a function.\n.*\n.*text.repeat/);
});

test('of several lexers, --export chooses', async () => {
  const source = `${MOO}\nconst words = moo.compile(${RULES});\nconst digits = moo.compile({ digit: /\\d/ });`;
  assert.match(
    await failureOf(importText('a.cjs', source)),
    'has 2 lexers; choose one with --export: words (line 2), digits (line 3)',
  );
  assert.match(
    await failureOf(importText('a.cjs', source, { export: 'digit' })),
    /no lexer named "digit"; did you mean "digits"/,
  );
  assert.equal(tokensOf(await importText('a.cjs', source, { export: 'digits' }), '1'), ['digit 1']);
});

test('two lexers that differ only in their keywords are two', async () => {
  const source = `${MOO}
const build = (words) => moo.compile({ word: { match: /[a-z]+/, type: moo.keywords({ key: words }) } });
exports.createIfLexer = () => build(['if']);
exports.createDoLexer = () => build(['do']);`;
  assert.match(await failureOf(importText('a.cjs', source)), 'has 2 lexers; choose one with --export');
  assert.equal(tokensOf(await importText('a.cjs', source, { export: 'createDoLexer' }), 'do'), ['key do']);
});

test('only a lone parameter that is named as a text counts as the text to lex', async () => {
  const warningsWith = async (parameters) => {
    const source = `${MOO}\nexports.createLexer = (${parameters}) => moo.compile(${RULES});`;
    return (await importText('a.cjs', source)).warnings;
  };
  for (const parameters of ['s', 'source']) assert.equal(await warningsWith(parameters), []);
  for (const parameters of ['settings', 'strict', 'source, keywords'])
    assert.match(String(await warningsWith(parameters)), 'was given empty texts');
});

test("it follows tsconfig's paths, and warns of a factory's stand-in arguments", async () => {
  const folder = scratchWithPackages({
    'tsconfig.json': { compilerOptions: { baseUrl: '.', paths: { '@/*': ['src/*'] } } },
    'src/rules.ts': `export const rules = ${RULES};`,
    'src/lexer.ts':
      "import { compile } from 'moo';\nimport { rules } from '@/rules';\nexport const createLexer = (extra: object) => compile({ ...extra, ...rules });",
  });
  const imported = await importFile(folder.path('src/lexer.ts'));
  assert.equal(tokensOf(imported, 'a'), ['word a']);
  assert.equal(imported.warnings, [
    '3: createLexer() was given empty texts as arguments, on which its rules may depend',
  ]);
});

test('a module that fails after building its lexer runs once', async () => {
  for (const [name, failure] of [
    ['a.cjs', "require('./absent')"],
    ['a.js', "JSON.parse('{')"],
    ['a.ts', "require('./absent')"],
  ]) {
    globalThis.runs = 0;
    const { warnings } = await importText(
      name,
      `${MOO} globalThis.runs++; moo.compile(${RULES}); ${failure};`,
    );
    assert.match(warnings.join(), /^1: running the module failed/);
    assert.is(globalThis.runs, 1);
  }
});

test('a function that drops tokens is a wrapper too', async () => {
  const imported = await chevrotain(`const lexer = new Lexer(${TYPES});
    export const lex = (text) => lexer.tokenize(text).tokens.filter(({ image }) => image.trim());`);
  assert.equal(imported.todos, [
    "4: the module's lex() works on the tokens, and the spec only skips what that was seen to drop: space",
  ]);
  assert.is(assertAgree(imported, ['a b\nc']), 3);
});

test('so is a class round a lexer that the module keeps', async () => {
  const imported = await importText(
    'a.cjs',
    `${MOO} const inner = moo.compile(${RULES});
    module.exports = class { reset(text) { inner.reset(text); } next() { const token = inner.next(); return token?.type === 'space' ? this.next() : token; } };`,
  );
  assert.match(imported.todos.join(), /^2: the module gives its users a wrapper .*: space$/);
  assert.is(assertAgree(imported, ['a b']), 2);
});

test('a nearley grammar needs a lexer', async () => {
  assert.match(
    await failureOf(importText('a.ne', '# @lexer none\nmain -> "a"')),
    'is a nearley grammar without @lexer',
  );
});

test('a module without a lexer says why', async () => {
  for (const [source, message] of [
    ['exports.size = 1;', 'neither exports nor builds a moo or chevrotain lexer; export the lexer'],
    ['exports.parser = { performAction() {} };', 'jison wrote this file'],
    ["require('./absent');", /running the module failed: Cannot find module '.\/absent'; install/],
    ['module.exports = { empty: /a*/ };', 'moo refuses these rules: RegExp matches empty string'],
  ])
    assert.match(await failureOf(importText('a.cjs', source)), message);
});

test('moo: of two rules for one character the later wins, and texts go before patterns', async () => {
  const imported = await moo(
    "compile({ a: ['+', '-'], b: '+', c: [/=+/, '=', '=='], ERROR: '!', rest: moo.error })",
  );
  assertClean(imported);
  assert.equal(tokensOf(imported, '+-===!?+'), ['b +', 'a -', 'c ==', 'c =', 'ERROR !', 'rest ?+']);
});

test('moo: includes, $all, and a state that only the parser enters', async () => {
  const imported = await moo(`states({
    $all: { space: ' ' },
    main: { open: { match: '(', push: 'main' }, close: { match: ')', pop: 1 }, include: 'atoms' },
    atoms: { a: 'aa', b: 'bb', c: 'cc' },
    raw: { text: moo.fallback },
  })`);
  assertClean(imported);
  assertAgree(imported, textsOf('(·)·aa·bb·cc· '));
  assert.is(imported.text.match(/name: a,/g).length, 1);
});

test('moo: a value function becomes data only if that is the same', async () => {
  const imported = await moo(raw`compile({
    a: { match: /a\d+/, value: (s) => parseInt(s.slice(1), 10) },
    b: { match: /"(?:[^"]|"")*"/, lineBreaks: true, value(s) { return s.substr(1, s.length - 2).replace(/""/g, '"'); } },
    c: { match: /\d+/, value: Number },
    d: { match: /[xY]+/, value: function (s) { return s.toUpperCase(); } },
    e: { match: '<>', value: () => '!=' },
    f: { match: /\.\d+x?/, value: parseFloat },
    g: { match: /g+/, value: (s) => s.slice(1, 2) },
    h: { match: /h+/, type: (s) => (s.length > 1 ? 'long' : 'short') },
    $: '$',
  })`);
  assert.equal(imported.todos, [
    '8: rule f: its value is computed by a function',
    '9: rule g: its value is computed by a function',
    '10: rule h: its type is chosen by a function',
    "11: rule '$': its type is now '$', since a type cannot begin with $ or hold a line break",
  ]);
  assertAgree(imported, textsOf('a1·2·"·""·x·Y·<>·.5·g'));
});

test('moo: a value function that does more than convert is left to do', async () => {
  const { todos } = await moo(raw`compile({
    a: { match: /a/, value: (s) => { globalThis.lexer?.pushState('b'); return s; } },
    b: { match: /b/, value: (s) => { globalThis.tag = s; return s; } },
  })`);
  assert.equal(todos, [
    '3: rule a: its value is computed by a function',
    '4: rule b: its value is computed by a function',
  ]);
});

test('moo: keywords that ignore case leave the pattern as it is', async () => {
  const imported = await moo(
    "compile({ word: { match: /[a-z][a-zA-Z]*/, type: ((find) => (s) => find(s.toLowerCase()) || 'name')(moo.keywords({ kw: ['if', 'Do'] })) }, other: /./ })",
  );
  assertClean(imported);
  assert.equal(tokensOf(imported, 'iF-If-do'), [
    'kw iF',
    'other -',
    'other I',
    'name f',
    'other -',
    'name do',
  ]);
});

test('characters beyond U+FFFF and letter case are as without the flag u', async () => {
  const imported = await chevrotain(raw`new Lexer([
    token('char', /'.'/), token('pair', /<[\uD83D-\uD83E][\uDC00-\uDFFF]/), token('wide', /w[\u0080-\uFFFF]+/i), token('plain', /p[^\uD800-\uDFFF]*/),
    token('halves', /h(?:[\uD800-\uDBFF]|[\uDC00-\uDFFF])+/), token('braces', /\u{2}{x}/), token('rest', /[^'<wphu]+|./),
  ], { safeMode: true, skipValidations: true, positionTracking: 'onlyOffset' });`);
  assertClean(imported);
  assertAgree(imported, textsOf("'·<·w·p·h·s·K·é·😀·𝒜·uu{x}", 2000));
});

test('a pattern that a spec cannot have is a comment and a to-do', async () => {
  const { todos, text } = await chevrotain(raw`new Lexer([
    token('twice', /(\w+)=\1/),
    token('counted', /.{1,80}x/),
    token('word', /\w+/),
  ], { safeMode: true, positionTracking: 'onlyOffset' });`);
  assert.match(todos[0], /^4: rule twice: a spec cannot have it as it is: /);
  assert.equal(todos.slice(1), [
    '5: rule counted: its pattern counts a character beyond U+FFFF as two, and the spec counts it as one',
  ]);
  assert.match(text, "# - { name: twice, pattern: '(\\w+)=\\1' }");
});

test('chevrotain: groups, categories, modes and keywords reach a parser through the adapter', async () => {
  const folder = scratchWithPackages({
    'lexer.mjs': `${CHEVROTAIN}
    const Word = createToken({ name: 'Word', pattern: Lexer.NA });
    const Name = createToken({ name: 'Name', pattern: /[a-zA-Z]+/, categories: Word });
    const keyword = (name) => createToken({ name, pattern: new RegExp(name, 'i'), longer_alt: Name, categories: Word });
    const shared = [
      createToken({ name: 'Space', pattern: / +/, group: Lexer.SKIPPED }), createToken({ name: 'Note', pattern: /#[a-z]*/, group: 'notes' }),
      Word, keyword('In'), keyword('Int'), keyword('Do'), Name,
    ];
    export const definition = { defaultMode: 'outer', modes: {
      outer: [createToken({ name: 'Open', pattern: '(', push_mode: 'inner' }), ...shared],
      inner: [createToken({ name: 'Swap', pattern: '(', push_mode: 'outer', pop_mode: true }), createToken({ name: 'Close', pattern: ')', pop_mode: true }), ...shared],
    } };
    export const lexer = new Lexer(definition, { skipValidations: true });`,
  });
  const imported = await importFile(folder.path('lexer.mjs'));
  assertClean(imported);
  assert.match(imported.text, 'keywords: { In: In, Do: Do }');
  assert.match(imported.text, '# chevrotain never gives Int for "Int", since "In" stands before it.');
  assertAgree(imported, textsOf('in·T·DO·x· ·#·(·)'));
  const { definition, lexer } = await import(folder.path('lexer.mjs'));
  const text = 'iN (int #a) do';
  assert.equal(imported.module.chevrotainLexer(definition).tokenize(text), lexer.tokenize(text));
});

test('chevrotain: what is code is left to a person, with a guess where there is one', async () => {
  const imported = await chevrotain(raw`const letters = /\p{L}+/uy;
    const custom = { line_breaks: false };
    const name = token('name', /[a-z]+(?!::)/);
    const lexer = new Lexer([
      token('if', /if|[0-9]/, { longer_alt: name }),
      name,
      token('letters', (text, at) => { letters.lastIndex = at; return letters.exec(text); }, custom),
      token('indent', (text, at, tokens) => (tokens.length > 0 && text[at] === ' ' ? [' '] : null), custom),
    ], { positionTracking: 'onlyOffset' });
    lexer.tokenize = function (text) { return Lexer.prototype.tokenize.call(this, text.trim()); };`);
  assert.equal(imported.todos, [
    '7: rule if: its longer_alt name could not be worked out',
    '9: rule letters: it has a custom matcher, and the pattern is a guess from trying that out',
    '10: rule indent: it has a custom matcher',
    "12: the module replaces the lexer's tokenize(), and the spec has only chevrotain's own",
  ]);
  assert.equal(tokensOf(imported, 'Éa'), ['letters Éa']);
});

test.run();
