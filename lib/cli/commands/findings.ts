/** The lexical faults of a file or a notebook. */

import { diagnose, type Diagnostic } from "../../diagnose/diagnose.ts";
import { pythonOnly } from "../../dialects/python_only.ts";
import { decodeSource } from "../../source/encoding.ts";
import { TokenError } from "../../source/token_error.ts";
import { isNotebookName, isNotebookText, readNotebook } from "../../notebook/read.ts";

/** A fault, with the text that it is in. A file that cannot be decoded has none. */
export interface Finding {
  readonly fault: Diagnostic;
  readonly code?: string;
  /** A notebook's cell, from 1. */
  readonly cell?: number;
}

/** The faults of a file, in order. */
export function* findingsIn(bytes: Uint8Array, path: string): Iterable<Finding> {
  let code: string;
  try {
    code = decodeSource(bytes);
  } catch (error) {
    if (!(error instanceof TokenError)) throw error;
    const start: [number, number] = [Math.max(error.line, 1), 0];
    const { kind, message } = error;
    return yield { fault: { kind, message, start, end: start, offset: 0, endOffset: 0 } };
  }
  if (!isNotebookName(path) && !isNotebookText(code)) {
    for (const fault of diagnose(code)) yield { fault, code };
    return;
  }
  for (const { kind, text, cell } of readNotebook(code)) {
    if (kind !== "code") continue;
    for (const fault of diagnose(pythonOnly(text, "ipython"))) yield { fault, code: text, cell };
  }
}
