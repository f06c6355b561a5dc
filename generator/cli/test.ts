import { defineCommand, specsOptions } from './command.ts';
import { type CompiledSpec, compileFile } from './compile-file.ts';
import { findSpecs } from './find-specs.ts';
import { errorFinding, Status } from './finding.ts';
import { loadLexer } from './load-lexer.ts';
import { Position } from './position.ts';
import { findProjects } from './projects.ts';
import { type Report, withReport } from './report.ts';
import { runExample } from './run-example.ts';
import { count, quote } from './terminal.ts';

const MAX_TITLE = 60;

export const test = defineCommand({
  usage: 'test [specs..]',
  description: 'Run the examples in each spec',
  options: specsOptions,

  run: (args) =>
    withReport(args.format, async (report) => {
      // Nothing is written, so any folder does for the output.
      const { specFiles, unmatched } = findSpecs(findProjects('.', args.specs, '.'));
      report.add(unmatched, Status.wrong);
      for (const { file } of specFiles) {
        const compiled = await compileFile(file, args, report);
        if (compiled) report.note(`${file}: ${await runExamples(compiled, report)}`);
      }
    }),
});

async function runExamples({ file, source, spec, code }: CompiledSpec, report: Report): Promise<string> {
  if (spec.examples.length === 0) return 'no examples';
  const lexer = await loadLexer(code);
  let failed = 0;
  for (const example of spec.examples) {
    const diff = await runExample(lexer, example);
    if (!diff) continue;
    failed++;
    const title = example.name ?? example.input;
    const shown = quote(title.length > MAX_TITLE ? `${title.slice(0, MAX_TITLE)}…` : title);
    const { line, col } = new Position().advance(source.slice(0, example.place));
    const message = `example ${shown} failed (- expected, + actual)`;
    report.add([errorFinding(message, { file, line, col, diff })], Status.finding);
  }
  return `${count(spec.examples.length - failed, 'example')} passed${failed ? `, ${failed} failed` : ''}`;
}
