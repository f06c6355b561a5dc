import { harmless } from '../../diagnostics/wording.ts';
import { looksOfModule } from '../../highlight/generated.ts';
import { toHtml } from '../../highlight/html.ts';
import { ERROR_LOOK } from '../../highlight/palette.ts';
import type { LexerModule, Options } from '../../project/load-lexer.ts';
import type { TokenFormat } from './tokens.ts';

// Both formats need all tokens, the skipped ones too.

/** The source in colour. What a terminal would hide or obey is shown as an escape, in reverse video. */
export function colored(lexer: LexerModule): TokenFormat {
  const looks = looksOfModule(lexer);
  /** A CR at the end of a token, which may be half of a CRLF. */
  let held = '';
  return (tokens, isLast) => {
    let shown = '';
    for (const { type, text } of tokens) {
      const whole = held + text;
      held = whole.endsWith('\r') ? '\r' : '';
      const look = looks.get(type)!;
      const color =
        look === ERROR_LOOK ? `4;${look.color!.terminal}` : /\S/.test(text) && look.color?.terminal;
      // A colour ends with its line, since pagers and filters take lines one by one.
      shown += whole.slice(0, whole.length - held.length).replace(/(?:[^\r\n]|\r(?!\n))+/g, (line) => {
        const visible = withEscapes(line);
        return color ? `\x1b[${color}m${visible}\x1b[0m` : visible;
      });
    }
    return isLast ? shown + withEscapes(held) : shown;
  };
}

function withEscapes(line: string): string {
  return line.replace(/[^\t -~]/gu, (found) =>
    harmless(found) === found ? found : `\x1b[7m${harmless(found)}\x1b[27m`,
  );
}

/** The source as HTML, once it has all come. */
export function html(lexer: LexerModule, options: Options): TokenFormat {
  let source = '';
  return (tokens, isLast) => {
    for (const { text } of tokens) source += text;
    // The lexer has dropped any byte-order mark, and must not take a second for one.
    return isLast ? `${toHtml(lexer, `\ufeff${source}`, options)}\n` : '';
  };
}
