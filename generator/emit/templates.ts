import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type Handlebars from 'handlebars';
import { pack } from './pack.ts';
import { alternatives, commentText, listItems, numberedKeys, propertyKey, stringLiteral } from './text.ts';
import type { View } from './view/view.ts';

const require = createRequire(import.meta.url);
const PRECOMPILED = fileURLToPath(new URL('templates.cjs', import.meta.url));

/** After a chain of `else if`, Handlebars leaves this indentation in the text. */
const INDENTED_END = /^ +(?=\{\{\/if\}\}$)/gm;

const SHORT_RUNS = 24;

const HELPERS = {
  string: stringLiteral,
  comment: commentText,
  key: propertyKey,
  alternatives,
  numbered: (names: string[]) => `{${numberedKeys(names)}}`,
  list: (items: string[] | number[], indent: unknown) =>
    listItems(items, typeof indent === 'number' ? indent : 0),
  runs: (numbers: number[], isPacked: boolean) =>
    isPacked && numbers.length > SHORT_RUNS ? `unpack('${pack(numbers)}')` : `[${numbers.join(', ')}]`,
  union: (texts: string[]) => texts.map(stringLiteral).join(' | '),
  // These two are for names of our own.
  join: (names: string[], glue: unknown) => names.join(typeof glue === 'string' ? glue : ', '),
  numbers: (names: string[]) => names.map((name) => `${name}: number`).join(', '),
};

const OPTIONS = {
  noEscape: true,
  knownHelpersOnly: true,
  knownHelpers: Object.fromEntries(Object.keys(HELPERS).map((name) => [name, true])),
};

/** The entry template. A build has them precompiled, which saves a fifth of the time that generating takes. */
export function loadTemplates(): Handlebars.TemplateDelegate<View> {
  const isBuilt = existsSync(PRECOMPILED);
  const handlebars: typeof Handlebars = require(isBuilt ? 'handlebars/runtime' : 'handlebars').create();
  const templates = isBuilt
    ? Object.entries<object>(require(PRECOMPILED)).map(
        ([name, spec]) => [name, handlebars.template(spec)] as const,
      )
    : readSources(new URL('../../templates/', import.meta.url)).map(
        ([name, text]) => [name, handlebars.compile(text, OPTIONS)] as const,
      );
  handlebars.registerHelper(HELPERS);
  handlebars.registerPartial(Object.fromEntries(templates));
  return handlebars.partials.lexer;
}

/** The text of the `templates.cjs` that the build puts beside this module. */
export function precompileTemplates(folder: URL): string {
  const { precompile }: typeof Handlebars = require('handlebars');
  const entries = readSources(folder).map(
    ([name, text]) => `${JSON.stringify(name)}: ${precompile(text, OPTIONS)}`,
  );
  return `module.exports = {\n${entries.join(',\n')}\n};\n`;
}

export function readSources(folder: URL): [name: string, text: string][] {
  const paths = readdirSync(fileURLToPath(folder), { recursive: true, encoding: 'utf8' });
  return paths
    .filter((path) => path.endsWith('.hbs'))
    .map((path) => path.replaceAll('\\', '/'))
    .sort()
    .map((path) => [
      path.slice(0, -'.hbs'.length),
      readFileSync(new URL(path, folder), 'utf8').replaceAll('\r\n', '\n').replace(INDENTED_END, ''),
    ]);
}
