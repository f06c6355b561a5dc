import { history, insertNewlineKeepIndent } from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import { harmless } from '../../diagnostics/wording.ts';
import type { Input, Outline, Tokens } from '../work/jobs.ts';
import { byId, counted, element, setStale, setStatus, type Tone } from './dom.ts';
import { editorBasics } from './editor.ts';
import { lexed, setChosen, setTokens, tokenMarks } from './token-marks.ts';

/** A shorter wait is not announced, so that typing does not make the status flicker. */
const NOTICE_DELAY_MS = 200;

interface Listener {
  onEdit(): void;
  /** The index is -1 if there are no tokens. */
  onChoice(tokens: Tokens, index: number): void;
}

/** The input with its coloured tokens, and the options of its lexer. */
export class InputPane {
  private readonly view = new EditorView({ parent: byId('input') });
  private readonly listener: Listener;
  private mode: string | undefined;
  private variables: Record<string, string> = {};
  private offered = '';
  private timer: number | undefined;

  constructor(listener: Listener) {
    this.listener = listener;
  }

  get input(): Input {
    return { input: this.view.state.doc.toString(), mode: this.mode, variables: this.variables };
  }

  open({ input = '', mode, variables = {} }: Partial<Input>): void {
    this.offered = '';
    this.mode = mode;
    this.variables = variables;
    const extensions = [
      keymap.of([{ key: 'Enter', run: insertNewlineKeepIndent }]),
      editorBasics('Input'),
      history(),
      // A carriage return stays in the text, and is shown, since a lexer would see it.
      EditorState.lineSeparator.of('\n'),
      indentUnit.of('\t'),
      EditorView.lineWrapping,
      placeholder('Type or paste a text to lex'),
      tokenMarks,
      EditorView.updateListener.of(({ docChanged, state, startState }) => {
        const now = state.field(lexed);
        if (docChanged) this.listener.onEdit();
        else if (now && now !== startState.field(lexed)) this.listener.onChoice(now.tokens, now.chosen);
      }),
    ];
    this.view.setState(EditorState.create({ doc: input, extensions }));
    this.view.scrollDOM.scrollTo(0, 0);
    byId('options').replaceChildren();
    this.setStatus('fine', '');
  }

  /** Offers the spec's modes and variables. */
  offer(outline: Outline): void {
    // New fields would take the focus from somebody who is typing in one.
    if (JSON.stringify(outline) === this.offered) return;
    this.offered = JSON.stringify(outline);
    const { modes, start, variables } = outline;
    const picker = element('select', {}, ...modes.map((mode) => new Option(harmless(mode), mode)));
    picker.value = this.mode !== undefined && modes.includes(this.mode) ? this.mode : start;
    picker.onchange = () => {
      this.mode = picker.value === start ? undefined : picker.value;
      this.listener.onEdit();
    };
    byId('options').replaceChildren(
      ...(modes.length > 1 ? [element('label', {}, 'Start in mode', picker)] : []),
      ...variables.map((variable) => this.fieldFor(variable)),
    );
  }

  /** Forgets the tokens, which are those of another spec, text or mode. What is left of them is greyed. */
  withhold(tone: Tone, reason: string): void {
    if (this.view.state.field(lexed)) this.view.dispatch({ effects: setTokens.of(undefined) });
    setStale(byId('input-panel'), true);
    if (tone !== 'busy') this.setStatus(tone, reason);
    else {
      byId('input-status').classList.add('busy');
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => this.setStatus(tone, reason), NOTICE_DELAY_MS);
    }
  }

  show(tokens: Tokens): void {
    const { errors, errorCount, skipped } = tokens;
    const marks = errors.map(({ from, to, reason }) => ({
      from,
      to,
      severity: 'error' as const,
      message: harmless(reason),
    }));
    this.view.dispatch({ effects: setTokens.of(tokens) }, setDiagnostics(this.view.state, marks));
    setStale(byId('input-panel'), false);
    const count = counted(skipped.length - skipped.reduce((sum, each) => sum + each, 0), 'token');
    const [first] = marks;
    if (!first) this.setStatus('fine', count);
    else {
      const { number, from } = this.view.state.doc.lineAt(first.from);
      const error = `${number}:${first.from - from + 1} ${first.message}`;
      this.setStatus('error', `${count}, ${counted(errorCount, 'error')} · ${error}`);
    }
  }

  choose(index: number): void {
    const anchor = this.view.state.field(lexed)?.tokens.starts[index];
    if (anchor === undefined) return;
    this.view.dispatch({ selection: { anchor }, effects: setChosen.of(index), scrollIntoView: true });
  }

  private setStatus(tone: Tone, text: string): void {
    clearTimeout(this.timer);
    setStatus('input-status', tone, text);
  }

  /** A field holds one line, so line breaks, tabs and backslashes are written as escapes. */
  private fieldFor({ name, text }: Outline['variables'][number]): HTMLElement {
    const current = Object.hasOwn(this.variables, name) ? this.variables[name]! : text;
    const field = element('input', {
      value: current.replace(/[\\\n\r\t]/g, (found) => JSON.stringify(found).slice(1, -1)),
      title: 'Write \\n, \\r, \\t and \\\\ for a line feed, a carriage return, a tab and a backslash',
      spellcheck: false,
      size: 8,
    });
    field.oninput = () => {
      const typed = field.value.replace(/\\[\\nrt]/g, (found) => JSON.parse(`"${found}"`));
      this.variables = { ...this.variables, [name]: typed };
      if (typed === text) delete this.variables[name];
      this.listener.onEdit();
    };
    return element('label', {}, element('code', {}, name), field);
  }
}
