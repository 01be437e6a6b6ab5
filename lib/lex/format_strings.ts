/** The state of an open f-string or t-string, and the text between its fields. */

import type { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import { byteSet, END_BYTE } from "../source/utf8.ts";
import * as Flag from "./flags.ts";
import type { Rules } from "./lexeme.ts";
import { eatLineBreak, isAtLineBreak } from "./whitespace.ts";
import { isAtQuotes } from "./strings.ts";

/** CPython's limit on f-strings open inside one another. */
export const MAX_FORMAT_NESTING = 149;

/** CPython's limit on fields open inside one another's format specs. */
export const MAX_FIELD_NESTING = 3;

const PLAIN_TEXT = byteSet("^'\"\\\r\n{}");

/** One open f-string or t-string. */
export interface FormatFrame {
  readonly style: number;
  /** The brackets that were open around the string. */
  readonly outerDepth: number;
  /** The brackets open inside it, the braces of its fields among them. */
  depth: number;
  /** Its open fields: more than one where a format spec holds a field. */
  fields: number;
  /** Whether literal text is being read, rather than a field's code. */
  inText: boolean;
  /** Whether that text directly follows a field's colon. */
  inSpec: boolean;
  /** Whether that text is inside the braces of `\N{...}`. */
  inCharacterName: boolean;
}

/** The frame of a string whose opening quotes were just read. */
export function openFrame(style: number, outerDepth: number): FormatFrame {
  return {
    style,
    outerDepth,
    depth: 0,
    fields: 0,
    inText: true,
    inSpec: false,
    inCharacterName: false,
  };
}

/**
 * Eats literal text and returns flags. It stops before a field's brace or the closing quotes,
 * and after a line break, a doubled brace or `\N{...}`.
 */
export function eatFormatText(reader: Reader, frame: FormatFrame, rules: Rules): number {
  let flags = 0;
  for (;;) {
    const byte = reader.skipBytesIn(PLAIN_TEXT);
    if (byte === Ascii.LeftBrace || byte === Ascii.RightBrace) {
      return flags | eatLiteralBrace(reader, frame, byte);
    }
    if (isAtQuotes(reader, frame.style)) return flags;
    if (byte === END_BYTE) return flags | Flag.Unterminated;
    if (isAtLineBreak(reader, rules)) {
      if (!(frame.style & Flag.TripleQuoted)) {
        return flags | (frame.inSpec ? Flag.BreakInSpec : Flag.Unterminated);
      }
      eatLineBreak(reader, rules);
      return flags | Flag.Continues;
    }
    reader.skipBytes(1);
    if (byte === Ascii.Backslash) {
      flags |= Flag.HasBackslash;
      if (eatLineBreak(reader, rules)) return flags | Flag.Continues;
      eatEscaped(reader, frame);
    }
  }
}

/** Eats the brace at the cursor if it is text. Returns 0 if it is not. */
function eatLiteralBrace(reader: Reader, frame: FormatFrame, brace: number): number {
  const endsName = frame.inCharacterName && brace === Ascii.RightBrace;
  frame.inCharacterName = false;
  if (endsName) {
    reader.skipBytes(1);
    return Flag.NamedEscape;
  }
  // f"{value:{{1}.pop()}}"   opens a field, then a set
  // f"{value:{width}}"       closes two fields
  const canDouble = brace === Ascii.LeftBrace ? !frame.inSpec : frame.fields === 0;
  if (!canDouble || reader.peekByte(1) !== brace) return 0;
  reader.skipBytes(2);
  return Flag.DoubledBrace;
}

/** Eats what a backslash protects. That is never a brace: `f"\{x}"` has a field. */
function eatEscaped(reader: Reader, frame: FormatFrame): void {
  reader.readByte(Ascii.Return);
  const byte = reader.peekByte();
  if (byte === Ascii.LeftBrace || byte === Ascii.RightBrace || byte === END_BYTE) return;
  reader.skipBytes(1);
  if (byte === Ascii.UpperN && !(frame.style & Flag.Raw) && reader.readByte(Ascii.LeftBrace)) {
    frame.inCharacterName = true;
  }
}
