/** Number literals. */

import type { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import { byteSet, lowerLetter } from "../source/utf8.ts";

/** Decimal digits. */
export const DIGIT: Uint8Array = byteSet("0-9");

/** Hexadecimal digits. */
export const HEX_DIGIT: Uint8Array = byteSet("0-9a-fA-F");

/** Octal digits. */
export const OCTAL_DIGIT: Uint8Array = byteSet("0-7");

const BINARY_DIGIT = byteSet("01");

/**
 * Eats the number at the cursor, which is on a digit or on a dot before one.
 * Returns false if it is malformed, with the cursor on the byte that spoils it.
 */
export function eatNumber(reader: Reader): boolean {
  const digits = reader.peekByte() === Ascii.Zero ? digitsOfRadix(reader.peekByte(1)) : undefined;
  if (digits === undefined) return eatDecimal(reader);
  reader.skipBytes(2);
  reader.readByte(Ascii.Underscore);
  return eatDigitGroups(reader, digits) && !isAtDigit(reader, 0);
}

function digitsOfRadix(marker: number): Uint8Array | undefined {
  const letter = lowerLetter(marker);
  if (letter === "x") return HEX_DIGIT;
  if (letter === "o") return OCTAL_DIGIT;
  return letter === "b" ? BINARY_DIGIT : undefined;
}

function eatDecimal(reader: Reader): boolean {
  if (isAtDigit(reader, 0) && !eatDigitGroups(reader, DIGIT)) return false;
  const hasFraction = reader.readByte(Ascii.Dot) && isAtDigit(reader, 0);
  if (hasFraction && !eatDigitGroups(reader, DIGIT)) return false;
  if (lowerLetter(reader.peekByte()) === "e") {
    const signed = reader.peekByte(1) === Ascii.Plus || reader.peekByte(1) === Ascii.Minus;
    // x = 0 if y == 1else 2
    if (!signed && !isAtDigit(reader, 1)) return true;
    reader.skipBytes(signed ? 2 : 1);
    if (!eatDigitGroups(reader, DIGIT)) return false;
  }
  if (lowerLetter(reader.peekByte()) === "j") reader.skipBytes(1);
  return true;
}

/** Eats runs of digits with single underscores between them. */
function eatDigitGroups(reader: Reader, digits: Uint8Array): boolean {
  do {
    if (digits[reader.peekByte()] === 0) return false;
    reader.skipBytesIn(digits);
  } while (reader.readByte(Ascii.Underscore));
  return true;
}

function isAtDigit(reader: Reader, ahead: number): boolean {
  return DIGIT[reader.peekByte(ahead)] === 1;
}
