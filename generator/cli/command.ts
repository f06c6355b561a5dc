import type { ArgumentsCamelCase, Argv } from 'yargs';
import { didYouMean } from '../diagnostics/suggest.ts';
import { EXTENSIONS } from '../emit/formats/extensions.ts';
import { Failure, type Status } from '../project/report.ts';
import type { Mode, Spec } from '../spec/model.ts';
import { stringLiteral } from './terminal/output.ts';
import { REPORT_FORMATS } from './terminal/print-report.ts';

interface Definition<Args> {
  /** The name and positional arguments, as in `tokenize <spec> [file]`. */
  usage: string;
  description: string;
  options(parser: Argv): Argv<Args>;
  run(args: ArgumentsCamelCase<Args>): Promise<Status>;
}

export interface Command {
  name: string;
  addTo(parser: Argv): void;
}

export function defineCommand<Args>({ usage, description, options, run }: Definition<Args>): Command {
  return {
    name: usage.split(' ')[0]!,
    addTo(parser) {
      parser.command(usage, description, options, async (args) => {
        process.exitCode = await run(args);
      });
    },
  };
}

export function textOption(describe: string) {
  return { type: 'string', requiresArg: true, describe } as const;
}

/** What every command takes that works on many specs. */
export function specsOptions(parser: Argv) {
  return parser
    .positional('specs', {
      type: 'string',
      array: true,
      default: [] as string[],
      defaultDescription: 'from package.json',
      describe: 'Spec files, folders or globs',
    })
    .option('strict', { type: 'boolean', describe: 'Fail on warnings' })
    .option('format', {
      ...textOption('How to print errors and warnings'),
      choices: REPORT_FORMATS,
      default: 'text' as (typeof REPORT_FORMATS)[number],
    })
    .option('encoding', textOption('The encoding of specs that are not Unicode'));
}

export const extOption = {
  ...textOption('The kind of file: TypeScript, an ES module (js, mjs) or CommonJS (cjs)'),
  choices: EXTENSIONS,
  defaultDescription: 'from package.json, or "ts"',
} as const;

/** What the commands take that work on the lexers' files. */
export function outputOptions(parser: Argv) {
  return specsOptions(parser)
    .option('out', {
      ...textOption('The folder of the lexers'),
      defaultDescription: 'from package.json, or "generated"',
    })
    .option('ext', extOption);
}

/** The mode that `--mode` names, or else the first. */
export function chooseMode({ modes, start }: Spec, name = start): Mode {
  const mode = modes.find((candidate) => candidate.name === name);
  if (mode) return mode;
  const names = modes.map((candidate) => candidate.name);
  throw new Failure(`unknown mode ${stringLiteral(name)}`, {
    hint: didYouMean(name, names) ?? `the spec has ${names.join(', ')}`,
  });
}

export const startOption = textOption('The mode to start in, or a stack as bottom,top');

/** The stack of modes that `--mode` names. A mode's own name may hold a comma. */
export function chooseStack(spec: Spec, names = spec.start): string[] {
  const isOne = spec.modes.some(({ name }) => name === names);
  return (isOne ? [names] : names.split(',')).map((name) => chooseMode(spec, name).name);
}

export const variableOption = {
  ...textOption("A variable's first text, as name=text; may be given again"),
  array: true,
  nargs: 1,
} as const;

/** The texts that `--variable` gives. */
export function chooseVariables({ variables }: Spec, given: readonly string[] = []): Record<string, string> {
  const names = variables.map(({ name }) => name);
  const pairs = given.map((pair) => {
    const [, name, text] = /^(.*?)=(.*)$/s.exec(pair) ?? [];
    if (name === undefined)
      throw new Failure(`--variable ${stringLiteral(pair)} has no text`, { hint: 'write name=text' });
    if (names.includes(name)) return [name, text!];
    const hint = didYouMean(name, names) ?? `the spec has ${names.join(', ') || 'none'}`;
    throw new Failure(`unknown variable ${stringLiteral(name)}`, { hint });
  });
  return Object.fromEntries(pairs);
}
