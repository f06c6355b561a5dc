import { DiagnosticLog } from '../diagnostics/log.ts';
import { Fields } from './fields.ts';
import { load, stringify } from './load.ts';
import type { Spec } from './model.ts';
import { resolve } from './resolve.ts';
import { validate } from './validate.ts';

/** Reads a spec from JSON or YAML text, or from an object as its JSON. There is a spec only if there is no error. */
export function readSpec(
  source: string | object,
  filename?: string,
): { spec: Spec | undefined; log: DiagnosticLog } {
  const isText = typeof source === 'string';
  const { text, problem } = isText
    ? { text: source.replace(/^\ufeff/, ''), problem: undefined }
    : stringify(source);
  const log = new DiagnosticLog(text, filename ?? '<spec>');
  if (problem !== undefined) {
    log.error(
      0,
      `a spec must be plain data: ${problem}`,
      'use only what JSON can hold; a pattern is a string',
    );
    return { spec: undefined, log };
  }
  const [, baseName, extension = ''] = /([^/\\]+?)(\.[^./\\]*)?$/.exec(filename ?? '') ?? [];
  const loaded = load(text, isText ? extension : '.json', log);
  if (!loaded) return { spec: undefined, log };
  validate(loaded, log);
  const { root, broken } = loaded;
  const spec = broken.has(root) ? undefined : resolve(new Fields(root, broken), baseName ?? 'lexer', log);
  return { spec: log.hasErrors ? undefined : spec, log };
}
