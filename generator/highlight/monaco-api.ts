// The part of Monaco's API that is used. It is handed in, so that it may come from a bundle, a loader or a wrapper.

export interface Disposable {
  dispose(): void;
}

export interface LineRange {
  startLineNumber: number;
  startColumn: number;
  endLineNumber: number;
  endColumn: number;
}

export interface Model {
  getLanguageId(): string;
  getValueLength(): number;
  getValueInRange(range: LineRange): string;
  getPositionAt(offset: number): { lineNumber: number; column: number };
  onDidChangeContent(
    listener: (event: {
      changes: readonly { rangeOffset: number; rangeLength: number; text: string }[];
      isFlush: boolean;
      isEolChange: boolean;
    }) => void,
  ): Disposable;
}

export interface Editor {
  updateOptions(options: object): void;
}

export interface Monaco {
  MarkerSeverity: { Error: number };
  editor: {
    getModels(): readonly Model[];
    onDidCreateModel(listener: (model: Model) => void): Disposable;
    onDidChangeModelLanguage(listener: (event: { model: Model }) => void): Disposable;
    onWillDisposeModel(listener: (model: Model) => void): Disposable;
    setModelMarkers(
      model: Model,
      owner: string,
      markers: (LineRange & { severity: number; message: string })[],
    ): void;
    getEditors(): readonly Editor[];
    getDiffEditors(): readonly Editor[];
    onDidCreateEditor(listener: (editor: Editor) => void): Disposable;
    onDidCreateDiffEditor(listener: (editor: Editor) => void): Disposable;
  };
  languages: {
    getLanguages(): { id: string }[];
    register(language: { id: string }): void;
    registerDocumentRangeSemanticTokensProvider(
      language: string,
      provider: {
        getLegend(): { tokenTypes: string[]; tokenModifiers: string[] };
        provideDocumentRangeSemanticTokens(model: Model, range: LineRange): { data: Uint32Array };
      },
    ): Disposable;
  };
}
