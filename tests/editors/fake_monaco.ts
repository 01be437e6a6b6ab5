/** As much of Monaco as the entry uses. tests/sites/ has the real one. */

const disposable = (dispose) => ({ dispose });

function event() {
  const listeners = new Set();
  const listen = (
    listener,
  ) => (listeners.add(listener), disposable(() => listeners.delete(listener)));
  return Object.assign(listen, { fire: (value) => [...listeners].forEach((tell) => tell(value)) });
}

function fakeModel(text) {
  const changed = event();
  let versionId = 1;
  const lineStarts = () => [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  return {
    uri: {},
    markers: [],
    getLanguageId: () => "python",
    getValue: () => text,
    getValueLength: () => text.length,
    getVersionId: () => versionId,
    getOffsetAt: ({ lineNumber, column }) => lineStarts()[lineNumber - 1] + column - 1,
    getPositionAt(offset) {
      const line = lineStarts().findLastIndex((start) => start <= offset);
      return { lineNumber: line + 1, column: offset - lineStarts()[line] + 1 };
    },
    onDidChangeContent: changed,
    edit(rangeOffset, rangeLength, added, isFlush = false) {
      text = text.slice(0, rangeOffset) + added + text.slice(rangeOffset + rangeLength);
      const changes = [{ rangeOffset, rangeLength, text: added }];
      changed.fire({ changes, versionId: ++versionId, isFlush });
    },
  };
}

export function fakeMonaco() {
  const [models, editors, tokenizers, providers] = [[], [], [], []];
  const listed = (list) => (_id, item) => (
    list.push(item), disposable(() => list.splice(list.indexOf(item), 1))
  );
  let focused;
  const monaco = {
    tokenizers,
    providers,
    definitionProviders: [],
    highlightProviders: [],
    /** All editors share this setting, as they do in Monaco. */
    showsSemanticTokens: undefined,
    MarkerSeverity: { Error: 8 },
    languages: {
      getLanguages: () => [],
      register() {},
      setTokensProvider: listed(tokenizers),
      registerTokensProviderFactory: listed([]),
      registerDocumentSemanticTokensProvider: listed(providers),
      registerDefinitionProvider: (...given) => listed(monaco.definitionProviders)(...given),
      registerDocumentHighlightProvider: (...given) => listed(monaco.highlightProviders)(...given),
    },
    editor: {
      getModels: () => models,
      getEditors: () => editors,
      getDiffEditors: () => [],
      onDidCreateModel: event(),
      onWillDisposeModel: event(),
      onDidChangeModelLanguage: event(),
      onDidCreateEditor: event(),
      onDidCreateDiffEditor: event(),
      setModelMarkers: (model, _owner, markers) => model.markers = markers,
    },
    /** Opens a text in a new model, or a model in another editor. */
    open(text, given = {}) {
      const [model, options] = [typeof text === "string" ? fakeModel(text) : text, {}];
      let cursor = 0;
      const editor = {
        getModel: () => model,
        getRawOptions: () => options,
        getPosition: () => model.getPositionAt(cursor),
        onDidChangeCursorPosition: event(),
        onDidFocusEditorText: event(),
        hasTextFocus: () => focused === editor,
        focus: () => editor.onDidFocusEditorText.fire(focused = editor),
        moveTo: (offset) => editor.onDidChangeCursorPosition.fire(cursor = offset),
        updateOptions(more) {
          Object.assign(options, more);
          monaco.showsSemanticTokens = more["semanticHighlighting.enabled"] ??
            monaco.showsSemanticTokens;
        },
      };
      editor.updateOptions(given);
      editors.push(editor);
      if (model !== text) monaco.editor.onDidCreateModel.fire(models[models.push(model) - 1]);
      monaco.editor.onDidCreateEditor.fire(editor);
      return editor;
    },
  };
  return monaco;
}

/** The name of the token at each offset of a model: the line tokenizer's, under the semantic ones. */
export function tokenNamesIn({ tokenizers: [tokenizer], providers: [provider] }, model) {
  let state = tokenizer.getInitialState();
  const lines = model.getValue().split("\n").map((line) => {
    const { tokens, endState } = tokenizer.tokenize(line, state.clone());
    const names = Array(line.length + 1).fill("");
    for (const { startIndex, scopes } of tokens) names.fill(scopes, startIndex, line.length);
    state = endState;
    return names;
  });
  const { data } = provider.provideDocumentSemanticTokens(model);
  for (let at = 0, line = 0, start = 0; at < data.length; at += 5) {
    line += data[at];
    start = (data[at] === 0 ? start : 0) + data[at + 1];
    lines[line].fill(provider.getLegend().tokenTypes[data[at + 3]], start, start + data[at + 2]);
  }
  return lines.flat().map((name) => name.replace(/\.python$/, ""));
}
