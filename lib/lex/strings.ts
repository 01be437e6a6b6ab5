/** Prefixes, quotes and the bodies of plain strings. A style is a set of `Flag` bits. */

import type { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import { byteSet, END_BYTE, lowerLetter } from "../source/utf8.ts";
import * as Flag from "./flags.ts";
import type { Rules } from "./lexeme.ts";
import { eatLineBreak, isAtLineBreak } from "./whitespace.ts";

/** The letters of a prefix, in the order of their bits in `Flag`. */
const PREFIX_LETTERS = "rbuft";

const PLAIN_LINES = byteSet("^'\"\\");
const PLAIN_TEXT = byteSet("^'\"\\\r\n");

/** The style that the name from `start` to `end` gives as a prefix, or 0 if it is no prefix. */
export function prefixStyle(bytes: Uint8Array, start: number, end: number): number {
  let style = 0;
  for (let at = start; at < end; at++) {
    const bit = PREFIX_LETTERS.indexOf(lowerLetter(bytes[at]));
    if (bit < 0 || style & 1 << bit) return 0;
    style |= 1 << bit;
  }
  return style;
}

/** Whether the letters of a prefix may stand together: `r` with one of `b`, `f` and `t`. */
export function isValidPrefix(style: number): boolean {
  const others = style & ~Flag.Raw;
  return style & Flag.Unicode ? style === Flag.Unicode : (others & others - 1) === 0;
}

/** The quote character of a style. */
export function quoteOf(style: number): number {
  return style & Flag.DoubleQuoted ? Ascii.DoubleQuote : Ascii.Quote;
}

/** How many quotes open and close a string of this style. */
export function quoteCount(style: number): number {
  return style & Flag.TripleQuoted ? 3 : 1;
}

/** Eats the opening quotes at the cursor and returns their style. */
export function eatOpeningQuotes(reader: Reader): number {
  const single = reader.peekByte() === Ascii.DoubleQuote ? Flag.DoubleQuoted : 0;
  const triple = single | Flag.TripleQuoted;
  const style = isAtQuotes(reader, triple) ? triple : single;
  reader.skipBytes(quoteCount(style));
  return style;
}

/** Whether the quotes of `style` are at the cursor. */
export function isAtQuotes(reader: Reader, style: number): boolean {
  const quote = quoteOf(style);
  if (reader.peekByte() !== quote) return false;
  return !(style & Flag.TripleQuoted) ||
    reader.peekByte(1) === quote && reader.peekByte(2) === quote;
}

/**
 * Eats a string's body through its closing quotes, and returns flags. It stops at the end of the
 * line unless `crossesLines`, which is for triple quotes only.
 */
export function eatStringBody(
  reader: Reader,
  style: number,
  rules: Rules,
  crossesLines: boolean,
): number {
  let flags = 0;
  for (;;) {
    const byte = crossesLines ? reader.skipBytesIn(PLAIN_LINES) : reader.skipBytesIn(PLAIN_TEXT);
    if (isAtQuotes(reader, style)) {
      reader.skipBytes(quoteCount(style));
      return flags;
    }
    if (byte === END_BYTE) return flags | Flag.Unterminated;
    if (isAtLineBreak(reader, rules)) {
      if (!(style & Flag.TripleQuoted)) return flags | Flag.Unterminated;
      eatLineBreak(reader, rules);
      return flags | Flag.Continues;
    }
    reader.skipBytes(1);
    if (byte === Ascii.Backslash) {
      flags |= Flag.HasBackslash;
      if (reader.peekByte() === quoteOf(style)) flags |= Flag.HasEscapedQuote;
      if (eatLineBreak(reader, rules)) return flags | Flag.Continues;
      // The tokenize module lets a backslash reach over a lone CR.
      reader.readByte(Ascii.Return);
      if (reader.peekByte() !== END_BYTE) reader.skipBytes(1);
    }
  }
}
