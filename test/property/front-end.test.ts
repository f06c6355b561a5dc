import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { contains } from '../../generator/charset/charset.ts';
import { compile, formatDiagnostic } from '../../generator/index.ts';
import { loadLexer } from '../../generator/project/load-lexer.ts';
import { readSpec } from '../../generator/spec/read.ts';
import { rounds, runs } from '../support/suite.ts';

/** Gives the lexer, if there is one. */
async function lexerOrDiagnostic(source, filename) {
  const { code, diagnostics } = compile(source, { filename });
  assert.is(
    code === undefined,
    diagnostics.some(({ severity }) => severity === 'error'),
  );
  for (const diagnostic of diagnostics) {
    assert.ok(
      diagnostic.line >= 1 && diagnostic.col >= 1 && diagnostic.col <= diagnostic.sourceLine.length + 1,
    );
    assert.not.match(formatDiagnostic(diagnostic), /undefined|\[object|must NOT|must match|(?<!gives )NaN/);
  }
  const lexer = code && (await loadLexer(code));
  if (lexer)
    assert.is(
      lexer
        .tokenize('a 1{\n', { tolerant: true, keepSkipped: true })
        .map(({ text }) => text)
        .join(''),
      'a 1{\n',
    );
  return lexer;
}

test('any pattern gives a lexer or a diagnostic, and a lazy one matches as RegExp does', async () => {
  const pieces = String.raw`a a b 1 , - ( ) ) (?: (?= (?! (?<= (?<n> (?i: [ ] [^ { } {2} {1,} {f} | * + ? *? ^ $ . \ \b \w \k<n> \p{L} \p{ \u{ \1 é 😀`;
  const pattern = fc
    .array(fc.constantFrom(...pieces.split(' ')), { minLength: 1, maxLength: 7 })
    .map((all) => all.join(''));
  let compared = 0;
  const property = fc.asyncProperty(pattern, fc.option(pattern, { freq: 2 }), async (text, until) => {
    const rule = { name: 'A', pattern: text, ...(until && { until }) };
    const lexer = await lexerOrDiagnostic({ fragments: { f: 'a|b' }, tokens: [rule] });
    let sticky;
    try {
      sticky = new RegExp(text, 'muy');
    } catch {
      return;
    }
    for (const input of lexer && !until ? ['aab1', 'b,-', 'é😀'] : []) {
      sticky.lastIndex = 0;
      const end = sticky.test(input) ? sticky.lastIndex : -1;
      if (/(?<!\\)\*\?/.test(text) || end < 0) assert.is(lexer.match('A', input), end, input);
      else assert.ok(lexer.match('A', input) >= end, input);
      compared++;
    }
  });
  await fc.assert(property, runs(1200, 1));
  assert.ok(compared > rounds(100) / 2);
});

test('any damage to a spec gives a lexer or a diagnostic', async () => {
  const [, ...parts] = readFileSync('test/diagnostics/cases.txt', 'utf8').split(/^=== (.*)\n/m);
  const seeds = [
    ...parts.flatMap((name, at) => (at % 2 === 0 && name !== 'states.yaml' ? [[name, parts[at + 1]]] : [])),
    ...['json.json', 'config.yaml', 'json.json', 'calc.yaml'].map((name) => [
      name,
      readFileSync(`specs/${name}`, 'utf8'),
    ]),
  ];
  const insertion = fc.constantFrom(
    '',
    ...`: , - [ ] { } " ' \\ # &a *a ! ? | > null 0 true [] {} --- %`.split(' '),
    '\n',
    '\t',
    ' ',
    '\0',
    '\ud800',
  );
  const edits = fc.array(fc.tuple(fc.nat(2000), fc.constantFrom(0, 0, 1, 3, 12), insertion), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.asyncProperty(fc.constantFrom(...seeds), edits, async ([name, original], changes) => {
    const damage = (text, [at, removed, added]) =>
      text.slice(0, at % (text.length + 1)) + added + text.slice((at % (text.length + 1)) + removed);
    await lexerOrDiagnostic(changes.reduce(damage, original), name);
  });
  await fc.assert(property, runs(900, 2, 60));
});

test('any value under any key gives a lexer or a diagnostic', async () => {
  const keysOf = (text) => fc.constantFrom(...text.split(' '));
  const value = fc.oneof(
    {
      weight: 4,
      arbitrary: fc.constantFrom(
        true,
        true,
        false,
        'A',
        'B',
        'main',
        'a',
        'ERROR',
        'strip',
        ['A'],
        { A: 'B' },
        { strip: [1, 0] },
      ),
    },
    fc.jsonValue({ maxDepth: 2 }),
  );
  const ruleKey = keysOf(
    'name pattern literal literals keywords ignoreCase skip trivia value push goto pop include fallback eof error after notAfter countsAs until nest',
  );
  const topKey = keysOf(
    'name modes start fragments errorType brackets indentation adapters examples ignoreCase description',
  );
  const rule = fc.tuple(
    fc.constantFrom({}, { name: 'A' }, { name: 'B', literal: 'b' }, { name: 'NEWLINE', pattern: '\\n' }),
    fc.dictionary(ruleKey, value, { maxKeys: 2 }),
  );
  const property = fc.asyncProperty(
    fc.array(rule, { minLength: 1, maxLength: 2 }),
    fc.dictionary(topKey, value, { maxKeys: 1 }),
    async (rules, top) => {
      await lexerOrDiagnostic({
        ...top,
        tokens: [{ name: 'A', literal: 'a' }, ...rules.map((halves) => Object.assign({}, ...halves))],
      });
    },
  );
  await fc.assert(property, runs(1200, 3, 120));
});

test('classes, properties and case folding hold the characters that RegExp says', () => {
  const sets = String.raw`. \s \S \w \W \d [^\W] [^k] [k-s] ß ǅ σ İ ı µ 𐐀 [^\P{Lu}] \p{Lu} \P{Ll} \p{Nd} \p{sc=Grek} \p{Script_Extensions=Hiragana} \p{gc=Zs} \p{Any} \p{ASCII} \p{AHex} [\ud800-\udbff]`;
  // Blocks that have not changed since the oldest Unicode of a supported Node.
  const blocks = [
    [0, 0x17f],
    [0x1c4, 0x1cc],
    [0x391, 0x3af],
    [0x3b1, 0x3f5],
    [0x1e9e, 0x1e9e],
    [0x2000, 0x2030],
    [0x2126, 0x212b],
    [0x3041, 0x3096],
    [0xd7ff, 0xd801],
    [0xfeff, 0xfeff],
    [0x10400, 0x1044f],
  ];
  const codePoints = blocks.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, at) => first + at),
  );
  for (const pattern of sets.split(' ')) {
    for (const ignoreCase of [false, true]) {
      const [{ set }] = readSpec({ tokens: [{ name: 'A', pattern, ignoreCase }] }).spec.rules[0].matcher
        .pattern.items;
      const oracle = new RegExp(`^${pattern}$`, ignoreCase ? 'iu' : 'u');
      const wrong = codePoints.filter(
        (codePoint) => contains(set, codePoint) !== oracle.test(String.fromCodePoint(codePoint)),
      );
      assert.equal(wrong, [], String(oracle));
    }
  }
});

test.run();
