// The only ways by which a spec's text gets into generated code.
import { rankOf } from '../plan/rank.ts';

const LINE_WIDTH = 110;
const SHORT_LIST = 50;
/** The fewest entries on a line of a list, if they fit. */
const MIN_ENTRIES = 4;
const ESCAPES: Readonly<Record<string, string>> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\\': '\\\\',
  "'": "\\'",
};

function escapeUnit(unit: string): string {
  return ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A string literal in ASCII, which is also safe inside a script element and looks like no template to a linter. */
export function stringLiteral(text: string): string {
  return `'${text.replace(/[^ -~]|['\\]|<(?=\/|!--)|\$(?=\{)/g, escapeUnit)}'`;
}

/** Text for the rest of a line comment. It cannot end the comment, or pass for a directive to some tool. */
export function commentText(text: string): string {
  const directive = /[@#](?=[a-z_]|\s+source)|^(?:\/|e(?=slint)|b(?=iome-)|p(?=rettier-))/gi;
  return text
    .trim()
    .replace(/[^ -~]|<(?=\/|!--)/g, escapeUnit)
    .replace(directive, escapeUnit);
}

/** A key in an object literal, where a plain `__proto__` would set the prototype. */
export function propertyKey(name: string): string {
  if (name === '__proto__') return `['__proto__']`;
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : stringLiteral(name);
}

/**
 * The items of an array literal. Numbers are a packed table, which no one reads and a new rule changes throughout,
 * so they take one line however many they are. Other lists, unless short, are wrapped on lines of their own.
 */
export function listItems(items: readonly string[] | readonly number[], indent: number): string {
  if (items.every((item) => typeof item === 'number')) return items.join(', ');
  const seen = new Set<string>();
  const entries = items.map(String).map((item) => {
    // A repeated text ranks lowest, or a list of many would break at each.
    const rank = seen.has(item) ? 0 : rankOf(item);
    seen.add(item);
    return { text: stringLiteral(item), rank };
  });
  return laidOut(entries, indent);
}

/** The entries of an object literal that numbers names from 1. */
export function numberedKeys(names: readonly string[]): string {
  const entries = names.map((name, index) => ({
    text: `${propertyKey(name)}: ${index + 1}`,
    rank: rankOf(name),
  }));
  return laidOut(entries, 0);
}

/** A union of texts, on lines of its own. */
export function alternatives(texts: readonly string[]): string {
  const entries = texts.map((text) => ({ text: `| ${stringLiteral(text)}`, rank: rankOf(text) }));
  return wrap(entries, LINE_WIDTH - 2, '')
    .map((line) => `\n  ${line}`)
    .join('');
}

function laidOut(entries: readonly { text: string; rank: number }[], indent: number): string {
  const inline = entries.map(({ text }) => text).join(', ');
  if (inline.length <= SHORT_LIST) return inline;
  const margin = ' '.repeat(indent);
  return `${wrap(entries, LINE_WIDTH - indent - 2)
    .map((line) => `\n${margin}  ${line}`)
    .join('')}\n${margin}`;
}

/** Breaks before the entries of highest rank. If lines were filled, a new entry would move every break after it. */
function wrap(entries: readonly { text: string; rank: number }[], width: number, ending = ','): string[] {
  const line = entries.map(({ text }) => text + ending).join(' ');
  if (line.length <= width || entries.length === 1) return [line];
  const least = Math.min(MIN_ENTRIES, entries.length >> 1);
  let cut = entries.length >> 1;
  for (let at = least; at <= entries.length - least; at++) {
    if (entries[at]!.rank > entries[cut]!.rank) cut = at;
  }
  return [...wrap(entries.slice(0, cut), width, ending), ...wrap(entries.slice(cut), width, ending)];
}
