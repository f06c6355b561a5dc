import { createReadStream } from 'node:fs';
import { compileFile } from '../../project/compile-file.ts';
import { count } from '../../project/diagnostic.ts';
import {
  type LexerModule,
  lexFailure,
  loadLexer,
  type Options,
  type Token,
} from '../../project/load-lexer.ts';
import { Failure, fileFailure, Status } from '../../project/report.ts';
import { decodeStream } from '../../project/text-files.ts';
import { chooseMode, chooseVariables, defineCommand, textOption, variableOption } from '../command.ts';
import { print, usesColor } from '../terminal/output.ts';
import { withReport } from '../terminal/print-report.ts';
import { colored, html } from '../terminal/source.ts';
import { jsonLines, type TokenFormat, table } from '../terminal/tokens.ts';

export const tokenize = defineCommand({
  usage: 'tokenize <spec> [file]',
  description: 'Print the tokens of a file or of standard input',
  options: (parser) =>
    parser
      .positional('spec', { type: 'string', demandOption: true, describe: 'The spec file' })
      .positional('file', { type: 'string', describe: 'The input; without it, or as -, standard input' })
      .option('format', {
        ...textOption('How to print tokens; color and html show the source itself'),
        choices: ['table', 'jsonl', 'color', 'html'],
        default: 'table',
      })
      .option('tolerant', { type: 'boolean', describe: 'Make errors into tokens and go on' })
      .option('mode', textOption('The mode to start in'))
      .option('variable', variableOption)
      .option('keep-skipped', { type: 'boolean', describe: 'Print skipped tokens too' })
      .option('encoding', textOption('The encoding of the input, and of a spec that is not Unicode')),

  run: (args) =>
    withReport('text', async (report) => {
      const compiled = await compileFile(args.spec, args, report);
      if (!compiled) return;
      const lexer = await loadLexer(compiled.complete);
      const { errorType } = compiled.spec;
      const showsSource = args.format === 'color' || args.format === 'html';
      const { tolerant, keepSkipped } = showsSource ? { tolerant: true, keepSkipped: true } : args;
      const mode = chooseMode(compiled.spec, args.mode).name;

      const path = args.file === '-' ? undefined : args.file;
      const file = path ?? '<stdin>';
      const texts = decodeStream(readChunks(path), file, args.encoding);
      const variables = chooseVariables(compiled.spec, args.variable);
      const options = { mode, variables, tolerant, keepSkipped, filename: file };
      const chunkLexer = new lexer.ChunkLexer(options);
      const format = formatOf(args.format, lexer, options);
      let firstError: Token | undefined;
      let errors = 0;
      for await (const tokens of lexChunks(lexer, chunkLexer, texts, file)) {
        if (tokens.length > 0 && !(await print(format(tokens)))) return;
        const errorTokens = tokens.filter(({ type }) => type === errorType);
        firstError ??= errorTokens[0];
        errors += errorTokens.length;
      }
      if (showsSource && !(await print(format([], true)))) return;
      if (firstError) {
        const message = `${count(errors, 'error token')}, ${errors > 1 ? 'the first ' : ''}here`;
        throw new Failure(message, { file, line: firstError.line, col: firstError.col }, Status.failed);
      }
    }),
});

function formatOf(name: string, lexer: LexerModule, options: Options): TokenFormat {
  if (name === 'color') return colored(lexer);
  if (name === 'html') return html(lexer, options);
  return name === 'jsonl'
    ? jsonLines
    : table(lexer.kindNames, lexer.kindNames.at(-1)!, usesColor(process.stdout));
}

async function* readChunks(path: string | undefined): AsyncGenerator<Buffer> {
  try {
    yield* path === undefined ? process.stdin : createReadStream(path);
  } catch (error) {
    throw fileFailure('read', path ?? 'standard input', error);
  }
}

/** Yields the tokens of each chunk, up to the last good one before an error. */
async function* lexChunks(
  lexer: LexerModule,
  chunkLexer: InstanceType<LexerModule['ChunkLexer']>,
  texts: AsyncIterable<string>,
  file: string,
): AsyncGenerator<Token[]> {
  try {
    for await (const text of texts) {
      yield chunkLexer.write(text);
      // An error is thrown by the call after the one that met it, and more input may be long in coming.
      yield chunkLexer.write('');
    }
    yield chunkLexer.end();
  } catch (error) {
    if (!(error instanceof lexer.LexError)) throw error;
    yield error.tokens;
    throw lexFailure(error, file);
  }
}
