/** Printing many short records, as text or as JSON Lines. */

import { isControl } from "../../render/controls.ts";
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

/** JSON leaves C1 and bidirectional controls as they are, and a terminal would obey them. */
export function withoutControls(json: string): string {
  return json.replace(/[^ -~]/g, (char) => {
    const code = char.charCodeAt(0);
    return isControl(code) ? `\\u${code.toString(16).padStart(4, "0")}` : char;
  });
}

/** A value as a line of JSON that a terminal can show. */
export function toJsonLine(value: object): string {
  return `${withoutControls(JSON.stringify(value))}\n`;
}
