import { harmless } from '../../diagnostics/wording.ts';
import type { LexerState, Moment, Verdict } from '../../inspect/explain.ts';
import { compileFile } from '../../project/compile-file.ts';
import { lexFailure, loadLexer } from '../../project/load-lexer.ts';
import { positionAt } from '../../project/text-files.ts';
import { chooseMode, chooseVariables, defineCommand, textOption, variableOption } from '../command.ts';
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
      .option('mode', textOption('The mode to start in'))
      .option('variable', variableOption)
      .option('encoding', textOption('The encoding of a spec that is not Unicode')),

  run: (args) =>
    withReport('text', async (report) => {
      const compiled = await compileFile(args.spec, args, report);
      if (!compiled) return;
      const { spec, code, source } = compiled;
      const start = chooseMode(spec, args.mode).name;
      const { Explainer } = await import('../../inspect/explain.ts');
      const { Lexer, LexError } = await loadLexer(code);
      const variables = chooseVariables(spec, args.variable);
      const initial = spec.variables.map(({ name, text }) => ({
        name,
        text: new Map(Object.entries(variables)).get(name) ?? text,
      }));
      const explainer = new Explainer({ ...spec, variables: initial }, args.text);
      const lexer = new Lexer(args.text, { mode: start, variables, keepSkipped: true, filename: INPUT });
      const show = (heading: string, moment: Moment): Promise<boolean> => {
        const mode = spec.modes.length > 1 ? ` in mode ${harmless(moment.state.modes!.at(-1)!)}` : '';
        return print(`${heading}${mode}\n${tableOf(explainer.verdictsAt(moment), source)}`);
      };
      const steps: LexerState[] = [];
      const step = lexer.step?.bind(lexer);
      if (step) {
        lexer.step = () => {
          steps.push(lexer.save());
          return step();
        };
      }
      /** Shows the pieces that began the latest token, and gives the state after them. */
      const showPieces = async (before: LexerState): Promise<LexerState> => {
        const states = steps.splice(0);
        for (const [index, state] of states.slice(0, -1).entries()) {
          const text = args.text.slice(state.offset, states[index + 1]!.offset);
          const { line, col } = positionAt(args.text, state.offset);
          await show(`${line}:${col} piece ${stringLiteral(text)}`, { state, taken: { text } });
        }
        return states.at(-1) ?? before;
      };
      for (;;) {
        const before = lexer.save();
        try {
          const token = lexer.next();
          if (!token) return;
          const { line, col, type, text, offset, end } = token;
          const last = await showPieces(before);
          const state = { ...last, offset: Math.max(offset, last.offset) };
          const taken = { type, text: args.text.slice(state.offset, end) };
          if (!(await show(`${line}:${col} ${harmless(type)} ${stringLiteral(text)}`, { state, taken })))
            return;
        } catch (error) {
          if (!(error instanceof LexError)) throw error;
          const state = { ...(await showPieces(before)), offset: lexer.save().offset };
          await show(`${error.line}:${error.col} error`, { state, taken: undefined });
          throw lexFailure(error, INPUT);
        }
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
