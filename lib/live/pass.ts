/** One run of the classifier over consecutive lines, from a checkpoint. */

import { classifierFor, type Dialect } from "../dialects/dialects.ts";
import type { LineClassifier, State } from "../classify/line_classifier.ts";
import { EARLIER, SpanList } from "../classify/span_list.ts";
import { keepShape } from "../keep_shape.ts";
import { Reader } from "../reader.ts";
import { bomLength } from "../source/utf8.ts";

/** What it takes to classify from a line's start. */
export interface Checkpoint {
  /** The classifier's state. The first line has none, so it equals no other line. */
  readonly state: State | undefined;
  /** Whether no statement is under way here. */
  readonly isSettled: boolean;
}

/** The checkpoint of the first line. */
export const START: Checkpoint = { state: undefined, isSettled: true };

/** A classified line. */
export interface Line {
  /** Its text, with its break. */
  readonly text: string;
  readonly checkpoint: Checkpoint;
  /**
   * Whether a rule has looked from here or below to the line above, so both are redone together.
   */
  isTied: boolean;
  /** Its spans, as `SpanList.export` gives them. */
  spans: readonly number[];
}

function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object") return false;
  if (!Array.isArray(a) || !Array.isArray(b)) return isSame(Object.values(a!), Object.values(b!));
  return a.length === b.length && a.every((value, i) => isSame(value, b[i]));
}

/** Where lines are encoded, one at a time. */
const scratch = new Uint8Array(1024);

/** The list of the last pass that finished. Making one costs as much as all the rest of an edit. */
let spareSpans: SpanList | undefined;

/** Classifies lines one after another. */
export class Pass {
  readonly #lines: Line[] = [];
  readonly #firstSpans: number[] = [];
  readonly #spans = spareSpans ?? new SpanList();
  readonly #classifier: LineClassifier;
  #next: Checkpoint;

  constructor(dialect: Dialect, from: Checkpoint) {
    spareSpans = undefined;
    this.#spans.count = 0;
    this.#classifier = classifierFor(dialect, new Reader("", scratch), this.#spans);
    if (from.state !== undefined) this.#classifier.restore(from.state);
    this.#next = from;
  }

  /** Adds a line. Returns false if its roles depend on lines from before this pass. */
  add(text: string): boolean {
    const spans = this.#spans;
    const reader = new Reader(text, scratch);
    if (this.#next === START) reader.skipBytes(bomLength(reader.bytes));
    this.#lines.push({ text, checkpoint: this.#next, isTied: false, spans: [] });
    this.#firstSpans.push(spans.reviewedFrom = spans.count);
    this.#classifier.classifyLine(reader);
    if (spans.reviewedFrom === EARLIER) return false;
    for (let at = this.#lines.length - 1; this.#firstSpans[at] > spans.reviewedFrom; at--) {
      this.#lines[at].isTied = true;
    }
    const state = this.#classifier.save();
    // Most lines start in the same state as the one above, and share its checkpoint.
    if (!isSame(state, this.#next.state)) {
      this.#next = { state, isSettled: this.#classifier.atLogicalLineStart };
    }
    return true;
  }

  /** Whether `line`, coming next, would be classified just as it already is, and all after it. */
  agreesWith(line: Line): boolean {
    return !line.isTied && isSame(line.checkpoint.state, this.#next.state);
  }

  /** The lines added. */
  finish(): Line[] {
    this.#lines.forEach((line, at) => {
      line.spans = this.#spans.export(
        this.#firstSpans[at],
        this.#firstSpans[at + 1] ?? this.#spans.count,
      );
    });
    if (this.#spans.isWorthKeeping) spareSpans = this.#spans;
    return this.#lines;
  }
}

keepShape(new Pass("python", START));
