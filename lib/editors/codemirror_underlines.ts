/**
 * Our faults among CodeMirror's diagnostics. An editor has one list of those, which each tool
 * replaces whole, and all of its `linter`s share one delay. So we use no `linter`, and add our
 * faults to whatever list another tool sets.
 */

import {
  type Diagnostic,
  forEachDiagnostic,
  setDiagnostics,
  setDiagnosticsEffect,
} from "@codemirror/lint";
import { Annotation, EditorState, type Extension, type Transaction } from "@codemirror/state";
import { type EditorView, type PluginValue, ViewPlugin } from "@codemirror/view";
import type { Dialect } from "../dialects/dialects.ts";
import type { Source } from "./edited_text.ts";
import { FaultWatch } from "./fault_watch.ts";

const SOURCE = "pylight";

/** Marks a list that has our faults already. */
const isMerged = Annotation.define<boolean>();

/** An editor's text. */
export function sourceOf({ doc }: EditorState): Source {
  return { length: doc.length, read: () => doc.toString() };
}

function isOurs({ source }: Diagnostic): boolean {
  return source === SOURCE;
}

function isTheirs(diagnostic: Diagnostic): boolean {
  return !isOurs(diagnostic);
}

/** The diagnostics, at the places to which edits have moved them. */
function diagnosticsIn(state: EditorState): Diagnostic[] {
  const all: Diagnostic[] = [];
  forEachDiagnostic(state, (diagnostic, from, to) => all.push({ ...diagnostic, from, to }));
  return all;
}

function show(view: EditorView, ours: Diagnostic[]): void {
  const before = diagnosticsIn(view.state);
  if (ours.length === 0 && !before.some(isOurs)) return;
  const all = [...before.filter(isTheirs), ...ours];
  view.dispatch(setDiagnostics(view.state, all), { annotations: isMerged.of(true) });
}

/** Keeps our faults in a list that another tool sets, and drops those that an edit touches. */
const merging = EditorState.transactionExtender.of((transaction: Transaction) => {
  const { changes, effects, startState } = transaction;
  const given = effects.findLast((effect) => effect.is(setDiagnosticsEffect))?.value;
  if (transaction.annotation(isMerged) || given === undefined && changes.empty) return null;
  const before = diagnosticsIn(startState);
  const ours = before.filter(isOurs);
  const kept = ours.filter(({ from, to }) => !changes.touchesRange(from, to));
  if (given === undefined ? kept.length === ours.length : ours.length === 0) return null;
  const moved = (diagnostic: Diagnostic): Diagnostic => {
    const from = changes.mapPos(diagnostic.from, 1);
    return { ...diagnostic, from, to: Math.max(from, changes.mapPos(diagnostic.to, -1)) };
  };
  const theirs: readonly Diagnostic[] = given ??
    before.filter(({ from, to }) => changes.touchesRange(from, to) !== "cover").map(moved);
  return { effects: setDiagnosticsEffect.of([...theirs.filter(isTheirs), ...kept.map(moved)]) };
});

function watching(view: EditorView, dialect: Dialect): PluginValue {
  const watch = new FaultWatch({
    source: () => sourceOf(view.state),
    cursor: () => view.state.selection.main.head,
    show: (faults) =>
      show(
        view,
        faults.map(({ offset: from, endOffset: to, message }) => ({
          from,
          to,
          message,
          severity: "error",
          source: SOURCE,
        })),
      ),
  }, dialect);
  return {
    update({ docChanged, selectionSet }): void {
      if (docChanged) watch.textChanged();
      else if (selectionSet) watch.cursorMoved();
    },
    destroy(): void {
      watch.stop();
      // The editor is in the middle of an update now.
      queueMicrotask(() => show(view, []));
    },
  };
}

/** The extension that underlines faults. */
export function underlines(dialect: Dialect): Extension {
  return [merging, ViewPlugin.define((view) => watching(view, dialect))];
}
