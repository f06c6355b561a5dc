import type { Reporter } from '../diagnostics/diagnostic.ts';
import type { Fields } from './fields.ts';

const MATCHERS = ['pattern', 'literal', 'literals', 'fallback', 'eof', 'include'];
const INCLUDE_KEYS = ['include', 'description', 'push', 'goto', 'pop'];

/** Keys of which a rule may have only one, and what to do instead. */
const EXCLUSIVE: readonly (readonly [keys: readonly string[], hint: string])[] = [
  [MATCHERS, 'give each a rule of its own; several rules may share a name'],
  [['after', 'notAfter'], 'keep one; `after` already rules out all that it does not name'],
  [['name', 'literals'], 'the keys of `literals` are the names; for one name write `literal`'],
  [['keywords', 'literals'], 'give the keywords a rule with a `pattern`'],
  [['keywords', 'error'], 'put a rule for those words before this one'],
  [['keywords', 'until'], 'put a rule for those words before this one'],
  [['keywords', 'eof'], 'the token at the end is empty'],
  [['countsAs', 'skip'], 'a skipped token is never the previous one'],
  [['countsAs', 'trivia'], 'trivia is never the previous token'],
  [['error', 'literals'], 'list the texts under `literal`'],
  [['until', 'fallback', 'eof'], 'use it with `pattern` or `literal`'],
  ...['after', 'notAfter', 'sameLine'].map(
    (key) => [[key, 'fallback'], 'use it with `pattern`, `literal` or `eof`'] as const,
  ),
  ...['skip', 'trivia', 'value', 'keywords', 'countsAs', 'error'].map(
    (key) => [[key, 'more'], `put \`${key}\` on the rule that ends the token`] as const,
  ),
  [['eof', 'more'], 'nothing follows the end of the input'],
];

/** Reports the keys that a rule lacks or cannot combine. Tells whether it is fit to be read. */
export function checkKeys(rule: Fields, reporter: Reporter): boolean {
  for (const [keys, hint] of EXCLUSIVE) {
    const [first, second] = keys
      .filter((key) => rule.has(key))
      .sort((a, b) => rule.placeOf(a) - rule.placeOf(b));
    if (second === undefined) continue;
    reporter.error(rule.placeOf(second), `a rule cannot have both \`${first}\` and \`${second}\``, hint);
    if (keys === MATCHERS) return false;
  }
  if (rule.has('include')) {
    for (const { text, place } of rule.keys.filter((key) => !INCLUDE_KEYS.includes(key.text))) {
      reporter.error(
        place,
        `\`include\` cannot have \`${text}\``,
        'it can give the rules of the other mode a `push`, `goto` or `pop`, and nothing else',
      );
    }
    return true;
  }
  if (rule.has('nest') && !rule.has('until'))
    reporter.error(rule.placeOf('nest'), '`nest` needs `until`', "add the closer, as in until: '*/'");
  const matches = MATCHERS.some((key) => rule.has(key));
  if (!rule.isIntact) return matches;
  if (!matches) {
    reporter.error(
      rule.place,
      'this rule matches nothing',
      'give it a `pattern`, a `literal` or `literals`, or set `fallback` or `eof`',
    );
  } else if (!['name', 'literals', 'error'].some((key) => rule.has(key))) {
    reporter.error(
      rule.place,
      'this rule has no `name`',
      'name its token type, as in name: SPACE; a skipped rule needs one too',
    );
  }
  return matches;
}
