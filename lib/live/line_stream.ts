/** Classifies a text that arrives a little at a time, and that need not fit in memory. */

import type { Classified } from "../classify/classified.ts";
import { Draft } from "../classify/draft.ts";
import type { LineClassifier, State } from "../classify/line_classifier.ts";
import { Scope } from "../classify/names/scope.ts";
import { SpanList } from "../classify/span_list.ts";
import { Reader } from "../reader.ts";
import type { Part } from "../render/line_options.ts";
import { lineBreakLength, nextLineStart } from "../source/lines.ts";

/** An unfinished statement is read again with the lines that follow it, up to this length. */
const MAX_REREAD_LENGTH = 64 * 1024;

/** Why text is being read: for want of room, because no more is coming for now, or for good. */
export type Occasion = "full" | "pause" | "end";

/** What a reading gives. It lasts until the next. */
export interface Showing {
  readonly classified: Classified;
  readonly part: Required<Part>;
  /** The cursor from which the text is unfinished. The next text must start with the rest. */
  readonly finished: number;
  /** How many lines have been shown to their ends, in all. */
  readonly linesShown: number;
}

/** The last start of a line at which no statement or hunk was under way. */
interface Rest {
  readonly cursor: number;
  readonly span: number;
  readonly state: State;
}

/** What is unfinished is shown at a pause, unless it is a hunk. What has been shown is final. */
export class LineStream {
  readonly #semantic: boolean;
  readonly #module = new Scope();
  readonly #spans = new SpanList();
  /** The state at the start of the next text, and how many lines came before it. */
  #state: State | undefined;
  #linesBefore = 0;

  constructor(semantic: boolean) {
    this.#semantic = semantic;
  }

  /** Lets the next text have another kind of classifier. */
  forgetState(): void {
    this.#state = undefined;
  }

  /** Classifies a text whose first `shown` bytes have been shown. Its last line may be incomplete. */
  read(
    text: string,
    shown: number,
    occasion: Occasion,
    classifierFor: (draft: Draft, module: Scope) => LineClassifier,
  ): Showing {
    this.#spans.truncate(0);
    const draft = new Draft(new Reader(text), this.#spans, this.#semantic);
    const classifier = classifierFor(draft, this.#module);
    const finished = this.#classify(draft, classifier, occasion);
    const showsAll = occasion === "pause" && !classifier.readsAhead;
    const end = showsAll ? draft.source.byteLength : Math.max(finished, shown);
    const linesBefore = this.#linesBefore;
    const first = breaksBefore(draft, shown) + 1;
    const last = breaksBefore(draft, end) + 1;
    this.#linesBefore += breaksBefore(draft, finished);
    const part = { linesBefore, first, last, bytes: { start: shown, end } };
    return { classified: draft, part, finished, linesShown: linesBefore + last - 1 };
  }

  #classify(draft: Draft, classifier: LineClassifier, occasion: Occasion): number {
    const { source, spans } = draft;
    if (this.#state !== undefined) classifier.restore(this.#state);
    if (occasion === "end") {
      draft.classifyAll(classifier);
      return source.byteLength;
    }
    let rest: Rest = { cursor: 0, span: 0, state: classifier.save() };
    draft.classifyWhile(classifier, () => {
      const cursor = source.saveCursor();
      const isTooLong = cursor - rest.cursor > MAX_REREAD_LENGTH && !classifier.readsAhead;
      const isLineStart = lineBreakLength(source.bytes, cursor - 1) > 0;
      if (isLineStart && (classifier.atLogicalLineStart || isTooLong)) {
        rest = { cursor, span: spans.count, state: classifier.save() };
      }
      return !source.atEnd;
    });
    draft.unsettleFrom(rest.span);
    this.#module.closeTurns();
    this.#state = rest.state;
    return rest.cursor;
  }
}

/** How many lines end before a cursor. On a terminal, a lone CR ends no line of a diff. */
function breaksBefore({ source, changes }: Classified, cursor: number): number {
  let count = 0;
  for (let at = 0; (at = nextLineStart(source.bytes, at, cursor, Boolean(changes))) > 0;) count++;
  return count;
}
