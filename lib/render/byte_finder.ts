/** Finds the rare bytes that a format must treat specially. */

import { byteSet } from "../source/utf8.ts";

/** A set of bytes to search for. */
export class ByteFinder {
  readonly #members: string;
  /** For every two bytes, whether either is in the set. Made on first use. */
  #pairs: Uint8Array | undefined;
  #widened: ByteFinder | undefined;

  /** `members` are as `byteSet` takes them. */
  constructor(members: string) {
    this.#members = members;
  }

  /** A finder of more bytes, which must be the same at each call. */
  widened(more: string): ByteFinder {
    return this.#widened ??= new ByteFinder(this.#members + more);
  }

  /**
   * The offset of the first byte in the set from `at` on, or `end`. It may read 8 bytes past that.
   */
  find(view: DataView, at: number, end: number): number {
    const pairs = this.#pairs ??= pairTable(byteSet(this.#members));
    for (; at < end; at += 8) {
      const low = view.getInt32(at, true);
      const high = view.getInt32(at + 4, true);
      if (pairs[low & 0xffff] | pairs[low >>> 16] | pairs[high & 0xffff] | pairs[high >>> 16]) {
        break;
      }
    }
    while (at < end && pairs[view.getUint8(at) * 0x101] === 0) at++;
    return Math.min(at, end);
  }
}

function pairTable(set: Uint8Array): Uint8Array {
  const pairs = new Uint8Array(0x10000);
  pairs.set(set);
  for (let size = 256; size < pairs.length; size *= 2) pairs.copyWithin(size, 0, size);
  for (let byte = 0; (byte = set.indexOf(1, byte)) >= 0; byte++) {
    pairs.fill(1, byte << 8, byte + 1 << 8);
  }
  return pairs;
}
