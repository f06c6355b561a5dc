import { history } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorState } from '@codemirror/state';
import { EditorView, highlightActiveLine } from '@codemirror/view';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { SpecText } from '../contents.ts';
import type { Findings } from '../work/jobs.ts';
import { byId, counted, download, element, setStale, setStatus } from './dom.ts';
import { editorBasics, jumpTo } from './editor.ts';
import { specLanguage } from './spec-language.ts';

const MAX_LISTED = 100;
/** Old findings stay so long after an edit, since their hints may be what is being typed. */
const LINGER_MS = 1000;

/** The spec, its file name and its diagnostics. */
export class SpecPane {
  readonly view = new EditorView({ parent: byId('spec') });
  private readonly nameField = byId<HTMLInputElement>('name');
  private readonly language = new Compartment();
  private readonly onEdit: () => void;
  private timer: number | undefined;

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

  /** The findings are about an earlier text. They are greyed, and go if no new ones come soon. */
  outdate(): void {
    setStatus('spec-status', 'busy', 'Compiling…');
    setStale(byId('spec-pane'), true);
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.list([]), LINGER_MS);
  }

  report({ diagnostics, examples: { count, failures } }: Findings, milliseconds: number): void {
    clearTimeout(this.timer);
    setStale(byId('spec-pane'), false);
    this.list([
      ...failures.map((failure) => ({ ...failure, ...this.rangeOf(failure, /.*/) })),
      ...diagnostics.map((diagnostic) => ({ ...diagnostic, ...this.rangeOf(diagnostic, /\w+|.?/u) })),
    ]);
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    const warnings = diagnostics.length - errors;
    const faults = [
      errors > 0 && counted(errors, 'error'),
      failures.length > 0 && `${failures.length} of ${counted(count, 'example')} failed`,
      warnings > 0 && counted(warnings, 'warning'),
    ].filter(Boolean);
    const tone = errors + failures.length > 0 ? 'error' : warnings > 0 ? 'warning' : 'fine';
    const passed = count > 0 && failures.length === 0 ? ` · ${counted(count, 'example')} passed` : '';
    const summary = faults.join(', ') || `Compiled in ${Math.ceil(milliseconds)} ms`;
    setStatus('spec-status', tone, summary + passed);
  }

  private list(findings: readonly (Diagnostic & { from: number; to: number })[]): void {
    const marks = findings.map((finding) => ({ ...finding, renderMessage: () => wordingOf(finding) }));
    this.view.dispatch(setDiagnostics(this.view.state, marks));
    const rows = marks.slice(0, MAX_LISTED).map((mark) => {
      const place = element('span', { className: 'place' }, `${mark.line}:${mark.col}`);
      const severity = element('span', { className: 'severity' }, mark.severity);
      const onclick = () => jumpTo(this.view, mark.from);
      const button = element('button', { onclick }, severity, place, wordingOf(mark));
      return element('li', { className: mark.severity }, button);
    });
    byId('problems').replaceChildren(...rows);
  }

  /** A diagnostic is at a point. Its mark covers what `extent` matches there. */
  private rangeOf({ line, col }: Diagnostic, extent: RegExp): { from: number; to: number } {
    const { doc } = this.view.state;
    const { from: lineStart, text } = doc.line(Math.min(line, doc.lines));
    const from = lineStart + Math.min(col - 1, text.length);
    return { from, to: from + extent.exec(text.slice(col - 1))![0].length };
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
