/** Whether an input's escape sequences are colours or content, and how colours are removed. */

import { regex } from "../../dialects/regex.ts";
import { lexOddLine } from "../../dialects/not_python.ts";
import type { Dialect } from "../../dialects/reading.ts";
import { Lexer } from "../../lex/lexer.ts";
import { Reader } from "../../reader.ts";
import { textBetween } from "../../source/utf8.ts";
import { END_OF_MATCH, SEQUENCE } from "./pens.ts";

/** A sequence that sets colours. grep erases the rest of the line after each. */
const COLOUR = /\x1b\[[\d;:]*m(?:\x1b\[0?K)?/g;

/** Only git can have put a colour before a line's sign, after a graph's star or in a diffstat's bar. */
const COLOURED_DIFF = regex`(?:(?:^|\n)(?:\* +)?| \| +\d+ )${COLOUR}`;

/** A text with no colours. */
export function withoutColours(text: string): string {
  return text.replace(COLOUR, "");
}

/** Whether a text has colours of its own. A sequence in a string or a comment of Python is content. */
export function bringsColours(text: string): boolean {
  if (text.search(SEQUENCE) < 0) return false;
  if (text.includes(END_OF_MATCH)) return true;
  const reader = new Reader(text);
  const lexer = new Lexer(reader, "compiler");
  while (!reader.atEnd) {
    const start = reader.saveCursor();
    if (!lexOddLine(lexer)) continue;
    if (textBetween(reader, start, reader.saveCursor()).search(SEQUENCE) >= 0) return true;
    lexer.reset();
  }
  return false;
}

/** Whether a whole text of a dialect has colours that are not its content. */
export function isColoured(text: string, dialect: Dialect): boolean {
  return dialect === "diff" ? COLOURED_DIFF.test(text) : bringsColours(text);
}
