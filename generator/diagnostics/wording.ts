const LONGEST_QUOTE = 60;

/** Controls, lone surrogates, and what is invisible or reorders a line. */
const HARMFUL =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
  /[\0-\x1f\x7f-\x9f\xad\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff\ud800-\udfff]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** The text with an escape for each character that a terminal would hide or obey. */
export function harmless(text: string): string {
  return text.replace(
    HARMFUL,
    (found) => SHORT_ESCAPES[found] ?? `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function shorten(text: string): string {
  return text.length <= LONGEST_QUOTE ? text : `${[...text.slice(0, LONGEST_QUOTE)].slice(0, -1).join('')}…`;
}

/** A name or text from the spec, for a message. */
export function quote(text: string): string {
  return `"${shorten(text)}"`;
}

/** "100,000" */
export function figure(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** An example text, for a message. */
export function shown(text: string): string {
  return harmless(JSON.stringify(shorten(text)));
}
