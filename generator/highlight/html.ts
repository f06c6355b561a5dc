import { harmless } from '../diagnostics/wording.ts';
import { widen } from '../spec/style-names.ts';
import { describeError, type LexerModule, looksOfModule, scannerOf } from './generated.ts';
import type { Look } from './palette.ts';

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
  const looks = looksOfModule(lexer);
  const errorKind = lexer.kindNames.length - 1;
  const attributes = lexer.kindNames.map((type, kind) =>
    attributesOf(looks.get(type) ?? {}, options?.colors ?? true, kind === errorKind),
  );
  let html = '';
  for (let kind = scanner.scan(); kind !== 0; kind = scanner.scan()) {
    const text = source.slice(scanner.start, scanner.end);
    const shown = escapeHtml(text, source[scanner.end]);
    if (kind === errorKind) {
      const title = escapeHtml(harmless(describeError(scanner.errorReason, text)));
      html += `<span${attributes[kind]} title="${title}">${shown}</span>`;
    } else html += attributes[kind] && /\S/.test(text) ? `<span${attributes[kind]}>${shown}</span>` : shown;
  }
  return `<pre class="lexwright"><code>${html}</code></pre>`;
}

function attributesOf({ style, color }: Look, hasColors: boolean, isError: boolean): string {
  const [name, ...modifiers] = style?.split('.') ?? [];
  const classes = name ? [...widen(name), ...modifiers].map((each) => `tok-${each}`).join(' ') : '';
  const css = color && `color:light-dark(${color.light},${color.dark})`;
  return (
    (classes && ` class="${escapeHtml(classes)}"`) +
    (hasColors && css ? ` style="${css}${isError ? ';text-decoration:underline wavy' : ''}"` : '')
  );
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** Markup, controls other than the tab and the line feed, lone surrogates, and what reorders a line. */
const UNSAFE = /[&<>"'\p{Cs}\p{Bidi_Control}]|[^\P{Cc}\t\n]/gu;
/** A parser of HTML would read a reference to one of these as another character, or a browser would obey it. */
const UNWRITABLE = /[\0\x80-\x9f\p{Cs}\u202a-\u202e\u2066-\u2069]/u;

function escapeHtml(text: string, following = ''): string {
  return text.replace(UNSAFE, (found, at: number) => {
    if (found === '\r' && (text[at + 1] ?? following) === '\n') return found;
    return ENTITIES[found] ?? (UNWRITABLE.test(found) ? harmless(found) : `&#${found.charCodeAt(0)};`);
  });
}
