/** A cell or a transcript as plain Python, so that only its Python can have faults. */

import { toSpans } from "../classify/spans.ts";
import { classifyInPlace } from "./classify_text.ts";
import { LINE_GRAMMARS } from "./line_grammars.ts";
import { type Dialect, readingWith } from "./reading.ts";
import { startsUncheckedCell } from "./session/magics.ts";
import * as Prompt from "./session/prompts.ts";

const NOT_PYTHON = /^(?:magic|prompt|output|error\.)/;

/** The text with all that is not Python turned into names, so that every place stays where it was. */
export function pythonOnly(code: string, dialect: Dialect): string {
  if (dialect === "python") return code;
  if (dialect === "traceback") return " ".repeat(code.length);
  let isSkipped = false;
  const reading = readingWith(LINE_GRAMMARS, { dialect, doctests: false }, true);
  return toSpans(classifyInPlace(code, reading), "fine").map(
    ({ start, end, role }) => {
      const text = code.slice(start, end);
      // What a traceback quotes is torn from its statement, and `%%cython` has its own syntax.
      if (role === "output.file" || role === "magic" && startsUncheckedCell(text)) isSkipped = true;
      if (role === "error.exception" || role === "prompt" && Prompt.ANY.test(text)) {
        isSkipped = false;
      }
      if (isSkipped) return text.replace(/[^\r\n]/g, " ");
      return NOT_PYTHON.test(role) ? "_".padEnd(text.length) : text;
    },
  ).join("");
}
