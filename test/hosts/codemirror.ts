// Types into the CodeMirror example of docs/editors.md.
import assert from 'node:assert/strict';
import { codeOf } from '../support/lexers.ts';
import { driveEditor } from './editor-page.ts';

const ENTRY = `
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { StateEffect } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { highlightTokens } from 'lexwright/codemirror';
import { view } from './editor.ts';
import * as outline from './generated/outline.ts';
import * as tiny from './generated/tiny.ts';

const theme = (themeType, color) =>
  syntaxHighlighting(HighlightStyle.define([{ tag: [tags.keyword, tags.function(tags.name)], color }], { themeType }));
const themes = [theme('light', 'rgb(1, 2, 3)'), theme('dark', 'rgb(4, 5, 6)'), history(), keymap.of([...defaultKeymap, ...historyKeymap])];
const extensions = { tiny: highlightTokens(tiny), outline: highlightTokens(outline, { maxDepth: 3 }) };
const use = (name, dark = false) =>
  view.dispatch({ effects: StateEffect.reconfigure.of([extensions[name], themes, EditorView.darkTheme.of(dark)]) });
Object.assign(window, { view, use });
`;
const OUTLINE = {
  adapters: ['editor'],
  tokens: [
    { name: 'CALL', pattern: '[a-z]+\\(', push: 'inner' },
    { name: 'OTHER', fallback: true },
  ],
  modes: { inner: [{ error: 'a call is left open', eof: true }, { include: 'main' }] },
  styles: { 'variableName.function': 'CALL' },
};

async function drive(page, logged) {
  /** Each marked stretch: its text, and its tooltip or else its colour. */
  const marks = () =>
    page.$$eval('.cm-line span', (spans) =>
      spans.map((span) => `${span.textContent} ${span.title || getComputedStyle(span).color}`),
    );
  const replaceAll = (insert) =>
    page.evaluate(
      (text) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } }),
      insert,
    );
  const [LIGHT, DARK] = ['rgb(1, 2, 3)', 'rgb(4, 5, 6)'];

  // The colours of CodeMirror's default style.
  assert.deepEqual(await marks(), [
    'let rgb(119, 0, 136)',
    '1 rgb(17, 102, 68)',
    '2 rgb(17, 102, 68)',
    '/* so */ rgb(153, 68, 0)',
  ]);
  await page.evaluate(() => use('tiny'));
  assert.deepEqual(await marks(), [`let ${LIGHT}`]);
  await page.evaluate(() => use('tiny', true));
  assert.deepEqual(await marks(), [`let ${DARK}`]);

  await page.locator('.cm-content').press('ControlOrMeta+End');
  await page.keyboard.type(' in ? /*<b>');
  const typed = [`let ${DARK}`, `in ${DARK}`, '? unexpected character "?"'];
  assert.deepEqual(await marks(), [...typed, '/*<b> this COMMENT is never closed']);
  assert.match(
    await page.$eval('.cm-lexError', (span) => getComputedStyle(span).textDecoration),
    /underline wavy/,
  );
  await page.keyboard.type('*/');
  assert.deepEqual(await marks(), typed);
  while (await page.evaluate(() => view.state.doc.length > 24)) await page.keyboard.press('ControlOrMeta+z');
  assert.deepEqual(await marks(), [`let ${DARK}`]);

  for (const count of [3, 20]) {
    await replaceAll('1 lxxt '.repeat(count));
    const changes = Array.from({ length: count }, (_, at) => ({
      from: 7 * at + 3,
      to: 7 * at + 5,
      insert: 'e',
    }));
    await page.evaluate((all) => view.dispatch({ changes: all }), changes);
    assert.deepEqual(await marks(), Array(count).fill(`let ${DARK}`));
  }

  await replaceAll(`${'let x = 1\n'.repeat(100_000)}in $`);
  await page.locator('.cm-content').press('ControlOrMeta+End');
  await page.locator('.cm-lexError').waitFor();
  assert.deepEqual((await marks()).slice(-3), [`let ${DARK}`, `in ${DARK}`, '$ unexpected character "$"']);
  assert.ok((await marks()).length < 500);

  await replaceAll('f(\n');
  await page.evaluate(() => use('outline'));
  const open = [`f( ${LIGHT}`, ' a call is left open'];
  assert.deepEqual(await marks(), open);
  assert.ok((await page.locator('.cm-lexError').boundingBox()).width > 0);
  assert.deepEqual(logged, []);

  await replaceAll('f(f(f(f(');
  assert.deepEqual(await marks(), []);
  assert.match(logged.join(), /the option maxDepth/);
  await replaceAll('f(');
  assert.deepEqual(await marks(), open);
}

export async function driveCodeMirror(program) {
  const files = { 'entry.js': ENTRY, 'generated/outline.ts': codeOf(OUTLINE) };
  await driveEditor(program, files, '<body><script src="bundle.js"></script>', drive);
  return 'themes, typing, errors and a long text';
}
