import { defaultKeymap, historyKeymap } from '@codemirror/commands';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintKeymap } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { looksOf } from '../../highlight/palette.ts';
import { colorOf } from './dom.ts';

/** The spec and the code get the colours that tokens of these styles get. */
const STYLES = ['comment', 'keyword', 'string', 'literal', 'null', 'typeName', 'className', 'propertyName'];
const looks = looksOf(STYLES, new Map(STYLES.map((style) => [style, style])));
const colors = HighlightStyle.define(
  STYLES.map((style) => ({ tag: tags[style as 'comment'], color: colorOf(looks.get(style)!) })),
);

/** What the three editors share. Tab is left to the browser, so that the keyboard can always leave. */
export function editorBasics(label: string): Extension {
  return [
    lineNumbers(),
    highlightSpecialChars(),
    syntaxHighlighting(colors),
    keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
  ];
}

export function jumpTo(view: EditorView, offset: number): void {
  const anchor = Math.min(offset, view.state.doc.length);
  view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
  view.focus();
}
