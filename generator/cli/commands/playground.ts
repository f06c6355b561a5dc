import { basename } from 'node:path';
import { harmless } from '../../diagnostics/wording.ts';
import { isPlayground, playgroundPage } from '../../playground/page.ts';
import { readBytes, statIfPresent } from '../../project/files.ts';
import { Failure, Status } from '../../project/report.ts';
import { checkEncoding, decodeFile } from '../../project/text-files.ts';
import { writeAtomically } from '../../project/write-files.ts';
import { defineCommand, textOption } from '../command.ts';
import { print } from '../terminal/output.ts';

export const playground = defineCommand({
  usage: 'playground [spec]',
  description: 'Write a web page in which to try specs',
  options: (parser) =>
    parser
      .positional('spec', { type: 'string', describe: 'The spec that the page opens with' })
      .option('out', { ...textOption('The HTML file'), default: 'playground.html' })
      .option('encoding', textOption('The encoding of a spec that is not Unicode')),

  async run({ spec, out, encoding }) {
    checkEncoding(encoding);
    // It is not compiled here: the page is the place to mend a wrong spec.
    const given =
      spec === undefined
        ? undefined
        : { name: basename(spec), spec: decodeFile(readBytes(spec), spec, encoding) };
    checkPlace(out);
    writeAtomically([{ path: out, code: await playgroundPage(given) }]);
    await print(`wrote ${harmless(out)}; open it in a browser\n`);
    return Status.fine;
  },
});

function checkPlace(out: string): void {
  const hint = 'give --out another file, such as playground.html';
  const stats = statIfPresent(out);
  if (out === '' || /[/\\]$/.test(out) || stats?.isFile() === false)
    throw new Failure(`--out must name a file, and "${out}" does not`, { hint });
  if (stats && stats.size > 0 && !isPlayground(readBytes(out).toString()))
    throw new Failure(`${out} is in the way: it is not a playground that Lexwright wrote`, { hint });
}
