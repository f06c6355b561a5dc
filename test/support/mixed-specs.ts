// Specs that draw on every feature at once, with inputs and options for them.
import fc from 'fast-check';
import { exactly, joined, merged, oneOfWords, sometimes, weighted } from './arbitraries.ts';
import { matcher } from './random-patterns.ts';
import { input, keywords, richInput, wordy } from './random-specs.ts';

const TYPES = ['A', 'B', 'C', 'D'];
const LAYOUT_TYPES = ['NEWLINE', 'LP', 'RP'];
const nothing = fc.constant({});

const mode = fc.constantFrom('main', 'inner');
const transition = fc.oneof(
  fc.record({ pop: fc.constantFrom(true, true, 2) }),
  fc.record({ goto: mode }),
  fc.record({ push: fc.array(mode, { minLength: 1, maxLength: 2 }) }),
  fc.record({ goto: mode, push: mode }),
  merged(
    fc.record({ pop: fc.constantFrom(true, 2) }),
    fc.oneof(fc.record({ goto: mode }), fc.record({ push: mode })),
  ),
);

function contextOf({ hasIndentation }) {
  const names = [...TYPES, '$start', 'NEWLINE', 'SPARE', ...(hasIndentation ? ['INDENT', 'DEDENT'] : [])];
  const some = fc.subarray(names, { minLength: 1 });
  return fc.oneof(
    fc.record({ after: some }),
    fc.record({ notAfter: some }),
    fc.record({ sameLine: fc.boolean() }),
    fc.record({ notAfter: some, sameLine: fc.boolean() }),
  );
}

const named = (types) => fc.record({ name: fc.constantFrom(...types) });
const value = fc.constantFrom(
  'upper',
  'strip',
  'number',
  'bigint',
  'json',
  { strip: [1, 0], as: 'lower' },
  { strip: [0, 1], trim: true },
  { radix: 16, as: 'number' },
  { trim: true, radix: 16, as: 'bigint' },
  {
    escapes: {
      '[ac][ab]': { radix: 16, bytes: true },
      '[ac]': '',
      'bb.': { radix: 16, strip: [0, 1] },
      b: 'b',
    },
  },
  { escapes: { ab: '!', 'a[ac]': { strip: [1, 0] }, 'k[a-c]+': { radix: 16 }, kk: { error: 'twice' } } },
);

function roleOf({ hasPieces, hasValues }) {
  return weighted(
    [8, merged(named(TYPES), hasValues ? sometimes(fc.record({ value }), 2) : nothing)],
    [2, fc.constant({ name: 'S', skip: true })],
    [2, fc.constantFrom({ name: 'T', trivia: true }, { error: 'wrong' }, { name: 'B', countsAs: 'A' })],
    [1, named(LAYOUT_TYPES)],
    [hasPieces ? 3 : 0, merged(named(['A', 'B', 'S']), fc.constant({ more: true }))],
  );
}

const patterns = (text) => fc.record({ pattern: oneOfWords(text) });
const plain = patterns(String.raw`a b [ab]+ ab|a \s+ \n . [^c]c? c+ a*b 😀 \w+ [a-c] [ab][^c\n]*c a[^\n]+?b`);
const withVariables = patterns(String.raw`
  \k<v> \k<w> \k<v>\k<w> a\k<v> \k<v>+c? (?:(?!\k<v>).)+ .+?\k<w> ^\k<v>$ (?=\k<w>). (?i:\k<v>) (?:\k<v>|b)*c
  (?<v>[ab]+) c(?<v>.)? (?<w>a*)b (?<v>a|ab)(?<w>b?c?) \k<v>(?<v>.) c(?=(?<w>..)) (?:(?<v>a)|(?<w>b))+`);
const hollow = patterns(String.raw`(?:) a* a*? (?=b) (?![ab]) $ ^ \b |c (?![^]) (?![^])`);
const hollowWithVariables = patterns(String.raw`(?<v>b?) (?=\k<v>) \k<w>?`);
const delimited = fc.constantFrom(
  { literal: '/*', until: '*/', nest: true },
  { literal: 'c', until: 'b' },
  { pattern: '<(?<level>=*)<', until: '>\\k<level>>' },
  { pattern: '%', until: '^ *\\k<tag>$', ignoreCase: true },
  { pattern: '%', until: '\\k<tag>' },
);
const groups = fc.record({
  name: fc.constantFrom(...TYPES),
  pattern: oneOfWords('(?<x>a+)(?<y>b)? (?:(?<x>a)|(?<y>[bc]))+ (?<x>.)(?=(?<y>b*))'),
  value: fc.constantFrom('groups', { groups: { x: 'upper' } }),
});

function rulesOf(features) {
  const { hasContext, hasDelimited, hasEmpty, hasModes, hasValues, hasVariables } = features;
  const role = roleOf(features);
  const change = hasModes ? sometimes(transition, 3) : nothing;
  const context = hasContext ? sometimes(contextOf(features), 4) : nothing;
  const retyped = fc
    .tuple(role, fc.oneof(matcher, plain), sometimes(keywords, 4))
    .map(([effect, match, words]) => {
      const retypes = words && effect.name && !effect.more && match.pattern;
      return { ...effect, ...match, ...(retypes && { keywords: words }) };
    });
  const rule = weighted(
    [6, merged(retyped, sometimes(fc.constant({ ignoreCase: true }), 6), change, context)],
    [hasVariables ? 4 : 0, merged(role, withVariables, change, context)],
    [hasEmpty ? 2 : 0, merged(role, hollow, transition, context)],
    [hasEmpty && hasVariables ? 1 : 0, merged(role, hollowWithVariables, transition, context)],
    [hasDelimited ? 2 : 0, merged(role, delimited, change, context)],
    [hasValues ? 1 : 0, merged(groups, change, context)],
  );
  const fallback = merged(role, fc.constant({ fallback: true }), change);
  const eof = merged(roleOf({}), fc.constant({ eof: true }), change, context);
  return fc
    .tuple(
      fc.array(rule, { minLength: 1, maxLength: 5 }),
      sometimes(wordy, 4),
      sometimes(fallback, 4),
      features.isPlain ? fc.constant(undefined) : sometimes(eof, 4),
    )
    .map((parts) => parts.flat().filter(Boolean));
}

/** What layout needs, and a rule for every type that another may name. */
function commonRules({ hasDelimited, hasLines, hasModes }) {
  return [
    { name: 'NEWLINE', pattern: hasLines ? '\\r?\\n' : '-' },
    { name: 'S', pattern: hasLines ? '[ \\t]+' : '[ \\t\\r\\n]+', skip: true },
    { name: 'LC', literal: '{', ...(hasModes && { push: 'inner' }) },
    { literals: { LP: '(', RP: ')', RC: '}', A: '0', B: '1', C: '2', D: '3' } },
    ...(hasDelimited ? [{ name: 'TAG', pattern: '@(?<tag>[ab]+)' }] : []),
  ];
}

const FEATURES = 'Brackets Context Delimited Empty Indentation Lines Modes Pieces Values Variables'.split(
  ' ',
);
const often = fc.constantFrom(true, true, false);

/** A feature is sometimes left out, since a spec that lacks it gets other code. */
const anyFeatures = fc.record(Object.fromEntries(FEATURES.map((name) => [`has${name}`, often])));
/** One with nothing to do between tokens takes the shortest ways, and chance would seldom give it. */
const plainFeatures = fc.record({
  isPlain: fc.constant(true),
  ...Object.fromEntries(
    ['hasDelimited', 'hasLines', 'hasModes', 'hasValues'].map((name) => [name, fc.boolean()]),
  ),
});

export const mixedSpec = weighted([4, anyFeatures], [1, plainFeatures]).chain((features) =>
  fc
    .record({
      order: fc.constantFrom('longest', 'longest', 'first'),
      lists: exactly(3, rulesOf(features)),
      given: features.hasModes ? sometimes(transition, 3) : nothing,
      isCommonFirst: fc.boolean(),
    })
    .map(({ order, lists: [main, inner, shared], given, isCommonFirst }) => {
      const beside = (rules) =>
        isCommonFirst ? [{ include: 'common' }, ...rules] : [...rules, { include: 'common' }];
      return {
        order,
        types: ['SPARE'],
        ...(features.hasVariables && { variables: { v: 'a', w: 'bc' } }),
        ...(features.hasBrackets && { brackets: { LP: 'RP', LC: 'RC' } }),
        ...(features.hasIndentation && { indentation: true }),
        modes: {
          main: beside(main),
          inner: beside([...inner, { include: 'shared', ...given }]),
          shared,
          common: commonRules(features),
        },
      };
    }),
);

const line = fc
  .tuple(
    fc.constantFrom('', '', ' ', '  ', '    ', '\t'),
    fc.constantFrom('', 'a', 'b', 'ab', 'c', '0', '1 2', 'a b', '(', ')', '{', '}', '@a', '%'),
  )
  .map((parts) => parts.join(''));
const lines = fc
  .tuple(fc.array(line, { minLength: 1, maxLength: 5 }), fc.constantFrom('\n', '\n', '\r\n'))
  .map(([all, end]) => all.join(end));

const letters = joined(
  fc.constantFrom(...'aaabbbccA \n\r😀é\u{1f3ff}', 'ab', 'bc', 'caab', '/*', '*/', '<<', '>>'),
  0,
  12,
);

/** Short enough for a reference lexer. */
export const shortInput = fc.oneof(input, letters, lines, lines);
export const mixedInput = weighted(
  [6, shortInput],
  [3, richInput],
  [1, shortInput.map((text) => text.repeat(20))],
);

export function optionsFor(spec) {
  const variables = fc.record({ v: fc.constantFrom('', 'b', 'aa', '.', '😀', 'é', '\u{1f3ff}') });
  return merged(
    fc.record({ tolerant: often, keepSkipped: fc.boolean(), tabWidth: fc.constantFrom(1, 4) }),
    spec.variables ? sometimes(fc.record({ variables }), 3) : nothing,
    spec.modes.inner ? sometimes(fc.record({ mode: fc.oneof(mode, exactly(3, mode)) }), 3) : nothing,
  );
}
