/** Paints the lines of one dialect as they come. */

import type { Draft } from "../../classify/draft.ts";
import type { LineClassifier } from "../../classify/line_classifier.ts";
import { readingFrom } from "../../dialects/dialects.ts";
import { classifierFor, type Dialect, type Reading } from "../../dialects/reading.ts";
import { LineStream, type Occasion } from "../../live/line_stream.ts";
import { type AnsiRenderer, ansiRenderer } from "../../render/ansi.ts";
import type { HighlightOptions } from "../../render/formats.ts";
import { textBetween, utf8Length } from "../../source/utf8.ts";
import { splitAtLf } from "./lines.ts";

/** A text that has been read. Places in it count characters, and those in held lines are negative. */
interface Painting<Classifier> {
  readonly classifier: Classifier;
  /** The place up to which it can be shown. */
  readonly ready: number;
  /** Its painted lines, from a place up to that one. */
  linesFrom(start: number): string[];
}

/** It remembers what its earlier lines left open. */
export class Painter {
  readonly reading: Reading;
  readonly #render: AnsiRenderer;
  readonly #stream: LineStream;

  constructor({ colors, theme, semantic, doctests }: HighlightOptions, dialect: Dialect) {
    this.reading = readingFrom({ semantic, doctests, dialect }, true);
    this.#render = ansiRenderer({ colors, theme, semantic });
    this.#stream = new LineStream(semantic === true);
  }

  get heldLength(): number {
    return this.#stream.held.length;
  }

  /** Reads text as `LineStream` does. `wrap` may put another classifier around the dialect's. */
  read<Classifier extends LineClassifier>(
    text: string,
    occasion: Occasion,
    wrap: (own: LineClassifier, draft: Draft) => Classifier = (own) => own as Classifier,
  ): Painting<Classifier> {
    const { heldLength } = this;
    const { classifier, classified, ready: end } = this.#stream.read(
      text,
      occasion,
      (draft, module) => wrap(classifierFor(this.reading, draft, { module }), draft),
    );
    const { source } = classified;
    return {
      classifier,
      ready: text.length - textBetween(source, end, source.byteLength).length,
      linesFrom: (place) => {
        const start = Math.min(utf8Length(source.text, 0, heldLength + place), end);
        return splitAtLf(this.#render(classified, { start, end }).join(""));
      },
    };
  }
}
