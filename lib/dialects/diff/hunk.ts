/** Where a hunk's lines are, and which of its two sides each is on. */

import type { Reader } from "../../reader.ts";
import * as Ascii from "../../source/ascii.ts";
import { textBetween } from "../../source/utf8.ts";
import { COUNTED_HUNK, FROM_A_TOOL, TYPED_HUNK } from "./headers.ts";

/** The old side has the lines with `-`, the new side those with `+`, and both have the rest. */
export type Side = typeof Ascii.Minus | typeof Ascii.Plus;

/** Lines of a reader's text. As for git, only LF ends one. */
export interface Hunk {
  readonly reader: Reader;
  /** The cursor of each line's start, and then that of the hunk's end. */
  readonly starts: readonly number[];
  /** Whether unchanged lines have a blank in the column of the signs. */
  readonly hasBlanks: boolean;
  /** Whether more text could not lengthen it. */
  readonly isWhole: boolean;
}

/** The cursor after the line that starts at `start`. */
export function endOfLine({ bytes, byteLength }: Reader, start: number): number {
  return Math.min(bytes.indexOf(Ascii.LineFeed, start) + 1 || byteLength, byteLength);
}

/** The line that starts at `start`, without its LF or CRLF. */
export function lineAt(reader: Reader, start: number): string {
  return textBetween(reader, start, endOfLine(reader, start)).replace(/\r?\n$/, "");
}

/** Whether the line at `start` is `\ No newline at end of file`, in any language. */
export function isRemark({ bytes }: Reader, start: number): boolean {
  return bytes[start] === Ascii.Backslash && bytes[start + 1] === Ascii.Space;
}

function isSign(first: number): boolean {
  return first === Ascii.Minus || first === Ascii.Plus;
}

/** An editor or a mail program may have trimmed an unchanged line's blank. */
function isBlankOrEmpty(first: number): boolean {
  return first === Ascii.Space || first === Ascii.LineFeed || first === Ascii.Return;
}

/** The cursor after the two lines at `start` if they name an old file and a new one, or else 0. */
function afterFileNames(reader: Reader, start: number): number {
  if (reader.bytes[start + 1] !== Ascii.Minus || !lineAt(reader, start).startsWith("--- ")) {
    return 0;
  }
  const second = endOfLine(reader, start);
  return lineAt(reader, second).startsWith("+++ ") ? endOfLine(reader, second) : 0;
}

function startsFile(reader: Reader, start: number): boolean {
  const next = afterFileNames(reader, start);
  return next > 0 && COUNTED_HUNK.test(lineAt(reader, next));
}

/** The hunk at the cursor, whose header gave the number of lines on each side. It may be cut short. */
export function countedHunk(reader: Reader, oldCount: number, newCount: number): Hunk {
  const starts = [reader.saveCursor()];
  let start = starts[0];
  while ((oldCount > 0 || newCount > 0) && start < reader.byteLength) {
    const first = reader.bytes[start];
    const isUnchanged = isBlankOrEmpty(first);
    if (!isUnchanged && !isSign(first) && !isRemark(reader, start)) break;
    // Someone has cut lines out, and left the counts as they were.
    if (first === Ascii.Minus && oldCount + newCount > 2 && startsFile(reader, start)) break;
    oldCount -= Number(isUnchanged || first === Ascii.Minus);
    newCount -= Number(isUnchanged || first === Ascii.Plus);
    starts.push(start = endOfLine(reader, start));
  }
  const isWhole = oldCount <= 0 && newCount <= 0 || start < reader.byteLength;
  return { reader, starts, hasBlanks: true, isWhole };
}

/** Whether a hunk that has no count ends before the line at `start`. */
export function endsTypedHunk(reader: Reader, start: number): boolean {
  const line = lineAt(reader, start);
  return FROM_A_TOOL.test(line) || TYPED_HUNK.test(line) || afterFileNames(reader, start) > 0;
}

/** The hunk at the cursor, which has no count and so runs to the next header. */
export function typedHunk(reader: Reader): Hunk {
  const starts = [reader.saveCursor()];
  let start = starts[0];
  let hasBlanks = true;
  do {
    const first = reader.bytes[start];
    hasBlanks &&= isBlankOrEmpty(first) || isSign(first);
    starts.push(start = endOfLine(reader, start));
  } while (start < reader.byteLength && !endsTypedHunk(reader, start));
  return { reader, starts, hasBlanks, isWhole: start < reader.byteLength };
}

/**
 * Returns what moves the cursor to a side's next line, after its sign, and gives the cursor of that
 * line's end, or 0 if there is no more.
 */
export function linesOf({ reader, starts, hasBlanks }: Hunk, side: Side): () => number {
  let line = 0;
  return () => {
    while (line + 1 < starts.length) {
      const start = starts[line++];
      const first = reader.bytes[start];
      const isChanged = isSign(first);
      if (isChanged ? first !== side : isRemark(reader, start)) continue;
      reader.restore(start + Number(isChanged || hasBlanks && first === Ascii.Space));
      return starts[line];
    }
    return 0;
  };
}
