import { harmless } from '../../diagnostics/wording.ts';
import { type CompiledSpec, compileFile } from '../../project/compile-file.ts';
import { count, errorDiagnostic } from '../../project/diagnostic.ts';
import { mismatchOf } from '../../project/examples.ts';
import { findSpecs } from '../../project/find-specs.ts';
import { type LexerModule, loadLexer } from '../../project/load-lexer.ts';
import { findProjects } from '../../project/projects.ts';
import { type Report, Status } from '../../project/report.ts';
import { positionAt } from '../../project/text-files.ts';
import type { Example } from '../../spec/model.ts';
import { defineCommand, specsOptions } from '../command.ts';
import { shortDiff } from '../terminal/diff.ts';
import { stringLiteral } from '../terminal/output.ts';
import { withReport } from '../terminal/print-report.ts';

const MAX_TITLE = 60;

export const test = defineCommand({
  usage: 'test [specs..]',
  description: 'Run the examples in each spec',
  options: specsOptions,

  run: (args) =>
    withReport(args.format, async (report) => {
      // Nothing is written, so any folder does for the output.
      const { specFiles, unmatched } = findSpecs(
        findProjects('.', { specs: args.specs, out: '.', ext: 'ts' }),
      );
      report.add(unmatched, Status.wrong);
      for (const { file } of specFiles) {
        const compiled = await compileFile(file, args, report);
        if (compiled) report.note(`${file}: ${await runExamples(compiled, report)}`);
      }
    }),
});

async function runExamples({ file, source, spec, complete }: CompiledSpec, report: Report): Promise<string> {
  if (spec.examples.length === 0) return 'no examples';
  const lexer = await loadLexer(complete);
  let failed = 0;
  for (const example of spec.examples) {
    const diff = await runExample(lexer, example);
    if (!diff) continue;
    failed++;
    const title = example.name ?? example.input;
    const shown = stringLiteral(title.length > MAX_TITLE ? `${title.slice(0, MAX_TITLE)}…` : title);
    const { line, col } = positionAt(source, example.place);
    const message = `example ${shown} failed (- expected, + actual)`;
    report.add([errorDiagnostic(message, { file, line, col, diff })], Status.failed);
  }
  return `${count(spec.examples.length - failed, 'example')} passed${failed ? `, ${failed} failed` : ''}`;
}

/** Runs an example. If it fails, gives a diff from what it expects to what the lexer did. */
export async function runExample(lexer: LexerModule, example: Example): Promise<string[] | undefined> {
  const mismatch = mismatchOf(lexer, example);
  if (!mismatch) return undefined;
  const { tokens, error, errorAgrees } = mismatch;
  const expected = (example.tokens ?? tokens).map(tokenLine);
  const actual = tokens.map(tokenLine);
  if (error !== undefined) actual.push(`error: ${error}`);
  if (example.error !== undefined) {
    expected.push(errorAgrees ? `error: ${error}` : `error containing ${stringLiteral(example.error)}`);
  }
  return shortDiff(expected, actual, same);
}

function tokenLine({ type, text }: { type: string; text?: string }): string {
  return text === undefined ? harmless(type) : `${harmless(type)} ${stringLiteral(text)}`;
}

/** A type alone stands for any token of that type. */
function same(expected: string, actual: string): boolean {
  return actual === expected || actual.startsWith(`${expected} "`);
}
