// Drives the playground from file://, offline. SCENARIO=<pattern> chooses scenarios by their titles.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { lexwright } from '../support/command-line.ts';
import { scratch, until } from '../support/scratch.ts';
import { launchChromium } from './chromium.ts';
import { picture } from './editor-page.ts';
import { GIVEN, SCENARIOS } from './playground-scenarios.ts';

/** What a person does and sees in one tab. */
class Tab {
  constructor(page, url) {
    this.page = page;
    this.url = url;
  }

  async visit(url = this.url) {
    await this.page.goto(url);
    await this.settled();
  }

  async reload() {
    await this.page.reload();
    await this.settled();
  }

  async another() {
    const tab = new Tab(await this.page.context().newPage(), this.url);
    await tab.visit();
    return tab;
  }

  async settled() {
    await this.page.locator('#spec-status:not(:empty, .busy)').waitFor();
    await this.page.locator('#input-status.busy').waitFor({ state: 'detached' });
  }

  async sees(selector, pattern) {
    let text;
    await until(`${selector} shows ${pattern}`, async () => {
      text = (await this.page.locator(selector).allTextContents()).join('|');
      return typeof pattern === 'string' ? text === pattern : pattern.test(text);
    }).catch((error) => assert.fail(`${error.message}; it shows ${text}`));
  }

  async write(editor, text) {
    await this.page.locator(`#${editor} .cm-content`).press('ControlOrMeta+a');
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.page.keyboard.press('ControlOrMeta+v');
  }

  async copied(button) {
    await this.page.evaluate(() => navigator.clipboard.writeText(''));
    await this.page.click(button);
    const read = () => this.page.evaluate(() => navigator.clipboard.readText());
    await until('something is copied', read);
    return read();
  }

  async saved(button) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.page.click(button)]);
    return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
  }

  picture(name) {
    return picture(this.page, name);
  }
}

async function play(browser, url, scenario) {
  const context = await browser.newContext({
    offline: true,
    permissions: ['clipboard-read', 'clipboard-write'],
    viewport: { width: 1200, height: 680 },
  });
  context.setDefaultTimeout(60_000);
  const complaints = [];
  context.on('console', (message) => complaints.push(message.text()));
  context.on('weberror', (error) => complaints.push(error.error().stack));
  context.on('request', (request) => /^(file|blob):/.test(request.url()) || complaints.push(request.url()));
  try {
    const tab = new Tab(await context.newPage(), url);
    await tab.visit();
    await scenario(tab, tab.page);
    assert.deepEqual(complaints, []);
  } finally {
    await context.close();
  }
}

export async function drivePlayground(program) {
  const folder = scratch({ [GIVEN.name]: GIVEN.spec });
  const { status, stderr } = lexwright(folder.root, ['playground', GIVEN.name, '--out', 'page.html']);
  assert.equal(status, 0, stderr);
  const browser = await launchChromium(program);
  const url = pathToFileURL(folder.path('page.html')).href;
  let failures = 0;
  const chosen = Object.entries(SCENARIOS).filter(([title]) => title.match(process.env.SCENARIO ?? ''));
  for (const [title, scenario] of chosen) {
    await play(browser, url, scenario).catch((error) => {
      console.log(`FAIL ${title}: ${error.stack}`);
      failures++;
    });
  }
  await browser.close();
  if (failures > 0) throw new Error(`${failures} of its scenarios failed`);
  return `${chosen.length} scenarios`;
}
