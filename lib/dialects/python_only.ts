/** A cell or a transcript as plain Python, so that only its Python can have faults. */

import { classify } from "./classify.ts";
import type { Dialect } from "./dialects.ts";

const NOT_PYTHON = /^(?:magic|prompt|output|error\.)/;

/** The text with all that is not Python turned into names, so that every place stays where it was. */
export function pythonOnly(code: string, dialect: Dialect): string {
  if (dialect === "python") return code;
  if (dialect === "traceback") return " ".repeat(code.length);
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
