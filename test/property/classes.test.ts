// Classes under `unicodeSets`, and what is offered for the classes of other dialects, beside RegExp with the flag `v`.
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { reportOf } from '../diagnostics/mending.ts';
import { lexerOf } from '../support/lexers.ts';
import { runs } from '../support/suite.ts';

const { raw } = String;
const ASCII = Array.from({ length: 128 }, (_, unit) => String.fromCharCode(unit));
const specOf = (pattern, more) => ({ ...more, tokens: [{ name: 'A', pattern }] });

function classOf(depth, strings) {
  const leaves = raw`a b k é 😀 \- \w \D \p{Lu} \P{L} [a-c] [^b] [] \q{b|c}`.split(' ');
  const leaf = fc.constantFrom(...leaves, ...(strings ? raw`\q{ab|abc} \q{ab|a} \q{😀a|ba}`.split(' ') : []));
  const operand = depth === 0 ? leaf : fc.oneof(leaf, classOf(depth - 1, strings));
  const plain = fc
    .tuple(fc.array(operand, { minLength: 1, maxLength: 3 }), fc.constantFrom('', '--', '&&'))
    .map(([operands, operator]) => operands.join(operator));
  const negated = depth === 0 ? [] : [classOf(depth - 1, false).map((inner) => `^${inner}`)];
  return fc.oneof(plain, plain, ...negated).map((inside) => `[${inside}]`);
}

test('nested classes, their operations and their strings match as with the flag v', async () => {
  const texts = [...'abcdkKé😀-1 ', 'ab', 'abc', 'abd', 'ba', '😀a'];
  const classes = fc.array(classOf(2, true), { minLength: 8, maxLength: 8 });
  const property = fc.asyncProperty(classes, fc.constantFrom('first', 'longest'), async (all, order) => {
    const { match } = await lexerOf({
      order,
      unicodeSets: true,
      fragments: Object.fromEntries(all.map((pattern, at) => [`f${at}`, pattern])),
      tokens: all.flatMap((pattern, at) => [
        { name: `plain${at}`, pattern },
        { name: `inside${at}`, pattern: `[{f${at}}--[b\\q{ab}]]` },
      ]),
    });
    for (const [at, pattern] of all.entries()) {
      for (const text of texts) {
        const endOf = (source) => new RegExp(source, 'vy').exec(text)?.[0].length ?? -1;
        assert.is(match(`plain${at}`, text), endOf(pattern), `${pattern} on ${text}`);
        assert.is(match(`inside${at}`, text), endOf(`[${pattern}--[b\\q{ab}]]`), `${pattern} on ${text}`);
      }
    }
  });
  await fc.assert(property, runs(25, 1));
});

// By the rules of ECMAScript 2024, since V8 in Node 20 folds the operands of a class wrongly.
test('under ignoreCase, operands are folded before they are negated or combined', async () => {
  const cases = [
    [raw`[[a-z]--K]`, 'aA', 'kK\u212a'],
    [raw`[\p{Lu}&&[a-c]]`, 'aA', 'dD'],
    [raw`\P{Lu}`, '1', 'aA'],
    [raw`[^\P{Lu}]`, 'aA', '1'],
    [raw`[\q{ab|K}--\q{AB}]`, 'kK', ['ab', 'AB']],
    [raw`[\q{aB|é😀}]`, ['Ab', 'É😀'], 'ab'],
  ];
  for (const [pattern, taken, left] of cases) {
    const { match } = await lexerOf(specOf(pattern, { unicodeSets: true, ignoreCase: true }));
    for (const text of taken) assert.is(match('A', text), text.length, `${pattern} on ${text}`);
    for (const text of left) assert.is(match('A', text), -1, `${pattern} on ${text}`);
  }
});

test('a property of strings takes its longest, and an empty string is tried last', async () => {
  const { match } = await lexerOf(
    specOf(raw`[\p{RGI_Emoji}--\q{🇳🇴}]|x[\q{|ab}c]`, { unicodeSets: true, order: 'first' }),
  );
  const texts = ['👩‍👩‍👧', '👍🏽', '🇸🇪', '1️⃣', 'xab', 'xc', 'x'];
  assert.equal(
    texts.map((text) => match('A', text)),
    texts.map(({ length }) => length),
  );
  assert.is(match('A', '🇳🇴'), -1);
});

test('without the key, braces and brackets in a class stay themselves', async () => {
  const { match } = await lexerOf(specOf('[{d}[]+{d}', { fragments: { d: '[0-9]' } }));
  assert.is(match('A', '{d}[7'), 5);
});

// How some dialect writes a class, and the ASCII characters that it means.
const FOREIGN = [
  ['[[a-z]--[aeiou]]', /[b-df-hj-np-tv-z]/],
  ['[a-z--[aeiou]]', /[b-df-hj-np-tv-z]/],
  ['[a-z-[aeiou]]', /[b-df-hj-np-tv-z]/],
  ['[[a-z]-[aeiou]]', /[b-df-hj-np-tv-z]/],
  ['[a-z&&[^aeiou]]', /[b-df-hj-np-tv-z]/],
  ['[a-z]{-}[aeiou]', /[b-df-hj-np-tv-z]/],
  ['[a-c]{+}[0-9]{-}[b5]', /[ac0-46-9]/],
  ['[a-z-[d-w-[m-o]]]', /[a-cm-ox-z]/],
  ['[^a-z-[0-9]]', /[^a-z0-9]/],
  ['[^a-z&&[^b]]', /[^ac-z]/],
  ['[[a-z]&[a-c]]', /[a-c]/],
  ['[a-z&&def]', /[def]/],
  ['[a-w&&c-z]', /[c-w]/],
  [raw`[\w&&\D]`, /[A-Za-z_]/],
  [raw`[\w--\d]`, /[A-Za-z_]/],
  [raw`[\w--_]`, /[A-Za-z0-9]/],
  [raw`[\p{L}--\p{Lu}]`, /[a-z]/],
  [raw`[\p{L}&&\p{ASCII}]`, /[A-Za-z]/],
  [raw`[\p{L}&&[^\p{Lu}]]`, /[a-z]/],
  [raw`[\S--["'(]]`, /[^\s"'(]/],
  ['[0-9--4]', /[0-35-9]/],
  ['[a-g~~b-h]', /[ah]/],
  ['[a-c||0-9]', /[a-c0-9]/],
  ['[[a-z][0-9]]', /[a-z0-9]/],
  ['[a-d[m-p]]', /[a-dm-p]/],
  ['[[a-z]_$]', /[a-z_$]/],
  ['[^[a-z]]', /[^a-z]/],
];

test('another dialect’s class draws a warning, and both spellings in its hint mean what it did', async () => {
  const spellings = FOREIGN.map(([written]) => {
    const report = reportOf(specOf(`${written}+`)).join('\n');
    const [, plain, sets = written] =
      /warning: .* \| write (.*), or set `unicodeSets: true`(?: and write (.*))?; escape/.exec(report) ??
      assert.unreachable(`${written}: ${report}`);
    return { plain, sets };
  });
  for (const [key, unicodeSets] of Object.entries({ plain: false, sets: true })) {
    const tokens = spellings.map((spelling, at) => ({ name: `T${at}`, pattern: `${at}:${spelling[key]}` }));
    assert.equal(reportOf({ unicodeSets, tokens }), []);
    const { match } = await lexerOf({ unicodeSets, tokens });
    for (const [at, [written, meant]] of FOREIGN.entries()) {
      assert.equal(
        ASCII.filter((character) => match(`T${at}`, `${at}:${character}`) > 0),
        ASCII.filter((character) => meant.test(character)),
        `${written} as ${spellings[at][key]}`,
      );
    }
  }
});

test('ordinary brackets, ampersands and hyphens stay quiet', () => {
  const ordinary = raw`\[[^[\]]*] \[[^[]*] \[\[[^[\]]*]] [[\]] [{}[\]()] [[] [[]\w+] \[[[a-z]] [[(]\w*[)\]] [[a-z]+]
    [+\-*/&&||] [&&||!] [+--] [!--] [a-z&] [a-z&&] [\w-] [*-[] [<>=&|~^-]+ [a-z][-+][0-9] [a-z]\{-}[0-9] [true||false]`;
  for (const pattern of ordinary.split(/\s+/)) assert.equal(reportOf(specOf(pattern)), [], pattern);
});

test.run();
