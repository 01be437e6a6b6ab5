/** The parts that every kind of report has: quoted source, and an exception's line. */

import type { Draft } from "../../classify/draft.ts";
import { PythonClassifier } from "../../classify/python.ts";
import { RoleId } from "../../classify/roles.ts";
import type { SpanList } from "../../classify/span_list.ts";
import type { Reader } from "../../reader.ts";
import { addCommentedRest, addText } from "../text_lines.ts";

/** A quoted line stands alone, whatever it leaves open. */
export function addQuotedSource(draft: Draft, reader: Reader): void {
  const python = new PythonClassifier(draft, false);
  python.classifyLine(reader);
  python.abandonLine();
}

/** Adds the exception's name, which is at the cursor, and the rest of the line as its message. */
export function addException(spans: SpanList, reader: Reader, name: string): void {
  addText(spans, reader, name, RoleId["error.exception"]);
  addCommentedRest(spans, reader, RoleId["error.message"]);
}
