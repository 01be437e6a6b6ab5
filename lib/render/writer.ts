/**
 * Builds output as UTF-8 and decodes it once. All word-wide copying is here.
 *
 * Bytes move eight at a time as doubles, and a copy may overshoot into room that the next write
 * covers. An engine may alter the bits of a NaN, but eight bytes of UTF-8 never spell one.
 */

/** V8's limit on a string's length, the lowest among the engines. */
const MAX_OUTPUT_BYTES = 2 ** 29 - 24;

/** Longer output is measured before it is stored, so that a refusal needs little memory. */
const MAX_UNMEASURED_BYTES = 64 * 1024 * 1024;

/** A buffer up to this size is kept between calls. */
const MAX_KEPT_BYTES = 4 * 1024 * 1024;

const WORD = 8;

/** The words that every write moves, needed or not: a fixed count is cheaper than a branch. */
const OVERSHOOT = 3 * WORD;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** For each of a few styles, the text that opens it and the text that closes it, encoded once. */
export class Marks {
  /** The length in bytes of each text: style 0's opening, its closing, style 1's opening... */
  declare readonly lengths: Int32Array;
  /** The words from one text's start to the next one's. */
  declare readonly stride: number;
  declare readonly words: Float64Array;

  /** A style with no opening is written bare. */
  constructor(pairs: readonly (readonly [open: string, close: string])[]) {
    const texts = pairs.flatMap(([open, close]) => [open, open && close]).map((text) =>
      encoder.encode(text)
    );
    this.lengths = Int32Array.from(texts, (text) => text.length);
    this.stride = Math.ceil(Math.max(OVERSHOOT, ...this.lengths) / WORD);
    const bytes = new Uint8Array(texts.length * this.stride * WORD);
    texts.forEach((text, index) => bytes.set(text, index * this.stride * WORD));
    const view = new DataView(bytes.buffer);
    this.words = new Float64Array(bytes.length / WORD).map((_, i) =>
      view.getFloat64(i * WORD, true)
    );
  }
}

function copyWords(to: DataView, at: number, from: DataView, start: number, count: number): number {
  to.setFloat64(at, from.getFloat64(start, true), true);
  to.setFloat64(at + 8, from.getFloat64(start + 8, true), true);
  for (let done = 16; done < count; done += 16) {
    to.setFloat64(at + done, from.getFloat64(start + done, true), true);
    to.setFloat64(at + done + 8, from.getFloat64(start + done + 8, true), true);
  }
  return at + count;
}

function putWords(to: DataView, at: number, marks: Marks, index: number): number {
  const { words } = marks;
  const count = marks.lengths[index];
  let word = index * marks.stride;
  to.setFloat64(at, words[word], true);
  for (let done = 8; done < count; done += 8) to.setFloat64(at + done, words[++word], true);
  return at + count;
}

/** Appends to the output. */
export class Writer {
  #bytes = new Uint8Array(1 << 16);
  #view = new DataView(this.#bytes.buffer);
  #limit = this.#bytes.length - OVERSHOOT;
  #length = 0;
  /** Bytes that were counted and thrown away while measuring. */
  #discarded = 0;
  #sourceBytes: Uint8Array = this.#bytes;
  #source: DataView = this.#view;

  static #kept: Writer | undefined;

  /** The text that `write` writes, copying from `source`. It may be called twice. */
  static collect(source: Uint8Array, write: (out: Writer) => void): string {
    const out = Writer.#kept ?? new Writer();
    Writer.#kept = undefined;
    if (out.#sourceBytes !== source) {
      out.#sourceBytes = source;
      out.#source = new DataView(source.buffer, source.byteOffset, source.length);
    }
    out.#length = 0;
    write(out);
    if (out.#discarded > 0) {
      const size = out.#checkedSize(0);
      out.#length = out.#discarded = 0;
      out.#resize(size);
      write(out);
    }
    if (out.#limit <= MAX_KEPT_BYTES && source.length <= MAX_KEPT_BYTES) Writer.#kept = out;
    return decoder.decode(out.#bytes.subarray(0, out.#length));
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

  /** Writes the source from `from` to `end`, with the part from `start` on in a style's marks. */
  copyMarked(from: number, start: number, end: number, marks: Marks, style: number): void {
    const mark = 2 * style;
    let at = this.#claim(end - from + marks.lengths[mark] + marks.lengths[mark + 1]);
    const view = this.#view;
    at = copyWords(view, at, this.#source, from, start - from);
    at = putWords(view, at, marks, mark);
    at = copyWords(view, at, this.#source, start, end - start);
    putWords(view, at, marks, mark + 1);
  }

  #put(marks: Marks, index: number): void {
    const at = this.#claim(marks.lengths[index]);
    putWords(this.#view, at, marks, index);
  }

  /** Writes any text. It is the slow way. */
  write(text: string): void {
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x80) return this.#writeEncoded(encoder.encode(text.slice(index)));
      const at = this.#claim(1);
      this.#bytes[at] = code;
    }
  }

  #writeEncoded(bytes: Uint8Array): void {
    const at = this.#claim(bytes.length);
    this.#bytes.set(bytes, at);
  }

  /** Adds `count` bytes to the output and returns where they go. */
  #claim(count: number): number {
    if (this.#length + count > this.#limit) this.#makeRoom(count);
    const at = this.#length;
    this.#length = at + count;
    return at;
  }

  #makeRoom(count: number): void {
    if (this.#checkedSize(count) > MAX_UNMEASURED_BYTES) {
      this.#discarded += this.#length;
      this.#length = 0;
      if (count > this.#limit) this.#resize(count);
    } else {
      this.#resize(Math.max(this.#length + count, this.#limit * 2));
    }
  }

  #checkedSize(more: number): number {
    const size = this.#discarded + this.#length + more;
    if (size <= MAX_OUTPUT_BYTES) return size;
    throw new RangeError("output would be longer than the engine's limit on a string, 512 MiB");
  }

  #resize(limit: number): void {
    const bytes = new Uint8Array(limit + OVERSHOOT);
    bytes.set(this.#bytes.subarray(0, this.#length));
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer);
    this.#limit = limit;
  }
}
