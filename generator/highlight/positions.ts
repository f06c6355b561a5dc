// Places as the Language Server Protocol counts them: from 0, in UTF-16 units, with LF, CRLF and CR as line ends.
import type { TokenDocument } from './generated.ts';

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export type Source = string | TokenDocument;

export function sliceOf(source: Source, from: number, to: number): string {
  return typeof source === 'string' ? source.slice(from, to) : source.text(from, to);
}

/** Goes forward through the lines of a text, which may be whole lines from the middle of a source. */
export class LineWalk {
  line: number;
  start = 0;
  /** Before the line's break. */
  end = 0;
  /** After it; infinite for the last line. */
  next: number;
  private readonly text: string;
  private readonly base: number;
  private readonly breaks = /\r\n?|\n/g;

  constructor(text: string, base = 0, line = 0) {
    this.text = text;
    this.base = base;
    this.line = line - 1;
    this.next = base;
    this.advance();
  }

  advance(): void {
    const found = this.breaks.exec(this.text);
    this.line++;
    this.start = this.next;
    this.end = this.base + (found?.index ?? this.text.length);
    this.next = found ? this.end + found[0].length : Number.POSITIVE_INFINITY;
  }

  /** No position lies within a CRLF, so that counts as the line's end. */
  seek(offset: number): Position {
    while (offset >= this.next) this.advance();
    return { line: this.line, character: Math.min(offset, this.end) - this.start };
  }
}

/** Where a line starts, and where it ends before its break. One after the last is empty, at the source's end. */
export function boundsOf(source: Source, line: number): { start: number; end: number } {
  if (typeof source !== 'string') {
    const [start, next] = [startOf(source, line), startOf(source, line + 1)];
    const tail = source.text(Math.max(start, next - 2), next);
    return { start, end: next - /\r?\n?$/.exec(tail)![0].length };
  }
  const walk = new LineWalk(source);
  while (walk.line < line && walk.next <= source.length) walk.advance();
  return walk.line < line ? { start: source.length, end: source.length } : walk;
}

function startOf(document: TokenDocument, line: number): number {
  let [low, high] = [0, document.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (document.locate(middle).line > line) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The offsets of a range. As the protocol says, a position past the end of its line stands for that end. */
export function offsetsOf(source: Source, range: Range): { from: number; to: number } {
  const offsets = [range.start, range.end].map((position) => {
    if (![position?.line, position?.character].every((count) => count >= 0))
      throw new TypeError(
        `invalid range ${JSON.stringify(range)}: its start and end each need a line and a character, from 0`,
      );
    const { start, end } = boundsOf(source, position.line);
    return Math.min(start + position.character, end);
  });
  return { from: Math.min(...offsets), to: Math.max(...offsets) };
}
