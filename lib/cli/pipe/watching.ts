/** Highlights standard input for a terminal as it arrives. */

import { COMMIT, COUNTED_HUNK, DIFFSTAT, FROM_A_TOOL } from "../../dialects/diff/headers.ts";
import { lexOddLine } from "../../dialects/not_python.ts";
import { anyOf } from "../../dialects/regex.ts";
import { Lexer } from "../../lex/lexer.ts";
import { isNotebookText, mayStartNotebook } from "../../notebook/recognize.ts";
import { Reader } from "../../reader.ts";
import type { HighlightOptions } from "../../render/formats.ts";
import type { Output } from "../../render/writer.ts";
import { MAX_SOURCE_LENGTH, TOO_LARGE } from "../../source/limits.ts";
import type { StripChoice } from "../highlight_flags.ts";
import { joinChunks } from "../io/input.ts";
import { reasonOf, report } from "../io/report.ts";
import { Arrivals, type Batch } from "./arrivals.ts";
import { isBinary, LineDecoder, previewOf } from "./line_decoder.ts";
import { Pipe, pipeFor, readersFor } from "./pipe.ts";
import { bringsColours, withoutColours } from "./stripping.ts";

/** What the flags ask for, and whether anyone sees the output before the end. */
export interface Watching {
  readonly options: HighlightOptions;
  readonly strip: StripChoice;
  readonly isWatched: boolean;
}

const NAME = "<stdin>";

/** How many bytes are highlighted at once when they come without a pause. */
const PIECE_BYTES = 128 * 1024;

/** Source that never pauses for long is read whole, unless its waits add up to this many milliseconds. */
const PATIENCE = 1000;

const HAS_DIFF = new RegExp(FROM_A_TOOL, "m");

/** How a text starts if all of it is to be read as a diff. */
const DIFF_START = anyOf(
  /^(?:diff -[-a-zA-Z]|Index: .*\r?\n===|--- .*\r?\n\+\+\+ )/,
  COMMIT,
  COUNTED_HUNK,
  DIFFSTAT,
  // diff -r
  /^(?:Only in .*: |Binary files .* differ)/,
  // git log --oneline -p     git show v1
  /^(?:[\da-f]{7,64} .*\r?\ndiff --git |tag .*\r?\nTagger: )/,
);

/** A line that is in neither a commit's usual fields, nor its message, nor its diff. */
const NOT_FROM_GIT = /^(?![-+ @\\]|$|(?:diff|index|commit|Author:|Date:|Merge:) )/m;

/** The start of the input, without colours or blank lines. */
function startOf(bytes: Uint8Array): string {
  return withoutColours(previewOf(bytes)).replace(/^[\r\n]*/, "");
}

/** A later line of source can change the colours of an earlier one. Nothing else gains by waiting. */
function mayBeSource(preview: string): boolean {
  const start = preview.trimStart();
  const lexer = new Lexer(new Reader(start), "compiler");
  return !lexOddLine(lexer) && !bringsColours(start) && !HAS_DIFF.test(start);
}

/** Whether more must arrive before anything is shown. */
function mustWait(
  { bytes, occasion }: Batch,
  { options: { dialect }, strip, isWatched }: Watching,
): boolean {
  if (occasion === "end" || bytes.length > MAX_SOURCE_LENGTH) return false;
  if (!isWatched) return true;
  const start = startOf(bytes);
  // One dialect is to be guessed from a first line, which may be the first of a file's two names.
  const isUndecided = strip !== "auto" && dialect === undefined &&
    /^(?:--- .*\r?\n)?.*$/.test(start);
  return (isUndecided || isBinary(bytes)) && bytes.length < 1024 ||
    dialect === undefined && mayStartNotebook(start) ||
    occasion === "full" && (dialect === "python" || mayBeSource(previewOf(bytes)));
}

async function firstBatch(
  arrivals: Arrivals,
  watching: Watching,
): Promise<Batch> {
  const { options } = watching;
  // A gutter is narrower if the last line is known.
  const hasGutter = options.lineNumbers || options.markLines !== undefined;
  let batch = await arrivals.next(hasGutter ? PIECE_BYTES : 0, PATIENCE);
  while (mustWait(batch, watching)) {
    const { bytes, occasion } = await arrivals.next(
      MAX_SOURCE_LENGTH - batch.bytes.length,
      PATIENCE,
    );
    batch = { bytes: joinChunks([batch.bytes, bytes]), occasion };
  }
  if (!watching.isWatched && batch.occasion !== "end") throw new RangeError(TOO_LARGE);
  return batch;
}

/** The batches from `first` on, cut into pieces. */
async function* piecesFrom(first: Batch, arrivals: Arrivals): AsyncIterable<Batch> {
  for (let batch = first;; batch = await arrivals.next(PIECE_BYTES)) {
    let at = 0;
    while (batch.occasion !== "end" && batch.bytes.length - at > 2 * PIECE_BYTES) {
      yield { bytes: batch.bytes.subarray(at, at += PIECE_BYTES), occasion: "full" };
    }
    yield { bytes: batch.bytes.subarray(at), occasion: batch.occasion };
    if (batch.occasion === "end") return;
  }
}

/** The output for each batch of standard input. `notebookOf` lays out a notebook, or throws why not. */
export async function* watch(
  watching: Watching,
  notebookOf: (text: string) => Promise<Output>,
): AsyncIterable<Output> {
  const { options, strip } = watching;
  const arrivals = new Arrivals();
  try {
    const first = await firstBatch(arrivals, watching);
    const startsAsDiff = DIFF_START.test(startOf(first.bytes));
    const dialect = options.dialect ?? (strip !== "auto" && startsAsDiff ? "diff" : "auto");
    const decoder = new LineDecoder(NAME, startsAsDiff || dialect === "diff");
    let pipe = pipeFor({ ...options, dialect }, strip);
    let isAllGits = startsAsDiff && (dialect === "diff" || dialect === "auto");
    let [text, held] = ["", ""];
    for await (const { bytes, occasion } of piecesFrom(first, arrivals)) {
      text += await decoder.decode(bytes, occasion === "end");
      if (first.occasion === "end" && options.dialect === undefined && isNotebookText(text)) {
        try {
          return yield await notebookOf(text);
        } catch (error) {
          await report(`${NAME}: warning: ${reasonOf(error)}, so it is shown as it is`);
          pipe = new Pipe(options, "output", "shown");
        }
      }
      // Waiting until a long hunk has doubled keeps the time for reading it again linear.
      const isOverLimit = held.length + text.length > MAX_SOURCE_LENGTH;
      if (occasion === "full" && text.length < held.length && !isOverLimit) continue;
      isAllGits &&= !NOT_FROM_GIT.test(withoutColours(text));
      yield pipe.add(text, occasion, await readersFor(held + text, isAllGits));
      if (pipe.isDone) return;
      [text, held] = ["", pipe.held];
      if (held.length > MAX_SOURCE_LENGTH) {
        const what = held.includes("\n") ? "hunk" : "line";
        throw new RangeError(`has a ${what} that is larger than the limit of 32 MiB`);
      }
    }
  } finally {
    arrivals.close();
  }
}
