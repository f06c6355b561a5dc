import { type AST, RegExpParser, RegExpSyntaxError } from '@eslint-community/regexpp';
import type { Reporter } from '../diagnostics/diagnostic.ts';
import { figure } from '../diagnostics/wording.ts';
import { MAX_PATTERN_LENGTH } from './limits.ts';
import { type Normalized, normalize } from './normalize.ts';
import type { Source } from './source.ts';

export interface Syntax {
  source: Normalized;
  root: AST.Pattern;
}

const parser = new RegExpParser({ ecmaVersion: 2025 });

/** By the parser's reason: our message, our hint, and what to look back for to find the culprit. */
const EXPLANATIONS: Readonly<Record<string, readonly [message: string, hint: string, culprit?: RegExp]>> = {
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

/** Parses a pattern's text. Gives nothing if it has reported an error. */
export function parseSyntax(written: Source, subject: string, reporter: Reporter): Syntax | undefined {
  if (written.text.length > MAX_PATTERN_LENGTH) {
    const message = `${subject} is longer than ${figure(MAX_PATTERN_LENGTH)} characters`;
    reporter.error(written.placeOf(0), message, 'a long list of words belongs in `keywords`');
    return undefined;
  }
  const source = normalize(written, subject, reporter);
  if (!source) return undefined;
  try {
    return { source, root: parser.parsePattern(source.text, 0, source.text.length, { unicode: true }) };
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    const reason = error.message.slice(error.message.lastIndexOf(': ') + 2);
    const [message, hint, culprit] = EXPLANATIONS[reason] ?? [
      `invalid pattern: ${reason[0]!.toLowerCase()}${reason.slice(1)}`,
      'the syntax is that of a JavaScript RegExp with the flags mu',
    ];
    const index =
      (culprit && [...source.text.slice(0, error.index).matchAll(culprit)].at(-1)?.index) ?? error.index;
    const unclosed = reason.startsWith('Unterminated') ? source.unclosed[0] : undefined;
    reporter.error(unclosed ?? source.placeOf(index), message, hint);
    return undefined;
  }
}
