/** Printing many short pieces. */

import { host } from "./host.ts";

const BATCH_LENGTH = 64 * 1024;

/** Prints `pieces` in few writes. If making them fails, those made so far are still printed. */
export async function printInBatches(pieces: Iterable<string>): Promise<void> {
  let batch = "";
  try {
    for (const piece of pieces) {
      batch += piece;
      if (batch.length < BATCH_LENGTH) continue;
      const full = batch;
      batch = "";
      await host.write("stdout", full);
    }
  } finally {
    if (batch !== "") await host.write("stdout", batch);
  }
}
