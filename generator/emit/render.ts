import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import Handlebars from 'handlebars';
import type { Plan } from '../plan/plan.ts';
import { commentText, listItems, propertyKey, stringLiteral } from './text.ts';
import { viewOf } from './view.ts';

const TEMPLATES = new URL('../../templates/', import.meta.url);
const handlebars = Handlebars.create();

const HELPERS = {
  string: stringLiteral,
  comment: commentText,
  key: propertyKey,
  list: (items: (string | number)[], indent: unknown) =>
    listItems(items, typeof indent === 'number' ? indent : 0),
};
handlebars.registerHelper(HELPERS);

// Knowing every helper makes the compiled templates smaller, and so quicker to build.
const OPTIONS = {
  noEscape: true,
  knownHelpersOnly: true,
  knownHelpers: Object.fromEntries(Object.keys(HELPERS).map((name) => [name, true])),
};

// Read once, on import, so that compiling does no file I/O. Handlebars parses each on its first use.
for (const file of readdirSync(fileURLToPath(TEMPLATES), { recursive: true, encoding: 'utf8' })) {
  if (!file.endsWith('.hbs')) continue;
  const path = file.replaceAll('\\', '/');
  const text = readFileSync(new URL(path, TEMPLATES), 'utf8').replaceAll('\r\n', '\n');
  handlebars.registerPartial(path.slice(0, -'.hbs'.length), handlebars.compile(text, OPTIONS));
}

const entry = handlebars.compile('{{> lexer}}', OPTIONS);

export function render(plan: Plan): string {
  return tidy(entry(viewOf(plan)));
}

/** Drops the blank lines that absent features leave behind. No text of the spec holds a raw line break. */
function tidy(code: string): string {
  return `${code
    .replace(/ +$/gm, '')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/\n\n( *\})/g, '\n$1')
    .trimEnd()}\n`;
}
