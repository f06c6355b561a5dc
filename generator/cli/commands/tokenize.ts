import { createReadStream } from 'node:fs';
import { compileFile } from '../../project/compile-file.ts';
import { count } from '../../project/diagnostic.ts';
import {
  type LexerModule,
  lexFailure,
  loadLexer,
  type Options,
  type StreamLexer,
} from '../../project/load-lexer.ts';
import { Failure, fileFailure, Status } from '../../project/report.ts';
import { type DecodedChunk, decodeStream } from '../../project/text-files.ts';
import {
  chooseStack,
  chooseVariables,
  defineCommand,
  startOption,
  textOption,
  variableOption,
} from '../command.ts';
import { print, usesColor } from '../terminal/output.ts';
import { withReport } from '../terminal/print-report.ts';
import { colored, html } from '../terminal/source.ts';
import { jsonLines, type PrintedToken, type TokenFormat, table } from '../terminal/tokens.ts';

/** Tokens are printed so many at a time, which lets them and their lines die young. */
const BATCH = 2048;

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
      .option('mode', startOption)
      .option('variable', variableOption)
      .option('keep-skipped', { type: 'boolean', describe: 'Print skipped tokens too' })
      .option('offsets', {
        ...textOption('What offsets count; with this the table shows them too'),
        choices: ['units', 'bytes'],
      })
      .option('encoding', textOption('The encoding of the input, and of a spec that is not Unicode')),

  run: (args) =>
    withReport('text', async (report) => {
      const compiled = await compileFile(args.spec, args, report);
      if (!compiled) return;
      const lexer = await loadLexer(compiled.complete);
      const showsSource = args.format === 'color' || args.format === 'html';
      const { tolerant, keepSkipped } = showsSource ? { tolerant: true, keepSkipped: true } : args;
      const mode = chooseStack(compiled.spec, args.mode);

      const path = args.file === '-' ? undefined : args.file;
      const file = path ?? '<stdin>';
      const chunks = decodeStream(readChunks(path), file, args.encoding);
      const variables = chooseVariables(compiled.spec, args.variable);
      const options = { mode, variables, tolerant, keepSkipped, filename: file, offsets: args.offsets };
      const format = formatOf(args.format, lexer, args.offsets !== undefined);
      let firstError: PrintedToken | undefined;
      let errors = 0;
      for await (const tokens of lexChunks(lexer, chunks, options)) {
        if (tokens.length > 0 && !(await print(format(tokens)))) return;
        const errorTokens = tokens.filter(({ reason }) => reason !== undefined);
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

function formatOf(name: string, lexer: LexerModule, showsOffsets: boolean): TokenFormat {
  if (name === 'color') return colored(lexer);
  if (name === 'html') return html(lexer);
  return name === 'jsonl'
    ? jsonLines(lexer.kindNames)
    : table(lexer.kindNames, usesColor(process.stdout), showsOffsets);
}

async function* readChunks(path: string | undefined): AsyncGenerator<Buffer> {
  try {
    yield* path === undefined ? process.stdin : createReadStream(path);
  } catch (error) {
    throw fileFailure('read', path ?? 'standard input', error);
  }
}

/** Yields batches of tokens, up to the last good one before an error. */
async function* lexChunks(
  lexer: LexerModule,
  chunks: AsyncIterable<DecodedChunk>,
  options: Options & { filename: string },
): AsyncGenerator<PrintedToken[]> {
  const errorType = lexer.kindNames.at(-1);
  let stream: StreamLexer | undefined;
  let batch: PrintedToken[] = [];
  function* drain(from: StreamLexer): Generator<PrintedToken[]> {
    for (let token = from.next(); token; token = from.next()) {
      if (batch.push(token.type === errorType ? { ...token, reason: from.errorReason } : token) < BATCH)
        continue;
      yield batch;
      batch = [];
    }
    yield batch;
    batch = [];
  }
  try {
    for await (const chunk of chunks) {
      stream ??= streamFor(lexer, chunk, options);
      stream.feed(chunk.text);
      yield* drain(stream);
    }
    stream!.finish();
    yield* drain(stream!);
  } catch (error) {
    if (!(error instanceof lexer.LexError)) throw error;
    yield batch;
    throw lexFailure(error, options.filename);
  }
}

function streamFor(
  { StreamLexer }: LexerModule,
  { encoding, mark }: DecodedChunk,
  options: Options,
): StreamLexer {
  if (options.offsets !== 'bytes') return new StreamLexer(options);
  let stream: StreamLexer;
  try {
    stream = new StreamLexer({ ...options, encoding });
  } catch {
    throw new Failure(`offsets cannot count the bytes of ${encoding.toUpperCase()}`, {
      file: options.filename,
      hint: 'save it as UTF-8, or leave out --offsets bytes',
    });
  }
  stream.feed(mark);
  return stream;
}
