/** The classifier's output, packed so that adding a span allocates nothing. */

import { MAX_KEPT_BYTES } from "../source/limits.ts";
import type { RoleId } from "./roles.ts";

const ENTRY_SIZE = 3;
const ROLE_MASK = 0xff;
const SYNTAX_SHIFT = 8;
const SYNTAX_MASK = 0xff;

/** Added to a role: the span belongs to the same string literal as the one before it. */
export const JOINED = 1 << 16;

/** Stands for the index of a span that is not in the list, because lexing resumed after it. */
export const EARLIER = -1;

/**
 * Byte ranges with roles, in order. The gaps between them are whitespace.
 * Each also records its syntax, a `Kind` or a `Word`, for rules that look back.
 */
export class SpanList {
  count = 0;
  /** `JOINED` while the spans being added are inside an f-string, else 0. */
  inLiteral = 0;
  /** The earliest span reviewed since this was last set. Live editing must know how far back. */
  reviewedFrom = 0;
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

  role(index: number): RoleId {
    return this.#entries[index * ENTRY_SIZE + 2] & ROLE_MASK;
  }

  syntax(index: number): number {
    return this.#entries[index * ENTRY_SIZE + 2] >> SYNTAX_SHIFT & SYNTAX_MASK;
  }

  isJoined(index: number): boolean {
    return (this.#entries[index * ENTRY_SIZE + 2] & JOINED) !== 0;
  }

  add(start: number, end: number, role: number, syntax: number): void {
    const at = this.count++ * ENTRY_SIZE;
    if (at === this.#entries.length) this.#grow();
    const entries = this.#entries;
    entries[at] = start;
    entries[at + 1] = end;
    entries[at + 2] = role | this.inLiteral | syntax << SYNTAX_SHIFT;
  }

  /** Like `add`, but a joined span lengthens the last if they touch and share a role. */
  extend(start: number, end: number, role: number, syntax: number): void {
    if (start === end) return;
    const last = this.count - 1;
    if (last >= 0 && this.end(last) === start && (this.role(last) | JOINED) === role) {
      this.#entries[last * ENTRY_SIZE + 1] = end;
    } else {
      this.add(start, end, role, syntax);
    }
  }

  /** Corrects a role, now that later text has settled it. */
  revise(index: number, role: RoleId): void {
    const at = index * ENTRY_SIZE + 2;
    this.#entries[at] = this.#entries[at] & ~ROLE_MASK | role;
  }

  /** Drops the spans whose role has 0 in `wanted`. */
  keepOnly(wanted: Uint8Array): void {
    const entries = this.#entries;
    const end = this.count * ENTRY_SIZE;
    let to = 0;
    // Each span is copied, wanted or not: that is cheaper than a branch that cannot be predicted.
    for (let from = 0; from < end; from += ENTRY_SIZE) {
      const info = entries[from + 2];
      entries[to] = entries[from];
      entries[to + 1] = entries[from + 1];
      entries[to + 2] = info;
      to += wanted[info & ROLE_MASK] * ENTRY_SIZE;
    }
    this.count = to / ENTRY_SIZE;
  }

  /** The spans from index `from` up to `to`, as plain numbers to keep. */
  export(from: number, to: number): number[] {
    const numbers = new Array<number>((to - from) * ENTRY_SIZE);
    for (let i = 0; i < numbers.length; i++) numbers[i] = this.#entries[from * ENTRY_SIZE + i];
    return numbers;
  }

  /** A list of exported spans. */
  static import(numbers: readonly number[]): SpanList {
    const list = new SpanList();
    list.count = numbers.length / ENTRY_SIZE;
    list.#entries = new Int32Array(numbers);
    return list;
  }

  #grow(): void {
    const larger = new Int32Array(this.#entries.length * 2 + 32 * ENTRY_SIZE);
    larger.set(this.#entries);
    this.#entries = larger;
  }
}
