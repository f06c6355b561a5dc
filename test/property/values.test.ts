// Values against RegExps, Number and JSON.parse. A rule has a mode to itself, so that one lexer serves several.
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { build } from '../../generator/compile.ts';
import { loadLexer } from '../../generator/project/load-lexer.ts';
import { exactly, joined, oneOfWords, sometimes, weighted } from '../support/arbitraries.ts';
import { cut, lexChunks, lexerOf, lexWhole, SHAPES } from '../support/lexers.ts';
import { runs } from '../support/suite.ts';

const REST = { name: 'REST', pattern: '[^]' };

/** Checks each token that one of some rules gives against `expected(rule, token, text)`, which throws for an error. */
function forRandomRules(rule, input, expected, parameters) {
  const shape = fc.constantFrom(...Object.values(SHAPES));
  const property = fc.asyncProperty(
    exactly(5, rule),
    exactly(40, input),
    shape,
    async (rules, texts, tuning) => {
      const modes = Object.fromEntries(
        rules.map((one, at) => [`m${at}`, [{ name: `A${at}`, ...one }, REST]]),
      );
      const examples = Object.keys(modes).map((mode) => ({ input: '', mode, tokens: [] }));
      const { code } = build({ variables: { v: 'ab' }, modes, examples }, {}, tuning);
      fc.pre(code !== undefined);
      const lexer = await loadLexer(code);
      for (const [at, one] of rules.entries()) {
        const options = { mode: `m${at}`, tolerant: true };
        for (const text of texts) {
          const whole = lexWhole(lexer, text, options);
          for (const token of whole.tokens.filter(({ type }) => type !== 'REST')) {
            let value = 'ERROR';
            try {
              value = [expected(one, token, text)];
            } catch {
              // It stays an error.
            }
            assert.equal(
              token.type === 'ERROR' ? 'ERROR' : [token.value],
              value,
              JSON.stringify([one, text]),
            );
          }
          assert.equal(lexChunks(lexer, cut(text, [2, 1]), options), whole);
        }
      }
    },
  );
  return fc.assert(property, parameters);
}

const ESCAPES = [
  ['\\\\a', 'A'],
  ['\\\\ab', ''],
  ['\\\\ ', '_'],
  ['\\\\[^a]', { strip: [1, 0] }],
  ['\\\\', { strip: 2 }],
  ['""', '"'],
  ['\\\\1+', { radix: 36 }],
  ['1b1{1,2}', { radix: 16, strip: [2, 0] }],
  ['b"?', { error: 'no' }],
  ['😀a', 'x'],
];

function unescaped(text, escapes) {
  let result = '';
  for (let rest = text; rest !== ''; ) {
    const matches = Object.entries(escapes).map(([key, meaning]) => [
      new RegExp(key, 'yu').exec(rest)?.[0] ?? '',
      meaning,
    ]);
    const [written, meaning] = matches.reduce((best, one) => (one[0].length > best[0].length ? one : best));
    const [first] = rest;
    if (written === '' && Object.keys(escapes).some((key) => [...key][0] === first))
      throw new Error('invalid');
    if (written !== '' && meaning.error) throw new Error(meaning.error);
    if (written === '' || typeof meaning === 'string') result += written && meaning;
    else if (!meaning.radix) result += stripped(written, meaning.strip);
    else
      result += String.fromCodePoint(
        Number.parseInt(stripped(written, meaning.strip).replace('\\', ''), meaning.radix),
      );
    if (written === '') result += first;
    rest = rest.slice((written || first).length);
  }
  return result;
}

function stripped(text, strip = 0) {
  const [start, end = start] = [strip].flat();
  return text.slice(start, Math.max(0, text.length - end));
}

test('escapes and JSON strings', () => {
  const escapes = fc.shuffledSubarray(ESCAPES, { minLength: 1, maxLength: 4 }).map(Object.fromEntries);
  const strip = fc.constantFrom(0, 1, 1, 2, [1, 0], [0, 1], [2, 1]);
  const rule = fc.record({
    pattern: oneOfWords(
      String.raw`"([^"\\]|\\[^])*" "([^"]|"")*" "[^"]*" [^\x20]+ [^"]+"\b ""[^]*?"" (?<!a)[ab\\1]{2,}`,
    ),
    value: weighted(
      [5, fc.record({ strip, escapes, trim: fc.constantFrom(false, false, true) })],
      [1, fc.constant('json')],
    ),
    keywords: sometimes(fc.constant({ REST: ['ab', '\\a'] }), 4),
  });
  const piece = fc.constantFrom(...'"""\\\\ab1 \t😀', '\\a', '\\u11ab', '1111');
  const input = fc.oneof(
    joined(piece, 1, 9),
    joined(piece, 0, 5).map((text) => `"${text}"`),
  );
  const expected = ({ value }, { text }) => {
    if (value === 'json') return JSON.parse(text);
    const inner = stripped(text, value.strip);
    return unescaped(value.trim ? inner.trim() : inner, value.escapes);
  };
  return forRandomRules(
    rule.map((one) => JSON.parse(JSON.stringify(one))),
    input,
    expected,
    runs(60, 1, 5),
  );
});

test('numbers', async () => {
  const { tokenize } = await lexerOf({ tokens: [{ name: 'A', pattern: '.+', value: 'number' }] });
  const digits = joined(fc.constantFrom(...'00123456789'), 0, 17);
  const parts = fc.tuple(fc.constantFrom('', '-'), digits, fc.constantFrom('', '.', '.'), digits);
  const property = fc.property(
    parts,
    (all) => all.join('') === '' || Object.is(tokenize(all.join(''))[0].value, Number(all.join(''))),
  );
  fc.assert(property, runs(20000, 1, 2000));
});

function patternOf(depth) {
  const character = oneOfWords('a a b c [ab] [^a] . 😀');
  const inner = depth > 0 && patternOf(depth - 1);
  const atom = inner
    ? weighted(
        [3, character],
        [3, inner.map((text) => `(?<>${text})`)],
        [1, inner.map((text) => `(?:${text})`)],
      )
    : character;
  const quantified = fc.tuple(
    atom,
    fc.constantFrom('', '', '', '', '*', '+', '?', '*?', '+?', '??', '{2}', '{1,3}'),
  );
  const other = oneOfWords(String.raw`(?=a) (?!b) (?!ab) (?<=a) (?<!b) \b $ (?=(?<>[ab]+)) \k<v>`);
  const item = weighted([14, quantified.map((parts) => parts.join(''))], [1, other]);
  return weighted([3, joined(item, 1, 3)], [1, joined(joined(item, 1, 2), 2, 2, '|')]);
}

test('groups', () => {
  const rule = fc.tuple(patternOf(2), fc.boolean()).map(([text, isFirst]) => {
    let count = 0;
    const pattern = isFirst ? `(?<>[^])(?:${text})` : `(?:${text})(?<>[^])`;
    return { pattern: pattern.replaceAll('?<>', () => `?<g${count++}>`), value: 'groups' };
  });
  const expected = ({ pattern }, { offset, end }, text) => {
    const exact = `(?:${pattern.replaceAll('\\k<v>', 'ab')})(?=[^]{${[...text.slice(end)].length}}(?![^]))`;
    return { ...Object.assign(new RegExp(exact, 'muy'), { lastIndex: offset }).exec(text).groups };
  };
  return forRandomRules(rule, joined(fc.constantFrom(...'aaabbc 😀'), 1, 8), expected, runs(80, 1, 6));
});

test.run();
