/** Classifies a hunk of Python, a side at a time. */

import { Draft } from "../../classify/draft.ts";
import { PythonClassifier } from "../../classify/python.ts";
import { RoleId } from "../../classify/roles.ts";
import { type SpanList, SpareList } from "../../classify/span_list.ts";
import * as Kind from "../../lex/kind.ts";
import type { LexerState } from "../../lex/lexer.ts";
import * as Ascii from "../../source/ascii.ts";
import { DoctestFinder } from "../doctest.ts";
import { excuseStrays, isVisible } from "../strays.ts";
import { type Hunk, linesOf, type Side } from "./hunk.ts";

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
  const draft = new Draft(reader, spare.take(), semantic);
  const python = new PythonClassifier(
    draft,
    true,
    doctests ? new DoctestFinder(draft, true) : undefined,
  );
  python.startInside(opening);
  const nextLine = linesOf(hunk, side);
  let end = 0;
  draft.classifyWhile(python, () => {
    // A lone CR ends a line for Python, and not for the diff.
    while (reader.saveCursor() >= end) {
      if ((end = nextLine()) === 0) return python.abandonLine(), false;
      // An empty span keeps a string's span from growing over a line that the other side may colour.
      draft.spans.add(reader.saveCursor(), reader.saveCursor(), RoleId.text, Kind.Text);
    }
    return true;
  });
  excuseStrays(draft.spans, reader, 0, isVisible);
  spare.offer(draft.spans);
  return draft.spans;
}
