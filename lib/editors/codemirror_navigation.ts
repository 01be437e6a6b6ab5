/** Go to definition, by F12 and Mod-click, and marks on the variable at the cursor. */

import { type Extension, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap } from "@codemirror/view";
import type { Dialect } from "../dialects/reading.ts";
import { sourceOf } from "./codemirror_underlines.ts";
import { Navigation } from "./navigation.ts";

const OCCURRENCE = Decoration.mark({ class: "cm-pylight-occurrence" });

const THEME = EditorView.baseTheme({ ".cm-pylight-occurrence": { backgroundColor: "#8884" } });

/** CodeMirror's "Mod" is Command on Apple's systems, and Control elsewhere. */
function isModClick(event: MouseEvent): boolean {
  const hasMod = /Mac|iP/.test(navigator.platform) ? event.metaKey : event.ctrlKey;
  return event.button === 0 && hasMod && !event.shiftKey && !event.altKey;
}

/** The extension. */
export function navigation(dialect: Dialect): Extension {
  const known = StateField.define<Navigation>({
    create: (state) => new Navigation(sourceOf(state), dialect),
    update: (old, { docChanged, newDoc }) =>
      docChanged ? new Navigation(sourceOf({ doc: newDoc }), dialect) : old,
  });

  // Typing clears the marks and does not bring them back, so it never waits for a parse.
  const marks = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(old, { docChanged, selection, startState }): DecorationSet {
      if (docChanged || selection?.main.empty === false) return Decoration.none;
      if (selection === undefined) return old;
      const found = startState.field(known, false)?.occurrencesAt(selection.main.head) ?? [];
      return Decoration.set(found.map(({ start, end }) => OCCURRENCE.range(start, end)));
    },
    provide: (field) => EditorView.decorations.from(field),
  });

  /** Returns whether there is a definition to go to. */
  const jump = (view: EditorView, offset: number | null): boolean => {
    const anchor = offset === null
      ? undefined
      : view.state.field(known).definitionAt(offset)?.start;
    if (anchor === undefined) return false;
    view.dispatch({ selection: { anchor }, scrollIntoView: true, userEvent: "select.definition" });
    view.focus();
    return true;
  };

  return [
    known,
    marks,
    THEME,
    keymap.of([{ key: "F12", run: (view) => jump(view, view.state.selection.main.head) }]),
    EditorView.domEventHandlers({
      mousedown: (event, view) => isModClick(event) && jump(view, view.posAtCoords(event)),
    }),
  ];
}
