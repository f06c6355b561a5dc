import { styleText } from 'node:util';
import type { Style } from '../../project/diagnostic.ts';
import { fileFailure } from '../../project/report.ts';

export function usesColor(stream: NodeJS.WriteStream): boolean {
  const forced = process.env.FORCE_COLOR;
  if (forced !== undefined) return forced !== '0' && forced !== 'false';
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

export function paint(color: boolean, style: Style, text: string): string {
  return color ? styleText(style, text, { validateStream: false }) : text;
}

/** Writes to standard output and waits until the text is taken. False means that the reader has gone. */
export function print(text: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve(true);
      else if (/^(EPIPE|EOF|ECONNRESET|ERR_STREAM_DESTROYED)$/.test(error.code ?? '')) resolve(false);
      else reject(fileFailure('write', 'standard output', error));
    });
  });
}

/** Text in double quotes, with everything escaped that a terminal would hide or obey. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(
    /[\x7f-\xa0\xad\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
