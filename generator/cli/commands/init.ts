import { writeFileSync } from 'node:fs';
import { join, parse, relative, sep } from 'node:path';
import { didYouMean } from '../../diagnostics/suggest.ts';
import { harmless } from '../../diagnostics/wording.ts';
import type { Extension } from '../../emit/formats/extensions.ts';
import { ancestors, readBytes, statIfPresent } from '../../project/files.ts';
import { shippedFiles, shippedSpecsFolder } from '../../project/find-specs.ts';
import { settingsExample } from '../../project/manifest.ts';
import { configuredExtension } from '../../project/projects.ts';
import { Failure, fileFailure, Status } from '../../project/report.ts';
import { makeFolder } from '../../project/write-files.ts';
import { defineCommand, extOption, textOption } from '../command.ts';
import { print, stringLiteral } from '../terminal/output.ts';

const FOLDER = 'specs';
const INSTALLED = 'node_modules/lexwright';

/** The spec that `init` writes. */
const STARTER = String.raw`# A Lexwright spec. It generates a file of the same name: lexer.yaml gives lexer.ts.
# At each position the longest match wins, and of equally long ones the earliest rule.
# Patterns are JavaScript regular expressions. Put them in single quotes, which keep backslashes as they are.

# Named pieces of patterns, used as {name}.
fragments:
  digits: '[0-9]+'

tokens:
  # Matched, but not delivered.
  - { name: SPACE, pattern: '\s+', skip: true }
  - { name: COMMENT, pattern: '#.*', skip: true }

  # "value" converts the text. Here token.value is a number.
  - { name: NUMBER, pattern: '{digits}(\.{digits})?', value: number }
  - { name: STRING, pattern: '"[^"\r\n]*"', value: strip }

  # A mistake that deserves a message of its own.
  - { pattern: '"[^"\r\n]*', error: this string is not closed }

  # A name that equals a keyword gets the keyword's type: LET, IF or ELSE.
  - { name: NAME, pattern: '[\p{L}_][\p{L}\p{N}_]*', keywords: [let, if, else] }

  # Exact texts, each with its type.
  - literals: { EQUALS: '=', PLUS: '+', MINUS: '-', LPAREN: '(', RPAREN: ')' }

# Run these with "lexwright test". A token is TYPE, or { TYPE: text }.
examples:
  - input: 'let size = (2.5 + width) # in metres'
    tokens: [LET, { NAME: size }, EQUALS, LPAREN, { NUMBER: '2.5' }, PLUS, NAME, RPAREN]
  - input: 'let title = "open'
    error: '1:13: this string is not closed'
`;

export const init = defineCommand({
  usage: 'init',
  description: 'Write a commented spec to start from',
  options: (parser) =>
    parser
      .option('from', textOption(`Copy a shipped spec: ${shippedNames().join(', ')}`))
      .option('ext', extOption),

  async run({ from, ext = configuredExtension('.') }) {
    const name = from === undefined ? 'lexer.yaml' : shippedFile(from);
    const text =
      from === undefined
        ? STARTER.replace('lexer.ts', `lexer.${ext ?? 'ts'}`)
        : readBytes(join(shippedSpecsFolder(), name)).toString();
    const path = join(FOLDER, name);
    makeFolder(FOLDER);
    try {
      writeFileSync(path, name.endsWith('.json') ? withJsonSchema(text) : withYamlSchema(text), {
        flag: 'wx',
      });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw fileFailure('write', path, error);
      throw new Failure(`${path} already exists`, {
        hint: 'init overwrites nothing; rename that file first',
      });
    }
    await print(nextSteps(harmless(path), ext));
    return Status.fine;
  },
});

function shippedNames(): string[] {
  return shippedFiles().map((file) => parse(file).name);
}

function shippedFile(name: string): string {
  const file = shippedFiles().find((file) => file === name || parse(file).name === name);
  if (file) return file;
  const names = shippedNames();
  throw new Failure(`no shipped spec is named ${stringLiteral(name)}`, {
    hint: didYouMean(name, names) ?? `choose one of ${names.join(', ')}`,
  });
}

/** Goes through node_modules, maybe a workspace root's, since the package's real folder may hold its version. */
function schemaPath(): string {
  const root = [...ancestors('.')].find((folder) => statIfPresent(join(folder, INSTALLED))) ?? '.';
  return relative(FOLDER, join(root, INSTALLED, 'dist/schema.json')).replaceAll(sep, '/');
}

function withYamlSchema(text: string): string {
  const bare = text.replace(/^(# yaml-language-server: |\$schema:).*\r?\n/gm, '');
  return `# yaml-language-server: $schema=${schemaPath()}\n${bare}`;
}

function withJsonSchema(text: string): string {
  const bare = text.replace(/^ *"\$schema":.*\r?\n/m, '');
  return bare.replace(/^\{/m, () => `{\n  "$schema": ${JSON.stringify(schemaPath())},`);
}

function nextSteps(path: string, ext: Extension | undefined): string {
  const others =
    '\nThe lexer is TypeScript. For JavaScript, add --ext mjs (an ES module) or --ext cjs (CommonJS).\n';
  return `wrote ${path}

Generate its lexer, and run its examples:

  npx lexwright generate ${path}${ext ? ` --ext ${ext}` : ''}
  npx lexwright test ${path}
${ext ? '' : others}
To do so with npm scripts, add this to package.json:

  ${settingsExample(ext)},
  "scripts": {
    "lexers": "lexwright generate",
    "lexers:check": "lexwright check",
    "lexers:test": "lexwright test"
  }
`;
}
