// Runs in the build and in a clone, never in an installed package, so it may use development packages.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type BuildOptions, build } from 'esbuild';
import { withData } from './contents.ts';
import { noticesOf } from './notices.ts';
import { withoutNode } from './without-node.ts';

const ROOT = new URL('../../', import.meta.url);
const BROWSER = new URL('browser/', import.meta.url);

/** The page with its script, style and worker, and still without specs. */
export async function bundlePage(): Promise<string> {
  const [script, style, worker] = await Promise.all([
    bundle('main.ts'),
    bundle('style/index.css'),
    bundle('worker.ts', withoutNode(ROOT)),
  ]);
  // esbuild escapes `</script`, but after `<!--` a parser can miss the real one.
  if (script.text.includes('<!--')) throw new Error("the page's script must not hold <!--");
  const parts: Record<string, string> = {
    'script-hash': `sha256-${createHash('sha256').update(script.text).digest('base64')}`,
    '<!-- style -->': `<style>${style.text}</style>`,
    '<!-- script -->': `<script>${script.text}</script>`,
  };
  const html = readFileSync(new URL('index.html', BROWSER), 'utf8').replace(
    new RegExp(Object.keys(parts).join('|'), 'g'),
    (mark) => parts[mark]!,
  );
  return withData(html, 'bundled', {
    version: JSON.parse(readFileSync(new URL('package.json', ROOT), 'utf8')).version,
    worker: worker.text,
    notices: noticesOf(ROOT, [...script.inputs, ...worker.inputs]),
  });
}

async function bundle(entry: string, options?: BuildOptions): Promise<{ text: string; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: [fileURLToPath(new URL(entry, BROWSER))],
    absWorkingDir: fileURLToPath(ROOT),
    bundle: true,
    minify: true,
    target: 'es2022',
    legalComments: 'none',
    logLevel: 'warning',
    metafile: true,
    write: false,
  });
  return { text: outputFiles[0]!.text, inputs: Object.keys(metafile.inputs) };
}
