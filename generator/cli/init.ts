import { readdirSync, writeFileSync } from 'node:fs';
import { join, parse, relative, sep } from 'node:path';
import { didYouMean } from '../diagnostics/suggest.ts';
import { defineCommand, textOption } from './command.ts';
import { SPEC_EXTENSION } from './find-specs.ts';
import { Failure, fileFailure, Status } from './finding.ts';
import { SHIPPED_SPECS } from './installation.ts';
import { SETTINGS_EXAMPLE } from './manifest.ts';
import { ancestors, readBytes, statIfPresent } from './paths.ts';
import { STARTER } from './starter.ts';
import { print, quote } from './terminal.ts';
import { makeFolder } from './write-files.ts';

const FOLDER = 'specs';
const INSTALLED = 'node_modules/lexwright';

export const init = defineCommand({
  usage: 'init',
  description: 'Write a commented spec to start from',
  options: (parser) => parser.option('from', textOption(`Copy a shipped spec: ${shippedNames().join(', ')}`)),

  async run({ from }) {
    const name = from === undefined ? 'lexer.yaml' : shippedFile(from);
    const text = from === undefined ? STARTER : readBytes(join(SHIPPED_SPECS, name)).toString();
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
    await print(nextSteps(path));
    return Status.fine;
  },
});

function shippedFiles(): string[] {
  return readdirSync(SHIPPED_SPECS).filter((file) => SPEC_EXTENSION.test(file));
}

function shippedNames(): string[] {
  return shippedFiles().map((file) => parse(file).name);
}

function shippedFile(name: string): string {
  const file = shippedFiles().find((file) => file === name || parse(file).name === name);
  if (file) return file;
  const names = shippedNames();
  throw new Failure(`no shipped spec is named ${quote(name)}`, {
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

function nextSteps(path: string): string {
  return `wrote ${path}

Generate its lexer, and run its examples:

  npx lexwright generate ${path}
  npx lexwright test ${path}

To do so with npm scripts, add this to package.json:

  ${SETTINGS_EXAMPLE},
  "scripts": {
    "lexers": "lexwright generate",
    "lexers:check": "lexwright check",
    "lexers:test": "lexwright test"
  }
`;
}
