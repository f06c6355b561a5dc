import { updateOutputs } from '../../project/outputs.ts';
import { findProjects } from '../../project/projects.ts';
import { checkEncoding } from '../../project/text-files.ts';
import { fingerprint, watch } from '../../project/watch.ts';
import { defineCommand, outputOptions } from '../command.ts';
import { withReport } from '../terminal/print-report.ts';

export const generate = defineCommand({
  usage: 'generate [specs..]',
  description: 'Write a lexer for each spec',
  options: (parser) =>
    outputOptions(parser).option('watch', {
      type: 'boolean',
      describe: 'Generate again whenever a spec changes',
    }),

  run(args) {
    const projects = () => findProjects('.', args);
    const once = () =>
      withReport(args.format, async (report) => {
        for (const { path, state } of await updateOutputs(projects(), args, report)) {
          report.note(`${state === 'current' ? 'unchanged' : 'wrote'} ${path}`);
        }
        if (args.watch) report.note('watching for changes');
      });
    if (!args.watch) return once();
    // Waiting mends a wrong spec, but not a wrong command line.
    checkEncoding(args.encoding);
    projects();
    return watch(() => fingerprint(projects), once);
  },
});
