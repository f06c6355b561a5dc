// One lexer from a grammar and the files that it names.
import { dirname, join } from 'node:path';
import { readBytes, statIfPresent } from '../../project/files.ts';
import { decodeFile } from '../../project/text-files.ts';
import type { Grammar, LexerRule, Name } from './grammar.ts';
import { ignoresCase, parseGrammar } from './parse.ts';
import { failure } from './scanner.ts';

/** A grammar's lexer, with the rules of its imports and those that the literals of its parser stand for. */
export function loadLexer(file: string, text: string): Grammar {
  const given = parseGrammar(file, text);
  const root = given.kind === 'parser' ? lexerFor(given) : given;
  const grammars = [root];
  const addImportsOf = ({ imports }: Grammar): void => {
    for (const name of imports) {
      if (grammars.some((known) => known.name.text === name.text)) continue;
      const imported = beside(name, [name.text], ignoresCase(root.options));
      if (!imported) {
        const hint = `put ${name.text}.g4 beside this file, or in a folder "imports" there`;
        throw failure(`cannot find the imported grammar ${name.text}`, name.origin, hint);
      }
      grammars.push({ ...imported, name });
      addImportsOf(imported);
    }
  };
  addImportsOf(root);

  const all = (key: 'tokens' | 'channels' | 'modes'): string[] => [
    ...new Set(grammars.flatMap((each) => each[key])),
  ];
  const own = firstOfEachName(grammars.flatMap(({ rules }) => withoutTwins(rules)));
  const rules = [...(root.kind === 'combined' ? literalRules(grammars, own) : []), ...own];
  if (rules.every(({ isFragment }) => isFragment))
    throw failure(
      `grammar ${root.name.text} has no token`,
      root.name.origin,
      'give the grammar that imports it',
    );
  const members = grammars.flatMap((each) => each.members);
  return { ...root, tokens: all('tokens'), channels: all('channels'), modes: all('modes'), members, rules };
}

function lexerFor({ name, options }: Grammar): Grammar {
  const vocabulary = options.get('tokenVocab');
  const message = `${name.text} is a parser grammar`;
  if (!vocabulary)
    throw failure(`${message} that names no lexer`, name.origin, 'give the file of its lexer grammar');
  const wanted = vocabulary.text.replace(/^'|'$/g, '');
  // The lexer of the combined grammar X is called XLexer.
  const found = beside(vocabulary, [wanted, wanted.replace(/Lexer$/, '')]);
  if (found && found.kind !== 'parser') return found;
  throw failure(
    `${message}, and its lexer ${wanted} is not beside it`,
    vocabulary.origin,
    `give the path of ${wanted}.g4`,
  );
}

/** Maven keeps what is only imported in a folder of its own. */
function beside({ origin }: Name, names: readonly string[], ignoreCase?: boolean): Grammar | undefined {
  const file = ['.', 'imports']
    .flatMap((folder) => names.map((name) => join(dirname(origin.file), folder, `${name}.g4`)))
    .find((path) => statIfPresent(path));
  return file === undefined
    ? undefined
    : parseGrammar(file, decodeFile(readBytes(file), file, 'latin1'), ignoreCase);
}

function withoutTwins(rules: readonly LexerRule[]): readonly LexerRule[] {
  const firsts = new Set(firstOfEachName(rules));
  const twin = rules.find((rule) => !firsts.has(rule));
  if (twin) throw failure(`rule ${twin.name} is defined twice`, twin.origin);
  return rules;
}

function firstOfEachName<T extends { name: string }>(items: readonly T[]): T[] {
  const firsts = new Map<string, T>();
  for (const item of items) if (!firsts.has(item.name)) firsts.set(item.name, item);
  return [...firsts.values()];
}

function literalRules(grammars: readonly Grammar[], own: readonly LexerRule[]): LexerRule[] {
  const aliases = new Set(own.map(({ alias }) => alias));
  const parserRules = grammars.flatMap(({ literals }) =>
    Array.from(literals, ([name, rules]) => ({ name, rules })),
  );
  const literals = firstOfEachName(parserRules).flatMap(({ rules }) => rules);
  return firstOfEachName(literals).filter(({ name }) => !aliases.has(name));
}
