/** The colours that git and Mercurial give the lines of a hunk. */

import { RESET } from "../../render/ansi_marks.ts";

/** Git's red before a `-`, and its green before a `+`. Mercurial puts a 0 first. */
const SIGN_COLOUR = /^\x1b\[(?:0;)?(?:31m(?= *-)|32m(?= *\+))/;

/** A colour on nothing but blanks, which is how git warns of them. */
const WARNING = /(\x1b\[[\d;]+m)([ \t\r]+)\x1b\[0?m/g;

/** In a painted line: a colour, a blank, or a CR that is shown at its end. */
const COLOUR_OR_BLANK = /\x1b\[[\d;]*m|[ \t]|␍(?=(?:\x1b\[0m)*\n)/g;

/** A line without the colour of its sign. */
function withoutSignColour(raw: string): string {
  return raw.replaceAll(SIGN_COLOUR.exec(raw)?.[0] ?? "\x1b[m", "");
}

/** Whether a hunk's line has no colours but that of its sign, and warnings. */
export function isUsual(raw: string): boolean {
  return !/\x1b(?!\[0?m)/.test(withoutSignColour(raw).replace(WARNING, ""));
}

/** Our painting of a usual line, with git's warnings on the same blanks as in `raw`. */
export function withWarnings(painted: string, raw: string): string {
  const pieces = withoutSignColour(raw).split(WARNING);
  if (pieces.length === 1) return painted;
  // Of each three pieces, the second is a warning's colour and the third its blanks.
  const colourOfBlanks = pieces.flatMap((text, at) =>
    (text.match(/[ \t\r]/g) ?? []).map(() => at % 3 === 2 ? pieces[at - 1] : "")
  );
  const line = colourOfBlanks.at(-1) ? painted.replace(/\r\n$/, "␍\n") : painted;
  let [ours, blank] = ["", 0];
  return line.replace(COLOUR_OR_BLANK, (piece) => {
    const isColour = piece.startsWith("\x1b");
    if (isColour) ours = piece === RESET ? "" : ours + piece;
    const theirs = isColour ? "" : colourOfBlanks[blank++];
    return theirs ? RESET + theirs + piece + RESET + ours : piece;
  });
}
