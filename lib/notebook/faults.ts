/** The lexical faults of a cell or a transcript, in which only the Python can have any. */

import { diagnose, type Diagnostic } from "../diagnose/diagnose.ts";
import { classify } from "../dialects/classify.ts";
import type { Dialect } from "../dialects/dialects.ts";

const NOT_PYTHON = /^(?:magic|prompt|output|error\.)/;

/** The text with all that is not Python turned into names, so that every place stays where it was. */
function asPython(code: string, dialect: Dialect): string {
  let isQuoted = false;
  return classify(code, { dialect, detail: "fine", doctests: false }).map(
    ({ start, end, role }) => {
      const text = code.slice(start, end);
      // What a traceback quotes is torn from its statement.
      if (role === "output.file") isQuoted = true;
      else if (role === "prompt" || role === "error.exception") isQuoted = false;
      if (isQuoted) return text.replace(/[^\r\n]/g, " ");
      return NOT_PYTHON.test(role) ? "_".padEnd(text.length) : text;
    },
  ).join("");
}

/** The faults of a text in any dialect. */
export function faultsIn(code: string, dialect: Dialect): Diagnostic[] {
  if (dialect === "traceback") return [];
  return diagnose(dialect === "python" ? code : asPython(code, dialect));
}
