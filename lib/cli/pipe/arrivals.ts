/** Standard input, in the batches in which it arrives. */

import type { Occasion } from "../../live/line_stream.ts";
import { host } from "../io/host.ts";
import { joinChunks } from "../io/input.ts";

/** A wait of this many milliseconds is a pause. It leaves as long again to write the lines. */
const PAUSE = 100;

/** What a shell reports of a command that Ctrl-C has ended. */
const INTERRUPTED = 130;

/** Bytes, and why no more were waited for. */
export interface Batch {
  readonly bytes: Uint8Array;
  readonly occasion: Occasion;
}

/** It reads no further ahead than one chunk, so a slow reader holds the writer back. */
export class Arrivals {
  readonly #chunks = (async function* () {
    yield* host.read(undefined);
  })();
  /** The next read, which is under way or done, and whether it is done. */
  #waiting = this.#startRead();
  #isReady = false;
  /** Why the last batch ended. After a full one, a pause is news even with no bytes. */
  #last: Occasion = "pause";
  /** Ctrl-C reaches the writer too, and what that writes as it stops is what its user wants to see. */
  readonly #stopListening = host.isTerminal("stdin")
    ? undefined
    : host.onFirstInterrupt(() => host.setExitCode(INTERRUPTED));

  /**
   * The next bytes, up to the end, a pause, or more than `room`. Shorter waits count as a pause too
   * once they add up to `patience` milliseconds, or a steady trickle would never be shown.
   */
  async next(room: number, patience: number = PAUSE): Promise<Batch> {
    const chunks: Uint8Array[] = [];
    const batch = (occasion: Occasion): Batch => ({
      bytes: joinChunks(chunks),
      occasion: this.#last = occasion,
    });
    for (let length = 0; length <= room;) {
      const start = Date.now();
      const isIdle = chunks.length === 0 && this.#last === "pause";
      const result = await this.#read(isIdle ? Infinity : Math.min(PAUSE, patience));
      if (result === undefined) return batch("pause");
      if (result.done) return batch("end");
      if (chunks.length > 0) patience -= Date.now() - start;
      length += chunks[chunks.push(result.value) - 1].length;
      if (patience <= 0) return batch("pause");
    }
    return batch("full");
  }

  /** Lets the process end, even if the input has not. */
  close(): void {
    this.#stopListening?.();
    if (this.#last !== "end") host.closeInput();
  }

  #startRead(): Promise<IteratorResult<Uint8Array>> {
    const read = this.#chunks.next();
    // Whoever waits for it gets any error.
    read.then(() => this.#isReady = true, () => {});
    return read;
  }

  /** Deno takes long to load its timers, and a short input has ended before it needs one. */
  async #read(milliseconds: number): Promise<IteratorResult<Uint8Array> | undefined> {
    if (!this.#isReady) await host.settleReads();
    const needsTimer = !this.#isReady && milliseconds < Infinity;
    const result = await (needsTimer ? within(milliseconds, this.#waiting) : this.#waiting);
    if (result === undefined) return undefined;
    this.#isReady = false;
    this.#waiting = this.#startRead();
    return result;
  }
}

/** What `work` gives, or undefined if that takes longer. */
function within<T>(milliseconds: number, work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
