import type { Extension } from '../emit/formats/extensions.ts';
import type { Spec } from '../spec/model.ts';
import { count, errorDiagnostic, type ProjectDiagnostic } from './diagnostic.ts';
import { readBytes } from './files.ts';
import { asFailure, type Report, Status } from './report.ts';
import { checkEncoding, decodeFile } from './text-files.ts';

export interface ReadOptions {
  encoding?: string;
  strict?: boolean;
}

export interface CompiledSpec {
  file: string;
  source: string;
  spec: Spec;
  code: string;
  declarations: string | undefined;
  /** The lexer with every export, for a command to run. */
  complete: string;
}

/** Reads and compiles a spec. If it is wrong, the report says why and there is no result. */
export async function compileFile(
  file: string,
  { encoding, strict }: ReadOptions,
  report: Report,
  ext?: Extension,
): Promise<CompiledSpec | undefined> {
  checkEncoding(encoding);
  // Loaded late, so that --help, init and a wrong command line answer at once.
  const { build } = await import('../compile.ts');
  try {
    const source = decodeFile(readBytes(file), file, encoding);
    const { spec, code, declarations, complete, diagnostics } = build(source, { filename: file, ext });
    report.add(diagnostics, Status.wrong);
    if (spec === undefined || code === undefined) return undefined;
    if (strict && diagnostics.length > 0)
      report.add([failedWarnings(file, diagnostics.length)], Status.wrong);
    return { file, source, spec, code, declarations, complete: complete! };
  } catch (error) {
    report.add([asFailure(error, { file }).diagnostic], Status.wrong);
    return undefined;
  }
}

function failedWarnings(file: string, warnings: number): ProjectDiagnostic {
  return errorDiagnostic(`${file} has ${count(warnings, 'warning')}, and --strict allows none`);
}
