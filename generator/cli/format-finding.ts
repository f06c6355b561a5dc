import { relative, sep } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { formatDiagnostic } from '../diagnostics/format.ts';
import type { Finding } from './finding.ts';
import { paint } from './terminal.ts';

export function findingAsText(finding: Finding, color: boolean): string {
  if (finding.sourceLine !== undefined) return formatDiagnostic(finding as Diagnostic, { color });
  const { severity, message, file, line, col, excerpt, diff = [], hint } = finding;
  const place = paint(color, 'bold', file === undefined ? 'lexwright:' : `${file}:${line}:${col}:`);
  return [
    `${place} ${paint(color, severity === 'error' ? 'red' : 'yellow', `${severity}:`)} ${message}`,
    ...(excerpt ? [excerpt] : []),
    ...diff.map(
      (text) => `  ${paint(color, text[0] === '-' ? 'red' : text[0] === '+' ? 'green' : 'dim', text)}`,
    ),
    ...(hint ? [`  ${paint(color, 'cyan', 'hint:')} ${hint}`] : []),
  ].join('\n');
}

export function findingsAsJson(findings: readonly Finding[]): string {
  return JSON.stringify(findings, ['severity', 'file', 'line', 'col', 'message', 'hint', 'diff']);
}

/** A workflow command of GitHub Actions, which shows the finding beside its line. */
export function findingAsAnnotation({
  severity,
  message,
  file,
  line,
  col,
  diff = [],
  hint,
}: Finding): string {
  const text = [message, ...diff, ...(hint ? [hint] : [])].join('\n').replace(/[%\r\n]/g, encodeURIComponent);
  if (file === undefined) return `::${severity}::${text}`;
  // GitHub reads paths from the repository's root, wherever the step runs.
  const path = relative(process.env.GITHUB_WORKSPACE ?? '.', file).replaceAll(sep, '/');
  return `::${severity} file=${path.replace(/[%\r\n:,]/g, encodeURIComponent)},line=${line},col=${col}::${text}`;
}
