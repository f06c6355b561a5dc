import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { compile } from '../../generator/compile.ts';
import { until } from '../support/scratch.ts';

const MARKUP = '</script><img src=x onerror=alert(1)><!--<script>';
export const GIVEN = {
  name: 'range.yaml',
  spec: `# ${MARKUP}
tokens:
  - { name: SPACE, pattern: '\\s+', skip: true }
  - { name: INT, pattern: '[0-9]+', value: number }
  - { name: FLOAT, pattern: '[0-9]+\\.[0-9]+' }
  - { name: RANGE, literal: '..' }
examples:
  - { input: 1..2.5, tokens: [INT, RANGE, FLOAT] }
`,
};
const STATEFUL = `variables: { sep: ',' }
tokens:
  - { name: SEP, pattern: '\\k<sep>' }
  - { name: '${MARKUP}', pattern: '[^,;\\t]+', push: '<b>' }
modes:
  '<b>': [{ name: REST, pattern: '[^]+' }]`;
const HEAVY = `tokens:\n${[...'cdefgh'].map((end) => `  - { name: ${end}, pattern: '${end}[ab]*a[ab]{13}${end}' }\n`).join('')}`;
const WORDS = `exports: [tokenize]
tokens:
  - { name: SPACE, pattern: '\\s+', skip: true }
  - { name: NUMBER, pattern: '0x[0-9a-f]+', value: number }
  - { name: NAME, pattern: '[a-z]+', keywords: [let, if, else] }
  - { name: EQUALS, literal: '=' }
examples:
  - { input: let, tokens: [LET] }
  - { input: if, tokens: [NAME] }
`;
const SCRIPT = `def compound(amount, rate=2.5e-2, *, years=10):
    """What an amount grows to."""
    growth = 1 + rate  # each year
    growth **= years
    if amount <= 0 or growth is None:
        raise ValueError(f"cannot grow {amount!r}")
    return round(amount * growth, 2)
`;
const TOKENS = '#input .token:not(.skipped)';
const DRAFTS = '#open [label="Your drafts"] option';
const styleOf = (page, selector, key) =>
  page.locator(selector).evaluateAll((all, key) => all.map((each) => getComputedStyle(each)[key]), key);

export const SCENARIOS = {
  async 'colours the tokens as you type, and says why each won'(tab, page) {
    await tab.sees(TOKENS, '1|..|2.5');
    assert.equal(new Set(await styleOf(page, TOKENS, 'color')).size, 3);
    await page.click('[data-type=FLOAT]');
    await tab.sees('#why tr', /^FLOAT.*wins: the longest match\|INT.*"2"earlier in the list, but shorter/);
    await page.click('#why >> text=line 4');
    await tab.sees('#spec .cm-activeLine', /name: INT/);
    await tab.write('input', '7');
    await page.keyboard.type(' ? 8');
    await tab.sees('#input-status', '3 tokens, 1 error · 1:3 unexpected character "?"');
    await tab.sees('#input .cm-lintRange-error', '?');
    await tab.write('spec', GIVEN.spec.replace("'..'", "'?'"));
    await tab.sees('[data-type=RANGE]', '?');
    await tab.write('input', '1\r\n');
    await tab.sees('#rows td', '1:1|INT|"1"|1');
    await page.check('#skipped');
    await page.click('#rows >> text=SPACE');
    await tab.sees('#why .summary code', '"\\r\\n"');
    await tab.write('input', '1 22\n'.repeat(100_000));
    await tab.sees('#input-status', '200,000 tokens');
    await page.keyboard.press('ArrowLeft');
    await tab.sees('#why .facts', '100000:3');
    await tab.sees('#rows [aria-current=true] td', '100000:3|INT|"22"|22');
    await page.$eval('#tokens', (table) => table.scrollTo(0, 0));
    await tab.sees('#rows td', /^1:1\|INT/);
    await page.$eval('#tokens', (table) => table.scrollTo(0, table.scrollHeight));
    await tab.sees('#rows td', /100000:5\|SPACE\|"\\n"\|$/);
    assert.ok((await page.locator('#rows tr').count()) < 30);
  },

  async 'shows diagnostics at their place, and keeps the last tokens'(tab, page) {
    await tab.sees(TOKENS, '1|..|2.5');
    await tab.write('spec', `${GIVEN.spec.replace('literal', 'literl')}fragments: { idle: x }`);
    await tab.sees('#problems .error', /6:20.*unknown key "literl".*Hint: did you mean "literal"/);
    await tab.sees('#spec .cm-lintRange-error', 'literl');
    await page.click('#problems .error button');
    await tab.sees('#spec .cm-activeLine', /literl/);
    await tab.write('input', '3..4');
    await tab.sees(TOKENS, '3|..|4');
    assert.ok(await page.isVisible('#behind'));
    await tab.picture('diagnostics');
    await page.click('#code-tab');
    assert.ok(await page.isDisabled('#save-code'));
  },

  async 'runs the examples, and tells keywords from names without styles'(tab, page) {
    await tab.sees('#spec-status', /^Compiled in \d+ ms · 1 example passed$/);
    await tab.write('spec', WORDS);
    await tab.sees('#spec-status', '1 of 2 examples failed');
    await tab.sees('#problems .error', /9:5.*expected NAME as token 1, but found IF "if"/);
    await tab.sees('#spec .cm-line:has(.cm-lintRange-error)', /input: if/);
    await tab.write('input', 'let size = 0x10\nif size');
    await tab.sees('#rows td', /1:12\|NUMBER\|"0x10"\|16\|2:1\|IF/);
    const [keyword, name] = await styleOf(page, TOKENS, 'color');
    assert.deepEqual([keyword, name], ['rgb(138, 43, 184)', ...(await styleOf(page, 'body', 'color'))]);
    await tab.picture('examples');
    await page.setViewportSize({ width: 400, height: 720 });
    await tab.picture('examples-narrow');
  },

  async 'marks what is out of date while a spec compiles'(tab, page) {
    await tab.write('input', '1 ?');
    await tab.write('spec', 'tokens: 1');
    await tab.sees('#problems .error', /tokens/);
    await tab.sees('#input-status', /1 error/);
    await tab.write('spec', HEAVY);
    await tab.sees('#input-status', 'Waiting for the spec to compile…');
    await tab.sees('#problems li, #spec .cm-lintRange', '');
    assert.deepEqual(await styleOf(page, '#inspector', 'opacity'), ['0.4']);
    assert.equal(new Set(await styleOf(page, TOKENS, 'color')).size, 1);
    await tab.picture('stale');

    // The new input is never shown as the old spec would lex it.
    await page.evaluate(() => {
      const status = document.getElementById('input-status');
      window.said = [];
      new MutationObserver(() => said.push(status.textContent)).observe(status, { childList: true });
    });
    await tab.write('input', 'let size');
    await tab.write('spec', WORDS);
    await tab.sees('#input-status', '2 tokens');
    assert.doesNotMatch(await page.evaluate(() => said.join()), /error/);
    await tab.sees('#why strong', 'NAME');
    await tab.sees('.stale:not(#code), #behind:not([hidden])', '');
  },

  async 'gives the code that the compiler gives'(tab, page) {
    await page.click('#code-tab');
    assert.equal(await tab.copied('#copy-code'), compile(GIVEN.spec, { filename: GIVEN.name }).code);
    await page.selectOption('#ext', 'mjs');
    const { code, declarations } = compile(GIVEN.spec, { filename: GIVEN.name, ext: 'mjs' });
    assert.deepEqual(await tab.saved('#save-code'), { name: 'range.mjs', text: code });
    await tab.picture('code');
    await page.selectOption('#file', 'range.d.mts');
    assert.deepEqual(await tab.saved('#save-code'), { name: 'range.d.mts', text: declarations });
    assert.deepEqual(await tab.saved('#save-spec'), { name: GIVEN.name, text: GIVEN.spec });
  },

  async 'ends the worker for a newer edit, and takes keys meanwhile'(tab, page) {
    const [worker] = page.workers();
    await tab.write('spec', HEAVY);
    await page.waitForTimeout(400);
    await tab.write('input', '5..6');
    await tab.sees('#input .cm-line', '5..6');
    await tab.sees('#spec-status', 'Compiling…');
    await tab.write('spec', GIVEN.spec);
    await tab.sees('#spec-status', /^Compiled/);
    await tab.sees(TOKENS, '5|..|6');
    await until('the worker has ended', () => !page.workers().includes(worker));
  },

  async 'gives up on a spec after a minute, and on a link that no browser would open'(tab, page) {
    await page.clock.install();
    await tab.write('spec', HEAVY);
    await page.waitForTimeout(400);
    await page.clock.fastForward(61_000);
    await tab.sees('#spec-status', 'Could not compile: it took more than 60 seconds');
    await tab.write('input', randomBytes(1_600_000).toString('base64').replace(/.{80}/g, '$&\n'));
    await page.click('#link');
    await tab.sees('#toast', /too long for a link/);
  },

  async 'carries all in a link, as text, and loses nothing to one'(tab, page) {
    await tab.write('spec', STATEFUL);
    await tab.sees('#options option', 'main|<b>');
    await tab.write('input', `;${MARKUP}`);
    await page.fill('#options input', ';');
    await tab.sees(TOKENS, `;|${MARKUP}`);
    await page.click('#rows tr >> nth=1');
    await tab.sees('#why strong', MARKUP);
    await page.selectOption('#options select', '<b>');
    await tab.sees('[data-type=REST]', `;${MARKUP}`);
    const link = await tab.copied('#link');

    await tab.write('input', 'mine');
    await tab.visit(link);
    await tab.sees('[data-type=REST]', `;${MARKUP}`);
    assert.equal(await page.inputValue('#options input'), ';');
    assert.equal(await page.locator('body b, img[src=x]').count(), 0);
    await tab.write('input', 'later');
    await tab.reload();
    await tab.sees(TOKENS, 'later');
    await page.selectOption('#open', await page.locator(DRAFTS).last().getAttribute('value'));
    await tab.sees(TOKENS, 'mine');

    await page.goto('about:blank');
    await tab.visit(link.slice(0, -9));
    await tab.sees('#toast', /damaged/);
    await tab.sees(TOKENS, 'mine');
  },

  async 'keeps the work of two tabs on one draft, until it is deleted'(tab, page) {
    await tab.write('input', '1');
    await tab.reload();
    const other = await tab.another();
    await other.sees(TOKENS, '1');
    await other.write('input', '2');
    await other.reload();
    await tab.write('input', '3');
    await tab.reload();
    await other.reload();
    await tab.sees(TOKENS, '3');
    await other.sees(TOKENS, '2');
    page.once('dialog', (dialog) => dialog.accept());
    await page.click('#delete');
    await tab.sees(TOKENS, '2');
    assert.equal(await page.locator(DRAFTS).count(), 1);
  },

  async 'says so if it cannot save or copy'(tab, page) {
    await page.evaluate(`Storage.prototype.setItem = () => { throw new Error('full'); }; undefined`);
    await tab.write('input', '9');
    await page.evaluate(`navigator.clipboard.writeText = () => Promise.reject(); undefined`);
    await page.locator('#unsaved').waitFor();
    page.once('dialog', (dialog) => dialog.dismiss());
    await page.selectOption('#open', 'shipped:calc.yaml');
    await tab.sees(TOKENS, '9');
    await page.click('#link');
    await page.locator('#copy-dialog').waitFor();
    assert.match(await page.inputValue('#copy-text'), /page\.html#v1=/);
  },

  async 'works by keyboard, with no trap'(tab, page) {
    await tab.sees('#why strong', 'INT');
    const stops = [];
    while (stops.length < 30 && stops.at(-1) !== 'skipped') {
      await page.keyboard.press('Tab');
      stops.push(await page.locator(':focus').evaluate((at) => at.id || at.ariaLabel || at.textContent));
    }
    assert.equal(
      stops.join(),
      'open,about,link,name,save-spec,Spec,input-tab,Input,line 4,line 5,tokens,skipped',
    );
    await page.press('#tokens', 'ArrowDown');
    await page.keyboard.press('ArrowDown');
    await tab.sees('#why strong', 'FLOAT');
    await page.press('#input-tab', 'ArrowRight');
    await tab.sees('#code-status', /lines/);
    await page.press('#about', 'Enter');
    await page.press('summary', 'Enter');
    await tab.picture('help');
    await page.keyboard.press('Escape');
    await tab.sees('#about:focus', 'Help');
  },

  async 'opens each shipped spec'(tab, page) {
    const names = await page.locator('#open [label="Shipped specs"] option').allTextContents();
    assert.ok(names.length >= 7);
    for (const name of names) {
      await page.selectOption('#open', `shipped:${name}`);
      await tab.sees('#input-status:not(.busy)', /^\d+ tokens$/);
      await tab.sees('#why strong', /./);
      await tab.sees('#spec-status', /^Compiled.* passed$/);
      await tab.picture(name);
    }
  },

  async 'is laid out in light, in dark and in a narrow window'(tab, page) {
    await page.selectOption('#open', 'shipped:python.yaml');
    await tab.settled();
    await page.setViewportSize({ width: 1200, height: 780 });
    await tab.write('input', SCRIPT);
    await page.click('[data-type=DEF]');
    await tab.sees('#why .winner', /keyword DEF/);
    await page.click('#why .winner .link');
    await page.click('#input >> text=**=');
    await tab.sees('#why .winner', /"\*\*="wins/);
    await page.evaluate(() => document.activeElement.blur());
    await tab.sees(DRAFTS, /python/);
    const colors = async () => [await styleOf(page, 'body', 'color'), await styleOf(page, TOKENS, 'color')];
    const light = await colors();
    await tab.picture('light');
    await page.emulateMedia({ colorScheme: 'dark' });
    for (const [index, dark] of (await colors()).entries()) assert.notEqual(dark[0], light[index][0]);
    await tab.picture('dark');
    await page.click('#about');
    await page.selectOption('#theme', 'light');
    await page.keyboard.press('Escape');
    assert.deepEqual(await colors(), light);
    await page.setViewportSize({ width: 1920, height: 1000 });
    await tab.picture('wide');
    for (const width of [320, 400]) {
      await page.setViewportSize({ width, height: 680 });
      await tab.picture(`narrow-${width}`);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
      const box = (selector) => page.locator(selector).boundingBox();
      assert.ok((await box('header')).height < 50);
      for (const editor of ['#spec', '#input']) assert.ok((await box(editor)).height >= 100, editor);
      const { y, height } = await box('#why .winner');
      assert.ok(y + height < 680);
    }
  },
};
