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
import {
  type ChangeDesc,
  EditorState,
  type Extension,
  StateEffect,
  StateField,
  type Transaction,
} from "@codemirror/state";
import { type EditorView, type PluginValue, ViewPlugin } from "@codemirror/view";
import type { Dialect } from "../dialects/reading.ts";
import type { Source } from "./edited_text.ts";
import { FaultWatch } from "./fault_watch.ts";

const SOURCE = "pylight";

/** Brings a new list of our faults. */
const setFaults = StateEffect.define<readonly Diagnostic[]>();

/** An editor's text. */
export function sourceOf({ doc }: Pick<EditorState, "doc">): Source {
  return { length: doc.length, read: () => doc.toString() };
}

function isOurs({ source }: Diagnostic): boolean {
  return source === SOURCE;
}

function isTheirs(diagnostic: Diagnostic): boolean {
  return !isOurs(diagnostic);
}

function listSetBy({ effects }: Transaction): readonly Diagnostic[] | undefined {
  return effects.findLast((effect) => effect.is(setDiagnosticsEffect))?.value;
}

/** The diagnostics where an edit leaves them. Ours go if it touches them, others if it covers them. */
function afterEdit(diagnostics: readonly Diagnostic[], changes: ChangeDesc): readonly Diagnostic[] {
  if (changes.empty) return diagnostics;
  return diagnostics.flatMap((diagnostic) => {
    const touch = changes.touchesRange(diagnostic.from, diagnostic.to);
    if (isOurs(diagnostic) ? touch : touch === "cover") return [];
    const from = changes.mapPos(diagnostic.from, 1);
    return { ...diagnostic, from, to: Math.max(from, changes.mapPos(diagnostic.to, -1)) };
  });
}

/** The whole list. The editor's own copy will not do, since a `markerFilter` takes from it. */
const listed = StateField.define<readonly Diagnostic[]>({
  create(state): Diagnostic[] {
    const all: Diagnostic[] = [];
    forEachDiagnostic(state, (diagnostic, from, to) => all.push({ ...diagnostic, from, to }));
    return all;
  },
  update: (all, transaction) => listSetBy(transaction) ?? afterEdit(all, transaction.changes),
});

/** Sets the list again whenever our part of it changes, or another tool's list would replace it. */
const merging = EditorState.transactionExtender.of((transaction: Transaction) => {
  const { changes, effects, startState } = transaction;
  const before = startState.field(listed);
  const kept = afterEdit(before, changes);
  const given = listSetBy(transaction);
  const theirs = (given ?? kept).filter(isTheirs);
  // Only a transaction with effects can remove this extension, and asking makes its new state.
  if (effects.length > 0 && transaction.state.field(listed, false) === undefined) {
    return before.length === 0 ? null : setDiagnostics(transaction.state, theirs);
  }
  const found = effects.findLast((effect) => effect.is(setFaults))?.value;
  const ours: readonly Diagnostic[] = found ?? kept.filter(isOurs);
  const isStale = ours.length !== before.filter(isOurs).length ||
    ours.length > 0 && (found ?? given);
  return isStale ? { effects: setDiagnosticsEffect.of([...theirs, ...ours]) } : null;
});

/**
 * What shows diagnostics. `setDiagnostics` would append it when it is needed, but a reconfiguration
 * drops whatever was appended.
 */
const display: Extension = [setDiagnostics(EditorState.create(), []).effects!].flat()
  .filter((effect) => effect.is(StateEffect.appendConfig)).map(({ value }) => value);

function show(view: EditorView, ours: Diagnostic[]): void {
  if (ours.length > 0 || view.state.field(listed).some(isOurs)) {
    view.dispatch({ effects: setFaults.of(ours) });
  }
}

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
    destroy: () => watch.stop(),
  };
}

/** The extension that underlines faults. */
export function underlines(dialect: Dialect): Extension {
  return [display, listed, merging, ViewPlugin.define((view) => watching(view, dialect))];
}
