export interface Position {
  /** Counts from 1. Only LF ends a line. */
  lineno: number;
  /** The column, in code points from 0. */
  lexpos: number;
}

const LF = 10;

/** Turns offsets into xonsh's positions. It only moves forward, so a huge line is counted once. */
export class Cursor {
  private readonly source: string;
  private offset: number;
  private lineno = 1;
  private lexpos = 0;

  constructor(source: string, offset: number) {
    this.source = source;
    this.offset = offset;
  }

  moveTo(offset: number): Position {
    while (this.offset < offset) {
      const codePoint = this.source.codePointAt(this.offset) as number;
      this.offset += codePoint > 0xffff ? 2 : 1;
      if (codePoint === LF) {
        this.lineno++;
        this.lexpos = 0;
      } else {
        this.lexpos++;
      }
    }
    return { lineno: this.lineno, lexpos: this.lexpos };
  }
}
