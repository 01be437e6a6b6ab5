/** Finds the rare bytes that a format must treat specially. */

import { byteSet } from "../source/utf8.ts";

/** A set of bytes to search for. */
export class ByteFinder {
  readonly #pattern: RegExp;
  /** For every two bytes, whether either is in the set. Made on first use. */
  #pairs: Uint8Array | undefined;

  /** `pattern` matches the set's bytes as Latin-1 characters. */
  constructor(pattern: RegExp) {
    this.#pattern = pattern;
  }

  /**
   * The offset of the first byte in the set from `at` on, or `end`. It may read 8 bytes past that.
   */
  find(view: DataView, at: number, end: number): number {
    const pairs = this.#pairs ??= pairTable(byteSet(this.#pattern));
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
  set.forEach((isMember, byte) => {
    if (isMember) pairs.fill(1, byte << 8, byte + 1 << 8);
    else pairs.set(set, byte << 8);
  });
  return pairs;
}
