// The pipeline: another tool's lexer, a description, a spec that compiles.
import type { ProjectDiagnostic } from '../project/diagnostic.ts';
import { readBytes } from '../project/files.ts';
import { Failure } from '../project/report.ts';
import { decodeFile } from '../project/text-files.ts';
import { typeOfText } from './actions/types.ts';
import { detectGrammar, MODULE_ENDING } from './detect.ts';
import { withinLimitsAt } from './limits.ts';
import { type Description, type Reading, type Rule, rulesOf, type Todo } from './model.ts';
import { findLexer } from './modules/find.ts';
import { Places } from './modules/places.ts';
import { wrapped } from './modules/wrapper.ts';
import { GRAMMAR_TOOLS, MODULE_TOOLS } from './tools.ts';
import { settle } from './write/settle.ts';

export interface ImportOptions {
  from?: string;
  export?: string;
}

export interface Imported extends Reading {
  /** The spec, and the lexer that it compiles to. */
  text: string;
  code: string;
  /** An error for each thing that is left to a person, and warnings. */
  diagnostics: ProjectDiagnostic[];
}

export async function importLexer(file: string, options: ImportOptions = {}): Promise<Imported> {
  const { remarks, ...reading } = await readLexer(file, options);
  const { description } = reading;
  const { text, code, warnings } = settle(description);
  const todos = reported(description);
  const distinct = new Map([todos, warnings, remarks].flat().map((found) => [JSON.stringify(found), found]));
  const diagnostics = [...distinct.values()].sort(
    (a, b) => a.file!.localeCompare(b.file!) || a.line! - b.line!,
  );
  return { ...reading, text, code, diagnostics };
}

/** Each to-do once, however many rules have it. */
function reported(description: Description): ProjectDiagnostic[] {
  const owners = new Map(description.todos.map((todo): [Todo, Rule[]] => [todo, []]));
  for (const rule of rulesOf(description))
    for (const todo of rule.todos) owners.set(todo, [...(owners.get(todo) ?? []), rule]);
  return Array.from(owners, ([{ origin, message, hint, isHarmless }, rules]) => {
    const others = new Set(rules.map((rule) => rule.origin)).size - 1;
    const first = rules.find((rule) => rule.origin === origin) ?? rules[0];
    const label = first ? `${labelOf(first, description)}${others > 0 ? ` and ${others} more` : ''}: ` : '';
    return { severity: isHarmless ? 'warning' : 'error', message: label + message, ...origin, hint };
  });
}

/** jison and flex have no name for a rule that returns nothing. */
function labelOf({ name, skip, more }: Rule, { tool }: Description): string {
  const isMadeUp = (skip || more) && (tool === 'jison' || tool === 'flex');
  return name === undefined || isMadeUp ? 'this rule' : `rule ${name}`;
}

/** The lexer as it is, with what is to be said of how it was found. */
export async function readLexer(
  file: string,
  options: ImportOptions,
): Promise<Reading & { remarks: ProjectDiagnostic[] }> {
  const reading = await read(file, options);
  renameForbiddenTypes(reading.description);
  return { remarks: [], ...reading };
}

async function read(
  file: string,
  { from, export: name }: ImportOptions,
): Promise<Reading & { remarks?: ProjectDiagnostic[] }> {
  const bytes = readBytes(file);
  if (from === undefined ? MODULE_ENDING.test(file) : from in MODULE_TOOLS) {
    const { tool, lexer, origin, wrapper, warnings } = await findLexer(file, { tool: from, name });
    const places = new Places(origin, file);
    const reading = (await MODULE_TOOLS[tool].reader())(lexer, origin, places);
    return { ...(wrapper ? await wrapped(reading, wrapper, places) : reading), remarks: warnings };
  }
  // Old grammars often have Latin-1 in their comments.
  const text = decodeFile(bytes, file, 'latin1');
  const tool = from ?? detectGrammar(file, text);
  if (name !== undefined)
    throw new Failure(`--export chooses among the lexers of a module, and ${file} is for ${tool}`);
  const reader = await GRAMMAR_TOOLS[tool]!.reader();
  return withinLimitsAt({ file, line: 1, col: 1 }, () => reader(file, text));
}

function renameForbiddenTypes(description: Description): void {
  const todos = new Map<string, Todo>();
  for (const rule of rulesOf(description)) {
    const renamed = (type: string): string => {
      if (/^(?!\$).+$/.test(type)) return type;
      const message = `its type is now ${typeOfText(type)}, since a type cannot begin with $ or hold a line break`;
      if (!todos.has(type))
        todos.set(type, { origin: rule.origin, message, hint: 'use the new name in the parser' });
      rule.todos.push(todos.get(type)!);
      return typeOfText(type);
    };
    rule.name &&= renamed(rule.name);
    rule.keywords &&= new Map(Array.from(rule.keywords, ([word, type]) => [word, renamed(type)]));
  }
}
