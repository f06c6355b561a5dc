import type { Diagnostic, Place, Reporter } from './diagnostic.ts';
import { harmless } from './wording.ts';

interface Entry {
  severity: Diagnostic['severity'];
  place: Place;
  message: string;
  hint: string | undefined;
}

/** Collects the diagnostics of one spec. */
export class DiagnosticLog implements Reporter {
  private readonly text: string;
  private readonly file: string;
  private readonly entries = new Map<string, Entry>();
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

  /** Each diagnostic once, by place. */
  list(): Diagnostic[] {
    const lineBreak = /\r\n?|\n/g;
    let next = lineBreak.exec(this.text);
    let line = 1;
    let lineStart = 0;
    return [...this.entries.values()]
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

  private add(entry: Entry): void {
    const key = `${entry.place} ${entry.severity} ${entry.message}`;
    if (this.entries.has(key)) return;
    this.entries.set(key, entry);
    if (entry.severity === 'error') this.errors++;
  }
}
