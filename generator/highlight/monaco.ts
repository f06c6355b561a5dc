// Monaco's own tokenizers see one line at a time, and a lexer may look across lines. So the colours are semantic tokens.
import { FollowedText } from './followed-text.ts';
import { checkDocument, checkModule, type EditorModule, type TokenDocument } from './generated.ts';
import type { Disposable, Editor, LineRange, Model, Monaco } from './monaco-api.ts';
import { namesOf } from './names.ts';
import { codesOf, documentReader, encode } from './spans.ts';

export type { EditorModule };

/** Monaco asks only for what is near the view. So many more lines on each side colour the minimap, and a short scroll. */
const MARGIN_LINES = 250;
const MARKER_DELAY_MS = 100;
const MOST_MARKERS = 1000;

/**
 * Makes `id` a language of Monaco, whose models are coloured by the theme and have their error tokens marked. The
 * options are the lexer's.
 */
export function registerLanguage<Options>(
  monaco: Monaco,
  id: string,
  lexer: EditorModule<Options>,
  options?: Options,
): Disposable {
  if (!monaco?.languages?.register || typeof id !== 'string')
    throw new TypeError(
      "pass Monaco's API, the language's id and the lexer: registerLanguage(monaco, 'id', lexer)",
    );
  checkModule(lexer, 'TokenDocument');
  const open = (text: string): TokenDocument => new lexer.TokenDocument(text, options);
  checkDocument(open(''));
  const { editor, languages } = monaco;
  if (!languages.getLanguages().some((language) => language.id === id)) languages.register({ id });

  const followers = new Map<Model, Follower>();
  const drop = (model: Model): void => {
    followers.get(model)?.dispose();
    followers.delete(model);
  };
  const follow = (model: Model): void => {
    drop(model);
    if (model.getLanguageId() === id) followers.set(model, new Follower(monaco, model, open));
  };
  editor.getModels().forEach(follow);

  const tokenTypes: string[] = [];
  const codes = codesOf(lexer, (name, modifiers) => [
    tokenTypes.push([namesOf(name).monaco, ...modifiers].join('.')) - 1,
    0,
  ]);
  const parts = [
    editor.onDidCreateModel(follow),
    editor.onDidChangeModelLanguage(({ model }) => follow(model)),
    editor.onWillDisposeModel(drop),
    ...showSemanticTokens(monaco),
    languages.registerDocumentRangeSemanticTokensProvider(id, {
      getLegend: () => ({ tokenTypes, tokenModifiers: [] }),
      provideDocumentRangeSemanticTokens(model, { startLineNumber, endLineNumber }) {
        const document = followers.get(model)?.text.current().document;
        const start = { line: Math.max(0, startLineNumber - MARGIN_LINES), character: 0 };
        const end = { line: endLineNumber + MARGIN_LINES, character: 0 };
        const data = document ? encode(document, documentReader(document), codes, { start, end }) : [];
        return { data: Uint32Array.from(data) };
      },
    }),
  ];
  return {
    dispose() {
      for (const part of parts) part.dispose();
      for (const model of followers.keys()) drop(model);
    },
  };
}

/** They are off under every theme, and the setting is reached only through an editor. */
function showSemanticTokens({ editor }: Monaco): Disposable[] {
  // An editor is announced while it is still being made.
  const enable = (each: Editor): void =>
    queueMicrotask(() => each.updateOptions({ 'semanticHighlighting.enabled': true }));
  [...editor.getEditors(), ...editor.getDiffEditors()].forEach(enable);
  return [editor.onDidCreateEditor(enable), editor.onDidCreateDiffEditor(enable)];
}

/** Keeps the tokens and the markers of one model. */
class Follower {
  readonly text: FollowedText;
  private readonly monaco: Monaco;
  private readonly model: Model;
  private readonly listener: Disposable;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(monaco: Monaco, model: Model, open: (text: string) => TokenDocument) {
    this.monaco = monaco;
    this.model = model;
    const slice = (from: number, to: number): string => model.getValueInRange(this.rangeOf(from, to));
    this.text = new FollowedText({ length: () => model.getValueLength(), slice }, open);
    this.listener = model.onDidChangeContent(({ changes, isFlush, isEolChange }) => {
      if (isFlush || isEolChange) this.text.noteNewText();
      else
        for (const each of changes)
          this.text.noteChange(each.rangeOffset, each.rangeLength, each.text.length);
      this.markSoon();
    });
    this.markSoon();
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.listener.dispose();
    this.monaco.editor.setModelMarkers(this.model, 'lexwright', []);
  }

  private markSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const { editor, MarkerSeverity } = this.monaco;
      const faults = this.text.current().faults.slice(0, MOST_MARKERS);
      const markers = faults.map(({ from, to, message }) => ({
        ...this.rangeOf(from, to),
        severity: MarkerSeverity.Error,
        message,
      }));
      editor.setModelMarkers(this.model, 'lexwright', markers);
    }, MARKER_DELAY_MS);
  }

  private rangeOf(from: number, to: number): LineRange {
    const [start, end] = [this.model.getPositionAt(from), this.model.getPositionAt(to)];
    return {
      startLineNumber: start.lineNumber,
      startColumn: start.column,
      endLineNumber: end.lineNumber,
      endColumn: end.column,
    };
  }
}
