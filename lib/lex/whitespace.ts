/** Blanks and line breaks. */

import type { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import { byteSet } from "../source/utf8.ts";
import type { Rules } from "./lexeme.ts";

/** Spaces, tabs and form feeds. */
export const BLANKS: Uint8Array = byteSet(" \t\f");

const LINE_TEXT = byteSet("^\r\n");

/** Eats blanks, and returns the byte after them. */
export function eatBlanks(reader: Reader): number {
  return reader.skipBytesIn(BLANKS);
}

/** Eats up to the next CR or LF. */
export function eatRestOfLine(reader: Reader): void {
  reader.skipBytesIn(LINE_TEXT);
}

/** Whether a line break is at the cursor. */
export function isAtLineBreak(reader: Reader, rules: Rules): boolean {
  const byte = reader.peekByte();
  if (byte !== Ascii.Return) return byte === Ascii.LineFeed;
  return rules === "compiler" || reader.peekByte(1) === Ascii.LineFeed;
}

/** Eats a line break if one is at the cursor. */
export function eatLineBreak(reader: Reader, rules: Rules): boolean {
  if (!isAtLineBreak(reader, rules)) return false;
  reader.readByte(Ascii.Return);
  reader.readByte(Ascii.LineFeed);
  return true;
}
