/** Paints the lines of one dialect as they come. */

import type { Draft } from "../../classify/draft.ts";
import type { LineClassifier } from "../../classify/line_classifier.ts";
import { classifierFor, type Dialect, readingWith } from "../../dialects/reading.ts";
import { LineStream, type Occasion } from "../../live/line_stream.ts";
import { type AnsiRenderer, ansiRenderer } from "../../render/ansi.ts";
import type { HighlightOptions } from "../../render/formats.ts";
import type { Output } from "../../render/writer.ts";
import { DIALECT_LOADERS } from "../loading.ts";

/** What has read some lines, and what writes those of them that are ready. */
interface Painting<Classifier> {
  readonly classifier: Classifier;
  paint(): Output;
}

/** It remembers what its earlier lines left open. */
export class Painter {
  readonly dialect: Dialect;
  readonly #options: HighlightOptions;
  readonly #render: AnsiRenderer;
  readonly #stream: LineStream;

  constructor({ colors, theme, semantic, doctests }: HighlightOptions, dialect: Dialect) {
    this.dialect = dialect;
    this.#options = { colors, theme, semantic, doctests, dialect };
    this.#render = ansiRenderer(this.#options);
    this.#stream = new LineStream(semantic === true);
  }

  get heldLength(): number {
    return this.#stream.held.length;
  }

  /** Reads text as `LineStream` does. `wrap` may put another classifier around the dialect's. */
  async read<Classifier extends LineClassifier>(
    text: string,
    shown: number,
    occasion: Occasion,
    wrap: (own: LineClassifier, draft: Draft) => Classifier = (own) => own as Classifier,
  ): Promise<Painting<Classifier>> {
    // A doctest may come in later source, and what reads it must have seen the string start.
    const grammars = await DIALECT_LOADERS[this.dialect === "diff" ? "diff" : "auto"](
      this.#stream.held + text,
    );
    const reading = readingWith(grammars, this.#options, true);
    const { classifier, classified, unshown } = this.#stream.read(
      text,
      shown,
      occasion,
      (draft, module) => wrap(classifierFor(reading, draft, { module }), draft),
    );
    return { classifier, paint: () => this.#render(classified, unshown) };
  }
}
