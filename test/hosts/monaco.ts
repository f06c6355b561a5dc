// Types into the Monaco example of docs/editors.md.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { buildSync } from 'esbuild';
import { codeOf } from '../support/lexers.ts';
import { inRepo } from '../support/repo.ts';
import { until } from '../support/scratch.ts';
import { driveEditor, picture } from './editor-page.ts';

const BODY = `<link rel="stylesheet" href="bundle.css"><body style="margin: 0">
<div id="editor" style="height: 100vh"></div><script src="bundle.js"></script>`;
const ENTRY = `
import { registerLanguage } from 'lexwright/monaco';
import * as monaco from 'monaco-editor';
import * as python from './generated/python.ts';
import { editor, language } from './monaco.ts';
import worker from './worker.txt';

window.MonacoEnvironment = { getWorker: () => new Worker(URL.createObjectURL(new Blob([worker]))) };
Object.assign(window, { monaco, editor, language, python, registerLanguage });
`;
const SCRIPT = `def compound(amount, rate=2.5e-2, *, years=10):
    """What an amount grows to.

    if this were code, it would be blue
    """
    growth = (1 + rate) ** years  # each year
    if amount <= 0 or growth is None:
        raise ValueError(f"cannot grow {amount!r}")
    return round(amount $ growth, 2) + "open
`;
/** The colours of Monaco's themes, and of one that is defined here. */
const COLORS = {
  'rgb(0, 0, 255)': 'keyword',
  'rgb(0, 128, 0)': 'comment',
  'rgb(9, 134, 88)': 'number',
  'rgb(0, 17, 136)': 'name',
  'rgb(163, 21, 21)': 'string',
  'rgb(205, 49, 49)': 'invalid',
  'rgb(86, 156, 214)': 'dark keyword',
  'rgb(1, 2, 3)': 'own keyword',
};

async function drive(page, logged) {
  /** Each coloured stretch of the lines in view. */
  const colors = async () => {
    const spans = await page.$$eval('#editor .view-lines .view-line', (lines) =>
      lines
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .flatMap((line) => [...line.querySelectorAll('span > span')])
        .map((span) => [span.textContent.replaceAll('\xa0', ' '), getComputedStyle(span).color]),
    );
    return spans.flatMap(([text, color]) => (COLORS[color] ? `${text}: ${COLORS[color]}` : []));
  };
  const markers = () =>
    page.evaluate(() =>
      monaco.editor
        .getModelMarkers({ owner: 'lexwright' })
        .map(
          (at) => `${at.startLineNumber}:${at.startColumn}-${at.endLineNumber}:${at.endColumn} ${at.message}`,
        ),
    );
  async function sees(look, expected) {
    let found;
    await until('it is shown', async () => {
      found = await look();
      return isDeepStrictEqual(found, expected);
    }).catch(async () => {
      await picture(page, 'monaco-failure');
      assert.deepEqual({ found, logged }, { found: expected, logged: [] });
    });
  }
  const last = (count) => async () => (await colors()).slice(-count);
  const setValue = (text) => page.evaluate((text) => editor.setValue(text), text);

  const first = ['let: keyword', 'x: name', '1: number', '2: number'];
  await sees(colors, [...first, '/* so: comment', 'it is */: comment', 'in: keyword', 'x: name']);
  await page.click('#editor');
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type(' ?');
  await sees(markers, ['2:15-2:16 unexpected character "?"']);
  await page.locator('.squiggly-error').waitFor();
  await sees(last(1), ['?: invalid']);

  // A change on the second line reaches back to the first.
  await page.evaluate(() => editor.setSelection(new monaco.Range(2, 7, 2, 9)));
  await page.keyboard.press('Delete');
  await sees(markers, ['1:17-2:14 this COMMENT is never closed']);
  await sees(colors, [...first, '/* so: invalid', 'it is  in x ?: invalid']);
  await page.keyboard.press('ControlOrMeta+z');
  await sees(last(4), ['it is */: comment', 'in: keyword', 'x: name', '?: invalid']);

  await setValue('\ufeff1 lt\n2 lt ?\n😀 lt');
  await page.evaluate(() => editor.getModel().pushEOL(monaco.editor.EndOfLineSequence.CRLF));
  await sees(markers, ['2:6-2:7 unexpected character "?"', '3:1-3:3 unexpected character "😀"']);
  await page.evaluate(() =>
    editor.setSelections([4, 4, 5].map((column, at) => new monaco.Selection(at + 1, column, at + 1, column))),
  );
  await page.keyboard.type('e');
  await sees(markers, ['2:7-2:8 unexpected character "?"', '3:1-3:3 unexpected character "😀"']);
  await sees(
    async () => (await colors()).filter((each) => each.startsWith('l')),
    Array(3).fill('let: keyword'),
  );
  await page.evaluate(() => monaco.editor.setTheme('vs-dark'));
  await sees(last(1), ['let: dark keyword']);
  await page.evaluate(() => {
    const rules = [{ token: 'keyword', foreground: '010203' }];
    monaco.editor.defineTheme('own', { base: 'vs', inherit: true, rules, colors: {} });
    monaco.editor.setTheme('own');
  });
  await sees(last(1), ['let: own keyword']);
  await page.evaluate(() => monaco.editor.setTheme('vs'));

  await page.evaluate(() => editor.setValue(`${'let x = 1\n'.repeat(200_000)}in $`));
  await page.keyboard.press('ControlOrMeta+End');
  await sees(last(2), ['in: keyword', '$: invalid']);
  // A keystroke takes little of the text from the model, and so lexes little.
  await page.evaluate(() => {
    const model = editor.getModel();
    const { getValueInRange } = model;
    window.taken = 0;
    model.getValueInRange = (...args) => {
      const text = getValueInRange.apply(model, args);
      window.taken += text.length;
      return text;
    };
  });
  await page.keyboard.type(' 7 ');
  await sees(last(2), ['$: invalid', '7: number']);
  assert.ok((await page.evaluate(() => window.taken)) < 10_000);
  await sees(markers, ['200001:4-200001:5 unexpected character "$"']);
  await setValue('1?'.repeat(1500));
  await sees(async () => (await markers()).length, 1000);

  await setValue('in ?');
  await page.evaluate(() => monaco.editor.setModelLanguage(editor.getModel(), 'plaintext'));
  await sees(colors, []);
  await sees(markers, []);
  await page.evaluate(() => monaco.editor.setModelLanguage(editor.getModel(), 'tiny'));
  await sees(colors, ['in: keyword', '?: invalid']);
  await sees(async () => (await markers()).length, 1);
  await page.evaluate(() => language.dispose());
  await sees(colors, []);
  await sees(markers, []);

  // A model may come before its language.
  await page.evaluate((text) => {
    monaco.languages.register({ id: 'snake' });
    monaco.editor.setModelLanguage(editor.getModel(), 'snake');
    editor.setValue(text);
    editor.setScrollTop(0);
    registerLanguage(monaco, 'snake', python, { maxDepth: 3 });
  }, SCRIPT);
  await sees(
    async () => (await colors()).filter((each) => /^\s*if/.test(each)),
    ['    if this were code, it would be blue: string', 'if: keyword'],
  );
  await page.hover('#editor >> text=$');
  await page.locator('.monaco-hover >> text=unexpected character "$"').waitFor();
  await picture(page, 'monaco');
  await setValue('((((1');
  await sees(async () => /^1:4-1:5 .*maxDepth/.test(await markers()), true);
  await page.evaluate(() => editor.executeEdits('', [{ range: new monaco.Range(1, 1, 1, 3), text: '' }]));
  await sees(colors, ['1: number']);
  await sees(markers, []);
  assert.deepEqual(logged, []);
}

export async function driveMonaco(program) {
  const worker = inRepo('node_modules/monaco-editor/esm/vs/editor/editor.worker.js');
  const files = {
    'entry.js': ENTRY,
    'worker.txt': buildSync({ entryPoints: [worker], bundle: true, write: false }).outputFiles[0].text,
    'generated/python.ts': codeOf(`adapters: [editor]\n${readFileSync(inRepo('specs/python.yaml'), 'utf8')}`),
  };
  await driveEditor(program, files, BODY, drive);
  return 'themes, typing, errors and a long text';
}
