// Random small lexers, imported and run against the real tools.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { translate } from '../../generator/import/patterns/regexp.ts';
import { rounds } from '../support/suite.ts';
import { randomPattern } from './random-patterns.ts';
import { assertAgree, chooser, importText } from './support.ts';

const { raw } = String;
const random = chooser();
const { below, pick, times } = random;

test('a pattern without the flag u keeps its meaning', () => {
  const atoms =
    raw`a b - \- \" \a \8 \01 \101 \cA \c \u{2} \p{L} \k { } ] {x} \x4 \u00e9 [\d-x] [a-] [--a] [+--] [^-a] [\b] [\c_] [] [^] [&&a] [[] \/ \0
    . \S \w [\s\S] [^a] 😀 \uD83D\uDE00 [\uD83D-\uD83E][\uDC00-\uDFFF] [\x80-\uFFFF] [^\x80-\uFFFF] (?=a)* (?!a){2} (a|b)\1 (?:) (?<n>a)\k<n>1`.split(
      /\s+/,
    );
  const texts = random.texts([...'aab-"8\x01A\\cu{}]xp4é,+\b\x1f&[/\0\n1k', 'uu', 'p{L}', '{x}'], 150);
  let matches = 0;
  for (let round = 0; round < rounds(1500, 100); round++) {
    const source = randomPattern(random, atoms, ['^', '$', raw`\b`]);
    const flags = pick(['', '', 'm', 's', 'i']);
    let original;
    try {
      original = new RegExp(source, `${flags}y`);
    } catch {
      continue;
    }
    // Two second halves in a row are refused.
    if (/(😀|DE00|DFFF\])(\{2|\+\?)/.test(source)) continue;
    const { pattern } = translate(source, { flags });
    // Node 20 has no `(?-i:…)`; patterns.test.ts has those.
    if (pattern.includes('(?-i:')) continue;
    const ours = new RegExp(pattern, `muy${flags === 'i' ? 'i' : ''}`);
    for (const text of texts) {
      original.lastIndex = ours.lastIndex = below(2);
      const [expected, actual] = [original.exec(text)?.[0], ours.exec(text)?.[0]];
      if (expected) matches++;
      if (actual !== expected)
        assert.is(actual, expected, `/${source}/${flags} as ${pattern} on ${JSON.stringify(text)}`);
    }
  }
  assert.ok(matches > 500);
});

test('it keeps its meaning on characters beyond U+FFFF, wherever the RegExp splits none', () => {
  const usual = raw`a " . . \S \W [^a] [^"] [^] \w 😀 [\x80-\uFFFF]`.split(' ');
  const halves = raw`[😀] [\uD800-\uDBFF] [\uDC00-\uDFFF] \uD83D \uDE00 [^\uDC00-\uDFFF]`.split(' ');
  const texts = random.texts([...'aa"😀😀😁𝒜é\n'], 200);
  let [matches, inexact] = [0, 0];
  for (let round = 0; round < rounds(1500, 40); round++) {
    const atoms = [...usual, ...(round % 4 === 0 ? [pick(halves)] : [])];
    const source = randomPattern(random, atoms, ['$', raw`\b`, '(?!.a)', '(?=..)', '(?<=[^a])'], true, 1);
    const { pattern, isInexact } = translate(source, { flags: '' });
    if (isInexact) inexact++;
    const [original, ours] = [new RegExp(source, 'y'), new RegExp(pattern, 'muy')];
    for (const text of isInexact ? [] : texts) {
      original.lastIndex = ours.lastIndex = 0;
      const [expected, actual] = [original.exec(text)?.[0], ours.exec(text)?.[0]];
      if (expected?.isWellFormed() === false) continue;
      if (expected && /[^\0-\uffff]/u.test(expected)) matches++;
      if (actual !== expected)
        assert.is(actual, expected, `/${source}/ as ${pattern} on ${JSON.stringify(text)}`);
    }
  }
  assert.ok(matches > 400 && inexact < rounds(150, 12), `${matches} ${inexact}`);
});

const ATOMS = ['a', 'b', 'c', 'ab', '[ab]', '[a-c]', '[^a]', '1', raw`\w`, '-'];
const TEXTS = random.texts([...'aabbc1- \n', 'ab', 'A'], 200);
const filledPattern = (assertions) => {
  for (;;) {
    const source = randomPattern(random, ATOMS, assertions);
    if (!new RegExp(`^(?:${source.replace(/\\b|\(\?[=!].\)|[$]|(?<!\[)\^/g, '')})$`).test('')) return source;
  }
};
const word = () => times(1 + below(3), () => pick([...'aabc-'])).join('');

async function check(name, make, count = rounds(8, 2)) {
  let tokens = 0;
  for (let round = 0; round < count || (tokens <= 100 && round < 10 * count); round++) {
    const source = make();
    const imported = await importText(name, source);
    try {
      if (imported.todos.length === 0) tokens += assertAgree(imported, TEXTS);
    } catch (error) {
      error.message += `\n${source}`;
      throw error;
    }
  }
  assert.ok(tokens > 100);
}

test('moo: states, single characters, lists, keywords and pops at the bottom', () =>
  check('lexer.cjs', () => {
    const match = () => (below(2) ? `'${word()}'` : `/${filledPattern(['^', '$', raw`\b`, '(?!a)'])}/`);
    const extra = () =>
      pick([
        '',
        '',
        "push: 'one'",
        "push: 'two'",
        "next: 'two'",
        "next: 'one'",
        'pop: 1',
        `type: moo.keywords({ kw: ['${word()}', 'ab'] })`,
      ]);
    const rules = (last) =>
      times(
        4,
        (at) => `r${at}: { match: [${times(1 + below(2), match)}], lineBreaks: true, ${extra()} }`,
      ).concat(last);
    const last = () =>
      pick(['rest: moo.fallback', 'rest: moo.error', 'rest: { match: /[^]/, lineBreaks: true }']);
    return `const moo = require('moo'); moo.states({ one: { ${rules(last())} }, two: { ${rules(pick([last(), "include: 'one'"]))} } });`;
  }));

test('chevrotain: longer_alt on words and on patterns', () =>
  check('lexer.mjs', () => {
    const pattern = () => `/${filledPattern([raw`\b`, '(?!a)'])}/${pick(['', '', 'i'])}`;
    const name = () => pick([raw`/[a-c]\w*/`, '/[a-zA-Z]+/', '/[a-z-]+/i', `/(?:${filledPattern([])})/`]);
    const rule = (at) =>
      `createToken({ name: 'R${at}', pattern: ${pick([`'${word()}'`, `'${word()}'`, `/${word()}/i`, pattern()])}, longer_alt: ${pick(['A', 'A', '[A, B]', '[B, A]', 'undefined'])} })`;
    return `import { createToken, Lexer } from 'chevrotain';
      const [A, B] = [createToken({ name: 'A', pattern: ${name()} }), createToken({ name: 'B', pattern: ${name()} })];
      new Lexer([${times(4, rule)}, A, B, createToken({ name: 'REST', pattern: /[^]/ })], { skipValidations: true, safeMode: true, positionTracking: 'onlyOffset' });`;
  }));

test('jison: both orders, definitions, conditions and the end of the input', () =>
  check('lexer.jisonlex', () => {
    const pattern = () =>
      pick([`"${word()}"`, '{D}', '{D}"-"', filledPattern(['^', '$', raw`\b`, '(?!a)'])]).replace(
        /\[.*?\]|\{.*?\}|".*?"|\\.|([a-c1-])/g,
        (all, plain) => (plain ? `"${plain}"` : all),
      );
    const action = (at) =>
      `${pick(['', '', "this.begin('S');", "this.begin('X');", "this.begin('INITIAL');", 'this.popState();', "this.popState(); this.begin('X');"])} ${pick([`return 'R${at}';`, `return 'R${at}';`, ';'])}`;
    const rules = times(
      6,
      (at) => `${pick(['', '', '<S>', '<X>', '<*>', '<X,INITIAL>'])}${pattern()} ${action(at)}`,
    );
    const options = pick(['', '%options flex', '%options case-insensitive']);
    return `${options}\n%s S\n%x X\nD [ab]+"c"?\n%%\n${rules.join('\n')}\n<*>[\\s\\S] return 'REST';\n${pick(['', '<X>', '<*>'])}<<EOF>> return 'EOF';\n`;
  }));

test('jison: actions that branch on the text and the mode', () =>
  check(
    'lexer.jisonlex',
    () => {
      const pattern = () =>
        pick([
          '[ab]',
          '[a-c]+',
          '"a"|"ab"|"c-"',
          '("ab"|"a"|"1")',
          '"-"[abc1]',
          '[a1][a-c1]*',
          '"ab"',
          '[^b]',
          '[b1]"-"?',
        ]);
      const condition = () =>
        pick([
          `yytext === '${word()}'`,
          `yytext[${below(2)}] ${pick(['===', '!==', '>'])} '${pick([...'abc1'])}'`,
          `yytext.toUpperCase() == 'A' || YY_START === 'S'`,
          'yyleng > 1',
          `'ab'.includes(yytext)`,
          `!(this.topState() !== 'INITIAL')`,
        ]);
      const effect = () =>
        pick([
          '',
          '',
          "this.begin('S');",
          'this.popState();',
          'yytext = yytext.slice(1);',
          'yytext = yytext.toUpperCase();',
          'this.less(1);',
        ]);
      const end = () => pick(['', "return 'A';", "return 'B';", "return 'C';", 'return yytext;']);
      const action = () =>
        `{ ${effect()} if (${condition()}) { ${effect()} ${end()} } ${pick(['', `else { ${effect()} }`])} ${end()} }`;
      const rules = times(2, () => `${pattern()} ${action()}`);
      return `${pick(['', '', '%options case-insensitive'])}\n%s S\n%%\n${rules.join('\n')}\n[\\s\\S] return 'REST';\n`;
    },
    rounds(60, 8),
  ));

test.run();
