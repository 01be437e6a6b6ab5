/** What a lexeme's first byte says of it, as tables indexed by that byte. */

import { END_BYTE } from "../source/utf8.ts";
import { isOpening, Kind } from "./lexeme.ts";

/** Classes of byte that can make a mark longer. */
enum Next {
  None = 0,
  Any = 1,
  DigitOrDot = 2,
  Operator = 4,
}

const ROWS: readonly (readonly [firstBytes: string, kind: Kind, longerWith: Next])[] = [
  ["abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_", Kind.Name, Next.Any],
  ["0123456789", Kind.Number, Next.Any],
  ["'\"", Kind.String, Next.Any],
  ["#", Kind.Comment, Next.Any],
  ["\\", Kind.Continuation, Next.Any],
  ["\r", Kind.LineBreak, Next.Any],
  ["\n", Kind.LineBreak, Next.None],
  ["(", Kind.OpenParen, Next.None],
  ["[", Kind.OpenBracket, Next.None],
  ["{", Kind.OpenBrace, Next.None],
  [")]}", Kind.Close, Next.None],
  [",", Kind.Comma, Next.None],
  [";", Kind.Semicolon, Next.None],
  ["`", Kind.Backtick, Next.None],
  [".", Kind.Dot, Next.DigitOrDot],
  [":", Kind.Colon, Next.Operator],
  ["=", Kind.Assign, Next.Operator],
  ["*", Kind.Star, Next.Operator],
  ["@", Kind.At, Next.Operator],
  ["!", Kind.Bang, Next.Operator],
  ["+-/%&|^~<>", Kind.Operator, Next.Operator],
  [String.fromCharCode(END_BYTE), Kind.End, Next.Any],
];

/** The kind of lexeme that the byte starts, if nothing after it changes that. */
export const KINDS: Uint8Array = new Uint8Array(256).fill(Kind.Stray);

/** What the byte adds to the depth of brackets. */
export const DEPTH_CHANGES: Int8Array = new Int8Array(256);

/** The byte is a whole lexeme unless this shares a bit with the next byte's `BYTE_CLASSES`. */
export const LONGER_WITH: Uint8Array = new Uint8Array(256).fill(Next.Any);

/** The classes that a byte is in. */
export const BYTE_CLASSES: Uint8Array = new Uint8Array(256).fill(Next.Any);

for (const [firstBytes, kind, longerWith] of ROWS) {
  for (const char of firstBytes) {
    const byte = char.charCodeAt(0);
    KINDS[byte] = kind;
    DEPTH_CHANGES[byte] = isOpening(kind) ? 1 : kind === Kind.Close ? -1 : 0;
    LONGER_WITH[byte] = longerWith;
    if (kind === Kind.Number || kind === Kind.Dot) BYTE_CLASSES[byte] |= Next.DigitOrDot;
    if ("=*/<>".includes(char)) BYTE_CLASSES[byte] |= Next.Operator;
  }
}
