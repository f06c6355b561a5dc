import { isLexError, type TokenDocument } from './generated.ts';
import { documentReader } from './spans.ts';

export interface Fault {
  from: number;
  to: number;
  message: string;
}

/** A text that somebody else holds and changes. */
export interface HeldText {
  length(): number;
  slice(from: number, to: number): string;
}

/** The document and the errors of such a text. A change is only noted; all are lexed as one when a result is wanted. */
export class FollowedText {
  private readonly held: HeldText;
  private readonly open: (text: string) => TokenDocument;
  private document: TokenDocument | undefined;
  private faults: Fault[] = [];
  /** How much at each end is as the document has it, and the length after the changes noted. None if all is. */
  private stale: { head: number; tail: number; length: number } | undefined = { head: 0, tail: 0, length: 0 };

  constructor(held: HeldText, open: FollowedText['open']) {
    this.held = held;
    this.open = open;
  }

  noteChange(offset: number, removed: number, inserted: number): void {
    const whole = this.document?.length ?? 0;
    const { head, tail, length } = this.stale ?? { head: whole, tail: whole, length: whole };
    this.stale = {
      head: Math.min(head, offset),
      tail: Math.min(tail, length - offset - removed),
      length: length - removed + inserted,
    };
  }

  noteNewText(): void {
    this.document = undefined;
    this.noteChange(0, 0, 0);
  }

  /** There is no document while the text nests beyond `maxDepth`. */
  current(): { document: TokenDocument | undefined; faults: readonly Fault[] } {
    const { stale } = this;
    this.stale = undefined;
    try {
      if (stale) this.catchUp(stale.head, stale.tail);
    } catch (error) {
      this.document = undefined;
      if (!isLexError(error)) throw error;
      this.faults = [{ from: error.offset, to: error.offset + 1, message: error.reason }];
    }
    return { document: this.document, faults: this.faults };
  }

  private catchUp(head: number, tail: number): void {
    const { document, held } = this;
    const length = held.length();
    const insert = document && held.slice(head, length - tail);
    // Monaco widens a stretch that would split a surrogate pair.
    if (!document || insert?.length !== length - tail - head) {
      this.document = this.open(held.slice(0, length));
      this.faults = faultsOf(this.document, 0, length);
      return;
    }
    const growth = length - document.length;
    const { from, to } = document.edit(head, document.length - tail, insert);
    const before = this.faults.filter((fault) => fault.to < from);
    const after = this.faults.filter((fault) => fault.from > to - growth);
    const moved = after.map((fault) => ({ ...fault, from: fault.from + growth, to: fault.to + growth }));
    this.faults = before.concat(faultsOf(document, from, to), moved);
  }
}

function faultsOf(document: TokenDocument, start: number, end: number): Fault[] {
  const faults: Fault[] = [];
  documentReader(document)(start, end, (_, from, to, message) => {
    if (message !== undefined) faults.push({ from, to, message });
  });
  return faults;
}
