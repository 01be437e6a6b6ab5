/**
 * Writes to Deno's standard streams, which may be non-blocking and full.
 *
 * Standard output goes through a line buffer. When a write then fails with EAGAIN, an unknown part
 * of it has been taken. So we write only pieces for which that is known: whole lines, few enough
 * that a pipe takes all or none, and short text with no line feed, which the buffer always takes.
 */

import * as Ascii from "../../source/ascii.ts";

/** POSIX's least PIPE_BUF, and less than the line buffer holds. */
const PIECE_SIZE = 512;

const RETRY_MS = 2;

type Output = Pick<typeof Deno.stdout, "writeSync" | "isTerminal">;

/** How many bytes were written, or undefined if the stream is full. */
function tryWrite(output: Output, bytes: Uint8Array): number | undefined {
  try {
    return output.writeSync(bytes);
  } catch (error) {
    if ((error as Error).name !== "WouldBlock") throw error;
  }
}

async function writeWhenReady(output: Output, bytes: Uint8Array): Promise<number> {
  for (;;) {
    const written = tryWrite(output, bytes);
    if (written !== undefined) return written;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}

/** A terminal may take part of any write, so there a line feed goes alone. */
function nextPiece(bytes: Uint8Array, at: number, isTerminal: boolean): Uint8Array {
  const most = bytes.subarray(at, at + PIECE_SIZE);
  const lineFeed = isTerminal ? most.indexOf(Ascii.LineFeed) : most.lastIndexOf(Ascii.LineFeed);
  if (lineFeed < 0) return most;
  return most.subarray(0, isTerminal ? Math.max(lineFeed, 1) : lineFeed + 1);
}

/** Writes all of `bytes`, however slow the reader. */
export async function writeAll(stream: "stdout" | "stderr", bytes: Uint8Array): Promise<void> {
  const output = Deno[stream];
  const isTerminal = output.isTerminal();
  for (let at = 0; at < bytes.length;) {
    const piece = nextPiece(bytes, at, isTerminal);
    const written = tryWrite(output, piece);
    if (written !== undefined) {
      at += written;
    } else if (stream === "stdout" && piece.at(-1) !== Ascii.LineFeed) {
      at += piece.length;
      // An empty write flushes the buffer.
      await writeWhenReady(output, new Uint8Array());
    } else {
      at += await writeWhenReady(output, piece);
    }
  }
}
