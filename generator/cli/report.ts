import { asFailure, type Finding, Status } from './finding.ts';
import { findingAsAnnotation, findingAsText, findingsAsJson } from './format-finding.ts';
import { print, usesColor } from './terminal.ts';

export const REPORT_FORMATS = ['text', 'json', 'github'] as const;
type ReportFormat = (typeof REPORT_FORMATS)[number];

/** Collects what one run has to say, and the exit status that follows from it. */
export class Report {
  readonly findings: Finding[] = [];
  /** Progress for people, which the JSON format leaves out. */
  readonly notes: string[] = [];
  status: Status = Status.fine;

  /** `status` applies if any of the findings is an error. */
  add(findings: readonly Finding[], status: Status): void {
    for (const finding of findings) {
      this.findings.push(finding);
      if (finding.severity === 'error' && status > this.status) this.status = status;
    }
  }

  note(text: string): void {
    this.notes.push(text);
  }
}

/** Does the work, then prints its report, to which anything thrown is added. */
export async function withReport(
  format: ReportFormat,
  work: (report: Report) => Promise<void>,
): Promise<Status> {
  const report = new Report();
  try {
    await work(report);
  } catch (error) {
    const { finding, status } = asFailure(error);
    report.add([finding], status);
  }
  const { findings, notes } = report;
  if (format === 'text') {
    const color = usesColor(process.stderr);
    for (const finding of findings) process.stderr.write(`${findingAsText(finding, color)}\n`);
  }
  const annotations = format === 'github' ? findings.map(findingAsAnnotation) : [];
  const lines = format === 'json' ? [findingsAsJson(findings)] : [...annotations, ...notes];
  if (lines.length > 0) await print(`${lines.join('\n')}\n`);
  return report.status;
}
