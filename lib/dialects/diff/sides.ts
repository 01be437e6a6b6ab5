/** Classifies a hunk of Python, a side at a time. */

import { draftOf } from "../../classify/draft.ts";
import { PythonClassifier } from "../../classify/python.ts";
import { settleMentions } from "../../classify/reviews/resolving.ts";
import { RoleId } from "../../classify/roles.ts";
import type { SpanList } from "../../classify/span_list.ts";
import { SpareList } from "../../classify/spare_list.ts";
import * as Kind from "../../lex/kind.ts";
import type { LexerState } from "../../lex/lexer.ts";
import * as Ascii from "../../source/ascii.ts";
import { DoctestFinder } from "../doctest.ts";
import { excuseStrays, isVisible } from "../strays.ts";
import { forEachLine, type Hunk, type Side } from "./hunk.ts";

const oldSpare = /* @__PURE__ */ new SpareList();
const newSpare = /* @__PURE__ */ new SpareList();

/** The spans of one side's lines, in a list that the next call for that side reuses. */
export function classifySide(
  hunk: Hunk,
  side: Side,
  opening: LexerState,
  semantic: boolean,
  doctests: boolean,
): SpanList {
  const { reader } = hunk;
  const spare = side === Ascii.Minus ? oldSpare : newSpare;
  const draft = draftOf(reader, spare.take(), semantic);
  const python = new PythonClassifier(
    reader,
    draft,
    true,
    doctests ? new DoctestFinder(draft, true) : undefined,
  );
  python.startInside(opening);
  forEachLine(hunk, side, (end) => {
    // An empty span keeps a string's span from growing over a line that the other side may colour.
    draft.spans.add(reader.saveCursor(), reader.saveCursor(), RoleId.text, Kind.Text);
    // A lone CR ends a line for Python.
    while (reader.saveCursor() < end) python.classifyLine(reader);
  });
  python.abandonLine();
  settleMentions(draft);
  excuseStrays(draft.spans, reader, 0, isVisible);
  spare.offer(draft.spans);
  return draft.spans;
}
