/** The spans of a string's text. */

import { escapeLength } from "../../lex/escapes.ts";
import * as Flag from "../../lex/flags.ts";
import type * as Kind from "../../lex/kind.ts";
import type { Lexer } from "../../lex/lexer.ts";
import * as Ascii from "../../source/ascii.ts";
import { RoleId } from "../roles.ts";
import * as SpanFlag from "../span_flags.ts";
import type { SpanList } from "../span_list.ts";

const ESCAPE = RoleId["string.escape"] | SpanFlag.Joined;

/** Adds a piece of text. Only one that goes on with its literal may lengthen the span before it. */
function addPiece(
  spans: SpanList,
  start: number,
  end: number,
  role: number,
  flags: number,
  syntax: Kind.Any,
): void {
  if (role & SpanFlag.Joined) spans.extend(start, end, role | flags, syntax);
  else if (end > start) spans.add(start, end, role | flags, syntax);
}

/** Adds the lexeme just read as `role`, with its escapes picked out. Each span gets `spanFlags`. */
export function addStringText(
  spans: SpanList,
  lexer: Lexer,
  role: number,
  spanFlags: number,
  syntax: Kind.Any,
): void {
  const { flags, end, reader: { bytes } } = lexer;
  let start = lexer.start;
  if ((flags & (Flag.HasBackslash | Flag.Raw)) === Flag.HasBackslash) {
    for (let at = start; at < end; at++) {
      if (bytes[at] !== Ascii.Backslash) continue;
      const length = escapeLength(bytes, at, (flags & Flag.Bytes) !== 0);
      if (length <= 0 || at + length > end) continue;
      addPiece(spans, start, at, role, spanFlags, syntax);
      spans.add(at, start = at + length, ESCAPE | spanFlags, syntax);
      role |= SpanFlag.Joined;
      at = start - 1;
    }
  }
  const textEnd = flags & Flag.DoubledBrace ? end - 2 : end;
  addPiece(spans, start, textEnd, role, spanFlags, syntax);
  if (textEnd < end) spans.add(textEnd, end, ESCAPE | spanFlags, syntax);
}
