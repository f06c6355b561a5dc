import { harmless } from '../../diagnostics/wording.ts';
import type { Moment, Verdict } from '../../inspect/explain.ts';
import { trace } from '../../inspect/trace.ts';
import { compileFile } from '../../project/compile-file.ts';
import { lexFailure, loadLexer } from '../../project/load-lexer.ts';
import { positionAt } from '../../project/text-files.ts';
import {
  chooseStack,
  chooseVariables,
  defineCommand,
  startOption,
  textOption,
  variableOption,
} from '../command.ts';
import { print, stringLiteral } from '../terminal/output.ts';
import { withReport } from '../terminal/print-report.ts';

const INPUT = '<text>';

export const explain = defineCommand({
  usage: 'explain <spec> <text>',
  description: 'Show which rules matched at each token, and why the winner won',
  options: (parser) =>
    parser
      .positional('spec', { type: 'string', demandOption: true, describe: 'The spec file' })
      .positional('text', {
        type: 'string',
        demandOption: true,
        describe: 'The text to lex; after -- if it begins with -',
      })
      .option('mode', startOption)
      .option('variable', variableOption)
      .option('encoding', textOption('The encoding of a spec that is not Unicode')),

  run: (args) =>
    withReport('text', async (report) => {
      const compiled = await compileFile(args.spec, args, report);
      if (!compiled) return;
      const { spec, complete, source } = compiled;
      const start = chooseStack(spec, args.mode);
      const { Explainer } = await import('../../inspect/explain.ts');
      const { Lexer, LexError } = await loadLexer(complete);
      const variables = chooseVariables(spec, args.variable);
      const explainer = new Explainer(spec, args.text, variables);
      const lexer = new Lexer(args.text, { mode: start, variables, keepSkipped: true, filename: INPUT });
      const show = (heading: string, moment: Moment): Promise<boolean> => {
        const mode = spec.modes.length > 1 ? ` in mode ${harmless(moment.state.modes!.at(-1)!)}` : '';
        return print(`${heading}${mode}\n${tableOf(explainer.verdictsAt(moment), source)}`);
      };
      for (const step of trace(lexer, args.text)) {
        if (step.kind === 'error') {
          const { error } = step;
          if (!(error instanceof LexError)) throw error;
          await show(`${error.line}:${error.col} error`, step.moment);
          throw lexFailure(error, INPUT);
        }
        const { line, col, type, text } =
          step.kind === 'token'
            ? step.token
            : { ...positionAt(args.text, step.moment.state.offset), type: 'piece', text: step.text };
        if (!(await show(`${line}:${col} ${harmless(type)} ${stringLiteral(text)}`, step.moment))) return;
      }
    }),
});

function tableOf(verdicts: readonly Verdict[], source: string): string {
  if (verdicts.length === 0) return '  no rule begins here\n';
  const lineOf = (place?: number): string =>
    place === undefined ? '' : ` (line ${positionAt(source, place).line})`;
  const rows = verdicts.map(
    ({ rule, place, matched, reason }) =>
      [harmless(rule) + lineOf(place), matched === undefined ? '' : stringLiteral(matched), reason] as const,
  );
  const widthOf = (column: 0 | 1): number =>
    Math.min(
      30,
      rows.reduce((most, row) => Math.max(most, row[column].length), 0),
    );
  const [ruleWidth, textWidth] = [widthOf(0), widthOf(1)];
  return rows
    .map(([rule, text, reason]) => `  ${rule.padEnd(ruleWidth)}  ${text.padEnd(textWidth)}  ${reason}\n`)
    .join('');
}
