import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The licence of Lexwright, and of each package that one of the bundled files belongs to. */
export function noticesOf(root: URL, files: readonly string[]): string {
  const folders = files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  const packagesByLicence = new Map<string, string[]>();
  for (const folder of ['.', ...new Set(folders.sort())]) {
    const path = resolve(fileURLToPath(root), folder);
    const { name, version } = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'));
    const file = readdirSync(path).find((each) => /^licen[cs]e/i.test(each));
    if (!file) throw new Error(`${name} is bundled in the playground, but has no licence file`);
    const licence = readFileSync(join(path, file), 'utf8').trim();
    packagesByLicence.set(licence, [...(packagesByLicence.get(licence) ?? []), `${name} ${version}`]);
  }
  return [...packagesByLicence]
    .map(([licence, packages]) => `${packages.join('\n')}\n\n${licence}`)
    .join(`\n\n${'-'.repeat(40)}\n\n`);
}
