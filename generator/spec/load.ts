import type { Reporter } from '../diagnostics/diagnostic.ts';
import { figure } from '../diagnostics/wording.ts';
import { Builder } from './builder.ts';
import { type Node, Unreadable } from './document.ts';
import { MAX_SPEC_LENGTH } from './limits.ts';
import { loadJson } from './load-json.ts';
import { loadYaml } from './load-yaml.ts';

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
  const refuseCode = (key: string, value: unknown): unknown => {
    const kind = value instanceof RegExp ? 'RegExp' : typeof value;
    if (['RegExp', 'function', 'bigint', 'symbol'].includes(kind)) throw new Error(`"${key}" is a ${kind}`);
    return value;
  };
  try {
    return { text: JSON.stringify(spec, refuseCode, 2) ?? '' };
  } catch (error) {
    return { text: '', problem: String((error as Error).message).split('\n')[0]! };
  }
}
