import { harmless } from '../../diagnostics/wording.ts';
import { looksOfModule } from '../../highlight/generated.ts';
import { HTML_CLOSING, HTML_OPENING, spanWriter } from '../../highlight/markup.ts';
import { ERROR_LOOK } from '../../highlight/palette.ts';
import type { LexerModule } from '../../project/load-lexer.ts';
import type { PrintedToken, TokenFormat } from './tokens.ts';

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

export function html(lexer: LexerModule): TokenFormat {
  const spanOf = spanWriter(lexer, true);
  const kinds = new Map(lexer.kindNames.map((type, kind) => [type, kind]));
  let opening = HTML_OPENING;
  /** How a CR is written depends on whether an LF follows, so these wait: a token that ends with one, and empty ones after it. */
  const held: PrintedToken[] = [];
  const release = (following?: string): string =>
    held
      .splice(0)
      .reduce(
        (shown, { type, text, reason = '' }) => shown + spanOf(kinds.get(type)!, text, following, reason),
        '',
      );
  return (tokens, isLast) => {
    let shown = opening;
    opening = '';
    for (const token of tokens) {
      const { type, text, reason = '' } = token;
      if (held.length > 0 && text !== '') shown += release(text[0]);
      if (held.length > 0 || text.endsWith('\r')) held.push(token);
      else shown += spanOf(kinds.get(type)!, text, undefined, reason);
    }
    return isLast ? `${shown}${release()}${HTML_CLOSING}\n` : shown;
  };
}
