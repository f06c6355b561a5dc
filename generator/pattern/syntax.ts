import { type AST, RegExpParser, RegExpSyntaxError } from '@eslint-community/regexpp';
import { figure } from '../diagnostics/wording.ts';
import { MAX_PATTERN_LENGTH } from './limits.ts';
import { type Normalized, normalize, type Reading } from './normalize.ts';
import type { Source } from './source.ts';

export interface Syntax {
  source: Normalized;
  root: AST.Pattern;
}

const parser = new RegExpParser({ ecmaVersion: 2025 });

/** By the parser's reason: our message, our hint, and what to look back for to find the culprit. */
type Explanations = Readonly<Record<string, readonly [message: string, hint: string, culprit?: RegExp]>>;

const EXPLANATIONS: Explanations = {
  'Unterminated group': ['this group is never closed', 'add a ), or write \\( for a parenthesis'],
  'Unterminated character class': ['this class is never closed', 'add a ], or write \\[ for a bracket'],
  "Unmatched ')'": ['this ) closes no group', 'write \\) for a parenthesis'],
  'Nothing to repeat': [
    'this quantifier has nothing to repeat',
    'put a backslash before it for that character, or use `literal`',
  ],
  'Range out of order in character class': [
    'this range runs backward',
    'swap its ends, or write \\- for a hyphen',
    /-/g,
  ],
  'Invalid character class': ['a range needs a single character at each end', 'write \\- for a hyphen', /-/g],
  'numbers out of order in {} quantifier': [
    'the bounds of this quantifier are out of order',
    'put the smaller first',
    /\{/g,
  ],
  'Invalid group': [
    'this is no kind of group',
    'write (?:...), (?=...), (?!...), (?<=...), (?<!...) or (?<name>...)',
    /\(/g,
  ],
};

const RESERVED: Explanations[string] = [
  'with `unicodeSets`, this cannot stand here in a class',
  'put a backslash before ( ) [ ] { } / - | and before doubled punctuation; and nest a range or list that is an operand of -- or &&, as in [[a-z]--[aeiou]]',
];

const UNDER_UNICODE_SETS: Explanations = {
  'Invalid character in character class': RESERVED,
  'Invalid set operation in character class': RESERVED,
  'Invalid character class': RESERVED,
  'Unterminated character class': RESERVED,
  'Unterminated class string disjunction': RESERVED,
  'Negated character class may contain strings': [
    'a negated class cannot hold strings',
    'put the class in a lookahead, as in (?![\\q{ab|cd}])[^]',
    /\[\^/g,
  ],
};

/** Parses a pattern's text. Gives nothing if it has reported an error. */
export function parseSyntax(written: Source, reading: Reading): Syntax | undefined {
  const { subject, unicodeSets, reporter } = reading;
  if (written.text.length > MAX_PATTERN_LENGTH) {
    const message = `${subject} is longer than ${figure(MAX_PATTERN_LENGTH)} characters`;
    reporter.error(written.placeOf(0), message, 'a long list of words belongs in `keywords`');
    return undefined;
  }
  const source = normalize(written, reading);
  if (!source) return undefined;
  try {
    return {
      source,
      root: parser.parsePattern(source.text, 0, source.text.length, { unicode: !unicodeSets, unicodeSets }),
    };
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    const reason = error.message.slice(error.message.lastIndexOf(': ') + 2);
    // Under `v` the parser calls a class unterminated at whatever cannot go on with it.
    const isOpen = reason.startsWith('Unterminated') && error.index >= source.text.length;
    const [message, hint, culprit] = (unicodeSets && !isOpen ? UNDER_UNICODE_SETS[reason] : undefined) ??
      EXPLANATIONS[reason] ?? [
        `invalid pattern: ${reason[0]!.toLowerCase()}${reason.slice(1)}`,
        `the syntax is that of a JavaScript RegExp with the flags ${unicodeSets ? 'mv' : 'mu'}`,
      ];
    const index =
      (culprit && [...source.text.slice(0, error.index).matchAll(culprit)].at(-1)?.index) ?? error.index;
    const unclosed = isOpen ? source.unclosed[0] : undefined;
    reporter.error(unclosed ?? source.placeOf(index), message, hint);
    return undefined;
  }
}
