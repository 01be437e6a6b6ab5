/** Identifiers. */

import type { Reader } from "../reader.ts";
import { byteSet, codePointAt, END_BYTE, sequenceLength } from "../source/utf8.ts";

/** Letters, digits and the underscore. */
export const ASCII_NAME_PART: Uint8Array = byteSet("a-zA-Z0-9_");

/** Those, and every byte of a non-ASCII character. */
export const LOOSE_NAME_PART: Uint8Array = byteSet("a-zA-Z0-9_\x80-\xff");

// What a character can be in an identifier.
const NOTHING = 1;
const PART = 2;
const START = 3;
const CAPITAL = 4;

/** Answers for the Basic Multilingual Plane, filled in as they are asked for. */
let knownUses: Uint8Array | undefined;

function useOf(codePoint: number): number {
  knownUses ??= new Uint8Array(0x10000);
  if (codePoint > 0xffff) return lookUpUse(codePoint);
  return knownUses[codePoint] ||= lookUpUse(codePoint);
}

function lookUpUse(codePoint: number): number {
  const char = String.fromCodePoint(codePoint);
  if (/\p{XID_Start}/u.test(char)) return /\p{Lu}/u.test(char) ? CAPITAL : START;
  return /\p{XID_Continue}/u.test(char) ? PART : NOTHING;
}

/** Whether the non-ASCII character at the cursor can start an identifier. */
export function isAtIdentifierStart(reader: Reader): boolean {
  return useOf(codePointAt(reader.bytes, reader.saveCursor())) >= START;
}

/** The case of the non-ASCII character at `at`, if it is a letter. One that has no case counts as small. */
export function caseAt(bytes: Uint8Array, at: number): "capital" | "small" | undefined {
  const use = useOf(codePointAt(bytes, at));
  return use === CAPITAL ? "capital" : use === START ? "small" : undefined;
}

/** Eats identifier characters, ASCII or not. */
export function eatIdentifierParts(reader: Reader): void {
  for (;;) {
    const byte = reader.skipBytesIn(ASCII_NAME_PART);
    if (byte < 0x80 || byte === END_BYTE) return;
    if (useOf(codePointAt(reader.bytes, reader.saveCursor())) === NOTHING) return;
    reader.skipBytes(sequenceLength(byte));
  }
}
