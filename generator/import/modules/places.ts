// A running lexer does not know where its rules were written, so they are sought in the source.
import { dirname, join } from 'node:path';
import { readBytes, statIfPresent } from '../../project/files.ts';
import { positionAt } from '../../project/text-files.ts';
import type { Origin } from '../model.ts';
import { printText } from '../patterns/print.ts';

const MAX_FILES = 50;
const ENDINGS = ['', '.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '/index.ts', '/index.js'];

const isFile = (path: string): boolean => statIfPresent(path)?.isFile() === true;

export function sourceLine({ file, line }: Origin): string {
  return isFile(file) ? (String(readBytes(file)).split('\n')[line - 1] ?? '') : '';
}

export class Places {
  private readonly texts = new Map<string, string>();
  private readonly fallback: Origin;

  /** Looks in the file that builds the lexer, in the one that was named, and in those that they import by path. */
  constructor(built: Origin, named: string) {
    this.fallback = built;
    const files = new Set([built.file, named].filter(isFile));
    for (const file of files) {
      const text = String(readBytes(file));
      this.texts.set(file, text);
      for (const [, path] of text.matchAll(/(?:from|require\(|import\(?)\s*['"](\.[^'"\n]*)['"]/g)) {
        const stems = [path!, path!.replace(/\.[cm]?js$/, '')].map((stem) => join(dirname(file), stem));
        const found = stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending)).find(isFile);
        if (found && files.size < MAX_FILES) files.add(found);
      }
    }
  }

  /** Where a rule's name is written as a key or as a `name`: by preference after its mode's, and before its pattern. */
  ofRule(name: string, { mode, pattern }: { mode?: string; pattern?: string } = {}): Origin {
    const key = (text: string): string => `(?<![\\w$.-])['"]?${printText(text)}['"]?\\s*:`;
    const quoted = `['"\`]${printText(name)}['"\`]`;
    const named = `(?:\\b(?:name|type)['"]?\\s*:\\s*${quoted}|${key(name)})`;
    const searches = [
      ...(mode === undefined ? [] : [`${key(mode)}[^]*?(${named})`]),
      `(\\bname['"]?\\s*:\\s*${quoted})`,
      `(${named})`,
      `(${quoted})`,
      ...(pattern ? [`(['"/]${printText(pattern)}['"/])`] : []),
    ];
    return this.find(searches);
  }

  find(searches: readonly string[]): Origin {
    for (const search of searches) {
      const regexp = new RegExp(search, 'du');
      for (const [file, text] of this.texts) {
        const at = regexp.exec(text)?.indices?.[1]?.[0];
        if (at !== undefined) return { file, ...positionAt(text, at) };
      }
    }
    return this.fallback;
  }
}
