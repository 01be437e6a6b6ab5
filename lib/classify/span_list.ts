/** The classifier's output, packed so that adding a span allocates nothing. */

import { MAX_KEPT_BYTES } from "../source/limits.ts";
import * as Layout from "./layout.ts";
import * as SpanFlag from "./span_flags.ts";

const ENTRY_SIZE = 3;

// Local constants, unlike imports, are compiled into the code that uses them.
const ROLE_MASK = Layout.ROLE_MASK;
const STYLE_MASK = Layout.STYLE_MASK;
const SYNTAX_MASK = Layout.SYNTAX_MASK;
const SYNTAX_SHIFT = Layout.SYNTAX_SHIFT;

/** Stands for the index of a span that is not in the list, because lexing resumed after it. */
export const EARLIER = -1;

/** The parts of a span, in order: for each a start and an end, in bytes from the span's, and a role. */
export type Parts = readonly number[] | Int32Array;

const NO_PARTS: Parts = [];

/** The array, or a longer copy if it is shorter than `length`. */
function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const larger = new Int32Array(Math.max(length, array.length * 2 + 256 * ENTRY_SIZE));
  larger.set(array);
  return larger;
}

/**
 * Byte ranges with roles, in order. The gaps between them are whitespace.
 * Each also records its syntax, a `Kind` or a `Word`, for rules that look back.
 */
export class SpanList {
  #count = 0;
  #entries: Int32Array = new Int32Array(4 * ENTRY_SIZE);
  /** For each span that has the flag `HasParts`, where they are in `#parts`: a length, then they. */
  #partsAt: Int32Array = new Int32Array();
  #parts: Int32Array = new Int32Array();
  #partsLength = 0;

  get count(): number {
    return this.#count;
  }

  /** Whether it is small enough to keep for another text. */
  get isWorthKeeping(): boolean {
    return this.#entries.byteLength + this.#parts.byteLength <= MAX_KEPT_BYTES;
  }

  start(index: number): number {
    return this.#entries[index * ENTRY_SIZE];
  }

  end(index: number): number {
    return this.#entries[index * ENTRY_SIZE + 1];
  }

  role(index: number): number {
    return this.#entries[index * ENTRY_SIZE + 2] & ROLE_MASK;
  }

  /** The role with its `Example` bit. */
  style(index: number): number {
    return this.#entries[index * ENTRY_SIZE + 2] & STYLE_MASK;
  }

  /** The style with its `Joined` bit, as `extend` takes it. */
  joinedStyle(index: number): number {
    return this.#entries[index * ENTRY_SIZE + 2] & (STYLE_MASK | SpanFlag.Joined);
  }

  syntax(index: number): number {
    return this.#entries[index * ENTRY_SIZE + 2] >> SYNTAX_SHIFT & SYNTAX_MASK;
  }

  /** Whether the span has any of the `SpanFlag` bits. */
  has(index: number, flags: number): boolean {
    return (this.#entries[index * ENTRY_SIZE + 2] & flags) !== 0;
  }

  /** The first span from the index `from` on that has this style, or -1. */
  indexOf(style: number, from = 0): number {
    for (let index = from; index < this.#count; index++) {
      if (this.style(index) === style) return index;
    }
    return -1;
  }

  /** `role` may have `SpanFlag` bits. */
  add(start: number, end: number, role: number, syntax: number): void {
    const at = this.#count++ * ENTRY_SIZE;
    if (at === this.#entries.length) this.#reserve(at + ENTRY_SIZE);
    const entries = this.#entries;
    entries[at] = start;
    entries[at + 1] = end;
    entries[at + 2] = role | syntax << SYNTAX_SHIFT;
  }

  /** Like `add`, but a joined span lengthens the last if they touch and share a role. */
  extend(start: number, end: number, role: number, syntax: number): void {
    if (start === end) return;
    const last = this.#count - 1;
    const lengthens = last >= 0 && this.end(last) === start &&
      (this.style(last) | SpanFlag.Joined) === role;
    if (lengthens) this.#entries[last * ENTRY_SIZE + 1] = end;
    else this.add(start, end, role, syntax);
  }

  /** Corrects a role, now that later text has settled it. */
  revise(index: number, role: number): void {
    const at = index * ENTRY_SIZE + 2;
    this.#entries[at] = this.#entries[at] & ~ROLE_MASK | role;
  }

  parts(index: number): Parts {
    if (!this.has(index, SpanFlag.HasParts)) return NO_PARTS;
    const first = this.#partsAt[index] + 1;
    return this.#parts.subarray(first, first + this.#parts[first - 1]);
  }

  /** Gives a span parts, which only fine detail shows. */
  divide(index: number, parts: Parts): void {
    if (parts.length === 0) return;
    this.#entries[index * ENTRY_SIZE + 2] |= SpanFlag.HasParts;
    this.#partsAt = withRoom(this.#partsAt, index + 1);
    const at = this.#partsAt[index] = this.#partsLength;
    this.#parts = withRoom(this.#parts, this.#partsLength += 1 + parts.length);
    this.#parts[at] = parts.length;
    this.#parts.set(parts, at + 1);
  }

  /** Moves the spans from the index `from` on by `offset` bytes, and gives them `flags`. */
  shift(from: number, offset: number, flags: number): void {
    for (let at = from * ENTRY_SIZE; at < this.#count * ENTRY_SIZE; at += ENTRY_SIZE) {
      this.#entries[at] += offset;
      this.#entries[at + 1] += offset;
      this.#entries[at + 2] |= flags;
    }
  }

  /** Drops all but the first `count` spans. */
  truncate(count: number): void {
    this.#count = count;
    if (count === 0) this.#partsLength = 0;
  }

  /**
   * Adds the spans of `other` whose style has 1 in `wanted`, from `index` up to the first that has
   * one of the `stops` flags. Returns that one's index, or the count.
   */
  addWanted(other: SpanList, index: number, wanted: Uint8Array, stops: number): number {
    const end = other.#count * ENTRY_SIZE;
    let from = index * ENTRY_SIZE;
    let to = this.#count * ENTRY_SIZE;
    this.#reserve(to + end - from);
    const source = other.#entries;
    const entries = this.#entries;
    // Each span is copied, wanted or not: that is cheaper than a branch that cannot be predicted.
    for (; from < end; from += ENTRY_SIZE) {
      const info = source[from + 2];
      if (info & stops) break;
      entries[to] = source[from];
      entries[to + 1] = source[from + 1];
      entries[to + 2] = info;
      to += wanted[info & STYLE_MASK] * ENTRY_SIZE;
    }
    this.#count = to / ENTRY_SIZE;
    return from / ENTRY_SIZE;
  }

  /** Adds every span of `other`, whose text now stands `offset` bytes further on. */
  addAll(other: SpanList, offset: number): void {
    for (let index = 0; index < other.#count; index++) this.addFrom(other, index, offset);
  }

  /** Does so with one span. */
  addFrom(other: SpanList, index: number, offset: number): void {
    const info = other.#entries[index * ENTRY_SIZE + 2];
    this.add(other.start(index) + offset, other.end(index) + offset, info, 0);
    this.divide(this.#count - 1, other.parts(index));
  }

  /** The spans from index `from` up to `to`, as plain numbers to keep. Parts follow their span. */
  export(from: number, to: number): number[] {
    const entries = this.#entries;
    let length = (to - from) * ENTRY_SIZE;
    for (let index = from; index < to; index++) {
      if (this.has(index, SpanFlag.HasParts)) length += 1 + this.parts(index).length;
    }
    // An array that grows keeps spare room, and every line of a document has one.
    const numbers = new Array<number>(length);
    for (let index = from, at = 0; index < to; index++) {
      for (let field = 0; field < ENTRY_SIZE; field++) {
        numbers[at++] = entries[index * ENTRY_SIZE + field];
      }
      if (!this.has(index, SpanFlag.HasParts)) continue;
      const parts = this.parts(index);
      numbers[at++] = parts.length;
      for (const number of parts) numbers[at++] = number;
    }
    return numbers;
  }

  /** Adds exported spans to an empty list. */
  import(numbers: readonly number[]): void {
    this.#reserve(numbers.length);
    for (let at = 0; at < numbers.length;) {
      this.add(numbers[at++], numbers[at++], numbers[at++], 0);
      if (!this.has(this.#count - 1, SpanFlag.HasParts)) continue;
      const length = numbers[at++];
      this.divide(this.#count - 1, numbers.slice(at, at += length));
    }
  }

  #reserve(length: number): void {
    this.#entries = withRoom(this.#entries, length);
  }
}

/**
 * The list that one piece of code used last, since making one costs as much as a short text does. A list is taken before it is filled, and offered back
 * once it is. It may still be read after that, but only until the same code runs again.
 */
export class SpareList {
  #list: SpanList | undefined;

  /** An empty list. */
  take(): SpanList {
    const list = this.#list ?? new SpanList();
    this.#list = undefined;
    list.truncate(0);
    return list;
  }

  /** Keeps a list for the next call, unless it has grown too large to hold on to. */
  offer(list: SpanList): void {
    if (list.isWorthKeeping) this.#list = list;
  }
}
