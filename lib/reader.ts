/** A cursor over text. It knows no Python. */

import { checkInteger } from "./options.ts";
import { ByteReader, type Cursor } from "./source/byte_reader.ts";
import { lineContaining, lineStarts } from "./source/lines.ts";
import { OffsetCounter } from "./source/offsets.ts";
import { isContinuationByte } from "./source/utf8.ts";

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
 * import { Reader } from "pylight";
 *
 * const reader = new Reader("größe = 42");
 * assert.equal(reader.readWhile((char) => /\p{L}/u.test(char)), "größe");
 * assert.equal(reader.readText(" = "), true);
 * assert.equal(reader.remaining, "42");
 * assert.equal(reader.position().column, 8);
 * ```
 */
export class Reader extends ByteReader {
  #offsets: OffsetCounter | undefined;
  #lines: { starts: number[]; offsets: OffsetCounter } | undefined;

  /** The text not yet read. */
  get remaining(): string {
    return this.text.slice(this.#offsetOf(this.saveCursor()));
  }

  /** Moves to a saved place, backward or forward. */
  override restore(cursor: Cursor): void {
    super.restore(this.#checked(cursor));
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
    const start = this.#offsetOf(this.saveCursor());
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

  /** The run of characters that meet `predicate`, up to `limit` of them. */
  peekWhile(predicate: (char: string) => boolean, limit: number = Infinity): string {
    if (limit !== Infinity) checkInteger("count", limit, 0, Infinity);
    const start = this.#offsetOf(this.saveCursor());
    let end = start;
    for (let count = 0; count < limit && end < this.text.length; count++) {
      const char = String.fromCodePoint(this.text.codePointAt(end)!);
      if (!predicate(char)) break;
      end += char.length;
    }
    return this.text.slice(start, end);
  }

  /** Reads the run of characters that meet `predicate`, up to `limit` of them. */
  readWhile(predicate: (char: string) => boolean, limit: number = Infinity): string {
    return this.#advanceOver(this.peekWhile(predicate, limit));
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
   * `undefined`, `null` or `false`, or throws.
   */
  attempt<T>(step: (reader: Reader) => T): T {
    const start = this.saveCursor();
    let result: T | undefined;
    try {
      return result = step(this);
    } finally {
      if (result === undefined || result === null || result === false) super.restore(start);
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
    checkInteger("cursor", cursor, 0, this.byteLength);
    if (isContinuationByte(this.bytes[cursor])) {
      throw new RangeError(`cursor ${cursor} is inside a character`);
    }
    return cursor;
  }
}
