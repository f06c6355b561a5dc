// Our own words for what breaks the schema.
import type { AnySchemaObject, ErrorObject } from 'ajv';
import type { Place } from '../diagnostics/diagnostic.ts';
import { didYouMean } from '../diagnostics/suggest.ts';
import type { Node, Scalar } from './document.ts';

const TYPE_WORDS: Readonly<Record<string, string>> = {
  string: 'text',
  array: 'a list',
  object: 'a map',
  boolean: 'true or false',
  integer: 'a whole number',
};

/** What other tools call our keys. */
const SYNONYMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    regex: 'pattern',
    regexp: 'pattern',
    re: 'pattern',
    match: 'pattern',
    type: 'name',
    token: 'name',
    text: 'literal',
    string: 'literal',
    ignore: 'skip',
    discard: 'skip',
    next: 'goto',
    rules: 'tokens',
    states: 'modes',
    macros: 'fragments',
    definitions: 'fragments',
    caseInsensitive: 'ignoreCase',
    tests: 'examples',
  }),
);

export function explainViolation(
  error: ErrorObject,
  node: Node,
  key: string | undefined,
): { place: Place; message: string; hint: string | undefined } {
  const [message, hint] = wordsFor(error, node, key);
  return { place: node.place, message, hint };
}

function wordsFor(
  error: ErrorObject,
  node: Node,
  key: string | undefined,
): [message: string, hint?: string | undefined] {
  const { keyword, params, instancePath, parentSchema = {} } = error;
  const owner = key === undefined ? 'the spec' : `\`${key}\``;
  const subject = /\/\d+$/.test(instancePath) ? `an item of ${owner}` : owner;
  const { text } = node as Scalar;
  switch (keyword) {
    case 'additionalProperties': {
      const keys = Object.keys(parentSchema.properties);
      const hint = didYouMean(text, keys) ?? didYouMean(SYNONYMS.get(text) ?? text, keys);
      return [`unknown key "${text}"`, hint ?? `the keys here are ${keys.join(', ')}`];
    }
    case 'type':
      return wrongType(subject, [params.type].flat(), node, parentSchema);
    case 'enum':
      return [
        `${subject} cannot be "${text}"`,
        didYouMean(text, params.allowedValues) ?? `write one of ${params.allowedValues.join(', ')}`,
      ];
    case 'pattern':
      return [`${JSON.stringify(text)} is not ${parentSchema.title}`, parentSchema.patternErrorMessage];
    case 'minimum':
    case 'maximum':
      return [`${subject} must be ${keyword === 'minimum' ? 'at least' : 'at most'} ${params.limit}`];
    case 'maxItems':
    case 'maxProperties':
    case 'maxLength':
      return [`${subject} is too long: the most is ${params.limit}`, parentSchema.description];
    default:
      return params.limit === 1
        ? [`${subject} is empty`, 'fill it in, or leave it out']
        : [`${subject} is too short`, parentSchema.description];
  }
}

function wrongType(
  subject: string,
  types: string[],
  node: Node,
  schema: AnySchemaObject,
): [string, string | undefined] {
  const wanted = types.map((type) => TYPE_WORDS[type]).join(' or ');
  if (node.kind === 'scalar' && node.style === 'plain' && node.text === '') {
    const hint = types.includes('string')
      ? 'text that begins with punctuation, such as #, needs quotes'
      : schema.description;
    return [`${subject} is empty; it must be ${wanted}`, hint];
  }
  if (node.kind === 'map' && schema.items?.$ref?.endsWith('/rule')) {
    const [name = 'NUMBER'] = node.entries.keys();
    return [
      `${subject} must be a list of rules, not a map, since their order counts`,
      `write each as: - { name: ${name}, pattern: '...' }`,
    ];
  }
  const found =
    node.kind === 'scalar' ? (typeof node.value === 'string' ? 'text' : node.text) : `a ${node.kind}`;
  return [
    `${subject} must be ${wanted}, not ${found}`,
    types.includes('string') ? 'if it is meant as text, put it in quotes' : schema.description,
  ];
}
