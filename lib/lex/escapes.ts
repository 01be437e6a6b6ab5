/** Escape sequences in a string's body. */

import * as Ascii from "../source/ascii.ts";
import { lineBreakLength } from "../source/lines.ts";
import { byteSet } from "../source/utf8.ts";
import { HEX_DIGIT, OCTAL_DIGIT } from "./numbers.ts";

/** A backslash that starts no escape, and stands for itself. */
export const NO_ESCAPE = 0;

/** An escape that the compiler rejects, such as `\x4`. */
export const MALFORMED_ESCAPE = -1;

const SINGLE_CHARACTER = byteSet("\\'\"abfnrtv");
const CHARACTER_NAME = byteSet("a-zA-Z0-9 -");

/** The length of the escape whose backslash is at `at`, `NO_ESCAPE` or `MALFORMED_ESCAPE`. */
export function escapeLength(bytes: Uint8Array, at: number, inBytesLiteral: boolean): number {
  const marker = bytes[at + 1];
  if (SINGLE_CHARACTER[marker] === 1) return 2;
  const rest = runLength(bytes, at + 1, OCTAL_DIGIT, 3) || lineBreakLength(bytes, at + 1);
  if (rest > 0) return 1 + rest;
  const letter = String.fromCharCode(marker);
  if (letter === "x") return hexEscapeLength(bytes, at, 2);
  if (inBytesLiteral) return NO_ESCAPE;
  if (letter === "u") return hexEscapeLength(bytes, at, 4);
  if (letter === "U") return hexEscapeLength(bytes, at, 8);
  return letter === "N" ? namedEscapeLength(bytes, at) : NO_ESCAPE;
}

/** Where the first malformed escape in a range starts, or -1. */
export function findMalformedEscape(
  bytes: Uint8Array,
  start: number,
  end: number,
  inBytesLiteral: boolean,
): number {
  for (let at = start; at < end; at++) {
    if (bytes[at] !== Ascii.Backslash) continue;
    const length = escapeLength(bytes, at, inBytesLiteral);
    if (length === MALFORMED_ESCAPE) return at;
    if (length > 0) at += length - 1;
  }
  return -1;
}

function hexEscapeLength(bytes: Uint8Array, at: number, digits: number): number {
  if (runLength(bytes, at + 2, HEX_DIGIT, digits) < digits) return MALFORMED_ESCAPE;
  const isTooLarge = digits === 8 &&
    parseInt(String.fromCharCode(...bytes.subarray(at + 2, at + 10)), 16) > 0x10ffff;
  return isTooLarge ? MALFORMED_ESCAPE : 2 + digits;
}

function namedEscapeLength(bytes: Uint8Array, at: number): number {
  if (bytes[at + 2] !== Ascii.LeftBrace) return MALFORMED_ESCAPE;
  const name = runLength(bytes, at + 3, CHARACTER_NAME, Infinity);
  return name > 0 && bytes[at + 3 + name] === Ascii.RightBrace ? name + 4 : MALFORMED_ESCAPE;
}

function runLength(bytes: Uint8Array, start: number, set: Uint8Array, limit: number): number {
  let length = 0;
  while (length < limit && set[bytes[start + length]] === 1) length++;
  return length;
}
