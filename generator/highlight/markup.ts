import { harmless } from '../diagnostics/wording.ts';
import { widen } from '../spec/style-names.ts';
import { describeError, type Kinds, looksOfModule } from './generated.ts';
import type { Look } from './palette.ts';

export const HTML_OPENING = '<pre class="lexwright"><code>';
export const HTML_CLOSING = '</code></pre>';

/** The HTML of one token. `following` is the unit after it, and `reason` counts only for an error token. */
export type SpanWriter = (
  kind: number,
  text: string,
  following: string | undefined,
  reason: string,
) => string;

export function spanWriter(lexer: Kinds, hasColors: boolean): SpanWriter {
  const looks = looksOfModule(lexer);
  const errorKind = lexer.kindNames.length - 1;
  const attributes = lexer.kindNames.map((type, kind) =>
    attributesOf(looks.get(type) ?? {}, hasColors, kind === errorKind),
  );
  return (kind, text, following, reason) => {
    const shown = escapeHtml(text, following);
    if (kind !== errorKind)
      return attributes[kind] && /\S/.test(text) ? `<span${attributes[kind]}>${shown}</span>` : shown;
    const title = escapeHtml(harmless(describeError(reason, text)));
    return `<span${attributes[kind]} title="${title}">${shown}</span>`;
  };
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
