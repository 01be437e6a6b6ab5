/** The kinds of text that can be classified. */

import type { Reader } from "../reader.ts";
import { IpythonClassifier } from "./ipython.ts";
import type { LineClassifier } from "../classify/line_classifier.ts";
import { PythonClassifier } from "../classify/python.ts";
import type { SpanList } from "../classify/span_list.ts";
import { IPYTHON_SHELL, PYTHON_SHELL, TranscriptClassifier } from "./transcript.ts";

/** Source code, a `>>>` transcript, or an IPython cell or transcript. */
export type Dialect = "python" | "console" | "ipython";

/** Every dialect, the default first. */
export const DIALECTS: readonly Dialect[] = ["python", "console", "ipython"];

/** A classifier in the state that the first line of a text starts in. */
export function classifierFor(dialect: Dialect, reader: Reader, spans: SpanList): LineClassifier {
  const python = new PythonClassifier(reader, spans, dialect === "python");
  if (dialect === "python") return python;
  return dialect === "console"
    ? new TranscriptClassifier(PYTHON_SHELL, python, spans)
    : new TranscriptClassifier(IPYTHON_SHELL, new IpythonClassifier(python, spans), spans);
}
