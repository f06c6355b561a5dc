import { getSystemErrorMap } from 'node:util';
import { type Details, errorDiagnostic, type ProjectDiagnostic } from './diagnostic.ts';

/** Exit statuses. Where several apply, the highest wins. */
export const Status = { fine: 0, failed: 1, wrong: 2 } as const;
export type Status = (typeof Status)[keyof typeof Status];

/** Ends a command, or its work on one file, with an error that is ready to be shown. */
export class Failure extends Error {
  readonly diagnostic: ProjectDiagnostic;
  readonly status: Status;

  constructor(message: string, details: Details = {}, status: Status = Status.wrong) {
    super(message);
    this.diagnostic = errorDiagnostic(message, details);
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

/** Collects what one run has to say, and the exit status that follows from it. */
export class Report {
  readonly diagnostics: ProjectDiagnostic[] = [];
  /** Progress for people, which the JSON format leaves out. */
  readonly notes: string[] = [];
  status: Status = Status.fine;

  /** `status` applies if any of the diagnostics is an error. */
  add(diagnostics: readonly ProjectDiagnostic[], status: Status): void {
    for (const diagnostic of diagnostics) {
      this.diagnostics.push(diagnostic);
      if (diagnostic.severity === 'error' && status > this.status) this.status = status;
    }
  }

  note(text: string): void {
    this.notes.push(text);
  }
}
