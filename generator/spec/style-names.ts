// The names are those of the tags of @lezer/highlight.

/** Each style that has narrower ones, with those. */
const NARROWER: Readonly<Record<string, string>> = {
  comment: 'lineComment blockComment docComment',
  name: 'variableName typeName propertyName className labelName namespace macroName',
  typeName: 'tagName',
  propertyName: 'attributeName',
  literal: 'string number bool regexp escape color url',
  string: 'docString character attributeValue',
  number: 'integer float',
  keyword: 'self null atom unit modifier operatorKeyword controlKeyword definitionKeyword moduleKeyword',
  operator:
    'derefOperator arithmeticOperator logicOperator bitwiseOperator compareOperator updateOperator definitionOperator typeOperator controlOperator',
  punctuation: 'separator bracket',
  bracket: 'angleBracket squareBracket paren brace',
  content: 'heading contentSeparator list quote emphasis strong link monospace strikethrough',
  heading: 'heading1 heading2 heading3 heading4 heading5 heading6',
  meta: 'documentMeta annotation processingInstruction',
};

const WIDER: ReadonlyMap<string, string> = new Map(
  Object.entries(NARROWER).flatMap(([wide, names]) => names.split(' ').map((name) => [name, wide] as const)),
);

export const STYLE_NAMES: readonly string[] = [
  ...new Set([...Object.keys(NARROWER), ...WIDER.keys(), 'inserted', 'deleted', 'changed', 'invalid']),
];

/** What may follow a name after a dot, as in `variableName.function`. */
export const STYLE_MODIFIERS: readonly string[] = [
  'definition',
  'constant',
  'function',
  'standard',
  'local',
  'special',
];

/** The name, and then each wider one: `float`, `number`, `literal`. */
export function widen(name: string): string[] {
  const wider = WIDER.get(name);
  return wider === undefined ? [name] : [name, ...widen(wider)];
}
