import type { Place } from '../diagnostics/diagnostic.ts';

/** For a syntax error in text that was copied from a page or a chat, what came along with it. */
export function pastingHint(text: string, place: Place): string | undefined {
  const lineStart = text.lastIndexOf('\n', Math.max(0, place - 1)) + 1;
  const [line] = text.slice(lineStart).split('\n', 1);
  if (line!.startsWith('```')) return 'remove the ``` lines of the Markdown code fence';
  const found = /(?:^|[-:,[{]) *([^\P{Zs} ])/u.exec(line!);
  if (!found) return undefined;
  const name = `U+${found[1]!.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return `column ${found.index + found[0].length} holds ${name}, which only looks like a space; type a plain one`;
}
