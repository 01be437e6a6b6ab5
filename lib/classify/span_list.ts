/** The classifier's output, packed so that adding a span allocates nothing. */

import type { RoleId } from "./roles.ts";

const ENTRY_SIZE = 3;
const ROLE_MASK = 0xff;
const SYNTAX_SHIFT = 8;
const SYNTAX_MASK = 0xff;

/** Added to a role: the span belongs to the same string literal as the one before it. */
export const JOINED = 1 << 16;

/** The index of a span that is not in the list, because lexing resumed after it. */
export const EARLIER = -1;

/**
 * Byte ranges with roles, in order. The gaps between them are whitespace.
 * Each also records its syntax, a `Kind` or a `Word`, for rules that look back.
 */
export class SpanList {
  count = 0;
  /** The lowest index that a rule has looked back to, for live editing. */
  earliestReviewed = 0;
  #entries: Int32Array;

  constructor(capacity: number) {
    this.#entries = new Int32Array(capacity * ENTRY_SIZE);
  }

  /** The memory held. */
  get byteLength(): number {
    return this.#entries.byteLength;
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
    entries[at + 2] = role | syntax << SYNTAX_SHIFT;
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

  /** Declares that a rule will read or change the spans from `index` on. False if it cannot. */
  review(index: number): boolean {
    if (index < this.earliestReviewed) this.earliestReviewed = index;
    return index !== EARLIER;
  }

  /** Corrects a role, now that later text has settled it. */
  revise(index: number, role: RoleId): void {
    if (!this.review(index)) return;
    const at = index * ENTRY_SIZE + 2;
    this.#entries[at] = this.#entries[at] & ~ROLE_MASK | role;
  }

  #grow(): void {
    const larger = new Int32Array(this.#entries.length * 2);
    larger.set(this.#entries);
    this.#entries = larger;
  }
}
