/** Follows one Monaco model, for what its line tokenizer cannot know, and for its faults. */

import type { Revision } from "../live/classified_lines.ts";
import { type Edit, EditedText } from "./edited_text.ts";
import type { ContentChange, Disposable, Model, MonacoLike } from "./monaco_api.ts";
import { Corrections, type SemanticTokens } from "./monaco_corrections.ts";
import { sourceOf, Underlines } from "./monaco_underlines.ts";
import type { EditorSettings } from "./options.ts";

/** What a model's follower needs from outside. */
export interface Context extends EditorSettings {
  readonly monaco: MonacoLike;
  /** Has Monaco ask for semantic tokens now, and not after its own pause. */
  refresh(): void;
}

/** A model's own document. */
export class ModelFollower implements Disposable {
  readonly #model: Model;
  readonly #context: Context;
  readonly #text: EditedText;
  readonly #corrections: Corrections;
  readonly #underlines: Underlines | undefined;
  readonly #listener: Disposable;
  #version: number;

  constructor(model: Model, context: Context) {
    this.#model = model;
    this.#context = context;
    this.#text = new EditedText(sourceOf(model), context.reading);
    this.#corrections = new Corrections(context.reading);
    this.#version = model.getVersionId();
    this.#listener = model.onDidChangeContent((change) => this.#follow(change));
    if (context.diagnostics) {
      this.#underlines = new Underlines(context.monaco, model, context.reading.dialect);
    }
  }

  dispose(): void {
    this.#listener.dispose();
    this.#underlines?.dispose();
  }

  /** The model's semantic tokens, or what has changed in them since a result. */
  semanticTokens(lastResultId: string | null | undefined): SemanticTokens {
    return this.#corrections.tokensAfter(lastResultId, this.#text.lines?.store);
  }

  #follow({ changes, versionId, isFlush, isEolChange }: ContentChange): void {
    // If a listener before us edits the model, the text that we read is ahead of the events.
    if (versionId <= this.#version) return;
    const edits = changes.map((
      { rangeOffset: at, rangeLength, text },
    ): Edit => [at, at + rangeLength, text]);
    const source = sourceOf(this.#model);
    let lineCount = this.#text.lines?.store.count ?? 0;
    const revisions = isFlush || isEolChange
      ? void this.#text.reset(source)
      : this.#text.follow(edits, source);
    this.#version = revisions ? versionId : this.#model.getVersionId();
    if (revisions === undefined) this.#corrections.noteChange();
    for (const { redone } of revisions ?? []) {
      this.#corrections.noteChange(redone, lineCount += redone.added - redone.removed);
    }
    if (revisions?.length !== 1 || this.#altersCorrections(revisions[0])) this.#context.refresh();
    this.#underlines?.follow(revisions && edits);
  }

  #altersCorrections({ changed: { line, removed, added } }: Revision): boolean {
    return removed !== 1 || added !== 1 || this.#corrections.touches(this.#text.lines!.store, line);
  }
}
