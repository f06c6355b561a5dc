// Runs in the build only, so it may use development packages.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build, type Plugin } from 'esbuild';

/**
 * Replaces the compiled command line in `folder` by a bundle. Node takes about a millisecond to load a module, and a
 * command needs some 170 of them. What a command loads late stays in a file of its own.
 */
export async function bundleCommandLine(folder: string): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [join(folder, 'main.js')],
    outdir: folder,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    plugins: [keepingOwnUrls(folder)],
    logLevel: 'warning',
    write: false,
  });
  rmSync(folder, { recursive: true });
  mkdirSync(folder);
  for (const { path, contents } of outputFiles) writeFileSync(path, contents);
}

/** Some modules find files that stand beside them. */
function keepingOwnUrls(folder: string): Plugin {
  return {
    name: 'own-urls',
    setup({ onLoad }) {
      onLoad({ filter: /\.js$/ }, ({ path }) => {
        const own = JSON.stringify(relative(folder, path).replaceAll('\\', '/'));
        const text = readFileSync(path, 'utf8');
        return { contents: text.replaceAll('import.meta.url', `new URL(${own}, import.meta.url).href`) };
      });
    },
  };
}
