import { didYouMean } from '../../diagnostics/suggest.ts';
import { compileFile } from '../../project/compile-file.ts';
import { Failure } from '../../project/report.ts';
import type { Rule } from '../../spec/model.ts';
import { chooseMode, defineCommand, textOption } from '../command.ts';
import { print, stringLiteral } from '../terminal/output.ts';
import { withReport } from '../terminal/print-report.ts';

export const graph = defineCommand({
  usage: 'graph <spec>',
  description: 'Print the automaton of a mode or a rule, for Graphviz or Mermaid',
  options: (parser) =>
    parser
      .positional('spec', { type: 'string', demandOption: true, describe: 'The spec file' })
      .option('mode', { ...textOption('The mode to draw'), defaultDescription: 'the first' })
      .option('rule', textOption('Draw only the rules of this name'))
      .option('format', {
        ...textOption('The language of the graph'),
        choices: ['dot', 'mermaid'],
        default: 'dot',
      })
      .option('encoding', textOption('The encoding of a spec that is not Unicode')),

  run: (args) =>
    withReport('text', async (report) => {
      const compiled = await compileFile(args.spec, args, report);
      if (!compiled) return;
      const { spec } = compiled;
      const { rules } =
        args.rule !== undefined && args.mode === undefined ? spec : chooseMode(spec, args.mode);
      const { graphOf, toDot, toMermaid } = await import('../../inspect/graph.ts');
      const drawn = graphOf(spec, args.rule === undefined ? rules : named(args.rule, rules));
      if (drawn.nodes.length === 0) {
        throw new Failure('there is no automaton to draw', {
          hint: 'only rules with a `pattern` or `literal` have one',
        });
      }
      await print(args.format === 'dot' ? toDot(drawn) : toMermaid(drawn));
    }),
});

function named(name: string, rules: readonly Rule[]): Rule[] {
  const found = rules.filter(({ type, label }) => type === name || label === name);
  if (found.length > 0) return found;
  const owner = rules.find(({ keywords }) => keywords.some(({ type }) => type === name));
  const hint = owner
    ? `it is a keyword of rule ${owner.label}`
    : didYouMean(
        name,
        rules.map(({ type }) => type),
      );
  throw new Failure(`unknown rule ${stringLiteral(name)}`, { hint: hint ?? 'give the `name` of a rule' });
}
