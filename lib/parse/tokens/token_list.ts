/** A module's tokens, packed as integers. A token's index is all that a checkpoint needs. */

import { locator } from "../../source/locator.ts";
import { OffsetCounter } from "../../source/offsets.ts";
import type { Reader } from "../../reader.ts";
import type { Finding } from "../finding.ts";
import { KINDS, type TokenKind } from "./kinds.ts";

/** Each token is this many integers: its code below its flags, its start, and its end. */
export const STRIDE = 3;
export const CODE_MASK = 0xff;
const FLAG_SHIFT = 8;

/** The flag of a name that is not all ASCII. Those of a string are the lexer's. */
export const NON_ASCII = 1;

/**
 * A token of layout, such as a newline, ends where the last real token ended, even if that is before
 * its own start. So every node ends where the token before the cursor ends.
 */
export class TokenList {
  readonly text: string;
  data: Int32Array;
  count = 0;
  /** The lexical faults of each logical line, by its newline token, and of each "bad indent". */
  readonly faults = new Map<number, Finding[]>();
  #locate: ReturnType<typeof locator> | undefined = undefined;

  constructor(text: string) {
    this.text = text;
    // Real code has about eight characters for each token.
    this.data = new Int32Array(STRIDE * (Math.ceil(text.length / 6) + 4));
  }

  add(code: number, start: number, end: number, flags: number): void {
    const at = this.count++ * STRIDE;
    if (at === this.data.length) this.#grow();
    const { data } = this;
    data[at] = code | flags << FLAG_SHIFT;
    data[at + 1] = start;
    data[at + 2] = end;
  }

  addLayout(code: number, start: number): void {
    this.add(code, start, this.count === 0 ? 0 : this.endAt(this.count - 1), 0);
  }

  /** Gives a token another kind. */
  recode(index: number, code: number): void {
    this.data[index * STRIDE] = code;
  }

  /** Removes the tokens from `first` on that have one of a set of codes. */
  removeFrom(first: number, codes: Uint8Array): void {
    let kept = first;
    for (let index = first; index < this.count; index++) {
      if (codes[this.codeAt(index)] === 1) continue;
      this.data.copyWithin(kept++ * STRIDE, index * STRIDE, (index + 1) * STRIDE);
    }
    this.count = kept;
  }

  codeAt(index: number): number {
    return this.data[index * STRIDE] & CODE_MASK;
  }

  /** Before the first token and after the last, it is `"end"`. */
  kindAt(index: number): TokenKind {
    return index >= 0 && index < this.count ? KINDS[this.codeAt(index)] : "end";
  }

  flagsAt(index: number): number {
    return this.data[index * STRIDE] >> FLAG_SHIFT;
  }

  startAt(index: number): number {
    return this.data[index * STRIDE + 1];
  }

  endAt(index: number): number {
    return this.data[index * STRIDE + 2];
  }

  textAt(index: number): string {
    return this.text.slice(this.startAt(index), this.endAt(index));
  }

  /** A name as the compiler has it, for which `ﬁle` is `file`. */
  nameAt(index: number): string {
    const name = this.textAt(index);
    return this.flagsAt(index) & NON_ASCII ? name.normalize("NFKC") : name;
  }

  /** The index of the first token that ends after an offset. */
  indexAfter(offset: number): number {
    let [low, high] = [0, this.count];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.endAt(middle) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The index of the first token of a kind that ends after an offset. There must be one. */
  indexOf(kind: TokenKind, offset: number): number {
    let index = this.indexAfter(offset);
    while (this.kindAt(index) !== kind) index++;
    return index;
  }

  /** The index of the newline that ends a token's logical line, or of the last token. */
  endOfLine(index: number): number {
    while (index < this.count - 1 && this.kindAt(index) !== "newline") index++;
    return index;
  }

  /** Whether a token stands in the first column of its row. */
  isAtMargin(index: number): boolean {
    return "\r\n\f\ufeff".includes(this.text[this.startAt(index) - 1] ?? "\n");
  }

  /** The row of an offset, from 1. */
  rowOf(offset: number): number {
    return (this.#locate ??= locator(this.text))(offset)[0];
  }

  /** Turns every offset from one of the reader's bytes into one of the string. */
  useStringOffsets(reader: Reader): void {
    if (reader.byteLength === this.text.length) return;
    const counter = new OffsetCounter(reader);
    const { data } = this;
    for (let at = 0; at < this.count * STRIDE; at += STRIDE) {
      data[at + 1] = counter.seek(data[at + 1]);
      data[at + 2] = counter.seek(data[at + 2]);
    }
    // A move costs the distance from the last one, so these go in order too.
    const places = [...this.faults.values()].flat().flatMap((finding) =>
      (["start", "end", "opener", "reach"] as const)
        .filter((field) => Number.isFinite(finding[field]))
        .map((field) => ({ finding, field, byte: finding[field]! }))
    );
    for (const { finding, field, byte } of places.sort((a, b) => a.byte - b.byte)) {
      finding[field] = counter.seek(byte);
    }
  }

  #grow(): void {
    const larger = new Int32Array(this.data.length * 2);
    larger.set(this.data);
    this.data = larger;
  }
}
