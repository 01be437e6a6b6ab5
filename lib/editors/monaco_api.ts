/** The part of Monaco's API that pylight uses. Nothing of Monaco's is imported. */

/** Something that can be undone. */
export interface Disposable {
  /** Undoes it. */
  dispose(): void;
}

/**
 * A change to a model's text.
 *
 * @internal
 */
export interface ContentChange {
  /** In the order in which to apply them. */
  readonly changes: readonly { rangeOffset: number; rangeLength: number; text: string }[];
  readonly versionId: number;
  /** Whether the whole text was replaced. */
  readonly isFlush: boolean;
  readonly isEolChange: boolean;
}

/**
 * A place in a text. Both numbers count from 1.
 *
 * @internal
 */
export interface Position {
  readonly lineNumber: number;
  readonly column: number;
}

/**
 * A text model.
 *
 * @internal
 */
export interface Model {
  readonly uri: object;
  getLanguageId(): string;
  getValue(): string;
  getValueLength(): number;
  getVersionId(): number;
  getPositionAt(offset: number): Position;
  getOffsetAt(position: Position): number;
  onDidChangeContent(listener: (change: ContentChange) => void): Disposable;
}

/**
 * An editor, or a diff editor.
 *
 * @internal
 */
export interface Editor {
  updateOptions(options: object): void;
  getRawOptions?(): object;
  getModel?(): unknown;
  getPosition?(): Position | null;
  hasTextFocus?(): boolean;
  onDidChangeCursorPosition?(listener: () => void): Disposable;
  onDidFocusEditorText?(listener: () => void): Disposable;
}

/** The `monaco` namespace, as "monaco-editor" exports it or a loader gives it. */
export interface MonacoLike {
  /** Its models and editors. */
  editor: {
    getModels(): readonly Model[];
    getEditors(): readonly Editor[];
    getDiffEditors(): readonly Editor[];
    onDidCreateModel(listener: (model: Model) => void): Disposable;
    onWillDisposeModel(listener: (model: Model) => void): Disposable;
    onDidChangeModelLanguage(listener: (event: { model: Model }) => void): Disposable;
    onDidCreateEditor(listener: (editor: Editor) => void): Disposable;
    onDidCreateDiffEditor?(listener: (editor: Editor) => void): Disposable;
    setModelMarkers(model: Model, owner: string, markers: object[]): void;
    tokenize?(text: string, language: string): unknown;
  };
  /** Its languages. */
  languages: {
    getLanguages(): readonly { id: string; loader?: () => Promise<{ language: object }> }[];
    register(language: { id: string }): void;
    setTokensProvider(id: string, provider: object): Disposable;
    registerTokensProviderFactory(id: string, factory: object): Disposable;
    registerDocumentSemanticTokensProvider(id: string, provider: object): Disposable;
    registerDefinitionProvider(id: string, provider: object): Disposable;
    registerDocumentHighlightProvider(id: string, provider: object): Disposable;
  };
  /** The severities of markers. */
  MarkerSeverity: { Error: number };
}
