import { didYouMean } from '../diagnostics/suggest.ts';
import type { Mode, Spec } from '../spec/model.ts';
import { checkEncoding, decodeFile } from './decode.ts';
import { asFailure, errorFinding, Failure, type Finding, Status } from './finding.ts';
import { readBytes } from './paths.ts';
import type { Report } from './report.ts';
import { count, quote } from './terminal.ts';

export interface CompileOptions {
  encoding?: string;
  strict?: boolean;
}

export interface CompiledSpec {
  file: string;
  source: string;
  spec: Spec;
  code: string;
}

/** Reads and compiles a spec. If it is wrong, the report says why and there is no result. */
export async function compileFile(
  file: string,
  { encoding, strict }: CompileOptions,
  report: Report,
): Promise<CompiledSpec | undefined> {
  checkEncoding(encoding);
  // Loaded late, so that --help, init and a wrong command line answer at once.
  const { build } = await import('../compile.ts');
  try {
    const source = decodeFile(readBytes(file), file, encoding);
    const { spec, code, diagnostics } = build(source, { filename: file });
    report.add(diagnostics, Status.wrong);
    if (spec === undefined || code === undefined) return undefined;
    if (strict && diagnostics.length > 0)
      report.add([failedWarnings(file, diagnostics.length)], Status.wrong);
    return { file, source, spec, code };
  } catch (error) {
    report.add([asFailure(error, { file }).finding], Status.wrong);
    return undefined;
  }
}

/** The mode that `--mode` names, or else the first. */
export function chooseMode({ modes, start }: Spec, name = start): Mode {
  const mode = modes.find((candidate) => candidate.name === name);
  if (mode) return mode;
  const names = modes.map((candidate) => candidate.name);
  throw new Failure(`unknown mode ${quote(name)}`, {
    hint: didYouMean(name, names) ?? `the spec has ${names.join(', ')}`,
  });
}

function failedWarnings(file: string, warnings: number): Finding {
  return errorFinding(`${file} has ${count(warnings, 'warning')}, and --strict allows none`);
}
