import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { Failure, Status } from './report.ts';

/** Enough bytes to hold any byte-order mark. */
const HEAD = 4;
const MARKS = [
  ['fffe0000', 'utf-32'],
  ['0000feff', 'utf-32'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/** Refuses a name that is no encoding, before any file is read. */
export function checkEncoding(label: string | undefined): void {
  try {
    new TextDecoder(label);
  } catch {
    throw new Failure(`unknown encoding "${label}"`, {
      hint: '--encoding takes names such as utf-8, utf-16le, windows-1252, iso-8859-2 and shift_jis',
    });
  }
}

function markedEncoding(head: Buffer): string | undefined {
  const hex = head.toString('hex', 0, HEAD);
  return MARKS.find(([mark]) => hex.startsWith(mark))?.[1];
}

/** UTF-16 without a mark can be valid UTF-8, but its ASCII characters put a zero in every other byte. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const units = Math.min(head.length >> 1, 256);
  let little = 0;
  let big = 0;
  for (let at = 0; at < units * 2; at += 2) {
    if (head[at] !== 0 && head[at + 1] === 0) little++;
    if (head[at] === 0 && head[at + 1] !== 0) big++;
  }
  if (units < 2 || Math.max(little, big) * 2 <= units) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

/** The line and column just after a text that arrives in pieces, counted as a lexer counts them. */
class Position {
  line = 1;
  col = 1;
  private afterReturn = false;

  advance(text: string): this {
    if (text === '') return this;
    let start = this.afterReturn && text[0] === '\n' ? 1 : 0;
    const lineBreak = /\r\n?|\n/g;
    for (lineBreak.lastIndex = start; lineBreak.test(text); start = lineBreak.lastIndex) {
      this.line++;
      this.col = 1;
    }
    this.col += text.length - start;
    this.afterReturn = text.endsWith('\r');
    return this;
  }
}

export function positionAt(text: string, offset: number): { line: number; col: number } {
  return new Position().advance(text.slice(0, offset));
}

/** Turns bytes into text, without the byte-order mark, and stops at the first that are not valid. */
class Decoder {
  private readonly leader: TextDecoder;
  /** Stays one chunk behind, so that a chunk that fails can be read again byte by byte. */
  private readonly follower: TextDecoder;
  private readonly position = new Position();
  private readonly file: string;
  private readonly status: Status;

  constructor(encoding: string, file: string, status: Status) {
    if (encoding === 'utf-32') {
      const hint = 'save it as UTF-8 or UTF-16; no --encoding reads UTF-32';
      throw new Failure('the file is in UTF-32, which is not supported', { file, hint }, status);
    }
    this.leader = new TextDecoder(encoding, { fatal: true });
    this.follower = new TextDecoder(encoding, { fatal: true });
    this.file = file;
    this.status = status;
  }

  /** Yields the text of the chunk up to any invalid bytes, and then throws. */
  *write(chunk: Uint8Array): Generator<string> {
    try {
      this.leader.decode(chunk, { stream: true });
    } catch {
      const text = this.validPrefix(chunk);
      this.position.advance(text);
      yield text;
      throw this.invalid('the bytes here are');
    }
    const text = this.follower.decode(chunk, { stream: true });
    this.position.advance(text);
    yield text;
  }

  end(): string {
    try {
      return this.follower.decode();
    } catch {
      throw this.invalid('the last bytes are');
    }
  }

  private validPrefix(chunk: Uint8Array): string {
    let text = '';
    try {
      for (const byte of chunk) text += this.follower.decode(Uint8Array.of(byte), { stream: true });
    } catch {}
    return text;
  }

  private invalid(subject: string): Failure {
    const { line, col } = this.position;
    const hint = 'name the encoding that it was saved in, as in --encoding windows-1252, or save it as UTF-8';
    const message = `${subject} not valid ${this.leader.encoding.toUpperCase()}`;
    return new Failure(message, { file: this.file, line, col, hint }, this.status);
  }
}

/** Reads a spec or package.json. `fallback` is for those that are not Unicode, so one run can take both kinds. */
export function decodeFile(bytes: Buffer, file: string, fallback = 'utf-8'): string {
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : fallback);
  const decoder = new Decoder(encoding, file, Status.wrong);
  return [...decoder.write(bytes), decoder.end()].join('');
}

export interface DecodedChunk {
  text: string;
  /** These two are the same for all chunks. `mark` is the byte-order mark that the text has lost, or nothing. */
  encoding: string;
  mark: string;
}

/** Reads a lexer's input. Only a byte-order mark overrules `label`. */
export async function* decodeStream(
  chunks: AsyncIterable<Buffer>,
  file: string,
  label: string | undefined,
): AsyncGenerator<DecodedChunk> {
  let found: (Omit<DecodedChunk, 'text'> & { decoder: Decoder }) | undefined;
  for await (const chunk of withWholeHead(chunks)) {
    if (!found) {
      const marked = markedEncoding(chunk);
      const encoding = marked ?? label ?? unmarkedUtf16(chunk) ?? 'utf-8';
      found = { encoding, mark: marked ? '\ufeff' : '', decoder: new Decoder(encoding, file, Status.failed) };
    }
    for (const text of found.decoder.write(chunk)) yield { ...found, text };
  }
  if (found) yield { ...found, text: found.decoder.end() };
}

async function* withWholeHead(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes: Buffer = head ? Buffer.concat([head, chunk]) : chunk;
    head = head && bytes.length < HEAD ? bytes : undefined;
    if (!head) yield bytes;
  }
  if (head) yield head;
}
