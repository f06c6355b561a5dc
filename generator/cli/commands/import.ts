import { writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { figure, harmless } from '../../diagnostics/wording.ts';
import type { Reading } from '../../import/model.ts';
import { ANY_TOOL, TOOLS } from '../../import/tools.ts';
import type { Sample } from '../../import/verify.ts';
import { compileFile } from '../../project/compile-file.ts';
import { count } from '../../project/diagnostic.ts';
import { isLink, readBytes, statIfPresent } from '../../project/files.ts';
import { loadLexer } from '../../project/load-lexer.ts';
import { Failure, fileFailure, type Report, Status } from '../../project/report.ts';
import { decodeFile } from '../../project/text-files.ts';
import { makeFolder } from '../../project/write-files.ts';
import { defineCommand, textOption } from '../command.ts';
import { print } from '../terminal/output.ts';
import { withReport } from '../terminal/print-report.ts';

export const importCommand = defineCommand({
  usage: 'import <file>',
  description: `Turn a ${ANY_TOOL} lexer into a spec`,
  options: (parser) =>
    parser
      .positional('file', {
        type: 'string',
        demandOption: true,
        describe: "A JavaScript or TypeScript module, or a file of the tool's",
      })
      .option('from', { ...textOption('The tool'), choices: TOOLS, defaultDescription: 'told from the file' })
      .option('export', textOption("Which of a module's lexers to take"))
      .option('out', {
        ...textOption('The spec to write, which must be new'),
        defaultDescription: 'standard output',
      })
      .option('spec', textOption('With --verify, a spec that exists, to compare in place of a new one'))
      .option('verify', {
        ...textOption('Files to lex with both lexers, to compare their tokens and speed'),
        array: true,
      })
      .epilogue(
        'Importing a moo or chevrotain module runs its code, and --verify runs the actions of a jison lexer.',
      ),

  async run(args) {
    const { out, spec } = args;
    // Whatever a user's module has started may also change the current folder.
    const folder = process.cwd();
    const notes: string[] = [];
    // Whatever a user's module has started may still fail, and is none of our business.
    process.on('uncaughtException', () => {});
    const status = await withReport('text', async (report) => {
      if (spec !== undefined && out !== undefined)
        throw new Failure('--spec writes nothing, and so takes no --out', { hint: 'give only one of them' });
      if (spec !== undefined && !args.verify?.length)
        throw new Failure('--spec needs files to compare the lexers on', { hint: 'give them with --verify' });
      if (out !== undefined && (statIfPresent(out) || isLink(out)))
        throw new Failure(`${out} exists already`, { hint: 'give --out another name, or delete the file' });
      const samples = args.verify?.map((file) => ({ file, text: decodeFile(readBytes(file), file) }));
      // Loaded late, so that the other commands start at once.
      const { importLexer, readLexer } = await import('../../import/import.ts');
      if (spec !== undefined) {
        const compiled = await compileFile(spec, {}, report);
        if (!compiled) return;
        const { remarks, ...reading } = await readLexer(args.file, args);
        report.add(remarks, Status.failed);
        notes.push(...(await verify(reading, compiled.complete, samples!, report, true)));
        return;
      }
      const imported = await importLexer(args.file, args);
      if (process.cwd() !== folder) process.chdir(folder);
      report.add(imported.diagnostics, Status.failed);
      if (out === undefined) await print(imported.text);
      else writeNew(out, imported.text);
      const todos = imported.diagnostics.filter(({ severity }) => severity === 'error').length;
      if (out !== undefined) notes.push(`wrote ${out}`);
      if (todos > 0) notes.push(`${count(todos, 'thing')} left to do, marked TODO in the spec`);
      if (samples) notes.push(...(await verify(imported, imported.code, samples, report, false)));
    });
    const summary = notes.map((note) => `${harmless(note)}\n`).join('');
    if (out !== undefined) await print(summary);
    await new Promise((flushed) => process.stderr.write(out === undefined ? summary : '', flushed));
    // A timer or server of that module would keep the process alive.
    return process.exit(status);
  },
});

function writeNew(path: string, text: string): void {
  makeFolder(dirname(path));
  try {
    writeFileSync(path, text, { flag: 'wx' });
  } catch (error) {
    throw fileFailure('write', path, error);
  }
}

async function verify(
  { description, start }: Reading,
  code: string,
  samples: readonly Sample[],
  report: Report,
  isEdited: boolean,
): Promise<string[]> {
  if (!start) {
    throw new Failure(
      `--verify cannot run ${/^[aeiou]/.test(description.tool) ? 'an' : 'a'} ${description.tool} lexer`,
      {
        hint: 'compare what yours gives with `lexwright tokenize`',
      },
    );
  }
  const { compare, speedUp } = await import('../../import/verify.ts');
  const { watching } = await import('../../import/modules/load.ts');
  const ours = await loadLexer(code);
  return watching(description.origin.file, [], async () => {
    const original = await start();
    const whole: string[] = [];
    let tokens = 0;
    for (const sample of samples) {
      const { agreed, difference, stop } = compare(original, ours, description, sample, isEdited);
      report.add([difference ?? stop ?? []].flat(), Status.failed);
      if (difference) return [];
      if (!stop) whole.push(sample.text);
      tokens += agreed;
    }
    const agree = `${figure(tokens)} ${tokens === 1 ? 'token agrees' : 'tokens agree'} in ${count(samples.length, 'file')}`;
    if (!whole.some(Boolean)) return [agree];
    return [
      `${agree}; the new lexer is ${speedUp(original, ours, whole).toFixed(1)} times as fast as ${description.tool}`,
    ];
  });
}
