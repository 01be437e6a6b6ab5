/** The classifier's output, packed so that adding a span allocates nothing. */

import { MAX_KEPT_BYTES } from "../source/limits.ts";
import type { Mention } from "./reviews/scope.ts";
import * as SpanFlag from "./span_flags.ts";

const ENTRY_SIZE = 3;
const ROLE_MASK = 0x3f;
const STYLE_MASK = 0x7f;
const SYNTAX_SHIFT = 8;
const SYNTAX_MASK = 0xff;

/** Stands for the index of a span that is not in the list, because lexing resumed after it. */
export const EARLIER = -1;

/**
 * Byte ranges with roles, in order. The gaps between them are whitespace.
 * Each also records its syntax, a `Kind` or a `Word`, for rules that look back.
 */
export class SpanList {
  count = 0;
  /** The `SpanFlag` bits of every span that is being added. */
  flags = 0;
  /** The earliest span reviewed since this was last set. Live editing must know how far back. */
  reviewedFrom = 0;
  /** The builtins' names among the spans, in order. */
  mentions: Mention[] = [];
  #entries = new Int32Array(4 * ENTRY_SIZE);

  /** Whether it is small enough to keep for another text. */
  get isWorthKeeping(): boolean {
    return this.#entries.byteLength <= MAX_KEPT_BYTES;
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

  add(start: number, end: number, role: number, syntax: number): void {
    const at = this.count++ * ENTRY_SIZE;
    if (at === this.#entries.length) this.#reserve(at + ENTRY_SIZE);
    const entries = this.#entries;
    entries[at] = start;
    entries[at + 1] = end;
    entries[at + 2] = role | this.flags | syntax << SYNTAX_SHIFT;
  }

  /** Like `add`, but a joined span lengthens the last if they touch and share a role. */
  extend(start: number, end: number, role: number, syntax: number): void {
    if (start === end) return;
    const last = this.count - 1;
    const lengthens = last >= 0 && this.end(last) === start &&
      (this.style(last) | SpanFlag.Joined) === (role | this.flags & SpanFlag.Example);
    if (lengthens) this.#entries[last * ENTRY_SIZE + 1] = end;
    else this.add(start, end, role, syntax);
  }

  /** Corrects a role, now that later text has settled it. */
  revise(index: number, role: number): void {
    const at = index * ENTRY_SIZE + 2;
    this.#entries[at] = this.#entries[at] & ~ROLE_MASK | role;
  }

  addFlag(index: number, flag: number): void {
    this.#entries[index * ENTRY_SIZE + 2] |= flag;
  }

  /** Drops all but the first `count` spans. */
  truncate(count: number): void {
    this.count = count;
    while (this.mentions.at(-1)?.span! >= count) this.mentions.pop();
  }

  /**
   * Adds the spans of `other` whose style has 1 in `wanted`, from `index` up to the first that has
   * one of the `stops` flags. Returns that one's index, or the count.
   */
  addWanted(other: SpanList, index: number, wanted: Uint8Array, stops: number): number {
    const end = other.count * ENTRY_SIZE;
    let from = index * ENTRY_SIZE;
    let to = this.count * ENTRY_SIZE;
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
    this.count = to / ENTRY_SIZE;
    return from / ENTRY_SIZE;
  }

  /** Adds every span of `other`, whose text now stands `offset` bytes further on. */
  addAll(other: SpanList, offset: number): void {
    const first = this.count * ENTRY_SIZE;
    this.count += other.count;
    const end = this.count * ENTRY_SIZE;
    this.#reserve(end);
    const entries = this.#entries;
    entries.set(other.#entries.subarray(0, end - first), first);
    for (let at = first; at < end; at += ENTRY_SIZE) {
      entries[at] += offset;
      entries[at + 1] += offset;
    }
  }

  /** The spans from index `from` up to `to`, as plain numbers to keep. */
  export(from: number, to: number): number[] {
    const numbers = new Array<number>((to - from) * ENTRY_SIZE);
    for (let i = 0; i < numbers.length; i++) numbers[i] = this.#entries[from * ENTRY_SIZE + i];
    return numbers;
  }

  /** Becomes a list of exported spans. */
  import(numbers: readonly number[]): void {
    this.#reserve(numbers.length);
    this.#entries.set(numbers);
    this.count = numbers.length / ENTRY_SIZE;
  }

  #reserve(length: number): void {
    if (length <= this.#entries.length) return;
    const larger = new Int32Array(Math.max(length, this.#entries.length * 2 + 256 * ENTRY_SIZE));
    larger.set(this.#entries);
    this.#entries = larger;
  }
}
