/** Text as UTF-8 bytes, ended by a byte that stops every scan. */

/** Follows the last byte of text. It never occurs in UTF-8. */
export const END_BYTE = 0xff;

/** Room after the text for the end byte, and for reads that take a whole word. */
const PADDING = 32;

const encoder = new TextEncoder();

/** Encoded text: `bytes` holds `length` bytes of it, the end byte, then padding. */
export interface Utf8 {
  readonly bytes: Uint8Array;
  readonly length: number;
}

/** Encodes `text` into `buffer`, or into a new buffer if it does not fit there. */
export function encodeUtf8(text: string, buffer?: Uint8Array): Utf8 {
  let bytes = buffer !== undefined && buffer.length >= text.length + PADDING
    ? buffer
    : new Uint8Array(text.length + PADDING);
  const { read, written } = encoder.encodeInto(text, bytes);
  // Deno gives a float, which would slow all the arithmetic that follows from it.
  let length = written | 0;
  if (read < text.length || written + PADDING > bytes.length) {
    const rest = encoder.encode(text.slice(read));
    const larger = new Uint8Array(written + rest.length + PADDING);
    larger.set(bytes.subarray(0, written));
    larger.set(rest, written);
    bytes = larger;
    length += rest.length;
  }
  bytes[length] = END_BYTE;
  for (let at = length + 1; at <= length + 8; at++) bytes[at] = 0;
  return { bytes, length };
}

/** Whether `byte` is in the middle of a character. */
export function isContinuationByte(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/** The length in bytes of the character that starts with `lead`. */
export function sequenceLength(lead: number): number {
  return lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The code point of the character that starts at `at`. */
export function codePointAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return lead;
  const length = sequenceLength(lead);
  let codePoint = lead & (0x7f >> length);
  for (let i = 1; i < length; i++) codePoint = codePoint << 6 | bytes[at + i] & 0x3f;
  return codePoint;
}

/**
 * A table of 256 entries: 1 for each byte in `members`, else 0. They are Latin-1 characters and
 * ranges such as `a-z`; a `^` before them gives all other bytes. The end byte is never in the set.
 */
export function byteSet(members: string): Uint8Array {
  const isInverse = Number(members[0] === "^");
  const set = new Uint8Array(256).fill(isInverse);
  for (let at = isInverse; at < members.length; at++) {
    const first = members.charCodeAt(at);
    if (members[at + 1] === "-" && at + 2 < members.length) at += 2;
    set.fill(1 - isInverse, first, members.charCodeAt(at) + 1);
  }
  set[END_BYTE] = 0;
  return set;
}

/** The length of the byte-order mark that `bytes` start with, or 0. */
export function bomLength(bytes: Uint8Array): number {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
}

/** A code point as Unicode writes it: `U+00A0`. */
export function codePointName(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** The lower-case form of an ASCII letter. No other byte gives a letter. */
export function lowerLetter(byte: number): string {
  return String.fromCharCode(byte | 0x20);
}

/** How many bytes `text`, or a range of it, takes. A lone surrogate takes the three of U+FFFD. */
export function utf8Length(text: string, start = 0, end: number = text.length): number {
  let length = end - start;
  for (let at = start; at < end; at++) {
    const unit = text.charCodeAt(at);
    if (unit < 0x80) continue;
    length += unit < 0x800 ? 1 : 2;
    // A pair of units takes four bytes.
    if (text.codePointAt(at)! > 0xffff) at++;
  }
  return length;
}

let decoder: TextDecoder | undefined;

/** The text of a range of bytes. Unlike `Reader.span`, it does not count its way there. */
export function textBetween(
  { text, bytes, byteLength }: { text: string; bytes: Uint8Array; byteLength: number },
  start: number,
  end: number,
): string {
  if (byteLength === text.length) return text.slice(start, end);
  return (decoder ??= new TextDecoder("utf-8", { ignoreBOM: true })).decode(
    bytes.subarray(start, end),
  );
}

/** `bytes` as text in one of the platform's encodings, or undefined if they are not valid in it. */
export function tryDecode(bytes: Uint8Array, label: string, keepBom = false): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true, ignoreBOM: keepBom }).decode(bytes);
  } catch {
    return undefined;
  }
}
