/**
 * A cursor over text. It knows no Python.
 *
 * @module
 */

import { checkInteger, checkString, reject } from "./options.ts";
import { lineContaining, lineStarts } from "./source/lines.ts";
import { OffsetCounter } from "./source/offsets.ts";
import { encodeUtf8, isContinuationByte } from "./source/utf8.ts";

/** A place in a reader's text: the number of UTF-8 bytes before it. */
export type Cursor = number;

/** A place in a {@linkcode Reader}'s text, in each unit. */
export interface Position {
  /** UTF-8 bytes before the place. */
  byteOffset: number;
  /** The index in the JavaScript string. */
  offset: number;
  /** Characters (code points) before the place. */
  characterOffset: number;
  /** The line, from 1. A line ends with LF, CRLF or a lone CR. */
  line: number;
  /** The column, from 0, in code points. */
  column: number;
}

/**
 * Reads text from left to right. A `peek…` method looks, and its `read…` twin also moves on.
 * A character is a code point. The `…Byte…` methods read the text's UTF-8 form and make no
 * strings; pylight's own lexer runs on them.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { Reader } from "pylight/reader";
 *
 * const reader = new Reader("größe = 42");
 * assert.equal(reader.readWhile(/\p{L}/u), "größe");
 * assert.equal(reader.readText(" = "), true);
 * assert.equal(reader.remaining, "42");
 * assert.equal(reader.position().column, 8);
 * ```
 */
export class Reader {
  /** The whole text. */
  readonly text: string;
  /** The text in UTF-8, then the byte 0xFF, then padding. Do not write to it. */
  readonly bytes: Uint8Array;
  /** The length of the text in UTF-8. */
  readonly byteLength: number;
  #cursor: Cursor = 0;
  #offsets: OffsetCounter | undefined = undefined;
  #lines: { starts: number[]; offsets: OffsetCounter } | undefined = undefined;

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
    this.#cursor = this.#checked(cursor);
  }

  /** The text not yet read. */
  get remaining(): string {
    return this.text.slice(this.#offsetOf(this.#cursor));
  }

  /** The next `count` characters, or as many as are left. */
  peek(count: number = 1): string {
    return this.peekWhile(() => true, count);
  }

  /** Reads the next `count` characters, or as many as are left. */
  read(count: number = 1): string {
    return this.#advanceOver(this.peek(count));
  }

  /** Whether `text` comes next. */
  peekText(text: string): boolean {
    const start = this.#offsetOf(this.#cursor);
    if (!this.text.startsWith(text, start)) return false;
    const endsInsideCharacter = text !== "" &&
      this.text.codePointAt(start + text.length - 1)! > 0xffff;
    return !endsInsideCharacter;
  }

  /** Reads `text` if it comes next, and says whether it did. */
  readText(text: string): boolean {
    const found = this.peekText(text);
    if (found) this.#advanceOver(text);
    return found;
  }

  /** The run of characters that pass `test`, up to `limit` of them. Each is tested by itself. */
  peekWhile(test: RegExp | ((char: string) => boolean), limit: number = Infinity): string {
    if (typeof test === "string") reject("test", "a function or a RegExp", test);
    if (limit !== Infinity) checkInteger("count", limit, 0, Infinity);
    const start = this.#offsetOf(this.#cursor);
    let end = start;
    for (let count = 0; count < limit && end < this.text.length; count++) {
      const char = String.fromCodePoint(this.text.codePointAt(end)!);
      // Unlike `test`, `search` does not depend on where a global or sticky pattern last matched.
      if (typeof test === "function" ? !test(char) : char.search(test) < 0) break;
      end += char.length;
    }
    return this.text.slice(start, end);
  }

  /** Reads the run of characters that pass `test`, up to `limit` of them. It may be `""`. */
  readWhile(test: RegExp | ((char: string) => boolean), limit: number = Infinity): string {
    return this.#advanceOver(this.peekWhile(test, limit));
  }

  /** The text between two cursors, in either order. The second is the current place by default. */
  span(from: Cursor, to: Cursor = this.saveCursor()): string {
    return this.text.substring(
      this.#offsetOf(this.#checked(from)),
      this.#offsetOf(this.#checked(to)),
    );
  }

  /**
   * Runs `step` and returns its result. The reader rewinds if the step fails: if it returns
   * `undefined`, `null` or `false`, or throws. `""` and 0 are results, and do not rewind.
   */
  attempt<T>(step: (reader: Reader) => T): T {
    const start = this.#cursor;
    let result: T | undefined;
    try {
      return result = step(this);
    } finally {
      if (result === undefined || result === null || result === false) this.#cursor = start;
    }
  }

  /** Works out where `cursor` is. It is the current place by default. */
  position(cursor: Cursor = this.saveCursor()): Position {
    const offset = this.#offsetOf(this.#checked(cursor));
    const characterOffset = this.#offsets!.points;
    const lines = this.#lines ??= {
      starts: lineStarts(this.bytes, this.byteLength),
      offsets: new OffsetCounter(this),
    };
    const index = lineContaining(lines.starts, cursor);
    lines.offsets.seek(lines.starts[index]);
    const column = characterOffset - lines.offsets.points;
    return { byteOffset: cursor, offset, characterOffset, line: index + 1, column };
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

  #offsetOf(cursor: Cursor): number {
    return (this.#offsets ??= new OffsetCounter(this)).seek(cursor);
  }

  #advanceOver(text: string): string {
    for (const _char of text) {
      do this.skipBytes(1); while (isContinuationByte(this.peekByte()));
    }
    return text;
  }

  #checked(cursor: Cursor): Cursor {
    const byte = typeof cursor === "number" && cursor <= this.byteLength
      ? this.bytes[cursor]
      : undefined;
    if (byte !== undefined && !isContinuationByte(byte)) return cursor;
    checkInteger("cursor", cursor, 0, this.byteLength);
    throw new RangeError(`cursor ${cursor} is inside a character`);
  }
}
