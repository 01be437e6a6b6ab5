/** One run of the classifier over consecutive lines, from a checkpoint. */

import { Draft } from "../classify/draft.ts";
import type { LineClassifier, State } from "../classify/line_classifier.ts";
import { type Mention, Scope, type ScopeKind } from "../scopes/scope.ts";
import { EARLIER, type SpanList, SpareList } from "../classify/span_list.ts";
import { classifierFor, idleClassifier, type Reading } from "../dialects/reading.ts";
import { Reader } from "../reader.ts";
import { lineContaining } from "../source/lines.ts";
import { bomLength, textBetween } from "../source/utf8.ts";

/** What it takes to classify from a line's start. */
export interface Checkpoint {
  readonly state: State;
  /** Only the first line can have a byte-order mark, so its checkpoint equals no other. */
  readonly isFirst: boolean;
  /** Whether no statement is under way here. */
  readonly isSettled: boolean;
}

/** The checkpoint of a text's first line. It holds the module's scope, which edits then share. */
export function firstCheckpoint(reading: Reading): Checkpoint {
  const state = idleClassifier(reading).save();
  return { state, isFirst: true, isSettled: true };
}

const NONE: readonly never[] = [];

/** A classified line. */
export interface Line {
  /** Its text, with its break. */
  readonly text: string;
  /** Higher than that of each line above it. */
  rank: number;
  readonly checkpoint: Checkpoint;
  /** Whether one review covered this line and the line above, so that both are redone together. */
  continuesReview: boolean;
  /** Its spans, as `SpanList.export` gives them. */
  spans: readonly number[];
  /** The names among them that are followed, with their spans counted within the line. */
  mentions: readonly Mention[];
  /** For each of those that other lines give a role, its span and then its role. */
  resolved: readonly number[];
}

/** Whether two states are alike. Their scopes must be the very same, unless `ignoresScopes`. */
export function isSame(a: unknown, b: unknown, ignoresScopes = false): boolean {
  if (a === b) return true;
  if (a instanceof Scope) return ignoresScopes;
  if (typeof a !== "object" || typeof b !== "object") return false;
  if (!Array.isArray(a) || !Array.isArray(b)) return isSame(Object.entries(a!), Object.entries(b!));
  return a.length === b.length && a.every((value, i) => isSame(value, b[i], ignoresScopes));
}

/** Where lines are encoded, one at a time. */
const scratch = /* @__PURE__ */ new Uint8Array(1024);

const spare = /* @__PURE__ */ new SpareList();

/** A draft whose lines each have a reader of their own, in which their spans count bytes. */
class DraftByLine extends Draft {
  reusable = new Set<Scope>();
  readonly #texts: string[] = [];
  readonly #firstSpans: number[] = [];
  /** The earliest span that was reviewed while the last line was added. */
  #reviewedFrom = 0;
  /** The line whose text a review last asked for. */
  #quoted: Reader | undefined = undefined;

  constructor(spans: SpanList, semantic: boolean) {
    super(new Reader("", scratch), spans, semantic);
  }

  /** The index of a line's first span. */
  firstSpanOf(line: number): number {
    return this.#firstSpans[line] ?? this.spans.count;
  }

  /** Classifies one more line. Returns the earliest span that was reviewed for it. */
  addLine(classifier: LineClassifier, reader: Reader): number {
    this.#texts.push(reader.text);
    this.#firstSpans.push(this.#reviewedFrom = this.spans.count);
    classifier.classifyLine(reader);
    return this.#reviewedFrom;
  }

  override textOf(span: number): string {
    const text = this.#texts[lineContaining(this.#firstSpans, span)];
    if (this.#quoted?.text !== text) this.#quoted = new Reader(text);
    return textBetween(this.#quoted!, this.spans.start(span), this.spans.end(span));
  }

  override noteReview(first: number): void {
    this.#reviewedFrom = Math.min(this.#reviewedFrom, first);
  }

  override openBody(outer: Scope, kind: ScopeKind, column: number, className?: string): Scope {
    for (const old of this.reusable) {
      const isAlike = old.parent === outer && old.kind === kind && old.column === column &&
        old.className === className;
      if (isAlike && this.reusable.delete(old)) return old;
    }
    return outer.open(kind, column, className);
  }
}

/** Classifies lines one after another. `NameIndex` settles their names. */
export class Pass {
  readonly #lines: Line[] = [];
  readonly #draft: DraftByLine;
  readonly #classifier: LineClassifier;
  #next: Checkpoint;

  constructor(reading: Reading, from: Checkpoint) {
    this.#draft = new DraftByLine(spare.take(), reading.semantic);
    this.#classifier = classifierFor(reading, this.#draft);
    this.#classifier.restore(from.state);
    this.#next = from;
  }

  /** Until the next offer, a header that opens a scope like one of these gets that one. */
  offer(scopes: readonly Scope[]): void {
    this.#draft.reusable = new Set(scopes);
  }

  /** Adds a line. Returns false if its roles depend on lines from before this pass. */
  add(text: string): boolean {
    const reader = new Reader(text, scratch);
    if (this.#next.isFirst) reader.skipBytes(bomLength(reader.bytes));
    this.#lines.push({
      text,
      rank: this.#lines.length + 1,
      checkpoint: this.#next,
      continuesReview: false,
      spans: [],
      mentions: NONE,
      resolved: NONE,
    });
    const reviewedFrom = this.#draft.addLine(this.#classifier, reader);
    if (reviewedFrom === EARLIER) return false;
    for (let at = this.#lines.length - 1; this.#draft.firstSpanOf(at) > reviewedFrom; at--) {
      this.#lines[at].continuesReview = true;
    }
    const state = this.#classifier.save();
    // Most lines start in the same state as the one above, and share its checkpoint.
    if (this.#next.isFirst || !isSame(state, this.#next.state)) {
      this.#next = { state, isFirst: false, isSettled: this.#classifier.atLogicalLineStart };
    }
    return true;
  }

  /** Whether `line`, coming next, would be classified just as it already is, and all after it. */
  agreesWith(line: Line): boolean {
    return !line.continuesReview && isSame(line.checkpoint, this.#next);
  }

  /** The lines added. */
  finish(): Line[] {
    const { mentions, spans } = this.#draft;
    let next = 0;
    this.#lines.forEach((line, at) => {
      const [first, end] = [this.#draft.firstSpanOf(at), this.#draft.firstSpanOf(at + 1)];
      line.spans = spans.export(first, end);
      const from = next;
      while (next < mentions.length && mentions[next].span < end) next++;
      if (next === from) return;
      line.mentions = mentions.slice(from, next)
        .map((mention) => ({ ...mention, stretch: line, span: mention.span - first }));
    });
    spare.offer(spans);
    return this.#lines;
  }
}
