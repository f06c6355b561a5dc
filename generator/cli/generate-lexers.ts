import type { CompileOptions } from './compile-file.ts';
import { findSpecs } from './find-specs.ts';
import { Status } from './finding.ts';
import { inTheWay, type Output, planOutputs } from './outputs.ts';
import type { Project } from './projects.ts';
import type { Report } from './report.ts';
import { writeAtomically } from './write-files.ts';

/** Brings every lexer up to date, or, if anything is wrong, none. Gives them with the state that they had. */
export async function generateLexers(
  projects: readonly Project[],
  options: CompileOptions,
  report: Report,
): Promise<Output[]> {
  const { specFiles, unmatched } = findSpecs(projects);
  report.add(unmatched, Status.wrong);
  const outputs = await planOutputs(specFiles, options, report);
  report.add(outputs.filter(({ state }) => state === 'foreign').map(inTheWay), Status.wrong);
  if (report.status !== Status.fine) return [];
  writeAtomically(outputs.filter(({ state }) => state !== 'current'));
  return outputs;
}
