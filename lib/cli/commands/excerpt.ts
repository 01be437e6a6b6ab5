/** A fault's line, with carets. */

import type { Diagnostic } from "../../diagnose/diagnose.ts";
import { showControls } from "../../render/controls.ts";

/** How much of a long line is shown on each side of a fault. */
const CONTEXT = 100;

const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/u;

/** The fault's line, with carets beneath the fault. */
export function excerpt(code: string, { offset, endOffset }: Diagnostic): string {
  const lead = code.slice(Math.max(offset - CONTEXT, 0), offset).split(/[\r\n]/).at(-1)!;
  const rest = code.slice(offset, offset + CONTEXT).split(/[\r\n]/)[0];
  const before = (lead.length === CONTEXT ? "…" : "") + showControls(lead);
  const after = showControls(rest) + (rest.length === CONTEXT ? "…" : "");
  const carets = blankedOut(showControls(rest.slice(0, endOffset - offset))).replace(/./g, "^");
  return `    ${before}${after}\n    ${blankedOut(before)}${carets || "^"}\n`;
}

/** Blanks that take as much room in a terminal as `text`. */
function blankedOut(text: string): string {
  return text.replace(
    /[^\t]/gu,
    (char) => /\p{Mn}|\p{Cf}/u.test(char) ? "" : WIDE.test(char) ? "  " : " ",
  );
}
