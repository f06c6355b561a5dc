// Spellings from other dialects of regular expressions, and ours for them.
import { code } from '../diagnostics/wording.ts';
import type { Complaint } from './source.ts';

/** What to write between the brackets of a class. */
export const POSIX_CLASSES: ReadonlyMap<string, string> = new Map([
  ['alnum', 'A-Za-z0-9'],
  ['alpha', 'A-Za-z'],
  ['ascii', '\\x00-\\x7f'],
  ['blank', ' \\t'],
  ['cntrl', '\\x00-\\x1f\\x7f'],
  ['digit', '0-9'],
  ['graph', '!-~'],
  ['lower', 'a-z'],
  ['print', ' -~'],
  ['punct', '!-/:-@\\[-\\x60{-~'],
  ['space', ' \\t-\\r'],
  ['upper', 'A-Z'],
  ['word', '\\w'],
  ['xdigit', '0-9A-Fa-f'],
]);

export const FOREIGN_ESCAPES: ReadonlyMap<string, string> = new Map([
  ['A', 'write `(?<![^])` for the start of the input, or `^` for that of a line'],
  ['Z', 'write `(?![^])` for the end of the input, or `$` for that of a line'],
  ['z', 'write `(?![^])` for the end of the input, or `$` for that of a line'],
  ['G', 'leave it out: a rule always matches where the last token ended'],
  ['K', 'give the text before it a rule of its own, and this rule `after`'],
  ['Q', 'put a backslash before each punctuation mark, or use `literal`'],
  ['E', 'put a backslash before each punctuation mark, or use `literal`'],
  ['R', 'write `(?:\\r\\n|[\\n\\r])`'],
  ['N', 'write `[^\\n]`'],
  ['X', 'write `\\P{M}\\p{M}*` for a character with its marks'],
  ['h', 'write `[ \\t]`'],
  ['H', 'write `[^ \\t]`'],
  ['a', 'write `\\x07`'],
  ['e', 'write `\\x1b`'],
]);

/** What is wrong with a group whose `(?` is followed by `rest`. */
export function foreignGroup(rest: string): Complaint {
  const unsupported = (what: string, hint: string): Complaint => ({ message: `${what} is not supported`, hint });
  const named = /^(?:P<(\w+)>|'(\w+)')/.exec(rest);
  if (named) return unsupported(code(`(?${named[0]}…)`), `write ${code(`(?<${named[1] ?? named[2]}>…)`)}`);
  const reference = /^P=(\w+)\)/.exec(rest);
  if (reference) {
    return unsupported(code(`(?${reference[0]}`), `write ${code(`\\k<${reference[1]}>`)}, in the rule's \`until\``);
  }
  if (/^(?:R\)|[+-]?\d|&|P>)/.test(rest)) {
    return unsupported('recursion', 'use a fragment to repeat a pattern, and `until` with `nest: true` for tokens that nest');
  }
  if (rest.startsWith('>')) return unsupported('an atomic group', 'write `(?:…)`: the lexer never backtracks');
  if (rest.startsWith('#')) return unsupported('a comment in a pattern', 'put it in the spec, beside the rule');
  if (rest.startsWith('(')) return unsupported('a conditional group', 'write an alternative for each case');
  if (rest.startsWith('|')) return unsupported('`(?|…)`', 'write `(?:…)`');
  if (rest.startsWith('<')) {
    return { message: 'this group has no valid name', hint: 'write `(?<name>…)`, `(?<=…)` or `(?<!…)`' };
  }
  const flags = /^[a-zA-Z-]+[:)]/.exec(rest)?.[0];
  if (flags) return unsupported(code(`(?${flags}`), flagsHint(flags));
  return { message: 'unknown kind of group', hint: 'write `(?:…)`, or `\\(` and `\\?` to match those characters' };
}

function flagsHint(flags: string): string {
  if (flags === 'i)') return 'give the rule `ignoreCase: true`, or write `(?i:…)`';
  if (flags.includes('x')) return 'leave out the blanks and comments; fragments can name the parts of a long pattern';
  if (/^[ims-]+\)$/.test(flags)) return `write ${code(`(?${flags.slice(0, -1)}:…)`)} around the part that it is for`;
  return 'a group can set or clear each of `i`, `m` and `s` once, as in `(?i-m:…)`';
}
