import { getSystemErrorMap } from 'node:util';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';

/** Exit statuses. Where several apply, the highest wins. */
export const Status = { fine: 0, finding: 1, wrong: 2 } as const;
export type Status = (typeof Status)[keyof typeof Status];

/** Anything a command has to say against its input. A mistake on the command line has no file. */
export interface Finding extends Partial<Diagnostic> {
  severity: Diagnostic['severity'];
  message: string;
  /** Lines that show the problem as it stands in the input. */
  excerpt?: string;
  /** Lines that each begin with `-`, `+` or a space. */
  diff?: readonly string[];
}

type Details = Omit<Finding, 'severity' | 'message'>;

/** An error about a file as a whole is placed at its start. */
export function errorFinding(message: string, details: Details = {}): Finding {
  const start = details.file === undefined ? {} : { line: 1, col: 1 };
  return { severity: 'error', message, ...start, ...details };
}

export function hasErrors(findings: readonly Finding[]): boolean {
  return findings.some((finding) => finding.severity === 'error');
}

/** Ends a command, or its work on one file, with an error that is ready to be shown. */
export class Failure extends Error {
  readonly finding: Finding;
  readonly status: Status;

  constructor(message: string, details: Details = {}, status: Status = Status.wrong) {
    super(message);
    this.finding = errorFinding(message, details);
    this.status = status;
  }
}

/** Says why a file could not be used, in the system's words but without its codes and call names. */
export function fileFailure(verb: 'read' | 'write', path: string, error: unknown): Failure {
  const { code, errno, message } = error as NodeJS.ErrnoException;
  const cause = code === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno ?? 0)?.[1] ?? message);
  return new Failure(`cannot ${verb} ${path}: ${cause}`);
}

export function asFailure(error: unknown, details: Details = {}): Failure {
  if (error instanceof Failure) return error;
  const cause = error instanceof Error ? error.message : String(error);
  return new Failure(`unexpected failure: ${cause}`, details);
}
