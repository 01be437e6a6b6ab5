/**
 * Builds output as UTF-8 and decodes it a large piece at a time. All word-wide copying is here.
 *
 * Bytes move eight at a time as doubles, and a copy may overshoot into room that the next write
 * covers. An engine may alter the bits of a NaN, but eight bytes of UTF-8 never spell one.
 */

import { STYLE_ROOM } from "../classify/layout.ts";
import type { SpanList } from "../classify/span_list.ts";
import * as Ascii from "../source/ascii.ts";
import { MAX_KEPT_BYTES } from "../source/limits.ts";
import { utf8Length } from "../source/utf8.ts";

/** V8's limit on a string's length, the lowest among the engines. */
const MAX_OUTPUT_BYTES = 2 ** 29 - 24;

/** Longer output is measured before it is stored, so that a refusal needs little memory. */
const MAX_UNMEASURED_BYTES = 128 * 1024 * 1024;

/** Bytes move in steps of three words, needed or not: most texts then need no loop. */
const OVERSHOOT = 24;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** A text in pieces of whole characters. The command writes them, to save the memory of joining. */
export type Output = readonly string[];

/** The text that opens a style, and the ASCII text that closes it. */
export type MarkPair = readonly [open: string, close: string];

/** For each of a few styles, the text that opens it and the text that closes it, encoded once. */
export class Marks {
  readonly pairs: readonly MarkPair[];
  /** 1 for each style that has marks, else 0. */
  readonly isMarked: Uint8Array;
  /**
   * Where each text starts in `view`, and where the last ends: style 0's opening, its closing...
   */
  readonly starts: Int32Array;
  readonly view: DataView;

  /** A style with no opening is written bare, and so is every style if there are no pairs. */
  constructor(pairs: readonly MarkPair[]) {
    this.pairs = pairs;
    const starts = this.starts = new Int32Array(2 * (pairs.length || STYLE_ROOM) + 1);
    this.isMarked = new Uint8Array(pairs.length);
    let all = "";
    for (let style = 0; style < pairs.length; style++) {
      const open = pairs[style][0];
      const close = open && pairs[style][1];
      this.isMarked[style] = Number(open !== "");
      starts[2 * style + 1] = starts[2 * style] + utf8Length(open);
      starts[2 * style + 2] = starts[2 * style + 1] + close.length;
      all += open + close;
    }
    this.view = new DataView(encoder.encode(all + " ".repeat(OVERSHOOT)).buffer);
  }
}

function copyWords(to: DataView, at: number, from: DataView, start: number, count: number): number {
  let done = 0;
  do {
    to.setFloat64(at + done, from.getFloat64(start + done, true), true);
    to.setFloat64(at + done + 8, from.getFloat64(start + done + 8, true), true);
    to.setFloat64(at + done + 16, from.getFloat64(start + done + 16, true), true);
    done += OVERSHOOT;
  } while (done < count);
  return at + count;
}

/** For a text that most often fits in two words, such as a name or a closing tag. */
function copyShort(to: DataView, at: number, from: DataView, start: number, count: number): number {
  to.setFloat64(at, from.getFloat64(start, true), true);
  to.setFloat64(at + 8, from.getFloat64(start + 8, true), true);
  return count > 16 ? copyWords(to, at + 16, from, start + 16, count - 16) : at + count;
}

/** Appends to the output. */
export class Writer {
  #bytes = new Uint8Array(1 << 16);
  #view = new DataView(this.#bytes.buffer);
  #limit = this.#bytes.length - OVERSHOOT;
  #length = 0;
  /** The output before what is in `#bytes`, and its bytes. While measuring, only they are kept. */
  #pieces: string[] = [];
  #flushed = 0;
  #mostKept = MAX_UNMEASURED_BYTES;
  #sourceBytes: Uint8Array = this.#bytes;
  #source: DataView = this.#view;

  static #kept: Writer | undefined;

  /** The text that `write` writes, copying from `source`. It may be called twice. */
  static collect(source: Uint8Array, write: (out: Writer) => void): Output {
    const out = Writer.#kept ?? new Writer();
    Writer.#kept = undefined;
    if (out.#sourceBytes !== source) {
      out.#sourceBytes = source;
      out.#source = new DataView(source.buffer, source.byteOffset, source.length);
    }
    let text = out.#run(write, MAX_UNMEASURED_BYTES);
    if (out.#flushed > MAX_UNMEASURED_BYTES) text = out.#run(write, Infinity);
    if (out.#limit <= MAX_KEPT_BYTES && source.length <= MAX_KEPT_BYTES) Writer.#kept = out;
    return text;
  }

  #run(write: (out: Writer) => void, mostKept: number): Output {
    this.#flushed = 0;
    this.#mostKept = mostKept;
    write(this);
    this.#flush();
    const text = this.#pieces;
    this.#pieces = [];
    return text;
  }

  /** The bytes that `copy` reads. */
  get source(): DataView {
    return this.#source;
  }

  /** Writes the source's bytes from `start` to `end`. */
  copy(start: number, end: number): void {
    const at = this.#claim(end - start);
    copyWords(this.#view, at, this.#source, start, end - start);
  }

  open(marks: Marks, style: number): void {
    this.#put(marks, 2 * style);
  }

  close(marks: Marks, style: number): void {
    this.#put(marks, 2 * style + 1);
  }

  /**
   * Writes spans in the marks of their roles, each after the source before it, from byte `from` and
   * span `index` on. Returns the index of the first span that ends after `limit`.
   */
  copySpans(spans: SpanList, index: number, from: number, limit: number, marks: Marks): number {
    const { starts, view: markView } = marks;
    const source = this.#source;
    for (; index < spans.count; index++) {
      const start = spans.start(index);
      const end = spans.end(index);
      if (end > limit) break;
      const mark = 2 * spans.style(index);
      const open = starts[mark];
      const close = starts[mark + 1];
      const next = starts[mark + 2];
      let at = this.#claim(end - from + next - open);
      const view = this.#view;
      at = copyWords(view, at, source, from, start - from);
      at = copyWords(view, at, markView, open, close - open);
      at = copyShort(view, at, source, start, end - start);
      copyShort(view, at, markView, close, next - close);
      from = end;
    }
    return index;
  }

  #put({ starts, view }: Marks, index: number): void {
    const count = starts[index + 1] - starts[index];
    const at = this.#claim(count);
    copyWords(this.#view, at, view, starts[index], count);
  }

  /** Writes a whole number, with spaces before it to fill `width`. */
  writeNumber(number: number, width: number): void {
    const start = this.#claim(width);
    const bytes = this.#bytes;
    let at = start + width;
    do {
      const tens = Math.floor(number / 10);
      bytes[--at] = Ascii.Zero + (number - tens * 10);
      number = tens;
    } while (number > 0);
    while (at > start) bytes[--at] = Ascii.Space;
  }

  /** Writes any text. It is the slow way. */
  write(text: string): void {
    const at = this.#claim(text.length);
    const bytes = this.#bytes;
    let allBits = 0;
    for (let index = 0; index < text.length; index++) {
      allBits |= bytes[at + index] = text.charCodeAt(index);
    }
    if (allBits < 0x80) return;
    this.#length = at;
    const encoded = encoder.encode(text);
    const start = this.#claim(encoded.length);
    this.#bytes.set(encoded, start);
  }

  /** Adds `count` bytes to the output and returns where they go. */
  #claim(count: number): number {
    if (this.#length + count > this.#limit) this.#makeRoom(count);
    const at = this.#length;
    this.#length = at + count;
    return at;
  }

  #makeRoom(count: number): void {
    if (this.#length + count > MAX_KEPT_BYTES) this.#flush();
    const doubled = Math.min(this.#limit * 2, MAX_KEPT_BYTES);
    if (this.#length + count > this.#limit) this.#resize(Math.max(this.#length + count, doubled));
  }

  /** Every write is of whole characters, so a piece can end after any. */
  #flush(): void {
    this.#flushed += this.#length;
    if (this.#flushed > MAX_OUTPUT_BYTES) {
      throw new RangeError("output would be longer than the engine's limit on a string, 512 MiB");
    }
    if (this.#flushed > this.#mostKept) this.#pieces = [];
    else this.#pieces.push(decoder.decode(this.#bytes.subarray(0, this.#length)));
    this.#length = 0;
  }

  #resize(limit: number): void {
    const bytes = new Uint8Array(limit + OVERSHOOT);
    bytes.set(this.#bytes.subarray(0, this.#length));
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer);
    this.#limit = limit;
  }
}
