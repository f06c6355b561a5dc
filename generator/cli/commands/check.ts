import { relative } from 'node:path';
import { count, errorDiagnostic, type ProjectDiagnostic } from '../../project/diagnostic.ts';
import { findSpecs } from '../../project/find-specs.ts';
import { findOrphans, inTheWay, type Output, planOutputs } from '../../project/outputs.ts';
import { findProjects } from '../../project/projects.ts';
import { Status } from '../../project/report.ts';
import { defineCommand, outOption, specsOptions } from '../command.ts';
import { firstDifference, shortDiff } from '../terminal/diff.ts';
import { withReport } from '../terminal/print-report.ts';

export const check = defineCommand({
  usage: 'check [specs..]',
  description: 'Fail if a lexer is missing or out of date',
  options: (parser) => specsOptions(parser).option('out', outOption),

  run: (args) =>
    withReport(args.format, async (report) => {
      const projects = findProjects('.', args.specs, args.out);
      const { specFiles, unmatched } = findSpecs(projects);
      const outputs = await planOutputs(specFiles, args, report);
      // Only package.json names all the specs, and a wrong spec does not tell which file is its own.
      const knowsEveryLexer = args.specs.length === 0 && outputs.length === specFiles.length;
      const orphans = knowsEveryLexer ? findOrphans(projects, outputs) : [];
      // With an orphan in sight, an entry that names nothing is the same fault: a spec was deleted.
      report.add(unmatched, orphans.length > 0 ? Status.failed : Status.wrong);
      const hint = `run \`${mendingCommand(args)}\``;
      for (const output of outputs) {
        if (output.state !== 'current') report.add([await describe(output, hint)], Status.failed);
      }
      report.add(orphans, Status.failed);
      if (report.status === Status.fine) report.note(`${count(outputs.length, 'lexer')} up to date`);
    }),
});

async function describe(output: Output, hint: string): Promise<ProjectDiagnostic> {
  const { state, path: file, specFile } = output;
  if (state === 'foreign') return inTheWay(output);
  if (state === 'missing')
    return errorDiagnostic(`missing: the lexer of ${specFile} is not there`, { file, hint });
  const before = output.existing.split('\n');
  const after = output.code.split('\n');
  return errorDiagnostic(`stale: it differs from what ${specFile} generates`, {
    file,
    line: Math.min(firstDifference(before, after) + 1, before.length),
    diff: await shortDiff(before, after),
    hint,
  });
}

function mendingCommand({
  specs,
  out,
  encoding,
}: {
  specs: string[];
  out?: string;
  encoding?: string;
}): string {
  const words = [
    ...specs.map((spec) => (spec.startsWith('-') ? `./${spec}` : spec)),
    ...(out === undefined ? [] : ['--out', out]),
    ...(encoding === undefined ? [] : ['--encoding', encoding]),
  ];
  // npm runs a script in its package's folder, which need not be where the user stands.
  const folder = relative(process.env.INIT_CWD ?? '.', '.');
  const command = ['npx', 'lexwright', 'generate', ...words.map(shellWord)].join(' ');
  return folder ? `cd ${shellWord(folder)} && ${command}` : command;
}

function shellWord(word: string): string {
  if (/^[\p{L}\p{N}_@+=:,./-]+$/u.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`;
}
