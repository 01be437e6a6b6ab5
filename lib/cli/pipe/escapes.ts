/** The escapes that other programs write, and whether a text has them as colours or as content. */

import { lexOddLine } from "../../dialects/not_python.ts";
import type { Dialect } from "../../dialects/reading.ts";
import { anyOf, regex } from "../../dialects/regex.ts";
import { Lexer } from "../../lex/lexer.ts";
import { Reader } from "../../reader.ts";
import { textBetween } from "../../source/utf8.ts";

/** Sets colours and effects. */
export const COLOUR = /\x1b\[[\d;:]{0,100}m/;

/** Opens a link, or with no address closes one. */
export const LINK = /\x1b\]8;[^\0-\x1f\x7f-\x9f]{1,2000}(?:\x07|\x1b\\)/;

/** A CR that redraws its line. */
export const LONE_CR = /\r(?!\n)/;

/** With a colour, grep erases the rest of the line, and terminfo chooses ASCII. */
const STYLING = new RegExp(anyOf(COLOUR, LINK, /\x1b(?:\[0?K|\(B)/), "g");

/** What grep writes after a match, which may be in a string or a hunk. */
const END_OF_MATCH = /\x1b\[m\x1b\[K/;

/** No file's text comes before a sign, after a graph's star or a hunk's ranges, or in a diffstat. */
const COLOURED_DIFF = regex`(?:(?:^|\n)(?:\* +|@[-+,\d @]*)?| \| +\d+ )${COLOUR}|${END_OF_MATCH}`;

/** A text with no colours or links. */
export function withoutColours(text: string): string {
  return text.replace(STYLING, "");
}

/** Whether a line that has been lexed as Python has an escape that is in no string or comment. */
export function hasOwnEscape(line: string, isOdd: boolean): boolean {
  return line.includes("\x1b") && (isOdd || END_OF_MATCH.test(line));
}

/** Whether a text of a dialect has colours that are not its content. */
export function isColoured(text: string, dialect: Dialect): boolean {
  if (!text.includes("\x1b")) return false;
  if (dialect === "diff") return COLOURED_DIFF.test(text);
  const reader = new Reader(text);
  for (const lexer = new Lexer(reader, "compiler"); !reader.atEnd;) {
    const [start, isOdd] = [reader.saveCursor(), lexOddLine(lexer)];
    if (hasOwnEscape(textBetween(reader, start, reader.saveCursor()), isOdd)) return true;
    if (isOdd) lexer.reset();
  }
  return false;
}
