import { Findings } from '../diagnostics/findings.ts';
import { Fields } from './fields.ts';
import { load, stringify } from './load.ts';
import type { Spec } from './model.ts';
import { resolve } from './resolve.ts';
import { validate } from './validate.ts';

/** Reads a spec from JSON or YAML text, or from an object as its JSON. There is a spec only if there is no error. */
export function readSpec(
  source: string | object,
  filename?: string,
): { spec: Spec | undefined; findings: Findings } {
  const isText = typeof source === 'string';
  const { text, problem } = isText
    ? { text: source.replace(/^\ufeff/, ''), problem: undefined }
    : stringify(source);
  const findings = new Findings(text, filename ?? '<spec>');
  if (problem !== undefined) {
    findings.error(
      0,
      `a spec must be plain data: ${problem}`,
      'use only what JSON can hold; a pattern is a string',
    );
    return { spec: undefined, findings };
  }
  const [, baseName, extension = ''] = /([^/\\]+?)(\.[^./\\]*)?$/.exec(filename ?? '') ?? [];
  const loaded = load(text, isText ? extension : '.json', findings);
  if (!loaded) return { spec: undefined, findings };
  validate(loaded, findings);
  const { root, broken } = loaded;
  const spec = broken.has(root)
    ? undefined
    : resolve(new Fields(root, broken), baseName ?? 'lexer', findings);
  return { spec: findings.hasErrors ? undefined : spec, findings };
}
