import { isAbsolute, relative, resolve } from 'node:path';
import { isGenerated } from '../emit/marker.ts';
import { defineCommand, outOption, specsOptions } from './command.ts';
import { firstDifference, shortDiff } from './diff.ts';
import { findSpecs } from './find-specs.ts';
import { errorFinding, type Finding, Status } from './finding.ts';
import { glob } from './glob.ts';
import { inTheWay, type Output, outputKey, planOutputs } from './outputs.ts';
import { readBytes } from './paths.ts';
import { findProjects, type Project } from './projects.ts';
import { withReport } from './report.ts';
import { count } from './terminal.ts';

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
      // With an orphan in sight, an entry that names nothing is the same finding: a spec was deleted.
      report.add(unmatched, orphans.length > 0 ? Status.finding : Status.wrong);
      const hint = `run \`${mendingCommand(args)}\``;
      for (const output of outputs) {
        if (output.state !== 'current') report.add([await describe(output, hint)], Status.finding);
      }
      report.add(orphans, Status.finding);
      if (report.status === Status.fine) report.note(`${count(outputs.length, 'lexer')} up to date`);
    }),
});

async function describe(output: Output, hint: string): Promise<Finding> {
  const { state, path: file, specFile } = output;
  if (state === 'foreign') return inTheWay(output);
  if (state === 'missing')
    return errorFinding(`missing: the lexer of ${specFile} is not there`, { file, hint });
  const before = output.existing.split('\n');
  const after = output.code.split('\n');
  return errorFinding(`stale: it differs from what ${specFile} generates`, {
    file,
    line: Math.min(firstDifference(before, after) + 1, before.length),
    diff: await shortDiff(before, after),
    hint,
  });
}

function findOrphans(projects: readonly Project[], outputs: readonly Output[]): Finding[] {
  const claimed = new Set(outputs.map(({ path }) => outputKey(path)));
  const folders = new Set(projects.map(({ out }) => out));
  return [...folders]
    .flatMap((out) => glob(out, ['*.ts']).map((file) => (isAbsolute(out) ? resolve(file) : file)))
    .filter((file) => !claimed.has(outputKey(file)) && isGenerated(readBytes(file).toString()))
    .map((file) =>
      errorFinding('orphaned: the spec of this lexer is gone', {
        file,
        hint: 'delete the file, or add its spec to "lexwright" in package.json',
      }),
    );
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
