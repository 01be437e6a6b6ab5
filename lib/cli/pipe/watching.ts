/** Decides how much of standard input to wait for, before any of it is shown. */

import { mayStartNotebook } from "../../notebook/recognize.ts";
import type { HighlightOptions } from "../../render/formats.ts";
import { MAX_SOURCE_LENGTH } from "../../source/limits.ts";
import { joinChunks } from "../io/input.ts";
import { isBinary, previewOf } from "../io/stream_decoder.ts";
import { Arrivals, type Batch } from "./arrivals.ts";
import { startsAsDiff } from "./lines.ts";
import { SourceJudge } from "./source.ts";

/** How many bytes are highlighted at once when they come without a pause. */
const PIECE_BYTES = 128 * 1024;

/** Source that never pauses for long is read whole, unless its waits add up to this many milliseconds. */
const PATIENCE = 1000;

/** A later line of source can change the colours of an earlier one. Nothing else gains by waiting. */
function mayBeSource(start: string): boolean {
  const lines = start.slice(0, start.lastIndexOf("\n") + 1);
  return !startsAsDiff(start) &&
    new SourceJudge().lengthIn(lines) === lines.length;
}

function mustWait(
  { bytes, occasion }: Batch,
  { dialect }: HighlightOptions,
  paintsAll: boolean,
): boolean {
  if (occasion === "end" || bytes.length > MAX_SOURCE_LENGTH) return false;
  const start = previewOf(bytes);
  // One dialect is to be guessed from a first line, which may be the first of a file's two names.
  const isUndecided = paintsAll && dialect === undefined && /^(?:--- .*\r?\n)?.*$/.test(start);
  return (isUndecided || isBinary(bytes)) && bytes.length < 1024 ||
    dialect === undefined && mayStartNotebook(start) ||
    occasion === "full" && (dialect === "python" || mayBeSource(start));
}

/** Standard input, in the batches in which it is to be shown. */
export async function* watch(options: HighlightOptions, paintsAll: boolean): AsyncIterable<Batch> {
  const arrivals = new Arrivals();
  try {
    // A gutter is narrower if the last line is known.
    const hasGutter = options.lineNumbers || options.markLines !== undefined;
    let batch = await arrivals.next(hasGutter ? PIECE_BYTES : 0, PATIENCE);
    while (mustWait(batch, options, paintsAll)) {
      const more = await arrivals.next(MAX_SOURCE_LENGTH - batch.bytes.length, PATIENCE);
      batch = { bytes: joinChunks([batch.bytes, more.bytes]), occasion: more.occasion };
    }
    for (; batch.occasion !== "end"; batch = await arrivals.next(PIECE_BYTES)) {
      let at = 0;
      while (batch.bytes.length - at > 2 * PIECE_BYTES) {
        yield { bytes: batch.bytes.subarray(at, at += PIECE_BYTES), occasion: "full" };
      }
      yield { bytes: batch.bytes.subarray(at), occasion: batch.occasion };
    }
    yield batch;
  } finally {
    arrivals.close();
  }
}
