/** Classifies a hunk, a side at a time. */

import { Draft } from "../../classify/draft.ts";
import { RoleId } from "../../classify/roles.ts";
import * as SpanFlag from "../../classify/span_flags.ts";
import { type SpanList, SpareList } from "../../classify/span_list.ts";
import * as Kind from "../../lex/kind.ts";
import { isNameOrMark } from "../../lex/lexeme.ts";
import type { LexerState } from "../../lex/lexer.ts";
import { classifierFor, type Reading } from "../reading.ts";
import { excuseStrays, isVisible } from "../strays.ts";
import { type Hunk, linesOf } from "./hunk.ts";

const spares: SpareList[] = [];

function firstCodeIn(spans: SpanList): number {
  for (let span = 0; span < spans.count; span++) {
    if (isNameOrMark(spans.syntax(span)) && !spans.has(span, SpanFlag.Overlay)) {
      return spans.start(span);
    }
  }
  return Infinity;
}

/** One side's lines, classified. It lasts until the next hunk's side is made. */
export class Side {
  readonly #spans: SpanList;
  /** The cursor, after its signs, of each line that starts a statement. */
  readonly #statementStarts = new Set<number>();
  /** Where the first code is. Above it, nothing shows what a string is. */
  readonly #provenFrom: number;
  #nextSpan = 0;

  constructor(hunk: Hunk, side: number, opening: LexerState, reading: Reading) {
    const { reader } = hunk;
    const spare = spares[side] ??= new SpareList();
    const draft = new Draft(reader, this.#spans = spare.take(), reading.semantic);
    const classifier = classifierFor(reading, draft, { opening });
    const nextLine = linesOf(hunk, side);
    draft.classifyWhile(classifier, () => {
      if (nextLine() === 0) {
        classifier.abandonLine();
        return false;
      }
      const start = reader.saveCursor();
      if (classifier.atLogicalLineStart) this.#statementStarts.add(start);
      // An empty span keeps a string's span from growing over a line that the other side may colour.
      draft.spans.add(start, start, RoleId.text, Kind.Text);
      return true;
    });
    excuseStrays(draft.spans, reader, 0, isVisible);
    spare.offer(draft.spans);
    this.#provenFrom = hunk.isCounted && !hunk.isMidFile ? 0 : firstCodeIn(draft.spans);
  }

  /** Whether a docstring that goes on at this cursor is known to be one, and not only guessed. */
  provesDocstringsIn(cursor: number): boolean {
    return cursor >= this.#provenFrom;
  }

  /** Whether a statement starts at the cursor after a line's signs. */
  startsStatement(cursor: number): boolean {
    return this.#statementStarts.has(cursor);
  }

  /** Copies the spans of one line. Lines must be asked for in order. */
  copyLine(start: number, end: number, to: SpanList): void {
    const spans = this.#spans;
    for (; this.#nextSpan < spans.count && spans.start(this.#nextSpan) < end; this.#nextSpan++) {
      const isWanted = spans.start(this.#nextSpan) >= start &&
        spans.role(this.#nextSpan) !== RoleId.text;
      if (isWanted) to.addFrom(spans, this.#nextSpan, 0);
    }
  }
}
