// The tokens of a text or a document, and the numbers in which the protocol and Monaco take them.
import { harmless } from '../diagnostics/wording.ts';
import {
  describeError,
  isLexError,
  type Kinds,
  type LexerModule,
  looksOfModule,
  scannerOf,
  type TokenDocument,
} from './generated.ts';
import { boundsOf, LineWalk, offsetsOf, type Range, type Source, sliceOf } from './positions.ts';

/** An error token has a message. */
export type Visit = (type: string, from: number, to: number, message: string | undefined) => void;

/** Visits at least the tokens that touch a stretch, skipped ones too. */
export type Reader = (from: number, to: number, visit: Visit) => void;

/** What lies beyond the limit of `maxDepth` is one error. */
export function textReader<Options>(lexer: LexerModule<Options>, text: string, options?: Options): Reader {
  return (_, to, visit) => {
    const scanner = scannerOf(lexer, text, options);
    const { kindNames } = lexer;
    let end = 0;
    try {
      for (let kind = scanner.scan(); kind !== 0 && scanner.start <= to; kind = scanner.scan()) {
        const { start } = scanner;
        end = scanner.end;
        const isError = kind === kindNames.length - 1;
        const message = isError
          ? harmless(describeError(scanner.errorReason, text.slice(start, end)))
          : undefined;
        visit(kindNames[kind]!, start, end, message);
      }
    } catch (error) {
      if (!isLexError(error)) throw error;
      visit(kindNames.at(-1)!, Math.max(end, error.offset), text.length, error.reason);
    }
  };
}

/** A document is read in stretches of this length, so that its tokens need not all be held at once. */
const STRETCH = 1 << 15;

export function documentReader(document: TokenDocument): Reader {
  return (from, to, visit) => {
    for (let start = from, isLast = false; !isLast; ) {
      const stop = Math.min(start + STRETCH, to);
      let next = stop;
      isLast = stop === to;
      for (const token of document.tokens(start, stop, true)) {
        const { type, text, offset, end } = token;
        if ((offset < start && start > from) || (offset === stop && !isLast)) continue;
        const reason = document.errorReason(token);
        visit(type, offset, end, reason === undefined ? undefined : harmless(describeError(reason, text)));
        next = Math.max(next, end);
      }
      if (next > to) return;
      start = next;
    }
  };
}

/** A token's index among the types of a legend, and the bits of its modifiers. */
export type Code = readonly [type: number, modifiers: number];

/** The code of each type that has a style. */
export function codesOf(
  lexer: Kinds,
  codeOf: (name: string, modifiers: string[]) => Code,
): Map<string, Code> {
  const codes = new Map<string, Code>();
  for (const [type, { style }] of looksOfModule(lexer)) {
    const [name, ...modifiers] = style?.split('.') ?? [];
    if (name) codes.set(type, codeOf(name, modifiers));
  }
  return codes;
}

/**
 * Five numbers for each line of a token, without its break, since a client need not take a token of several lines.
 * Empty ones are left out. One that overlaps the range is given whole.
 */
export function encode(
  source: Source,
  read: Reader,
  codes: ReadonlyMap<string, Code>,
  range?: Range,
): number[] {
  const { from, to } = range ? offsetsOf(source, range) : { from: 0, to: source.length };
  const lines = range ? [range.start.line, range.end.line] : [0, Number.POSITIVE_INFINITY];
  const { start: first } = boundsOf(source, Math.min(...lines));
  const { end: last } = range ? boundsOf(source, Math.max(...lines)) : { end: source.length };
  // A range that begins after the last line has no line to count from.
  if (first === source.length) return [];
  const walk = new LineWalk(sliceOf(source, first, last), first, Math.min(...lines));
  const data: number[] = [];
  let [line, character] = [0, 0];
  read(from, to, (type, offset, end) => {
    const code = codes.get(type);
    if (!code) return;
    for (let start = Math.max(offset, first); start < Math.min(end, to); start = walk.next) {
      const position = walk.seek(start);
      const stop = Math.min(end, walk.end);
      if (stop <= Math.max(start, from)) continue;
      if (position.line > line) character = 0;
      data.push(position.line - line, position.character - character, stop - start, code[0], code[1]);
      ({ line, character } = position);
    }
  });
  return data;
}
