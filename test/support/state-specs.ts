// Specs in which what matches depends on what has been lexed: variables, empty matches, pieces and lists of modes.
import fc from 'fast-check';

const oneIn = (count, arbitrary) =>
  fc.oneof({ weight: count - 1, arbitrary: fc.constant({}) }, { weight: 1, arbitrary });
const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
const words = (text) => fc.constantFrom(...text.trim().split(/\s+/));

const mode = fc.constantFrom('main', 'inner');
const transition = fc.oneof(
  fc.record({ pop: fc.constantFrom(true, true, 2) }),
  fc.record({ goto: mode }),
  fc.record({ push: fc.array(mode, { minLength: 1, maxLength: 2 }) }),
  fc.record({ goto: mode, push: mode }),
);
const context = fc.oneof(
  fc.record({ sameLine: fc.boolean() }),
  fc.record({ after: fc.subarray(['A', 'B', '$start'], { minLength: 1 }) }),
  fc.record({ notAfter: fc.constant(['A']), sameLine: fc.boolean() }),
);
const role = fc.constantFrom(
  ...[{ name: 'A' }, { name: 'A' }, { name: 'B' }, { name: 'B' }, { name: 'S', skip: true }],
  ...[
    { name: 'T', trivia: true },
    { name: 'A', more: true },
    { name: 'B', more: true },
  ],
);

const solid = words(String.raw`
  a b [ab]+ ab|a \s+ \n . [^c]c? c+ a*b 😀
  \k<v> \k<w> \k<v>\k<w> a\k<v> \k<v>+c? (?:(?!\k<v>).)+ .+?\k<w> ^\k<v>$ (?=\k<w>). (?i:\k<v>) (?:\k<v>|b)*c
  (?<v>[ab]+) c(?<v>.)? (?<w>a*)b (?<v>a|ab)(?<w>b?c?) \k<v>(?<v>.) c(?=(?<w>..)) (?:(?<v>a)|(?<w>b))+`);
const hollow = words(String.raw`(?:) a* a*? (?=b) (?![ab]) $ (?<v>b?) \b (?=\k<v>) |c \k<w>?`);
const rule = fc.oneof(
  {
    weight: 5,
    arbitrary: merged(role, fc.record({ pattern: solid }), oneIn(3, transition), oneIn(5, context)),
  },
  { weight: 1, arbitrary: merged(role, fc.record({ pattern: hollow }), transition, oneIn(4, context)) },
);
const special = fc.oneof(
  merged(role, fc.constant({ fallback: true }), oneIn(4, transition)),
  merged(fc.constant({ name: 'B', eof: true }), oneIn(2, context)),
);
const rules = fc
  .tuple(fc.array(rule, { minLength: 1, maxLength: 5 }), fc.array(special, { maxLength: 2 }))
  .map((lists) => lists.flat());

export const stateSpec = fc
  .tuple(fc.constantFrom({}, {}, { order: 'first' }), rules, rules, rules, oneIn(2, transition))
  .map(([order, main, inner, shared, change]) => ({
    ...order,
    variables: { v: 'a', w: 'bc' },
    modes: {
      main: [...main, { name: 'A', pattern: '0' }, { name: 'B', pattern: '1' }],
      inner: [...inner, { include: 'shared', ...change }],
      shared,
    },
  }));

const piece = fc.constantFrom(...'aaabbbccA \n😀', 'ab', 'bc');
export const stateInput = fc.array(piece, { maxLength: 12, size: 'max' }).map((pieces) => pieces.join(''));

export const stateOptions = merged(
  fc.record({ tolerant: fc.constantFrom(true, true, false), keepSkipped: fc.boolean() }),
  oneIn(3, fc.record({ variables: fc.record({ v: fc.constantFrom('', 'b', 'aa', '.', '😀') }) })),
);

const groupAtom = (inner) =>
  fc.oneof(
    words('a b [ab] . \\b'),
    fc.tuple(words('(?: (?<# (?<# (?<# (?= (?!'), inner).map(([opener, text]) => `${opener}${text})`),
  );
const groupBody = (depth) =>
  depth === 0
    ? words('a b [ab] a? b* ab|a a|')
    : fc
        .array(
          fc
            .array(
              fc.tuple(
                groupAtom(groupBody(depth - 1)),
                fc.constantFrom('', '', '', '*', '+', '?', '*?', '??', '{0,2}', '{2}'),
              ),
              { minLength: 1, maxLength: 3 },
            )
            .map((items) => items.map(([atom, count]) => `(?:${atom})${count}`).join('')),
          { minLength: 1, maxLength: 2 },
        )
        .map((options) => options.join('|'));

/** Has named groups in repeats, alternatives and lookaheads, and never matches empty text. */
export const groupsPattern = groupBody(2).map((body) => {
  let count = 0;
  return `(?<first>.)(?:${body.replaceAll('#', () => `g${count++}>`)})`;
});
