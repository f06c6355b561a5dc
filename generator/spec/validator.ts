import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Ajv, ValidateFunction } from 'ajv';
import schema from './schema.json' with { type: 'json' };

const require = createRequire(import.meta.url);
const PRECOMPILED = fileURLToPath(new URL('validator.cjs', import.meta.url));

/** A build has it precompiled, which saves a tenth of the time that generating takes. */
export function loadValidator(): ValidateFunction {
  return existsSync(PRECOMPILED) ? require(PRECOMPILED) : createAjv().compile(schema);
}

/** The text of the `validator.cjs` that the build puts beside this module. */
export function precompileValidator(): string {
  const ajv = createAjv();
  return require('ajv/dist/standalone')(ajv, ajv.compile(schema));
}

function createAjv(): Ajv {
  // The tests check the schema itself, which would take longer here than all the rest.
  return new (require('ajv').Ajv)({
    allErrors: true,
    verbose: true,
    ownProperties: true,
    strict: false,
    meta: false,
    validateSchema: false,
    inlineRefs: false,
    code: { source: true },
  });
}
