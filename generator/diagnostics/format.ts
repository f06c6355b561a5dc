import { eastAsianWidth } from 'get-east-asian-width';
import type { Diagnostic } from './diagnostic.ts';
import { harmless } from './wording.ts';

/** The most UTF-16 units of a source line that are shown. */
const WINDOW = 120;
const TAB = '    ';
const STYLES = { bold: 1, dim: 2, error: 31, warning: 33, hint: 36 };

/** A diagnostic as the command line shows it: the place and message, the source line, a caret and the hint. */
export function formatDiagnostic(diagnostic: Diagnostic, options: { color?: boolean } = {}): string {
  const { severity, message, hint, file, line, col, sourceLine } = diagnostic;
  const paint = (style: keyof typeof STYLES, text: string): string =>
    options.color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  const [before, after] = excerpt(sourceLine, col - 1);
  const gutter = (label: string): string => paint('dim', `  ${label.padStart(String(line).length)} |`);
  return [
    `${paint('bold', `${harmless(file)}:${line}:${col}:`)} ${paint(severity, `${severity}:`)} ${harmless(message)}`,
    `${gutter(String(line))} ${before}${after}`.trimEnd(),
    `${gutter('')} ${' '.repeat(widthOf(before))}${paint(severity, '^')}`,
    ...(hint ? [`  ${paint('hint', 'hint:')} ${harmless(hint)}`] : []),
  ].join('\n');
}

/** What is shown of the line before `index`, and from there on. */
function excerpt(line: string, index: number): [string, string] {
  const whole = (at: number): number => (at > 0 && (line.codePointAt(at - 1) ?? 0) > 0xffff ? at - 1 : at);
  const show = (from: number, to: number): string =>
    harmless(line.slice(whole(from), whole(to)).replaceAll('\t', TAB));
  const start = Math.max(0, Math.min(index - WINDOW / 2, line.length - WINDOW));
  const end = start + WINDOW;
  return [(start > 0 ? '…' : '') + show(start, index), show(index, end) + (end < line.length ? '…' : '')];
}

/** The columns that a terminal gives the text. */
function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    if (!/[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u.test(character))
      width += eastAsianWidth(character.codePointAt(0)!);
  }
  return width;
}
