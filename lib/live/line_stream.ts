/** Classifies a text that arrives a few lines at a time, and that need not fit in memory. */

import { Draft } from "../classify/draft.ts";
import type { Classified } from "../classify/classified.ts";
import type { LineClassifier, State } from "../classify/line_classifier.ts";
import { Scope } from "../classify/names/scope.ts";
import { SpanList } from "../classify/span_list.ts";
import { classifierFor, type Reading } from "../dialects/dialects.ts";
import { Reader } from "../reader.ts";
import type { Part } from "../render/line_options.ts";
import { countLineBreaks } from "../source/lines.ts";
import { textBetween } from "../source/utf8.ts";

/** An unfinished statement is read again with the lines that follow it, up to this length. */
const MAX_REREAD_LENGTH = 64 * 1024;

/** Why lines are being added: for want of room, because no more are coming for now, or for good. */
export type Occasion = "full" | "pause" | "end";

/** Lines to show, and the text that they are part of. */
export interface Showing {
  readonly classified: Classified;
  readonly part: Part;
}

/** The last place in a text at which no statement or hunk was under way. */
interface Rest {
  readonly cursor: number;
  readonly span: number;
  readonly state: State;
}

/** What has been shown is final. An unfinished statement is shown at a pause, but a hunk only when it is whole. */
export class LineStream {
  readonly #reading: Reading;
  readonly #module = new Scope();
  readonly #spans = new SpanList();
  /** The state at the start of `#held`, and how many lines came before it. */
  #state: State | undefined;
  #linesBefore = 0;
  /** The lines of what is unfinished, and how many of them have been shown. */
  #held = "";
  #shown = 0;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** The length of the text that will be read again. */
  get heldLength(): number {
    return this.#held.length;
  }

  /** Adds whole lines. The result lasts until the next call. */
  add(lines: string, occasion: Occasion): Showing {
    const source = new Reader(this.#held + lines);
    this.#spans.truncate(0);
    const draft = new Draft(source, this.#spans, this.#reading.semantic);
    const classifier = classifierFor(this.#reading, draft, { module: this.#module });
    const rest = this.#classify(draft, classifier, occasion);
    const held = textBetween(source, rest.cursor, source.byteLength);
    const all = countLineBreaks(source.text);
    const finished = all - countLineBreaks(held);
    const showsHeld = occasion === "pause" && !classifier.readsAhead;
    const last = occasion === "end" ? Infinity : Math.max(showsHeld ? all : finished, this.#shown);
    const part = { linesBefore: this.#linesBefore, first: this.#shown + 1, last };
    this.#state = rest.state;
    this.#linesBefore += finished;
    this.#held = held;
    this.#shown = last - finished;
    return { classified: draft, part };
  }

  #classify(draft: Draft, classifier: LineClassifier, occasion: Occasion): Rest {
    const { source, spans } = draft;
    if (this.#state !== undefined) classifier.restore(this.#state);
    const here = (): Rest => ({
      cursor: source.saveCursor(),
      span: spans.count,
      state: classifier.save(),
    });
    let rest = here();
    draft.classifyWhile(classifier, () => {
      if (classifier.atLogicalLineStart) rest = here();
      if (source.atEnd && occasion === "end") classifier.abandonLine();
      return !source.atEnd;
    });
    const isTooLong = source.byteLength - rest.cursor > MAX_REREAD_LENGTH && !classifier.readsAhead;
    if (occasion === "end" || isTooLong) rest = here();
    draft.unsettleFrom(rest.span);
    this.#module.closeTurns();
    return rest;
  }
}
