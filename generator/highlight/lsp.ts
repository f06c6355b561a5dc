import { checkDocument, checkModule, type Kinds, type LexerModule, type TokenDocument } from './generated.ts';
import { namesOf } from './names.ts';
import { LineWalk, offsetsOf, type Position, type Range, type Source, sliceOf } from './positions.ts';
import { type Code, codesOf, documentReader, encode, type Reader, textReader } from './spans.ts';

export type { Position, Range };

/** A generated module, as `import * as lexer` gives it. For a text it needs its `Lexer`. */
export type GeneratedModule<Options = object> = Kinds & Partial<LexerModule<Options>>;

export interface Diagnostic {
  range: Range;
  /** The protocol's number for an error. */
  severity: 1;
  message: string;
}

/** The protocol's standard names come first. Names are only ever added, at the end. */
export const legend: { tokenTypes: string[]; tokenModifiers: string[] } = {
  tokenTypes: `
    namespace type class enum interface struct typeParameter parameter variable property enumMember event function
    method macro keyword modifier comment string number regexp operator decorator label
    punctuation content heading emphasis strong link inserted deleted changed invalid
  `.match(/\w+/g)!,
  tokenModifiers: `
    declaration definition readonly static deprecated abstract async modification documentation defaultLibrary
    local special
  `.match(/\w+/g)!,
};

/** The protocol has types, and no modifier, for what is called. */
const CALLED: Readonly<Record<string, string>> = { variable: 'function', property: 'method' };

const MODIFIERS: Readonly<Record<string, string>> = {
  docComment: 'documentation',
  docString: 'documentation',
  definition: 'definition',
  constant: 'readonly',
  standard: 'defaultLibrary',
  local: 'local',
  special: 'special',
};

function codeOf(name: string, modifiers: string[]): Code {
  const plain = namesOf(name).lsp;
  const type = modifiers.includes('function') ? (CALLED[plain] ?? plain) : plain;
  let bits = 0;
  for (const each of [name, ...modifiers])
    if (each in MODIFIERS) bits |= 1 << legend.tokenModifiers.indexOf(MODIFIERS[each]!);
  return [legend.tokenTypes.indexOf(type), bits];
}

/** The answer to a request for semantic tokens, whole or of a range. The options are those of a text's lexer. */
export function semanticTokens<Options>(
  lexer: GeneratedModule<Options>,
  source: string | TokenDocument,
  range?: Range,
  options?: Options,
): { data: number[] } {
  return { data: encode(source, readerOf(lexer, source, options), codesOf(lexer, codeOf), range) };
}

/** One for each error token. The options are those of a text's lexer. */
export function diagnostics<Options>(
  lexer: GeneratedModule<Options>,
  source: string | TokenDocument,
  options?: Options,
): Diagnostic[] {
  const read = readerOf(lexer, source, options);
  const walk = new LineWalk(sliceOf(source, 0, source.length));
  const found: Diagnostic[] = [];
  read(0, source.length, (_, from, to, message) => {
    if (message !== undefined)
      found.push({ range: { start: walk.seek(from), end: walk.seek(to) }, severity: 1, message });
  });
  return found;
}

/** Makes the `contentChanges` of a `didChange` notification, in turn. One without a range replaces all. */
export function applyChanges(
  document: TokenDocument,
  changes: readonly { range?: Range | undefined; text: string }[],
): void {
  checkDocument(document);
  for (const { range, text } of changes) {
    const { from, to } = range ? offsetsOf(document, range) : { from: 0, to: document.length };
    document.edit(from, to, text);
  }
}

function readerOf<Options>(lexer: GeneratedModule<Options>, source: Source, options?: Options): Reader {
  checkModule(lexer, typeof source === 'string' ? 'Lexer' : undefined);
  if (typeof source === 'string') return textReader(lexer as LexerModule<Options>, source, options);
  checkDocument(source, 'a string or a TokenDocument');
  return documentReader(source);
}
