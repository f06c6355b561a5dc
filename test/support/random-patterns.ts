// What a random rule matches. Its patterns are over a few characters, and none matches empty text.
import { parseRegExpLiteral } from '@eslint-community/regexpp';
import fc from 'fast-check';
import { joined, oneOfWords, sometimes, weighted } from './arbitraries.ts';

const character = weighted(
  [3, fc.constantFrom('a', 'b', 'c', '[ab]', '[^a]', ' ')],
  [
    2,
    fc.constantFrom(
      '.',
      '[^]',
      '\\w',
      '\\W',
      '\\s',
      '\\n',
      'k',
      'é',
      '😀',
      '𐐀',
      '\\p{L}',
      '[^\\n]',
      '[^\\r\\n]',
      '[\\ud83d]',
      '[^b😀]',
    ),
  ],
);
const quantifier = weighted(
  [14, fc.constant('')],
  [9, fc.constantFrom('*', '+', '?', '{2}', '{0,2}', '{2,}', '{1,3}', '{2,4}')],
  [2, fc.constantFrom('*?', '+?', '??', '{1,3}?')],
);

const quantified = (atom, quantifiers = quantifier) =>
  fc.tuple(atom, quantifiers).map((parts) => parts.join(''));
const bounded = weighted([3, fc.constant('')], [1, fc.constantFrom('?', '{2}', '{0,2}')]);
const anchor = fc.constantFrom('^', '$', '\\b', '\\B');
const around = (openers, inner) =>
  fc.tuple(fc.constantFrom(...openers), inner).map(([opener, text]) => `(?${opener}${text})`);

function assertion(depth) {
  const simple = fc.oneof(anchor, around(['=', '!', '<=', '<!'], character));
  if (depth === 0) return simple;
  const behind = joined(weighted([5, quantified(character, bounded)], [1, assertion(depth - 1)]), 1, 3);
  return weighted(
    [3, simple],
    [1, around(['=', '!'], body(depth - 1))],
    [1, around(['<=', '<!'], joined(behind, 1, 2, '|'))],
  );
}

function body(depth) {
  const atom =
    depth === 0 ? character : weighted([4, character], [1, body(depth - 1).map((inner) => `(?:${inner})`)]);
  return joined(joined(weighted([7, quantified(atom)], [1, assertion(depth)]), 1, 3), 1, 2, '|');
}

/** Goes by the outline alone, as the generator does: assertions are taken to hold. */
function mayBeEmpty(node) {
  if (node.type === 'Assertion' || node.type === 'Backreference') return true;
  if (node.type === 'Quantifier') return node.min === 0 || mayBeEmpty(node.element);
  return node.alternatives?.some(({ elements }) => elements.every(mayBeEmpty)) ?? false;
}

const solidified = (source) =>
  mayBeEmpty(parseRegExpLiteral(`/${source}/u`).pattern) ? `[ab](?:${source})` : `(?:${source})`;
const alternative = fc
  .tuple(sometimes(assertion(1), 5), body(1).map(solidified), sometimes(assertion(1), 4))
  .map((parts) => parts.join(''));

const fewTexts = fc.constantFrom(
  '[ab]',
  'a|ab',
  'ab|a|',
  'a{1,3}',
  '[ak]{0,2}?',
  'b\\b|[bé]c?',
  '(a)|b',
  '𐐀|-',
);
const reference = fc.constantFrom(
  ...String.raw`\1 \1 \k<g> \1+ \1? (?!\1). (?:(?!\1)[^])*\1 (?=\1) (?<!\1) (?:\1|c)`.split(' '),
);
/** The group may be optional, repeated or one of two alternatives, and the whole may repeat. */
const backReference = fc
  .tuple(
    fc.constantFrom(
      '%',
      '%',
      '%',
      '(?:.*%)',
      '(?:%c)?',
      '(?:%c)??',
      '(?:c|%)',
      '%{2}',
      '(?=%[^c])',
      '(?:(?<h>[ab])+\\k<h>)?%',
    ),
    fewTexts,
    sometimes(body(0), 2),
    reference,
    fc.constantFrom('', '', '+'),
  )
  .map(([frame, texts, between, repeated, rounds]) => {
    const group = frame.replace('%', `(?<g>${texts})`);
    return `${solidified(`${group}(?:${between ?? ''})${frame.includes('<h>') ? '\\k<g>' : repeated}`)}${rounds}`;
  });

/** Patterns for which the planner has special shapes. */
const idiom = fc.constantFrom(
  ' +',
  '\\s+',
  '\\w+',
  '[a-c]+',
  '\\p{L}+',
  'a[^]*?bc',
  'c[^]*?aab',
  'ba[^]*?a-',
  '-.*',
  '-[^\\n]*',
  'b.*$',
  'a[^b]*b',
  'a(?:[^ac]|c.)*a',
  '[^]+?(?=ab)',
  '(?:(?!ab)[^])+',
  'ba(?:[^a]|a(?!b))*ab',
  '(?!ab\\b)\\w+',
  '\\w+\\b',
  '[ab]{0,4}b[ab]{0,3}',
  '(?:[ab]{1,3}c?){1,3}',
  '[ab]*b[ab]{3,}',
);
export const word = joined(fc.constantFrom(...'aabbckAéß𐐀'), 1, 3);
const wordEnd = fc.constantFrom('\\b', '\\b', '(?![a-ck])', '(?!\\p{L})', '$');
export const matcher = weighted(
  [5, joined(alternative, 1, 2, '|').map((pattern) => ({ pattern }))],
  [1, joined(word, 1, 3, '|').map((pattern) => ({ pattern }))],
  [1, fc.tuple(joined(word, 1, 2, '|'), wordEnd).map(([words, end]) => ({ pattern: `(?:${words})${end}` }))],
  [1, backReference.map((pattern) => ({ pattern }))],
  [3, idiom.map((pattern) => ({ pattern }))],
  [3, fc.uniqueArray(word, { minLength: 1, maxLength: 2 }).map((literal) => ({ literal }))],
);

const groupAtom = (inner) =>
  fc.oneof(
    oneOfWords('a b [ab] . \\b'),
    fc.tuple(oneOfWords('(?: (?<# (?<# (?<# (?= (?!'), inner).map(([opener, text]) => `${opener}${text})`),
  );
const groupBody = (depth) =>
  depth === 0
    ? oneOfWords('a b [ab] a? b* ab|a a|')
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
