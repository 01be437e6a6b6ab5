/** Follows one Monaco model, for what its line tokenizer cannot know, and for its faults. */

import type { Reading } from "../dialects/dialects.ts";
import type { LineChange } from "../live/classified_lines.ts";
import { loneLine, settledLine } from "../live/line_reading.ts";
import type { Line } from "../live/pass.ts";
import { type Edit, EditedText } from "./edited_text.ts";
import type { ContentChange, Disposable, Model, MonacoLike } from "./monaco_api.ts";
import { type LineTokens, perLine, tokensOf } from "./line_tokens.ts";
import { tokenNamesFor } from "./monaco_tokens.ts";
import { sourceOf, Underlines } from "./monaco_underlines.ts";
import type { EditorSettings } from "./options.ts";

/** What a model's follower needs from outside. */
export interface Context extends EditorSettings {
  readonly monaco: MonacoLike;
  /** Has Monaco ask for semantic tokens now, and not after its own pause. */
  refresh(): void;
}

/** Only its `match` makes this a clause, and the line tokenizer misses one of several lines. */
const DOUBTFUL_CASE = /\bcase\s*[([]/;

const NO_TOKENS: LineTokens = [];

/** The tokens of a line that other lines have a say in, where the line tokenizer gives others. */
function correctionsOf(line: Line, reading: Reading, names: readonly string[]): LineTokens {
  const guesses = tokensOf(loneLine(line.text, reading, line.checkpoint.state)[0]);
  const isDoubtful = DOUBTFUL_CASE.test(line.text);
  let guess = 0;
  return tokensOf(settledLine(line)).filter(([start, end, role]) => {
    while (guesses[guess][1] <= start) guess++;
    return isDoubtful || guesses[guess][1] < end ||
      names[guesses[guess][2]] !== names[role];
  });
}

/** A model's own document. */
export class ModelFollower implements Disposable {
  readonly #model: Model;
  readonly #context: Context;
  readonly #text: EditedText;
  readonly #underlines: Underlines | undefined;
  readonly #listener: Disposable;
  readonly #correctionsOf: (line: Line) => LineTokens;
  #version: number;
  /** The lines that had corrections when Monaco last asked. */
  #corrected = new Set<number>();

  constructor(model: Model, context: Context) {
    this.#model = model;
    this.#context = context;
    this.#text = new EditedText(sourceOf(model), context.reading);
    const names = tokenNamesFor(context.reading);
    this.#correctionsOf = perLine((line) => correctionsOf(line, context.reading, names));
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

  /** Every correction, in the form of semantic tokens: five numbers each, from the one before. */
  semanticTokens(): Uint32Array {
    const data: number[] = [];
    const count = this.#text.lines?.store.count ?? 0;
    this.#corrected = new Set();
    for (let line = 0, lastLine = 0; line < count; line++) {
      let lastStart = 0;
      for (const [start, end, role] of this.#correctionsAt(line)) {
        data.push(line - lastLine, start - lastStart, end - start, role, 0);
        [lastLine, lastStart] = [line, start];
        this.#corrected.add(line);
      }
    }
    return Uint32Array.from(data);
  }

  #correctionsAt(at: number): LineTokens {
    const { store } = this.#text.lines!;
    const line = store.get(at);
    const standsAlone = line.resolved.length === 0 && !line.continuesReview &&
      !DOUBTFUL_CASE.test(line.text) &&
      !(at + 1 < store.count && store.get(at + 1).continuesReview);
    return standsAlone ? NO_TOKENS : this.#correctionsOf(line);
  }

  #follow({ changes, versionId, isFlush, isEolChange }: ContentChange): void {
    // If a listener before us edits the model, the text that we read is ahead of the events.
    if (versionId <= this.#version) return;
    const edits = changes.map((
      { rangeOffset: at, rangeLength, text },
    ): Edit => [at, at + rangeLength, text]);
    const source = sourceOf(this.#model);
    const changed = isFlush || isEolChange
      ? void this.#text.reset(source)
      : this.#text.follow(edits, source);
    this.#version = changed ? versionId : this.#model.getVersionId();
    if (changed?.length !== 1 || this.#altersCorrections(changed[0])) this.#context.refresh();
    this.#underlines?.follow(changed && edits);
  }

  #altersCorrections({ line, removed, added }: LineChange): boolean {
    return removed !== 1 || added !== 1 || this.#corrected.has(line) ||
      this.#correctionsAt(line).length > 0;
  }
}
