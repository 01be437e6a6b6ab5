/** Classifies a text that arrives a little at a time, and that need not fit in memory. */

import type { Classified } from "../classify/classified.ts";
import { Draft } from "../classify/draft.ts";
import type { LineClassifier, State } from "../classify/line_classifier.ts";
import { handOn } from "../scopes/counts.ts";
import { Scope } from "../scopes/scope.ts";
import { SpanList } from "../classify/span_list.ts";
import { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import { textBetween } from "../source/utf8.ts";

/** An unfinished statement is read again with the lines that follow it, up to this length. */
const MAX_REREAD_LENGTH = 64 * 1024;

/** Why text is being read: for want of room, because no more is coming for now, or for good. */
export type Occasion = "full" | "pause" | "end";

/** What a reading gives. It lasts until the next. */
export interface Showing<Classifier> {
  readonly classifier: Classifier;
  readonly classified: Classified;
  /** The cursor up to which it can be shown. */
  readonly ready: number;
}

/** The last start of a line at which no statement or hunk was under way. */
interface Rest {
  readonly cursor: number;
  readonly span: number;
  readonly state: State;
}

/** What is unfinished is shown at a pause, unless it is a hunk. */
export class LineStream {
  readonly #semantic: boolean;
  readonly #module = new Scope();
  readonly #spans = new SpanList();
  /** The lines of an unfinished statement, and the state before them. */
  #held = "";
  #state: State | undefined;

  constructor(semantic: boolean) {
    this.#semantic = semantic;
  }

  /** The lines that will be read again. */
  get held(): string {
    return this.#held;
  }

  /** Classifies the held lines and the next text. A last line with no LF must be given again. */
  read<Classifier extends LineClassifier>(
    text: string,
    occasion: Occasion,
    classifierFor: (draft: Draft, module: Scope) => Classifier,
  ): Showing<Classifier> {
    const source = new Reader(this.#held + text);
    this.#spans.truncate(0);
    const draft = new Draft(source, this.#spans, this.#semantic);
    const classifier = classifierFor(draft, this.#module);
    const finished = this.#classify(draft, classifier, occasion);
    const showsAll = occasion === "pause" && !classifier.readsAhead;
    const lastLine = source.bytes.lastIndexOf(Ascii.LineFeed, source.byteLength) + 1;
    this.#held = textBetween(source, finished, Math.max(lastLine, finished));
    return { classifier, classified: draft, ready: showsAll ? source.byteLength : finished };
  }

  /** Returns the cursor from which the text is unfinished. */
  #classify(draft: Draft, classifier: LineClassifier, occasion: Occasion): number {
    const { source, spans } = draft;
    if (this.#state !== undefined) classifier.restore(this.#state);
    if (occasion === "end") {
      draft.classifyAll(classifier);
      this.#state = classifier.save();
      return source.byteLength;
    }
    let rest: Rest = { cursor: 0, span: 0, state: classifier.save() };
    draft.classifyWhile(classifier, () => {
      const cursor = source.saveCursor();
      const isTooLong = cursor - rest.cursor > MAX_REREAD_LENGTH && !classifier.readsAhead;
      const isLineStart = source.bytes[cursor - 1] === Ascii.LineFeed;
      if (isLineStart && (classifier.atLogicalLineStart || isTooLong)) {
        rest = { cursor, span: spans.count, state: classifier.save() };
      }
      return !source.atEnd;
    });
    handOn(this.#module, draft.mentions.filter(({ span }) => span >= rest.span));
    this.#state = rest.state;
    return rest.cursor;
  }
}
