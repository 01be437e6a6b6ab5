/** Highlights standard input for a terminal as its lines arrive. */

import { readingFrom } from "../../dialects/dialects.ts";
import { LineStream, type Occasion } from "../../live/line_stream.ts";
import { mayStartNotebook } from "../../notebook/read.ts";
import { ansiRenderer } from "../../render/ansi.ts";
import type { HighlightOptions } from "../../render/highlight.ts";
import type { Output } from "../../render/writer.ts";
import { MAX_SOURCE_LENGTH, TOO_LARGE } from "../../source/limits.ts";
import type { Arrivals, Batch } from "./arrivals.ts";
import { joinChunks } from "../io/chunks.ts";
import { utf16Label } from "../io/lenient_decoding.ts";
import { LineDecoder } from "./line_decoder.ts";
import { colourRemover, dialectOfPiped, startOf, type StripChoice } from "./piped_text.ts";

/** How many bytes are highlighted at once when they come without a pause. */
const PIECE_BYTES = 256 * 1024;

/** The first bytes as text, well enough to tell what they are. */
function previewOf(bytes: Uint8Array): string {
  return new TextDecoder(utf16Label(bytes) ?? "utf-8").decode(bytes.subarray(0, 8192));
}

/** Whether more must arrive before anything can be shown. */
function mustWait(bytes: Uint8Array, { dialect }: HighlightOptions): boolean {
  const start = startOf(previewOf(bytes));
  // A first line is not whole yet, or it may be the first of a file's two names.
  const isUndecided = bytes.length < 4096 && /^(?:--- .*\r?\n)?.*$/.test(start);
  return isUndecided || dialect === undefined && mayStartNotebook(start);
}

/** Reads on from a first batch until it is known that the input can be streamed, or until its end. */
export async function readUntilKnown(
  first: Batch,
  arrivals: Arrivals,
  options: HighlightOptions,
): Promise<Batch> {
  let { bytes, occasion } = first;
  while (occasion !== "end" && mustWait(bytes, options)) {
    if (bytes.length > MAX_SOURCE_LENGTH) throw new RangeError(TOO_LARGE);
    const next = await arrivals.next(MAX_SOURCE_LENGTH);
    [bytes, occasion] = [joinChunks([bytes, next.bytes]), next.occasion];
  }
  return { bytes, occasion };
}

/** The batches from `first` on, cut into pieces. */
async function* piecesFrom(first: Batch, arrivals: Arrivals): AsyncIterable<Batch> {
  for (let batch = first;; batch = await arrivals.next(PIECE_BYTES)) {
    let at = 0;
    while (batch.bytes.length - at > 2 * PIECE_BYTES) {
      yield { bytes: batch.bytes.subarray(at, at += PIECE_BYTES), occasion: "full" };
    }
    yield { bytes: batch.bytes.subarray(at), occasion: batch.occasion };
    if (batch.occasion === "end") return;
  }
}

/** The length of a text's whole lines. An LF may yet follow a last CR, and for git no CR ends a line. */
function lengthOfLines(text: string, isDiff: boolean, occasion: Occasion): number {
  if (occasion === "end") return text.length;
  return Math.max(text.lastIndexOf("\n"), isDiff ? -1 : text.slice(0, -1).lastIndexOf("\r")) + 1;
}

/** The output for each batch of lines. */
export async function* streamed(
  first: Batch,
  arrivals: Arrivals,
  options: HighlightOptions,
  strip: StripChoice,
): AsyncIterable<Output> {
  const dialect = options.dialect ?? dialectOfPiped(previewOf(first.bytes));
  const isDiff = dialect === "diff";
  const decoder = new LineDecoder("<stdin>", isDiff);
  const withoutColours = colourRemover(strip, dialect);
  const stream = new LineStream(readingFrom({ ...options, dialect }, true));
  const render = ansiRenderer({ ...options, dialect });
  let text = "";
  for await (const { bytes, occasion } of piecesFrom(first, arrivals)) {
    text += await decoder.decode(bytes, occasion === "end");
    const unread = (): number => stream.heldLength + text.length + decoder.heldLength;
    // Waiting until a long hunk has doubled keeps the time for reading it again linear.
    if (occasion === "full" && text.length < stream.heldLength && unread() <= MAX_SOURCE_LENGTH) {
      continue;
    }
    text = withoutColours(text);
    const length = lengthOfLines(text, isDiff, occasion);
    const { classified, part } = stream.add(text.slice(0, length), occasion);
    text = text.slice(length);
    yield render(classified, part);
    if (unread() > MAX_SOURCE_LENGTH) {
      throw new RangeError(
        `has a ${
          stream.heldLength > text.length + decoder.heldLength ? "hunk" : "line"
        } that is larger than the limit of 32 MiB`,
      );
    }
  }
}
