/** The parts that every kind of report has: quoted source, and an exception's line. */

import { PythonClassifier } from "../../classify/python.ts";
import { RoleId } from "../../classify/roles.ts";
import type { SpanList } from "../../classify/span_list.ts";
import * as Kind from "../../lex/kind.ts";
import type { Reader } from "../../reader.ts";
import { addCommentedRest, addText } from "../lines.ts";

/** A quoted line stands alone, and may close a bracket that is not shown. */
export function addQuotedSource(spans: SpanList, reader: Reader): void {
  const first = spans.count;
  const python = new PythonClassifier(reader, spans, false);
  python.classifyLine(reader);
  python.abandonLine();
  for (let index = first; index < spans.count; index++) {
    if (spans.syntax(index) === Kind.Close) spans.revise(index, RoleId.punctuation);
  }
}

/** Adds the exception's name, which is at the cursor, and the rest of the line as its message. */
export function addException(spans: SpanList, reader: Reader, name: string): void {
  addText(spans, reader, name, RoleId["error.exception"]);
  addCommentedRest(spans, reader, RoleId["error.message"]);
}
