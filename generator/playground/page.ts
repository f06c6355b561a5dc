import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { shippedFiles, shippedSpecsFolder } from '../project/find-specs.ts';
import { type SpecText, withData } from './contents.ts';

const BUILT = new URL('page.html', import.meta.url);

/** The whole playground as one HTML text. A build has it bundled; a clone bundles it now. */
export async function playgroundPage(given?: SpecText): Promise<string> {
  const html = existsSync(BUILT)
    ? readFileSync(BUILT, 'utf8')
    : await (await import('./bundle.ts')).bundlePage();
  return withData(html, 'contents', { given, shipped: shippedSpecs() });
}

export function isPlayground(html: string): boolean {
  return html.slice(0, 1000).includes('<meta name="generator" content="Lexwright playground"');
}

function shippedSpecs(): SpecText[] {
  return shippedFiles().map((name) => ({
    name,
    // The line that names the schema by its path would lead nowhere.
    spec: readFileSync(join(shippedSpecsFolder(), name), 'utf8').replace(
      /^(# yaml-language-server: | *"\$schema":).*\r?\n/m,
      '',
    ),
  }));
}
