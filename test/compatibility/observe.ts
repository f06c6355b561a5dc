// How a release is observed, both when it is recorded and when today's code is held to the record.
import { cpSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { scratch } from '../support/scratch.ts';

export const recordOf = (release) => new URL(`${release}/recorded.jsonl`, import.meta.url);

/** A copy of the stored project, in which to generate. */
export function copyProject(release) {
  const folder = scratch();
  cpSync(new URL(release, import.meta.url), folder.root, { recursive: true });
  return { ...folder, load: (file) => import(pathToFileURL(folder.path(file)).href) };
}

/** For the values that JSON lacks. */
function spellOut(_, value) {
  if (typeof value === 'bigint') return `${value}n`;
  return value === undefined || (typeof value === 'number' && !Number.isFinite(value)) ? `<${value}>` : value;
}

/** The tokens that are left, each as one text, and then the place of an error. A message may be reworded. */
export function drain(lexer, afterEach = () => {}) {
  const seen = [];
  try {
    for (const { type, text, value, offset, end, line, col } of lexer) {
      const converted = value === text ? '' : ` ${JSON.stringify(value, spellOut)}`;
      seen.push(`${type} ${offset}-${end} ${line}:${col}${converted}`);
      afterEach(seen.length);
    }
  } catch (error) {
    if (error.name !== 'LexError') throw error;
    seen.push(`thrown at ${error.line}:${error.col}`);
  }
  return seen;
}

/** For each file, the values and types that it exports, and the public members of those and of what they return. */
export function exportedNames(files) {
  const options = { module: ts.ModuleKind.NodeNext, lib: ['lib.es2020.d.ts'], types: [] };
  // Only our own names count, and the typings of the bundlers take seconds to read.
  const fileExists = (path) => !path.includes('/node_modules/') && ts.sys.fileExists(path);
  const program = ts.createProgram(files, options, { ...ts.createCompilerHost(options), fileExists });
  const checker = program.getTypeChecker();
  const isOurs = ({ name, valueDeclaration: declared }) =>
    declared !== undefined &&
    !name.startsWith('__@') &&
    !declared.getSourceFile().fileName.includes('/node_modules/') &&
    !(ts.getCombinedModifierFlags(declared) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  const membersOf = (exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const [call] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    const type = call?.getReturnType() ?? checker.getDeclaredTypeOfSymbol(symbol);
    return type.getProperties().filter(isOurs);
  };
  return files.map((file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .flatMap((symbol) => [symbol.name, ...membersOf(symbol).map(({ name }) => `${symbol.name}.${name}`)]),
  );
}

/** The source file behind an entry of a package's `exports`, if that is code. */
export function sourceOf(target) {
  if (typeof target !== 'string') return sourceOf(target.import ?? target.default);
  return /^\.\/dist\/(.*)\.js$/.exec(target)?.[1].concat('.ts');
}
