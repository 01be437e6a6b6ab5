/** Where a hunk's lines are, and which of its two sides each is on. */

import type { Reader } from "../../reader.ts";
import * as Ascii from "../../source/ascii.ts";
import { nextLineStart } from "../../source/lines.ts";
import { bomLength, textBetween } from "../../source/utf8.ts";
import { COUNTED_HUNK, FROM_A_TOOL, RANGES, TYPED_HUNK } from "./headers.ts";

/** The old side has the lines with `-`, the new side those with `+`, and both have the rest. */
export type Side = typeof Ascii.Minus | typeof Ascii.Plus;

/** Both sides, the old one first. */
export const SIDES: readonly Side[] = [Ascii.Minus, Ascii.Plus];

/** #!/usr/bin/python3     #!/usr/bin/env -S pypy -u     #!/usr/bin/env -S uv run --script */
const PYTHON_SHEBANG = /^#!(?:.{0,200}[/ ])?(?:python|pypy)[\d.]*t?(?!\S)|^#!.{0,200}\buv run /;

/** Lines of a reader's text. As for git, only LF ends one. */
export interface Hunk {
  readonly reader: Reader;
  /** The cursor of each line's start, and then that of the hunk's end. */
  readonly starts: readonly number[];
  /** Whether unchanged lines have a blank in the column of the signs. */
  readonly hasBlanks: boolean;
  /** Whether its header gave the number of its lines, and whether it says that others come before. */
  readonly isCounted: boolean;
  readonly isMidFile: boolean;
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

/** The hunk at the cursor, whose header gives the number of lines on each side. It may be cut short. */
export function countedHunk(reader: Reader, header: string): Hunk {
  let [oldFirst, oldCount, newFirst, newCount] = RANGES.exec(header)!.slice(1)
    .map((digits) => Number(digits ?? 1));
  const isMidFile = oldFirst > 1 || newFirst > 1;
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
  return { reader, starts, hasBlanks: true, isCounted: true, isMidFile, isWhole };
}

/** Whether a hunk shows its file's first line, and that runs Python. */
export function hasPythonShebang(hunk: Hunk): boolean {
  return !hunk.isMidFile && SIDES.some((side) => {
    const end = linesOf(hunk, side)();
    return end > 0 && PYTHON_SHEBANG.test(textBetween(hunk.reader, hunk.reader.saveCursor(), end));
  });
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
  return {
    reader,
    starts,
    hasBlanks,
    isCounted: false,
    isMidFile: false,
    isWhole: start < reader.byteLength,
  };
}

/** The cursor after the sign of the line at `start`, and after a byte order mark that starts a file. */
function afterSign({ reader: { bytes }, hasBlanks }: Hunk, start: number, isTop: boolean): number {
  const at = start + Number(isSign(bytes[start]) || hasBlanks && bytes[start] === Ascii.Space);
  return isTop ? at + bomLength(bytes.subarray(at)) : at;
}

/**
 * Returns what moves the cursor to a side's next line, and gives the cursor of that line's end, or 0
 * if there is no more. These are Python's lines, which a lone CR ends too.
 */
export function linesOf(hunk: Hunk, side: Side): () => number {
  const { reader, starts } = hunk;
  let [line, end, isTop] = [0, starts[0], !hunk.isMidFile];
  return () => {
    let start = end;
    while (start >= starts[line]) {
      if (line + 1 >= starts.length) return 0;
      const at = starts[line++];
      const first = reader.bytes[at];
      const isOnSide = isSign(first) ? first === side : !isRemark(reader, at);
      start = isOnSide ? afterSign(hunk, at, isTop) : starts[line];
      isTop &&= !isOnSide;
    }
    reader.restore(start);
    const next = nextLineStart(reader.bytes, start, starts[line]);
    return end = next < 0 ? starts[line] : next;
  };
}
