// Puts an example of docs/editors.md on a page, with the real packages.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { blocksOf } from '../support/doc-examples.ts';
import { codeOf } from '../support/lexers.ts';
import { inRepo } from '../support/repo.ts';
import { scratchWithPackages } from '../support/scratch.ts';
import { launchChromium } from './chromium.ts';

/** With SCREENSHOTS=<folder>, keeps a picture to look at. */
export async function picture(page, name) {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}

/** Bundles `entry.js` of the files, which may import the page's titled blocks. `drive` gets the page and what it logs. */
export async function driveEditor(program, files, body, drive) {
  const folder = scratchWithPackages({
    ...files,
    'index.html': `<!doctype html><meta charset="utf-8">${body}`,
  });
  for (const { title, code } of blocksOf('docs/editors.md').filter((block) => block.title)) {
    if (title === 'tiny.yaml') folder.write('generated/tiny.ts', codeOf(code));
    else folder.write(title, code);
  }
  const alias = Object.fromEntries(
    ['codemirror', 'monaco'].map((name) => [`lexwright/${name}`, inRepo(`generator/highlight/${name}.ts`)]),
  );
  const [entry, outfile] = [folder.path('entry.js'), folder.path('bundle.js')];
  buildSync({ entryPoints: [entry], outfile, bundle: true, alias, loader: { '.ttf': 'dataurl' } });
  const browser = await launchChromium(program);
  try {
    const page = await browser.newPage({ offline: true, viewport: { width: 900, height: 420 } });
    const logged = [];
    page.on('console', (message) => logged.push(message.text()));
    page.on('pageerror', (error) => logged.push(error.stack));
    await page.goto(pathToFileURL(folder.path('index.html')).href);
    await drive(page, logged);
  } finally {
    await browser.close();
  }
}
