import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, extname, resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import { chromium } from 'playwright-core';
import { transform } from 'sucrase';

const POLICY = "default-src 'none'; script-src 'self'; connect-src 'self'";
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.json': 'application/json' };
const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  // Chromium does not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];
const PATIENCE_MS = 120_000;

/** A browser for Playwright to drive, which wants the program's full path. */
export function launchChromium(program) {
  const paths = process.env.PATH.split(delimiter).map((folder) => resolve(folder, program));
  return chromium.launch({ executablePath: paths.find(existsSync), args: FLAGS });
}

/** The folder's files by URL path. Browsers run no TypeScript, so types are erased, and nothing else is changed. */
function siteOf(folder) {
  const site = new Map([['/index.html', '<!doctype html><script type="module" src="page.js"></script>']]);
  for (const name of readdirSync(folder.root)) {
    const text = folder.read(name);
    const erased =
      name.endsWith('.ts') && transform(text, { transforms: ['typescript'], disableESTransforms: true });
    site.set(`/${name.replace(/\.ts$/, '.js')}`, erased ? erased.code : text);
  }
  return site;
}

/** Serves the folder to a headless browser, and gives what its page reports. */
export async function runInChromium(program, folder, profile) {
  const site = siteOf(folder);
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') server.emit('report', await json(request));
    const headers = {
      'Content-Security-Policy': POLICY,
      'Content-Type': TYPES[extname(request.url)] ?? 'text/plain',
    };
    response.writeHead(site.has(request.url) ? 200 : 404, headers).end(site.get(request.url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/index.html`;
  const browser = spawn(program, [...FLAGS, `--user-data-dir=${profile}`, url], {
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: PATIENCE_MS,
  });
  let log = '';
  browser.stderr.on('data', (text) => {
    log += text;
  });
  const closed = once(browser, 'close').then(() => [
    { failure: `the browser ended without a report\n${log}` },
  ]);
  try {
    const [{ results, failure }] = await Promise.race([once(server, 'report'), closed]);
    if (failure) throw new Error(failure);
    return results;
  } finally {
    browser.kill();
    server.close();
    await closed;
  }
}
