/**
 * Python for Monaco. A line tokenizer gives the colours at once, and tells Monaco what is a string
 * or a comment. Semantic tokens correct the few that other lines decide.
 *
 * @module
 */

import { fieldsOf } from "../options.ts";
import type { Disposable, Editor, Model, MonacoLike } from "./monaco_api.ts";
import { ModelFollower } from "./monaco_model.ts";
import { provideNavigation } from "./monaco_navigation.ts";
import { lineTokenizer, tokenNamesFor } from "./monaco_tokens.ts";
import { type EditorOptions, type EditorSettings, settingsFrom } from "./options.ts";

export type { Disposable, EditorOptions, MonacoLike };

const PYTHON = "python";
const SEMANTIC = "semanticHighlighting.enabled";

/** Takes the place of Monaco's own tokenizer, which may be loading, until disposed of. */
function replaceTokenizer({ editor, languages }: MonacoLike, tokenizer: object): Disposable {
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
      // Monaco runs a factory when it first meets a language, and after that only if it is asked.
      editor.tokenize?.("", PYTHON);
    },
  };
}

/** Each `monaco.editor` whose setting for semantic tokens has been decided. */
const decided = new WeakSet<object>();

function refusesSemanticTokens(editor: Editor): boolean {
  const options = fieldsOf(editor.getRawOptions?.());
  return (options[SEMANTIC] ?? fieldsOf(options.semanticHighlighting).enabled) === false;
}

/**
 * The built-in themes leave semantic tokens off, and all editors share the one setting. So it is
 * turned on only once, when there is first an editor, and what the app says before or after holds.
 */
function showSemanticTokens({ editor }: MonacoLike): Disposable {
  const decide = (): void => {
    const all = [...editor.getEditors(), ...editor.getDiffEditors()];
    if (all.length === 0 || decided.has(editor)) return;
    decided.add(editor);
    if (all.some(refusesSemanticTokens)) return;
    for (const each of all) each.updateOptions({ [SEMANTIC]: true });
  };
  decide();
  // A new editor is announced before it is whole. A diff editor announces its two sides.
  return editor.onDidCreateEditor(() => queueMicrotask(decide));
}

function takeOver(monaco: MonacoLike, settings: EditorSettings): Disposable {
  const { editor, languages } = monaco;
  const listeners = new Set<() => void>();
  const context = {
    monaco,
    ...settings,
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
      getLegend: () => ({ tokenTypes: tokenNamesFor(settings.reading), tokenModifiers: [] }),
      provideDocumentSemanticTokens: (model: Model, lastResultId?: string | null) =>
        followers.get(model)?.semanticTokens(lastResultId) ?? { data: new Uint32Array() },
      releaseDocumentSemanticTokens: () => {},
      onDidChange(listener: () => void): Disposable {
        listeners.add(listener);
        return { dispose: () => void listeners.delete(listener) };
      },
    }),
    showSemanticTokens(monaco),
    ...provideNavigation(monaco, PYTHON, settings.reading.dialect),
  ];
  return {
    dispose(): void {
      for (const part of parts) part.dispose();
      [...followers.keys()].forEach(forget);
    },
  };
}

/** The one takeover of a `monaco`, and the settings of each call that still wants it. */
interface Shared {
  readonly users: Set<EditorSettings>;
  takeover?: Disposable;
  /** The takeover's settings, as JSON. */
  key?: string;
}

const shared = new WeakMap<object, Shared>();

/** Gives `monaco` the takeover that its latest user asks for, or none. */
function settle(monaco: MonacoLike, state: Shared): void {
  const settings = [...state.users].at(-1);
  const key = JSON.stringify(settings);
  if (key === state.key) return;
  state.takeover?.dispose();
  state.takeover = settings && takeOver(monaco, settings);
  state.key = key;
}

/**
 * Takes over the language "python" in every model, now and later. All calls for one `monaco` share
 * one takeover, with the options of the latest, which lasts until every result is disposed of.
 */
export default function monacoPylight(monaco: MonacoLike, options: EditorOptions = {}): Disposable {
  const settings = settingsFrom(options);
  const state = shared.get(monaco.editor) ?? { users: new Set() };
  shared.set(monaco.editor, state);
  state.users.add(settings);
  settle(monaco, state);
  return {
    dispose(): void {
      state.users.delete(settings);
      settle(monaco, state);
    },
  };
}
