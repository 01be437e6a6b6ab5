/** The spans of a string's text. */

import { escapeLength } from "../../lex/escapes.ts";
import * as Flag from "../../lex/flags.ts";
import type * as Kind from "../../lex/kind.ts";
import type { Lexer } from "../../lex/lexer.ts";
import * as Ascii from "../../source/ascii.ts";
import { RoleId } from "../roles.ts";
import * as SpanFlag from "../span_flags.ts";
import type { SpanList } from "../span_list.ts";

/** Adds the lexeme just read as `role`, with its escapes picked out. */
export function addStringText(spans: SpanList, lexer: Lexer, role: number, syntax: Kind.Any): void {
  const { flags, end, reader: { bytes } } = lexer;
  let start = lexer.start;
  if ((flags & (Flag.HasBackslash | Flag.Raw)) === Flag.HasBackslash) {
    for (let at = start; at < end; at++) {
      if (bytes[at] !== Ascii.Backslash) continue;
      const length = escapeLength(bytes, at, (flags & Flag.Bytes) !== 0);
      if (length <= 0 || at + length > end) continue;
      spans.extend(start, at, role, syntax);
      spans.add(at, start = at + length, RoleId["string.escape"] | SpanFlag.Joined, syntax);
      role |= SpanFlag.Joined;
      at = start - 1;
    }
  }
  if (flags & Flag.DoubledBrace) {
    spans.extend(start, end - 2, role, syntax);
    spans.add(end - 2, end, RoleId["string.escape"] | SpanFlag.Joined, syntax);
  } else {
    spans.extend(start, end, role, syntax);
  }
}
