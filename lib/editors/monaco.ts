/**
 * Python for Monaco. A line tokenizer gives the colours at once, and tells Monaco what is a string
 * or a comment. Semantic tokens correct the few that other lines decide.
 *
 * @module
 */

import type { Disposable, Editor, Model, MonacoLike } from "./monaco_api.ts";
import { ModelFollower } from "./monaco_model.ts";
import { lineTokenizer, TOKEN_NAMES } from "./monaco_tokens.ts";
import { type EditorOptions, settingsFrom } from "./options.ts";

export type { Disposable, EditorOptions, MonacoLike };

const PYTHON = "python";
const SEMANTIC = "semanticHighlighting.enabled";

/** Takes the place of Monaco's own tokenizer, which may be loading, until disposed of. */
function replaceTokenizer({ languages }: MonacoLike, tokenizer: object): Disposable {
  const stock = languages.getLanguages().find(({ id }) => id === PYTHON);
  if (stock === undefined) languages.register({ id: PYTHON });
  const factory = languages.registerTokensProviderFactory(PYTHON, { create: () => tokenizer });
  const provider = languages.setTokensProvider(PYTHON, tokenizer);
  return {
    dispose(): void {
      provider.dispose();
      factory.dispose();
      const load = stock?.loader;
      if (load === undefined) return;
      languages.registerTokensProviderFactory(PYTHON, {
        create: async () => (await load()).language,
      });
    },
  };
}

/** The built-in themes leave semantic tokens off. An app that has said no is obeyed. */
function showSemanticTokens({ editor }: MonacoLike): Disposable[] {
  const turnOn = (each: Editor): void => {
    const options = each.getRawOptions?.() as Record<string, unknown> | undefined;
    if (options?.[SEMANTIC] !== false) each.updateOptions({ [SEMANTIC]: true });
  };
  // A new editor is announced before it is whole.
  const turnOnSoon = (each: Editor): void => queueMicrotask(() => turnOn(each));
  [...editor.getEditors(), ...editor.getDiffEditors()].forEach(turnOn);
  return [editor.onDidCreateEditor(turnOnSoon), editor.onDidCreateDiffEditor(turnOnSoon)];
}

/** Takes over the language "python" in every model, now and later, until the result is disposed of. */
export default function monacoPylight(monaco: MonacoLike, options: EditorOptions = {}): Disposable {
  const { editor, languages } = monaco;
  const listeners = new Set<() => void>();
  const context = {
    monaco,
    ...settingsFrom(options),
    refresh: () => listeners.forEach((tell) => tell()),
  };
  const followers = new Map<Model, ModelFollower>();
  const forget = (model: Model): void => {
    followers.get(model)?.dispose();
    followers.delete(model);
  };
  const follow = (model: Model): void => {
    forget(model);
    if (model.getLanguageId() === PYTHON) followers.set(model, new ModelFollower(model, context));
  };
  editor.getModels().forEach(follow);
  const parts = [
    replaceTokenizer(monaco, lineTokenizer(context.reading)),
    editor.onDidCreateModel(follow),
    editor.onDidChangeModelLanguage(({ model }) => follow(model)),
    editor.onWillDisposeModel(forget),
    languages.registerDocumentSemanticTokensProvider(PYTHON, {
      getLegend: () => ({ tokenTypes: TOKEN_NAMES, tokenModifiers: [] }),
      provideDocumentSemanticTokens: (model: Model) => ({
        data: followers.get(model)?.semanticTokens() ?? new Uint32Array(),
      }),
      releaseDocumentSemanticTokens: () => {},
      onDidChange(listener: () => void): Disposable {
        listeners.add(listener);
        return { dispose: () => void listeners.delete(listener) };
      },
    }),
    ...showSemanticTokens(monaco),
  ];
  return {
    dispose(): void {
      for (const part of parts.splice(0)) part.dispose();
      [...followers.keys()].forEach(forget);
    },
  };
}
