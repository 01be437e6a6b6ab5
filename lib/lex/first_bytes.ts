/** What a lexeme's first byte says of it, as tables indexed by that byte. */

import { END_BYTE } from "../source/utf8.ts";
import * as Kind from "./kind.ts";
import { isOpening } from "./lexeme.ts";

// Classes of byte that can make a mark longer.
const NOTHING = 0;
const ANYTHING = 1;
const DIGIT_OR_DOT = 2;
const OPERATOR = 4;

const ROWS: readonly (readonly [firstBytes: string, kind: Kind.Any, longerWith: number])[] = [
  ["abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_", Kind.Name, ANYTHING],
  ["0123456789", Kind.Number, ANYTHING],
  ["'\"", Kind.String, ANYTHING],
  ["#", Kind.Comment, ANYTHING],
  ["\\", Kind.Continuation, ANYTHING],
  ["\r", Kind.LineBreak, ANYTHING],
  ["\n", Kind.LineBreak, NOTHING],
  ["(", Kind.OpenParen, NOTHING],
  ["[", Kind.OpenBracket, NOTHING],
  ["{", Kind.OpenBrace, NOTHING],
  [")]}", Kind.Close, NOTHING],
  [",", Kind.Comma, NOTHING],
  [";", Kind.Semicolon, NOTHING],
  ["`", Kind.Backtick, NOTHING],
  [".", Kind.Dot, DIGIT_OR_DOT],
  [":", Kind.Colon, OPERATOR],
  ["=", Kind.Assign, OPERATOR],
  ["*", Kind.Star, OPERATOR],
  ["@", Kind.At, OPERATOR],
  ["!", Kind.Bang, OPERATOR],
  ["%", Kind.Percent, OPERATOR],
  ["+-/&|^~<>", Kind.Operator, OPERATOR],
  [String.fromCharCode(END_BYTE), Kind.End, ANYTHING],
];

/** The kind of lexeme that the byte starts, if nothing after it changes that. */
export const KINDS: Uint8Array = new Uint8Array(256).fill(Kind.Stray);
/** What the byte adds to the depth of brackets. */
export const DEPTH_CHANGES: Int8Array = new Int8Array(256);
/** The byte is a whole lexeme unless this shares a bit with the next byte's `BYTE_CLASSES`. */
export const LONGER_WITH: Uint8Array = new Uint8Array(256).fill(ANYTHING);
/** The classes that a byte is in. */
export const BYTE_CLASSES: Uint8Array = new Uint8Array(256).fill(ANYTHING);

for (const [firstBytes, kind, longerWith] of ROWS) {
  for (const char of firstBytes) {
    const byte = char.charCodeAt(0);
    KINDS[byte] = kind;
    DEPTH_CHANGES[byte] = isOpening(kind) ? 1 : kind === Kind.Close ? -1 : 0;
    LONGER_WITH[byte] = longerWith;
    if (kind === Kind.Number || kind === Kind.Dot) BYTE_CLASSES[byte] |= DIGIT_OR_DOT;
    if ("=*/<>".includes(char)) BYTE_CLASSES[byte] |= OPERATOR;
  }
}
