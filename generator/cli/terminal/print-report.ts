import { relative, sep } from 'node:path';
import { harmless } from '../../diagnostics/wording.ts';
import { diagnosticAsText, type ProjectDiagnostic } from '../../project/diagnostic.ts';
import { asFailure, Report, type Status } from '../../project/report.ts';
import { paint, print, usesColor } from './output.ts';

export const REPORT_FORMATS = ['text', 'json', 'github'] as const;
type ReportFormat = (typeof REPORT_FORMATS)[number];

/** Does the work, then prints its report, to which anything thrown is added. */
export async function withReport(
  format: ReportFormat,
  work: (report: Report) => Promise<void>,
): Promise<Status> {
  const report = new Report();
  try {
    await work(report);
  } catch (error) {
    const { diagnostic, status } = asFailure(error);
    report.add([diagnostic], status);
  }
  const { diagnostics, notes } = report;
  if (format === 'text') diagnostics.forEach(printDiagnostic);
  const annotations = format === 'github' ? diagnostics.map(diagnosticAsAnnotation) : [];
  const lines = format === 'json' ? [diagnosticsAsJson(diagnostics)] : [...annotations, ...notes];
  // The escapes are those of JSON, so that format keeps its meaning.
  if (lines.length > 0) await print(`${lines.map(harmless).join('\n')}\n`);
  return report.status;
}

export function diagnosticsAsJson(diagnostics: readonly ProjectDiagnostic[]): string {
  return JSON.stringify(diagnostics, ['severity', 'file', 'line', 'col', 'message', 'hint', 'diff']);
}

/** A workflow command of GitHub Actions, which shows the diagnostic beside its line. */
export function diagnosticAsAnnotation({
  severity,
  message,
  file,
  line,
  col,
  diff = [],
  hint,
}: ProjectDiagnostic): string {
  const text = [message, ...diff, ...(hint ? [hint] : [])].join('\n').replace(/[%\r\n]/g, encodeURIComponent);
  if (file === undefined) return `::${severity}::${text}`;
  // GitHub reads paths from the repository's root, wherever the step runs.
  const path = relative(process.env.GITHUB_WORKSPACE ?? '.', file).replaceAll(sep, '/');
  return `::${severity} file=${path.replace(/[%\r\n:,]/g, encodeURIComponent)},line=${line},col=${col}::${text}`;
}

export function printDiagnostic(diagnostic: ProjectDiagnostic): void {
  const text = diagnosticAsText(
    diagnostic,
    usesColor(process.stderr) ? paint.bind(undefined, true) : undefined,
  );
  process.stderr.write(`${text}\n`);
}
