import { widen } from '../spec/style-names.ts';

/** What Monaco's themes and the Language Server Protocol call a style. */
interface Names {
  monaco: string;
  lsp: string;
}

const SAME =
  'comment string number regexp keyword operator content emphasis strong inserted deleted changed invalid';

/** A name that every theme colours is preferred to a more exact one. */
const NAMES: Readonly<Record<string, Names>> = {
  ...Object.fromEntries(SAME.split(' ').map((name) => [name, { monaco: name, lsp: name }])),
  docComment: { monaco: 'comment.doc', lsp: 'comment' },
  name: { monaco: 'identifier', lsp: 'variable' },
  variableName: { monaco: 'variable', lsp: 'variable' },
  propertyName: { monaco: 'variable.property', lsp: 'property' },
  attributeName: { monaco: 'attribute.name', lsp: 'property' },
  typeName: { monaco: 'type', lsp: 'type' },
  tagName: { monaco: 'tag', lsp: 'type' },
  className: { monaco: 'type.class', lsp: 'class' },
  namespace: { monaco: 'type.namespace', lsp: 'namespace' },
  labelName: { monaco: 'identifier.label', lsp: 'label' },
  macroName: { monaco: 'constant.macro', lsp: 'macro' },
  literal: { monaco: 'constant', lsp: 'string' },
  attributeValue: { monaco: 'attribute.value', lsp: 'string' },
  escape: { monaco: 'string.escape', lsp: 'string' },
  url: { monaco: 'string.link', lsp: 'string' },
  color: { monaco: 'number.hex', lsp: 'number' },
  bool: { monaco: 'keyword.bool', lsp: 'keyword' },
  controlKeyword: { monaco: 'keyword.flow', lsp: 'keyword' },
  modifier: { monaco: 'keyword.modifier', lsp: 'modifier' },
  meta: { monaco: 'metatag', lsp: 'macro' },
  annotation: { monaco: 'annotation', lsp: 'decorator' },
  punctuation: { monaco: 'delimiter', lsp: 'punctuation' },
  heading: { monaco: 'keyword.heading', lsp: 'heading' },
  link: { monaco: 'string.link', lsp: 'link' },
};

/** Those of the style, without its modifiers, or else of the nearest wider one. */
export function namesOf(name: string): Names {
  return NAMES[widen(name).find((each) => each in NAMES)!]!;
}
