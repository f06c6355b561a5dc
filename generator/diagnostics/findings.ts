import type { Diagnostic, Place, Reporter } from './diagnostic.ts';
import { harmless } from './wording.ts';

interface Finding {
  severity: Diagnostic['severity'];
  place: Place;
  message: string;
  hint: string | undefined;
}

/** Collects the findings about one spec. */
export class Findings implements Reporter {
  private readonly text: string;
  private readonly file: string;
  private readonly found = new Map<string, Finding>();
  private errors = 0;

  constructor(text: string, file: string) {
    this.text = text;
    this.file = file;
  }

  get hasErrors(): boolean {
    return this.errors > 0;
  }

  get errorCount(): number {
    return this.errors;
  }

  error(place: Place, message: string, hint?: string): void {
    this.add({ severity: 'error', place, message, hint });
  }

  warning(place: Place, message: string, hint?: string): void {
    this.add({ severity: 'warning', place, message, hint });
  }

  lineOf(place: Place): number {
    return this.text.slice(0, place).split(/\r\n?|\n/).length;
  }

  /** Each finding once, by place. */
  list(): Diagnostic[] {
    const lineBreak = /\r\n?|\n/g;
    let next = lineBreak.exec(this.text);
    let line = 1;
    let lineStart = 0;
    return [...this.found.values()]
      .sort((a, b) => a.place - b.place)
      .map(({ severity, place, message, hint }) => {
        for (; next && lineBreak.lastIndex <= place; next = lineBreak.exec(this.text)) {
          line++;
          lineStart = lineBreak.lastIndex;
        }
        const sourceLine = this.text.slice(lineStart, next?.index);
        return {
          severity,
          message: harmless(message),
          ...(hint !== undefined && { hint: harmless(hint) }),
          file: this.file,
          line,
          col: Math.min(place - lineStart, sourceLine.length) + 1,
          sourceLine,
        };
      });
  }

  private add(finding: Finding): void {
    const key = `${finding.place} ${finding.severity} ${finding.message}`;
    if (this.found.has(key)) return;
    this.found.set(key, finding);
    if (finding.severity === 'error') this.errors++;
  }
}
