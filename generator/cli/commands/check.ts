import { relative } from 'node:path';
import type { ReadOptions } from '../../project/compile-file.ts';
import { count, errorDiagnostic, type ProjectDiagnostic } from '../../project/diagnostic.ts';
import { findSpecs } from '../../project/find-specs.ts';
import { findOrphans, findShadows } from '../../project/orphans.ts';
import { inTheWay, type Output, planOutputs } from '../../project/outputs.ts';
import { findProjects, type Request } from '../../project/projects.ts';
import { Status } from '../../project/report.ts';
import { defineCommand, outputOptions } from '../command.ts';
import { firstDifference, shortDiff } from '../terminal/diff.ts';
import { withReport } from '../terminal/print-report.ts';

export const check = defineCommand({
  usage: 'check [specs..]',
  description: 'Fail if a lexer is missing or out of date',
  options: outputOptions,

  run: (args) =>
    withReport(args.format, async (report) => {
      const projects = findProjects('.', args);
      const { specFiles, unmatched } = findSpecs(projects);
      const outputs = await planOutputs(specFiles, args, report);
      const lexers = outputs.filter(({ role }) => role === 'lexer').length;
      const paths = outputs.map(({ path }) => path);
      // Only package.json names all the specs, and a wrong spec does not tell which file is its own.
      const knowsEveryLexer = args.specs.length === 0 && lexers === specFiles.length;
      const orphans = knowsEveryLexer ? findOrphans(projects, paths) : [];
      // With an orphan in sight, an entry that names nothing is the same fault: a spec was deleted.
      report.add(unmatched, orphans.length > 0 ? Status.failed : Status.wrong);
      const hint = `run \`${mendingCommand(args)}\``;
      for (const output of outputs) {
        if (output.state !== 'current') report.add([await describe(output, hint)], Status.failed);
      }
      report.add(knowsEveryLexer ? orphans : findShadows(paths), Status.failed);
      if (report.status === Status.fine) report.note(`${count(lexers, 'lexer')} up to date`);
    }),
});

async function describe(output: Output, hint: string): Promise<ProjectDiagnostic> {
  const { state, role, path: file, specFile } = output;
  if (state === 'foreign') return inTheWay(output);
  if (state === 'missing')
    return errorDiagnostic(`missing: the ${role} of ${specFile} is not there`, { file, hint });
  const before = output.existing.split('\n');
  const after = output.code.split('\n');
  return errorDiagnostic(`stale: it differs from what ${specFile} generates`, {
    file,
    line: Math.min(firstDifference(before, after) + 1, before.length),
    diff: await shortDiff(before, after),
    hint,
  });
}

function mendingCommand(args: Request & ReadOptions): string {
  const words = [
    ...args.specs.map((spec) => (spec.startsWith('-') ? `./${spec}` : spec)),
    ...(['out', 'ext', 'encoding'] as const).flatMap((name) => (args[name] ? [`--${name}`, args[name]] : [])),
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
