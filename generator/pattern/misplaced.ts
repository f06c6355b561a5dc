import { code } from '../diagnostics/wording.ts';
import type { Site } from './part.ts';
import type { Complaint } from './source.ts';

const EDGES = { start: 'the start', end: 'the end', either: 'the start or end' };

/** What to say of an assertion that is not at an edge of `owner`'s pattern. */
export function misplacedAssertion(site: Site, owner: string): Complaint {
  const where = site.repeated ? 'cannot be inside a repeat in' : `can only stand at ${EDGES[site.edge]} of`;
  return { message: `${code(site.text)} ${where} ${owner}`, hint: hintFor(site) };
}

function hintFor({ text, repeated }: Site): string {
  if (text === '^') return 'match the line break itself, as `\\n`, or write `\\^` for that character';
  if (text === '$') return 'match the line break itself, as `\\r?\\n`, or write `\\$` for that character';
  if (text.startsWith('\\')) return 'match the characters on each side of it instead, such as `\\w` and `\\W`';
  if (text.startsWith('(?<')) return 'say in the part before it which characters that part may end with';
  if (repeated) return 'to run up to some text, write a lazy repeat such as `[^]*?end`, or use `until`';
  return 'leave those characters out of the class that follows, or give such texts an earlier rule or `keywords`';
}
