import { createRequire } from 'node:module';
import type { CharSet } from './charset.ts';

// There is a file for each property, and a spec pays only for those that it uses.
const require = createRequire(import.meta.url);
const DATA = 'regenerate-unicode-properties';

let files: ReadonlyMap<string, string> | undefined;
const sets = new Map<string, CharSet>();

/** The code points of `\p{expression}`, if there is such a property. */
export function propertySet(expression: string): CharSet | undefined {
  files ??= listFiles();
  const file = files.get(expression);
  if (file === undefined) return undefined;
  if (!sets.has(file)) sets.set(file, toRanges(require(`${DATA}/${file}.js`).characters.data));
  return sets.get(file);
}

/** The characters and the longer texts of a property such as `RGI_Emoji`, if there is one of this name. */
export function propertyOfStrings(name: string): { set: CharSet; strings: readonly string[] } | undefined {
  if (!require(DATA).get('Property_of_Strings').includes(name)) return undefined;
  const { characters, strings } = require(`${DATA}/Property_of_Strings/${name}.js`);
  return { set: toRanges(characters.data), strings };
}

/** All that may stand in the braces of `\p{…}`. */
export function propertyExpressions(): Iterable<string> {
  files ??= listFiles();
  return files.keys();
}

function listFiles(): Map<string, string> {
  const index: Map<string, string[]> = require(DATA);
  const propertyAliases: Map<string, string> = require('unicode-property-aliases-ecmascript');
  const valueAliases: Map<
    string,
    Map<string, string>
  > = require('unicode-match-property-value-ecmascript/data/mappings.js');
  const spellings = (name: string, aliases: Map<string, string>): string[] => [
    name,
    ...[...aliases.keys()].filter((alias) => aliases.get(alias) === name),
  ];
  const found = new Map<string, string>();
  for (const name of index.get('Binary_Property')!) {
    for (const spelling of spellings(name, propertyAliases)) found.set(spelling, `Binary_Property/${name}`);
  }
  for (const [property, aliases] of valueAliases) {
    const prefixes = spellings(property, propertyAliases).map((spelling) => `${spelling}=`);
    if (property === 'General_Category') prefixes.unshift('');
    const values = new Set(index.get(property));
    for (const spelling of [...values, ...aliases.keys()]) {
      const value = aliases.get(spelling) ?? spelling;
      if (values.has(value))
        for (const prefix of prefixes) found.set(prefix + spelling, `${property}/${value}`);
    }
  }
  return found;
}

/** The package keeps starts and exclusive ends in turn. Its own `toArray()` would list every code point. */
function toRanges(bounds: readonly number[]): CharSet {
  return Array.from({ length: bounds.length / 2 }, (_, at) => [bounds[2 * at]!, bounds[2 * at + 1]! - 1]);
}
