import type { Reporter } from '../diagnostics/diagnostic.ts';
import { figure } from '../diagnostics/wording.ts';
import { Builder } from './builder.ts';
import { type Node, Unreadable } from './document.ts';
import { MAX_SPEC_LENGTH } from './limits.ts';
import { loadJson } from './load-json.ts';
import { loadYaml } from './load-yaml.ts';

const PLAIN_KINDS = ['Object', 'Array', 'Module', 'String', 'Number', 'Boolean'];

export interface Loaded {
  root: Node;
  broken: Set<Node>;
}

/** Reads a spec's text, as the format that its file's extension names, or else as what it looks like. */
export function load(text: string, extension: string, reporter: Reporter): Loaded | undefined {
  if (text.length > MAX_SPEC_LENGTH) {
    reporter.error(
      0,
      `the spec is longer than ${figure(MAX_SPEC_LENGTH)} characters`,
      'is this the right file?',
    );
    return undefined;
  }
  const isJson =
    /^\.jsonc?$/i.test(extension) || (!/^\.ya?ml$/i.test(extension) && /^\s*(?:\/[/*]|\{\s*["/])/.test(text));
  const builder = new Builder(reporter);
  try {
    const root = (isJson ? loadJson : loadYaml)(text, builder, reporter);
    return root && { root, broken: builder.broken };
  } catch (error) {
    if (error instanceof Unreadable) reporter.error(error.place, error.message, error.hint);
    // Both parsers recurse.
    else if (error instanceof RangeError)
      reporter.error(0, 'the spec is nested too deeply', 'a spec needs only a few levels');
    else throw error;
    return undefined;
  }
}

/** An object's JSON, or why it has none. */
export function stringify(spec: unknown): { text: string; problem?: string } {
  function refuseLoss(this: Record<string, unknown>, key: string, value: unknown): unknown {
    // A date has become text by now, in a form that its author did not write.
    const loss = lossOf(this[key] instanceof Date ? this[key] : value);
    if (loss === undefined) return value;
    throw new Error(
      `${value === spec ? 'it' : Array.isArray(this) ? 'an item of a list' : `"${key}"`} ${loss}`,
    );
  }
  try {
    return { text: JSON.stringify(spec, refuseLoss, 2) ?? '' };
  } catch (error) {
    return { text: '', problem: String((error as Error).message).split('\n')[0]! };
  }
}

/** Why JSON would not hold all of a value. A Map or a Set, for one, would become `{}`. */
function lossOf(value: unknown): string | undefined {
  if (['function', 'bigint', 'symbol'].includes(typeof value)) return `is a ${typeof value}`;
  if (typeof value !== 'object' || value === null) return undefined;
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (!PLAIN_KINDS.includes(kind)) return `is ${/^[AEIO]/.test(kind) ? 'an' : 'a'} ${kind}`;
  if (kind !== 'Object') return undefined;
  for (const key in value)
    if (!Object.hasOwn(value, key) && typeof Reflect.get(value, key) !== 'function')
      return `inherits "${key}"`;
  return undefined;
}
