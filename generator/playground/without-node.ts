import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { BuildOptions } from 'esbuild';
import { precompileTemplates } from '../emit/templates.ts';
import { precompileValidator } from '../spec/validator.ts';

const UNICODE = 'regenerate-unicode-properties';

/** The packages that the compiler loads late, by `require`. */
const PACKAGES = [
  'handlebars/runtime',
  'jsonc-parser',
  'yaml',
  'unicode-property-aliases-ecmascript',
  'unicode-match-property-value-ecmascript/data/mappings.js',
  UNICODE,
];

/**
 * Lets the compiler run in a browser as it is. It finds itself in a build: the precompiled files are there, and its
 * `require` gives them and its packages.
 */
export function withoutNode(root: URL): BuildOptions {
  const precompiled = {
    'templates.cjs': precompileTemplates(new URL('templates/', root)),
    'validator.cjs': precompileValidator(),
  };
  const properties: Map<string, string[]> = createRequire(import.meta.url)(UNICODE);
  const tables = [...properties].flatMap(([name, values]) =>
    values.map((value) => `${UNICODE}/${name}/${value}.js`),
  );
  const loaders = [...Object.keys(precompiled), ...PACKAGES, ...tables].map(
    (name) => `'${name}': () => require('${name}')`,
  );
  const modules: Record<string, string> = {
    ...precompiled,
    'node:fs': 'exports.existsSync = () => true;',
    'node:url': 'exports.fileURLToPath = (url) => url.pathname.slice(1);',
    'node:module': `const loaders = { ${loaders} }; exports.createRequire = () => (name) => loaders[name]();`,
  };
  return {
    define: { 'import.meta.url': '"file:///"' },
    // The `main` of jsonc-parser hides its imports from a bundler.
    mainFields: ['browser', 'module', 'main'],
    plugins: [
      {
        name: 'without-node',
        setup(build) {
          build.onResolve({ filter: /^node:|^\w+\.cjs$/ }, ({ path }) =>
            path in modules ? { path, namespace: 'stand-in' } : undefined,
          );
          build.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({
            contents: modules[path],
            resolveDir: fileURLToPath(root),
          }));
        },
      },
    ],
  };
}
