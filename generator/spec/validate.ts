import type { ErrorObject } from 'ajv';
import type { Reporter } from '../diagnostics/diagnostic.ts';
import type { Node } from './document.ts';
import type { Loaded } from './load.ts';
import schema from './schema.json' with { type: 'json' };
import { loadValidator } from './validator.ts';
import { explainViolation } from './violations.ts';

/** The part of JSON Schema that tells which schema governs which value. */
interface Shape {
  $ref?: string;
  type?: string | string[];
  items?: Shape;
  properties?: Record<string, Shape>;
  additionalProperties?: Shape | boolean;
}

const validator = loadValidator();

/** Reports what breaks the schema, and marks those values as broken. */
export function validate({ root, broken }: Loaded, reporter: Reporter): void {
  if (validator(toData(root, schema))) return;
  for (const error of validator.errors!) {
    const { node, key } = locate(root, error);
    if (isRedundant(error) || broken.has(node)) continue;
    const { place, message, hint } = explainViolation(error, node, key);
    reporter.error(place, message, hint);
    broken.add(node);
  }
}

/** Resolving the spec has better words for a missing key, and the other errors only sum up those before them. */
function isRedundant({ keyword }: ErrorObject): boolean {
  return ['required', 'anyOf', 'if', 'propertyNames'].includes(keyword);
}

/** The value or key at fault, and the nearest key above it. */
function locate(
  root: Node,
  { instancePath, params, data }: ErrorObject,
): { node: Node; key: string | undefined } {
  let node = root;
  let key: string | undefined;
  for (const step of instancePath.split('/').slice(1)) {
    if (node.kind === 'list') node = node.items[Number(step)]!;
    else if (node.kind === 'map') {
      key = step.replaceAll('~1', '/').replaceAll('~0', '~');
      node = node.entries.get(key)!.value;
    }
  }
  // An error about a key's spelling has the map as its path, and the key as its data.
  const wrongKey: string | undefined =
    params.additionalProperty ?? (typeof data === 'string' ? data : undefined);
  return {
    node: wrongKey !== undefined && node.kind === 'map' ? node.entries.get(wrongKey)!.key : node,
    key,
  };
}

/** Where the schema wants only text, a plain YAML scalar is the text that was typed. */
function toData(node: Node, given: Shape | boolean | undefined): unknown {
  const written = typeof given === 'object' ? given : {};
  const definitions: Record<string, Shape> = schema.definitions;
  const shape = written.$ref ? definitions[written.$ref.split('/').at(-1)!]! : written;
  if (node.kind === 'list') return node.items.map((item) => toData(item, shape.items));
  if (node.kind === 'map') {
    const shapeOf = (key: string): Shape | boolean | undefined =>
      shape.properties && Object.hasOwn(shape.properties, key)
        ? shape.properties[key]
        : shape.additionalProperties;
    return Object.fromEntries(
      Array.from(node.entries, ([key, { value }]) => [key, toData(value, shapeOf(key))]),
    );
  }
  return node.style === 'plain' && node.text !== '' && [shape.type].flat().includes('string')
    ? node.text
    : node.value;
}
