import { createRequire } from 'node:module';
import type * as Jsonc from 'jsonc-parser';
import type { Reporter } from '../diagnostics/diagnostic.ts';
import type { Builder } from './builder.ts';
import type { Node, Scalar } from './document.ts';
import { pastingHint } from './load-pasted.ts';
import { scalar } from './scalars.ts';

const EXPECTED: Readonly<Record<string, string>> = {
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma before this',
  CloseBraceExpected: 'expected a closing brace',
  CloseBracketExpected: 'expected a closing bracket',
  EndOfFileExpected: 'expected the end of the file',
  UnexpectedEndOfComment: 'this comment is never closed',
  UnexpectedEndOfString: 'this string is not closed on its line',
  InvalidCharacter: 'this string holds a raw control character; write it as an escape, such as \\t',
};

/** Reads JSON that may have comments and trailing commas. Gives nothing if its structure is in doubt. */
export function loadJson(text: string, builder: Builder, reporter: Reporter): Node | undefined {
  // Loaded on demand, since a process seldom needs both formats.
  const { parseTree, printParseErrorCode }: typeof Jsonc = createRequire(import.meta.url)('jsonc-parser');
  const errors: Jsonc.ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const badStrings = new Set<number>();
  for (const { error, offset, length } of errors) {
    const code = printParseErrorCode(error);
    const escapes = [
      ...text.slice(offset, offset + length).matchAll(/\\(?:u[\dA-Fa-f]{4}|["\\/bfnrt]|(.))/gu),
    ].filter(([, bad]) => bad);
    if ((code !== 'InvalidEscapeCharacter' && code !== 'InvalidUnicode') || escapes.length === 0) {
      const hint =
        pastingHint(text, offset) ?? 'keys and text go in double quotes, with commas between the items';
      reporter.error(offset, `invalid JSON: ${EXPECTED[code] ?? 'unexpected text'}`, hint);
      return undefined;
    }
    badStrings.add(offset);
    for (const { 0: written, index } of escapes) {
      reporter.error(
        offset + index,
        `${written} is not an escape of JSON`,
        `double the backslash: \\${written}`,
      );
    }
  }

  const scalarOf = ({ offset, length, value }: Jsonc.Node): Scalar => {
    const isText = typeof value === 'string';
    const node = scalar(
      text,
      offset,
      isText ? 'double' : 'json',
      value,
      isText ? value : text.slice(offset, offset + length),
    );
    if (badStrings.has(offset)) builder.broken.add(node);
    return node;
  };
  const convert = (node: Jsonc.Node): Node =>
    builder.value(node.offset, () => {
      const children = node.children ?? [];
      if (node.type === 'array') return { kind: 'list', place: node.offset, items: children.map(convert) };
      if (node.type !== 'object') return scalarOf(node);
      return builder.mapping(
        node.offset,
        children.map(({ children: pair }) => [scalarOf(pair![0]!), convert(pair![1]!)]),
      );
    });
  return root && convert(root);
}
