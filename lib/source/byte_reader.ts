/** The half of `Reader` that the lexer runs on. Kept apart, the other half stays out of a bundle. */

import { checkString } from "../options.ts";
import { encodeUtf8 } from "./utf8.ts";

/** A place in a reader's text: the number of UTF-8 bytes before it. */
export type Cursor = number;

/**
 * Reads the UTF-8 form of a text, and makes no strings.
 *
 * @internal
 */
export class ByteReader {
  // `declare` spares each field a first value of undefined, which would cost a check at every use.

  /** The whole text. */
  declare readonly text: string;
  /** The text in UTF-8, then the byte 0xFF, then padding. Do not write to it. */
  declare readonly bytes: Uint8Array;
  /** The length of the text in UTF-8. */
  declare readonly byteLength: number;
  #cursor: Cursor = 0;

  /**
   * Starts at the beginning of `text`. A `buffer` saves an allocation: the reader keeps its bytes
   * there if they fit, and then nothing else may use it while the reader is in use.
   */
  constructor(text: string, buffer?: Uint8Array) {
    checkString("text", text);
    const { bytes, length } = encodeUtf8(text, buffer);
    this.text = text;
    this.bytes = bytes;
    this.byteLength = length;
  }

  /** Whether all the text has been read. */
  get atEnd(): boolean {
    return this.#cursor >= this.byteLength;
  }

  /** The current place, to go back to or to take a span from. */
  saveCursor(): Cursor {
    return this.#cursor;
  }

  /** Moves to a saved place, backward or forward. */
  restore(cursor: Cursor): void {
    this.#cursor = cursor;
  }

  /** The next byte, or the one `ahead` after it. At the end it is 0xFF; do not look past that. */
  peekByte(ahead: number = 0): number {
    return this.bytes[this.#cursor + ahead];
  }

  /** Reads `byte` if it comes next, and says whether it did. */
  readByte(byte: number): boolean {
    if (this.bytes[this.#cursor] !== byte) return false;
    this.#cursor++;
    return true;
  }

  /** Moves over `count` bytes that you have peeked at. */
  skipBytes(count: number): void {
    this.#cursor += count;
  }

  /**
   * Moves over the run of bytes in `set`, and returns the byte after it. `set` has 256 entries,
   * 1 for a member and 0 for any other byte, 0xFF among them.
   */
  skipBytesIn(set: Uint8Array): number {
    const bytes = this.bytes;
    let cursor = this.#cursor;
    let byte = bytes[cursor];
    while (set[byte] === 1) byte = bytes[++cursor];
    this.#cursor = cursor;
    return byte;
  }
}
