// What a client of the Language Server Protocol should be told, found with that protocol's own library.
import fc from 'fast-check';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { legend } from '../../generator/highlight/lsp.ts';
import { freshTokens } from './documents.ts';

export const textDocumentOf = (text) => TextDocument.create('untitled:a', 'a', 0, text);

/** Semantic tokens as `[line, character, length, 'type.modifier']`. */
export function decode({ data }) {
  const tokens = [];
  for (let at = 0, line = 0, character = 0; at < data.length; at += 5) {
    line += data[at];
    character = data[at + 1] + (data[at] === 0 ? character : 0);
    const modifiers = legend.tokenModifiers.filter((_, bit) => data[at + 4] & (1 << bit));
    tokens.push([line, character, data[at + 2], [legend.tokenTypes[data[at + 3]], ...modifiers].join('.')]);
  }
  return tokens;
}

/** The same from a fresh lexing. `names` has the protocol's name of each type that has one. */
export function expectedTokens(lexer, names, text, range = undefined) {
  const document = textDocumentOf(text);
  const [from, to] = range ? [range.start, range.end].map((end) => document.offsetAt(end)) : [0, text.length];
  return freshTokens(lexer, text, { keepSkipped: true }).flatMap((token) =>
    [...(names[token.type] ? token.text.matchAll(/[^\r\n]+/g) : [])].flatMap(({ index, 0: { length } }) => {
      const start = token.offset + index;
      const { line, character } = document.positionAt(start);
      return start < to && start + length > from ? [[line, character, length, names[token.type]]] : [];
    }),
  );
}

export function expectedErrorRanges(lexer, text) {
  const document = textDocumentOf(text);
  return freshTokens(lexer, text)
    .filter(({ reason }) => reason !== undefined)
    .map(({ offset, end }) => ({ start: document.positionAt(offset), end: document.positionAt(end) }));
}

/** Also past the end of a line, and of the text. */
const position = fc.record({ line: fc.nat(6), character: fc.nat(8) }, { noNullPrototype: true });

export const ranges = fc.tuple(position, position).map((ends) => {
  const [start, end] = ends.sort((a, b) => a.line - b.line || a.character - b.character);
  return { start, end };
});

export function textsOf(...pieces) {
  const piece = fc.constantFrom(...pieces, ' ', '\t', '\n', '\r', '\r\n', '😀', '\u2028', '\ufeff');
  return fc.array(piece, { maxLength: 20, size: 'max' }).map((parts) => parts.join(''));
}
