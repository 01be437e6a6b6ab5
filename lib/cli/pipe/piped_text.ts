/** What other programs put in a pipe: which dialect it is, and the colours that it has already. */

import type { Dialect } from "../../dialects/dialects.ts";
import { COMMIT, COUNTED_HUNK, DIFFSTAT, FILE_START } from "../../dialects/diff/headers.ts";
import { anyOf, regex } from "../../dialects/regex.ts";

/** What `--strip-ansi` takes, the default first. */
export const STRIP_CHOICES = ["auto", "always", "never"] as const;

/** One of those. */
export type StripChoice = typeof STRIP_CHOICES[number];

/** A sequence that sets colours, and no other. */
const SGR = /\x1b\[[\d;:]*m/g;

/** Only git can have put a colour before a line's sign, after a graph's star or in a diffstat's bar. */
const COLOURED_LINE = regex`(?:(?:^|\n)(?:\* +)?| \| +\d+ )${SGR}`;

const DIFF_START = anyOf(
  FILE_START,
  COMMIT,
  COUNTED_HUNK,
  DIFFSTAT,
  /^--- .*\r?\n\+\+\+ /,
  // diff -r
  /^(?:Only in .*: |Binary files .* differ)/,
  // git log --oneline -p     git show v1
  /^(?:[\da-f]{7,64} .*\r?\ndiff --git |tag .*\r?\nTagger: )/,
);

/** So much of a text says what it is. */
const START_LENGTH = 4096;

/** The start of a text, without colours or blank lines. */
export function startOf(text: string): string {
  return text.slice(0, START_LENGTH).replace(SGR, "").replace(/^\ufeff?[\r\n]*/, "");
}

/** The dialect of a text that has no name and was given none. */
export function dialectOfPiped(text: string): Dialect {
  return DIFF_START.test(startOf(text)) ? "diff" : "auto";
}

/** Returns what removes the colours from each part of one input, if they are not its content. */
export function colourRemover(
  choice: StripChoice,
  dialect: Dialect = "python",
): (text: string) => string {
  let removes = choice === "always" ||
    choice === "auto" && dialect !== "python" && dialect !== "diff";
  return (text) => {
    removes ||= choice === "auto" && dialect === "diff" && COLOURED_LINE.test(text);
    return removes ? text.replace(SGR, "") : text;
  };
}
