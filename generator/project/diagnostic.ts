import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { formatDiagnostic } from '../diagnostics/format.ts';
import { harmless } from '../diagnostics/wording.ts';

/** A diagnostic about any file of a project, or, like a mistake on the command line, about none. */
export interface ProjectDiagnostic extends Partial<Diagnostic> {
  severity: Diagnostic['severity'];
  message: string;
  /** Lines that show the problem as it stands in the input. */
  excerpt?: string;
  /** Lines that each begin with `-`, `+` or a space. */
  diff?: readonly string[];
}

export type Details = Omit<ProjectDiagnostic, 'severity' | 'message'>;

/** An error about a file as a whole is placed at its start. */
export function errorDiagnostic(message: string, details: Details = {}): ProjectDiagnostic {
  const start = details.file === undefined ? {} : { line: 1, col: 1 };
  return { severity: 'error', message, ...start, ...details };
}

export type Style = 'red' | 'green' | 'yellow' | 'cyan' | 'dim' | 'bold';
type Paint = (style: Style, text: string) => string;

/** Without `paint`, the text has no colours. */
export function diagnosticAsText(diagnostic: ProjectDiagnostic, paint?: Paint): string {
  const color = paint !== undefined;
  paint ??= (_, text) => text;
  if (diagnostic.sourceLine !== undefined) return formatDiagnostic(diagnostic as Diagnostic, { color });
  const { severity, message, file, line, col, excerpt, diff = [], hint } = diagnostic;
  const place = paint('bold', file === undefined ? 'lexwright:' : `${harmless(file)}:${line}:${col}:`);
  return [
    `${place} ${paint(severity === 'error' ? 'red' : 'yellow', `${severity}:`)} ${harmless(message)}`,
    ...(excerpt ? [harmlessLines(excerpt)] : []),
    ...diff.map(
      (text) =>
        `  ${paint(text[0] === '-' ? 'red' : text[0] === '+' ? 'green' : 'dim', harmlessLines(text))}`,
    ),
    ...(hint ? [`  ${paint('cyan', 'hint:')} ${harmless(hint)}`] : []),
  ].join('\n');
}

/** Keeps the tabs and line breaks that lay a text out. */
function harmlessLines(text: string): string {
  return text.replace(/[^\t\n]+/g, harmless);
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
