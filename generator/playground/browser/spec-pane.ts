import { history } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorState } from '@codemirror/state';
import { EditorView, highlightActiveLine } from '@codemirror/view';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { SpecText } from '../contents.ts';
import { byId, counted, download, element, setStatus } from './dom.ts';
import { editorBasics, jumpTo } from './editor.ts';
import { specLanguage } from './spec-language.ts';

const MAX_LISTED = 100;

/** The spec, its file name and its diagnostics. */
export class SpecPane {
  readonly view = new EditorView({ parent: byId('spec') });
  private readonly nameField = byId<HTMLInputElement>('name');
  private readonly language = new Compartment();
  private readonly onEdit: () => void;

  constructor(onEdit: () => void) {
    this.onEdit = onEdit;
    this.nameField.oninput = () => {
      this.view.dispatch({ effects: this.language.reconfigure(specLanguage(this.nameField.value)) });
      onEdit();
    };
    byId('save-spec').onclick = () => download(this.file.name, this.file.spec);
  }

  get file(): SpecText {
    return { name: this.nameField.value || 'lexer', spec: this.view.state.doc.toString() };
  }

  open({ name, spec }: SpecText): void {
    this.nameField.value = name;
    const extensions = [
      editorBasics('Spec'),
      history(),
      highlightActiveLine(),
      EditorView.lineWrapping,
      this.language.of(specLanguage(this.nameField.value)),
      EditorView.updateListener.of(({ docChanged }) => docChanged && this.onEdit()),
    ];
    this.view.setState(EditorState.create({ doc: spec.replace(/^\ufeff/, ''), extensions }));
    this.view.scrollDOM.scrollTo(0, 0);
    byId('problems').replaceChildren();
  }

  report(diagnostics: readonly Diagnostic[], milliseconds: number): void {
    const marks = diagnostics.map((diagnostic) => ({
      ...diagnostic,
      ...this.rangeOf(diagnostic),
      renderMessage: () => wordingOf(diagnostic),
    }));
    this.view.dispatch(setDiagnostics(this.view.state, marks));
    const rows = marks.slice(0, MAX_LISTED).map((mark) => {
      const place = element('span', { className: 'place' }, `${mark.line}:${mark.col}`);
      const severity = element('span', { className: 'severity' }, mark.severity);
      const onclick = () => jumpTo(this.view, mark.from);
      const button = element('button', { onclick }, severity, place, wordingOf(mark));
      return element('li', { className: mark.severity }, button);
    });
    byId('problems').replaceChildren(...rows);

    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    const warnings = diagnostics.length - errors;
    const counts = [errors > 0 && counted(errors, 'error'), warnings > 0 && counted(warnings, 'warning')];
    if (diagnostics.length === 0)
      setStatus('spec-status', 'fine', `Compiled in ${Math.ceil(milliseconds)} ms`);
    else setStatus('spec-status', errors > 0 ? 'error' : 'warning', counts.filter(Boolean).join(', '));
  }

  /** A diagnostic is at a point. Its mark covers the word there, or one character. */
  private rangeOf({ line, col }: Diagnostic): { from: number; to: number } {
    const { doc } = this.view.state;
    const { from: lineStart, text } = doc.line(Math.min(line, doc.lines));
    const from = lineStart + Math.min(col - 1, text.length);
    return { from, to: from + /^(?:\w+|.?)/u.exec(text.slice(col - 1))![0].length };
  }
}

function wordingOf({ message, hint }: Diagnostic): HTMLElement {
  return element(
    'span',
    { className: 'wording' },
    message,
    hint !== undefined && element('span', { className: 'hint' }, `Hint: ${hint}`),
  );
}
