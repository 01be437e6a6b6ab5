/** One Monaco model's faults, as its markers. */

import type { Diagnostic } from "../parse/finding.ts";
import type { Dialect } from "../dialects/reading.ts";
import type { Edit, Source } from "./edited_text.ts";
import { FaultWatch } from "./fault_watch.ts";
import type { Disposable, Editor, Model, MonacoLike } from "./monaco_api.ts";

const OWNER = "pylight";

type Underline = Pick<Diagnostic, "offset" | "endOffset" | "message">;

/** A model's text. */
export function sourceOf(model: Model): Source {
  return { length: model.getValueLength(), read: () => model.getValue() };
}

/** Monaco's range for two offsets. */
export function rangeIn(model: Model, offset: number, endOffset: number): object {
  const [start, end] = [model.getPositionAt(offset), model.getPositionAt(endOffset)];
  return {
    startLineNumber: start.lineNumber,
    startColumn: start.column,
    endLineNumber: end.lineNumber,
    endColumn: end.column,
  };
}

/** The underlines that an edit does not touch, where it leaves them. */
function afterEdit(underlines: Underline[], [start, end, text]: Edit): Underline[] {
  const growth = text.length - (end - start);
  return underlines.flatMap((underline) => {
    const { offset, endOffset, message } = underline;
    if (endOffset < start) return underline;
    return offset > end ? { offset: offset + growth, endOffset: endOffset + growth, message } : [];
  });
}

/** Keeps a model's markers. */
export class Underlines implements Disposable {
  readonly #monaco: MonacoLike;
  readonly #model: Model;
  readonly #watch: FaultWatch;
  #shown: Underline[] = [];
  /** Of the model's editors, the one that last had the focus. */
  #active: Editor | undefined;
  #listeners: (Disposable | undefined)[] = [];

  constructor(monaco: MonacoLike, model: Model, dialect: Dialect) {
    this.#monaco = monaco;
    this.#model = model;
    this.#watch = new FaultWatch({
      source: () => sourceOf(model),
      cursor: () => this.#followCursor(),
      show: (faults) => this.#show(faults),
    }, dialect);
  }

  /** Takes the edits that the model has had, or undefined if its whole text is new. */
  follow(edits: readonly Edit[] | undefined): void {
    const kept = edits?.reduce(afterEdit, this.#shown) ?? [];
    // Monaco moves the markers itself.
    if (kept.length === this.#shown.length) this.#shown = kept;
    else this.#show(kept);
    this.#findEditors();
    this.#watch.textChanged();
  }

  dispose(): void {
    this.#watch.stop();
    this.#stopListening();
    this.#show([]);
  }

  /** Returns the model's editors, and notes which is active. */
  #findEditors(): Editor[] {
    const editors = this.#monaco.editor.getEditors().filter((each) =>
      each.getModel?.() === this.#model
    );
    this.#active = editors.find((each) => each.hasTextFocus?.()) ??
      editors.find((each) => each === this.#active) ?? editors[0];
    return editors;
  }

  /** Returns the offset of the active editor's cursor, and listens for it or the focus to move. */
  #followCursor(): number {
    const moved = (): void => this.#watch.cursorMoved();
    this.#stopListening();
    this.#listeners = this.#findEditors().flatMap((each) => [
      each.onDidChangeCursorPosition?.(moved),
      each.onDidFocusEditorText?.(moved),
    ]);
    const position = this.#active?.getPosition?.();
    return position ? this.#model.getOffsetAt(position) : 0;
  }

  #stopListening(): void {
    for (const listener of this.#listeners) listener?.dispose();
  }

  #show(underlines: Underline[]): void {
    const { editor, MarkerSeverity } = this.#monaco;
    const markers = underlines.map(({ offset, endOffset, message }) => ({
      ...rangeIn(this.#model, offset, endOffset),
      message,
      severity: MarkerSeverity.Error,
      source: OWNER,
    }));
    this.#shown = underlines;
    editor.setModelMarkers(this.#model, OWNER, markers);
  }
}
