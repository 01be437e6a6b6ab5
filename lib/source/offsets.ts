/** From byte offsets to string offsets. */

import { isContinuationByte } from "./utf8.ts";

/**
 * A place in UTF-8 text, counted in other units. A move costs the distance moved, so
 * offsets asked for in order cost one pass in all.
 */
export class OffsetCounter {
  /** UTF-16 code units before the place: its offset in the JavaScript string. */
  units = 0;
  /** Code points before the place. */
  points = 0;
  #byteOffset = 0;
  readonly #bytes: Uint8Array;
  readonly #isAscii: boolean = false;

  constructor(source: { text: string; bytes: Uint8Array; byteLength: number }) {
    this.#bytes = source.bytes;
    this.#isAscii = source.byteLength === source.text.length;
  }

  /** Moves to `byteOffset` and returns the string offset there. */
  seek(byteOffset: number): number {
    return this.#isAscii ? this.units = this.points = byteOffset : this.#walk(byteOffset);
  }

  #walk(byteOffset: number): number {
    const bytes = this.#bytes;
    const from = Math.min(byteOffset, this.#byteOffset);
    const to = Math.max(byteOffset, this.#byteOffset);
    let points = to - from;
    let surrogatePairs = 0;
    for (let at = from; at < to; at++) {
      const byte = bytes[at];
      if (byte < 0x80) continue;
      if (isContinuationByte(byte)) points--;
      else if (byte >= 0xf0) surrogatePairs++;
    }
    const direction = byteOffset < this.#byteOffset ? -1 : 1;
    this.points += direction * points;
    this.#byteOffset = byteOffset;
    return this.units += direction * (points + surrogatePairs);
  }
}
