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
  /** A read that outlasted the last batch. */
  #waiting: Promise<IteratorResult<Uint8Array>> | undefined;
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
    this.#waiting?.catch(() => {});
    if (this.#last !== "end") host.closeInput();
  }

  async #read(milliseconds: number): Promise<IteratorResult<Uint8Array> | undefined> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const timeout = new Promise<undefined>((resolve) => {
      if (milliseconds < Infinity) timer = setTimeout(() => resolve(undefined), milliseconds);
    });
    const result = await Promise.race([this.#waiting ??= this.#chunks.next(), timeout]);
    clearTimeout(timer);
    if (result !== undefined) this.#waiting = undefined;
    return result;
  }
}
