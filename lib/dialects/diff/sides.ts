/** Classifies a hunk, a side at a time. */

import { Draft } from "../../classify/draft.ts";
import { RoleId } from "../../classify/roles.ts";
import { type SpanList, SpareList } from "../../classify/span_list.ts";
import * as Kind from "../../lex/kind.ts";
import type { LexerState } from "../../lex/lexer.ts";
import { classifierFor, type Reading } from "../reading.ts";
import { excuseStrays, isVisible } from "../strays.ts";
import { type Hunk, linesOf } from "./hunk.ts";

/** Each line starts with an empty span, which has this syntax unless the line goes on with a statement. */
export const STATEMENT_START = Kind.End;

const spares: SpareList[] = [];

/** The spans of one side's lines, in a list that the next call for that side reuses. */
export function classifySide(
  hunk: Hunk,
  side: number,
  opening: LexerState,
  reading: Reading,
): SpanList {
  const { reader } = hunk;
  const spare = spares[side] ??= new SpareList();
  const draft = new Draft(reader, spare.take(), reading.semantic);
  const classifier = classifierFor(reading, draft, { opening });
  const nextLine = linesOf(hunk, side);
  draft.classifyWhile(classifier, () => {
    if (nextLine() === 0) {
      classifier.abandonLine();
      return false;
    }
    // An empty span keeps a string's span from growing over a line that the other side may colour.
    const syntax = classifier.atLogicalLineStart ? STATEMENT_START : Kind.Text;
    draft.spans.add(reader.saveCursor(), reader.saveCursor(), RoleId.text, syntax);
    return true;
  });
  excuseStrays(draft.spans, reader, 0, isVisible);
  spare.offer(draft.spans);
  return draft.spans;
}
