// Specs and inputs over a few characters, so that rules often overlap and inputs often match.
import fc from 'fast-check';
import { joined, sometimes, weighted } from './arbitraries.ts';
import { matcher, word } from './random-patterns.ts';

const CHARACTERS = [...'aaaabbbbccAkK  -\n\n\r\téÉßẞ\u212a\u2028😀𐐀𐐨\u{1f3ff}', '\ud83d', '\ude00', '\udfff'];
export const input = weighted(
  [3, joined(fc.constantFrom(...'aabbc '), 0, 14)],
  [3, joined(fc.constantFrom(...CHARACTERS), 0, 14)],
);

const TYPES = ['A', 'B', 'C', 'D'];
export const keywords = fc
  .uniqueArray(word, { minLength: 1, maxLength: 3, selector: (text) => text.toLowerCase() })
  .map((words) => Object.fromEntries(words.map((text, index) => [`K${index}`, text])));
const context = fc
  .tuple(fc.constantFrom('after', 'notAfter'), fc.subarray([...TYPES, '$start'], { minLength: 1 }))
  .map(([key, names]) => ({ [key]: names }));
const role = weighted(
  [8, fc.constantFrom(...TYPES).map((name) => ({ name }))],
  [3, fc.constantFrom({ name: 'S', skip: true })],
  [1, fc.constantFrom({ name: 'T', trivia: true }, { error: 'wrong' }, { name: 'B', countsAs: 'A' })],
);

function modeOf(names, rich) {
  const transition = fc.oneof(
    fc.constant({ pop: true }),
    fc.record({ push: names }),
    fc.record({ goto: names }),
  );
  const effects = fc
    .tuple(role, rich ? sometimes(transition, 4) : fc.constant({}))
    .map((parts) => Object.assign({}, ...parts));
  const extras = fc.tuple(
    sometimes(fc.constant({ ignoreCase: true }), 5),
    rich ? sometimes(context, 6) : fc.constant({}),
  );
  const rule = fc
    .tuple(effects, matcher, extras, sometimes(keywords, 4))
    .map(([effect, match, more, words]) => {
      const retypes = words && effect.name && match.pattern ? { keywords: words } : {};
      return Object.assign({}, effect, match, ...more, retypes);
    });
  const special = (key) =>
    sometimes(
      effects.map(({ trivia: _, countsAs: __, ...effect }) => ({ ...effect, [key]: true })),
      4,
    );
  return fc
    .tuple(fc.array(rule, { minLength: 1, maxLength: 5 }), special('fallback'), special('eof'))
    .map(([rules, ...specials]) => [...rules, ...specials.filter(Boolean)]);
}

/** Gives every type a rule, which no input matches, so that any type may be named. */
const DECLARED = { literals: Object.fromEntries(TYPES.map((type, index) => [type, String(index)])) };
const declared = Object.entries(DECLARED.literals).map(([name, literal]) => ({ name, literal }));
const modeNames = fc.constantFrom('main', 'inner');

/** The bones of most real languages: blanks, words with keywords, and tokens that begin as words do. */
export const wordy = fc
  .tuple(
    fc.constantFrom(' +', '\\s+', ' ', '[ \\t]+', '\\n *', '\\t[ \\n]*', '\\r\\n*'),
    fc.constantFrom('\\w+', '\\p{L}+', '[a-ck]+', '[-A][a-c]*', '[a-ckA]+(?:-[ab]+)*', '[^\\s-]+', '[^ a]+'),
    fc.array(fc.constantFrom('(?:b|ab)-[^-]*-', 'c[a-c]*😀', 'ab\\b', 'abc\\b|bb(?![a-c])', 'ab', 'kk'), {
      maxLength: 3,
    }),
    fc.tuple(role, fc.record({ ignoreCase: fc.boolean() }), keywords),
    fc.array(fc.tuple(context, fc.constantFrom(...TYPES), sometimes(word, 2)), { maxLength: 3 }),
  )
  .map(([blanks, pattern, rivals, [effect, flags, words], inContexts]) => [
    { name: 'S', pattern: blanks, skip: true },
    ...rivals.map((rival, at) => ({ name: TYPES.at(-1 - at), pattern: rival })),
    ...inContexts.map(([asks, name, literal]) => ({
      name,
      ...asks,
      ...(literal ? { literal } : { pattern }),
    })),
    { ...effect, ...flags, pattern, ...(effect.name && { keywords: words }) },
  ]);

const nameOf = (at) => (at === 0 ? 'main' : `mode${at}`);

/** Enough modes that their blanks may not all fit in one table. A dash goes on to the next. */
const wordyModes = weighted(
  [1, fc.tuple(wordy)],
  [1, fc.array(wordy, { minLength: 2, maxLength: 9, size: 'max' })],
).map((modes) =>
  Object.fromEntries(
    modes.map((rules, at) => {
      const onward =
        modes.length > 1 ? [{ name: 'C', literal: '-', goto: nameOf((at + 1) % modes.length) }] : [];
      return [nameOf(at), [...rules, ...onward]];
    }),
  ),
);

const order = fc.constantFrom({}, {}, { order: 'first' });
const inEitherOrder = (spec) => fc.tuple(order, spec).map((parts) => Object.assign({}, ...parts));

const plainSpec = fc
  .oneof(
    fc.record({ main: modeOf(modeNames, false) }),
    fc.record({ main: modeOf(modeNames, true), inner: modeOf(modeNames, true) }),
    wordyModes,
  )
  .map((modes) => ({ modes: { ...modes, main: [...modes.main, ...declared] } }));

export const contractSpec = inEitherOrder(plainSpec);

const DELIMITED = [
  { name: 'NESTED', literal: '/*', until: '*/', nest: true, skip: true },
  { name: 'LONG', pattern: '<(?<level>=*)<', until: '>\\k<level>>', value: 'strip' },
  { name: 'TAG', pattern: '@(?<tag>[ab]+)' },
  { name: 'BODY', pattern: '%', until: '^ *\\k<tag>$', ignoreCase: true },
  { name: 'FAR', pattern: '(?<=^[^\\n]{60,70}|😀{50})[abc]' },
];
const LAYOUT_PIECES = [
  ...'aabbcA()[]{}%',
  ' ',
  '  ',
  '\n',
  '\n',
  '\n ',
  '\n  ',
  '\r\n',
  '\t',
  '/*',
  '*/',
  '<=<',
  '>=>',
  '<<',
  '>>',
  '@a',
  '@ab',
  'é',
  '😀',
];

/** The same, with brackets, indentation and delimited tokens on top. */
const layeredSpec = fc
  .tuple(
    fc.record({ main: modeOf(modeNames, true), inner: modeOf(modeNames, true) }),
    fc.boolean(),
    fc.boolean(),
    fc.boolean(),
  )
  .map(([{ main, inner }, hasBrackets, hasIndentation, hasDelimited]) => ({
    ...(hasBrackets && { brackets: { LP: 'RP', LB: 'RB', LC: 'RC' } }),
    ...(hasIndentation && { indentation: true }),
    modes: {
      main: [{ include: 'shared' }, ...main, ...declared],
      inner: [{ include: 'shared' }, ...inner],
      shared: [
        ...(hasDelimited ? DELIMITED : []),
        { name: 'NEWLINE', pattern: '\\r?\\n' },
        { name: 'S', pattern: '[ \\t]+', skip: true },
        { name: 'LC', literal: '{', push: 'inner' },
        { literals: { LP: '(', RP: ')', LB: '[', RB: ']', RC: '}' } },
      ],
    },
  }));

export const richSpec = inEitherOrder(layeredSpec);

/** Now and then long enough to move a stream's window, and to make attempts fail far from their start. */
export const richInput = fc
  .tuple(
    fc.constantFrom('', '', '', '\ufeff'),
    fc.array(
      fc.tuple(
        fc.constantFrom(...LAYOUT_PIECES),
        weighted([12, fc.constant(1)], [1, fc.integer({ min: 2, max: 70 })]),
      ),
      { maxLength: 40, size: 'max' },
    ),
  )
  .map(([mark, pieces]) => mark + pieces.map(([piece, times]) => piece.repeat(times)).join(''));

export const options = fc.record({
  tolerant: fc.constantFrom(true, true, false),
  keepSkipped: fc.boolean(),
  tabWidth: fc.constantFrom(1, 4),
});
