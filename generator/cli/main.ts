#!/usr/bin/env node
import { createRequire } from 'node:module';
import yargs from 'yargs';
import { didYouMean } from '../diagnostics/suggest.ts';
import { asFailure, Failure } from '../project/report.ts';
import type { Command } from './command.ts';
import { check } from './commands/check.ts';
import { explain } from './commands/explain.ts';
import { generate } from './commands/generate.ts';
import { graph } from './commands/graph.ts';
import { importCommand } from './commands/import.ts';
import { init } from './commands/init.ts';
import { playground } from './commands/playground.ts';
import { test } from './commands/test.ts';
import { tokenize } from './commands/tokenize.ts';
import { printDiagnostic } from './terminal/print-report.ts';

const commands: readonly Command[] = [
  init,
  generate,
  check,
  test,
  tokenize,
  explain,
  graph,
  importCommand,
  playground,
];
const names = commands.map(({ name }) => name);

// yargs keeps some words from a positional argument: `help`, dashes that name no option, and all after `--`. These
// travel behind a character that no real argument can hold.
const SHIELD = '\0';
const SPECIAL = /^help$|^-(?!-?[a-z])|^--get-yargs-completions/i;

function shield(words: readonly string[]): string[] {
  const end = words.includes('--') ? words.indexOf('--') : words.length;
  const command = words.slice(0, end).findIndex((word) => names.includes(word));
  if (command < 0) return words.slice(0, end);
  return words
    .map((word, index) => (index > end || (index > command && SPECIAL.test(word)) ? SHIELD + word : word))
    .toSpliced(end, 1);
}

function unshield(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unshield);
  return typeof value === 'string' ? value.replaceAll(SHIELD, '') : value;
}

function tidy(args: Record<string, unknown>): void {
  for (const [key, value] of Object.entries(args)) {
    const repeated = Array.isArray(value) && !['specs', 'variable', 'verify', '_'].includes(key);
    args[key] = unshield(repeated ? value.at(-1) : value);
  }
}

async function main(words: readonly string[]): Promise<void> {
  const [first = '-'] = words;
  if (first === 'help') return main([...words.slice(1, 2), '--help']);
  const help = `see \`lexwright ${names.includes(first) ? `${first} ` : ''}--help\``;
  if (!first.startsWith('-') && !names.includes(first)) {
    throw new Failure(`unknown command "${first}"`, { hint: didYouMean(first, names) ?? help });
  }
  const parser = yargs(shield(words))
    .scriptName('lexwright')
    .usage(
      '$0 <command>\n\nCompiles a JSON or YAML token spec into a standalone TypeScript or JavaScript lexer.',
    )
    .locale('en')
    .parserConfiguration({ 'dot-notation': false, 'boolean-negation': false })
    .middleware(tidy, true)
    .demandCommand(1, `name a command: ${names.join(', ')}`)
    .strict()
    .version(createRequire(import.meta.url)('lexwright/package.json').version)
    .alias({ help: 'h', version: 'v' })
    .wrap(Math.min(process.stdout.columns || 100, 100))
    .exitProcess(false)
    .fail((message, error) => {
      if (!message) throw error;
      const text = message.replace(/\n */g, ' ').replace(/^./, (letter) => letter.toLowerCase());
      throw new Failure(text, { hint: help });
    });
  for (const command of commands) command.addTo(parser);
  await parser.parseAsync();
}

// A failed write reaches its own callback. Without a listener it would also end the process with a stack trace.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

try {
  await main(process.argv.slice(2));
} catch (error) {
  const { diagnostic, status } = asFailure(error);
  printDiagnostic(diagnostic);
  process.exitCode = status;
}
