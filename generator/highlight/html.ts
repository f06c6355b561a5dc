import { type LexerModule, scannerOf } from './generated.ts';
import { HTML_CLOSING, HTML_OPENING, spanWriter } from './markup.ts';

export type { LexerModule };

export interface HtmlOptions {
  /** With `false`, the HTML has no `style` attributes, and its classes are left to a style sheet. */
  colors?: boolean | undefined;
}

/** The source as a `<pre>` with a `<span>` for each token. It lexes tolerantly, and passes on the other options. */
export function toHtml<Options>(
  lexer: LexerModule<Options>,
  source: string,
  options?: Options & HtmlOptions,
): string {
  const scanner = scannerOf(lexer, source, options);
  const spanOf = spanWriter(lexer, options?.colors ?? true);
  let html = HTML_OPENING;
  for (let kind = scanner.scan(); kind !== 0; kind = scanner.scan()) {
    html += spanOf(kind, source.slice(scanner.start, scanner.end), source[scanner.end], scanner.errorReason);
  }
  return html + HTML_CLOSING;
}
