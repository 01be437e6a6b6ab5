/** Where a hunk's lines are, and which sides each is on. */

import type { Reader } from "../../reader.ts";
import * as Ascii from "../../source/ascii.ts";
import { nextLineStart } from "../../source/lines.ts";
import { bomLength, textBetween } from "../../source/utf8.ts";
import { COUNTED_HUNK, FROM_A_TOOL, TYPED_HUNK } from "./headers.ts";

/** Lines of a reader's text. As for git, only LF ends one. */
export interface Hunk {
  readonly reader: Reader;
  /** The cursor of each line's start, and then that of the hunk's end. */
  readonly starts: readonly number[];
  /** What each line has in the columns of signs, or `REMARK`. */
  readonly signs: readonly string[];
  /** The index of each side: the old one, or each parent of a merge, and then the new one. */
  readonly sides: readonly number[];
  /** The lines that are a conflict's markers. */
  readonly markers?: ReadonlySet<number>;
  /** Whether its header gave the number of its lines, and whether it says that others come before. */
  readonly isCounted: boolean;
  readonly isMidFile: boolean;
  /** Whether more text could not lengthen it. */
  readonly isWhole: boolean;
}

/** Stands for the signs of `\ No newline at end of file`, in any language. */
export const REMARK = "\\";

/** #!/usr/bin/python3     #!/usr/bin/env -S pypy -u     #!/usr/bin/env -S uv run --script */
const PYTHON_SHEBANG = /^#!(?:.{0,200}[/ ])?(?:python|pypy)[\d.]*t?(?!\S)|^#!.{0,200}\buv run /;

/** ++<<<<<<< HEAD     ++======= */
const MARKER = /^\+{2,}(?:([<|>])\1{6}(?: |$)|={7}$)/;

/** The cursor after the line that starts at `start`. */
export function endOfLine({ bytes, byteLength }: Reader, start: number): number {
  return Math.min(bytes.indexOf(Ascii.LineFeed, start) + 1 || byteLength, byteLength);
}

/** The cursor of the LF or CRLF of the line from `start` to `end`, or `end` if it has none. */
export function beforeBreak({ bytes }: Reader, start: number, end: number): number {
  if (bytes[end - 1] !== Ascii.LineFeed) return end;
  return end - 1 > start && bytes[end - 2] === Ascii.Return ? end - 2 : end - 1;
}

/** The line that starts at `start`, without its LF or CRLF. */
export function lineAt(reader: Reader, start: number): string {
  return textBetween(reader, start, beforeBreak(reader, start, endOfLine(reader, start)));
}

/** A side has the lines with a `-` in its column, and the lines that stay, unless it lacked them. */
export function isOnSide(signs: string, side: number): boolean {
  return signs[side] === "-" || signs[side] !== "+" && !signs.includes("-") && signs !== REMARK;
}

/** Counts off the lines that a hunk's header announces. */
export class LineCounts {
  readonly isMidFile: boolean;
  readonly sides: readonly number[];
  readonly #left: number[];

  /** `ranges` is the header from its first `@@` to its last. */
  constructor(ranges: string) {
    const sides = ranges.split(" ").slice(1, -1).map((range) => range.slice(1).split(","));
    this.isMidFile = sides.some(([first]) => Number(first) > 1);
    this.sides = [...sides.keys()];
    this.#left = sides.map(([, count = 1]) => Number(count));
  }

  /** The most lines that can still come. */
  get left(): number {
    return this.#left.reduce((sum, count) => sum + Math.max(count, 0), 0);
  }

  /** Counts the line that starts so, and returns its signs. It is no hunk's line if it has none. */
  take(start: string): string | undefined {
    if (start.startsWith("\\ ")) return REMARK;
    const columns = this.sides.length - 1;
    let width = 0;
    while (width < columns && "-+ ".includes(start[width])) width++;
    // An editor or a mail program may have trimmed an unchanged line's blanks.
    if (width < columns && !"\r\n".includes(start[width])) return undefined;
    const signs = start.slice(0, width);
    for (const side of this.sides) this.#left[side] -= Number(isOnSide(signs, side));
    return signs;
  }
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

/** A line of equals signs outside a conflict is more likely a heading's underline. */
function markersAmong(reader: Reader, starts: readonly number[]): Set<number> {
  const markers = new Set<number>();
  let isInConflict = false;
  starts.slice(0, -1).forEach((start, line) => {
    const [marker, mark] = MARKER.exec(lineAt(reader, start)) ?? [];
    if (marker === undefined || mark === undefined && !isInConflict) return;
    markers.add(line);
    isInConflict = mark !== ">";
  });
  return markers;
}

/** The hunk at the cursor, whose header has these ranges. It may be cut short. */
export function countedHunk(reader: Reader, ranges: string): Hunk {
  const counts = new LineCounts(ranges);
  const { sides, isMidFile } = counts;
  const [starts, signs]: [number[], string[]] = [[reader.saveCursor()], []];
  let start = starts[0];
  while (counts.left > 0 && start < reader.byteLength) {
    // Someone has cut lines out, and left the counts as they were.
    if (counts.left > 2 && startsFile(reader, start)) break;
    const taken = counts.take(asciiAt(reader, start, sides.length));
    if (taken === undefined) break;
    signs.push(taken);
    starts.push(start = endOfLine(reader, start));
  }
  const markers = sides.length > 2 ? markersAmong(reader, starts) : undefined;
  const isWhole = counts.left === 0 || start < reader.byteLength;
  return { reader, starts, signs, sides, markers, isCounted: true, isMidFile, isWhole };
}

/** A few bytes as characters. Unlike decoding, this is quick in any text. */
function asciiAt({ bytes }: Reader, start: number, count: number): string {
  let text = "";
  while (text.length < count) text += String.fromCharCode(bytes[start + text.length]);
  return text;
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
  do starts.push(start = endOfLine(reader, start)); while (
    start < reader.byteLength && !endsTypedHunk(reader, start)
  );
  const heads = starts.slice(0, -1).map((at) => asciiAt(reader, at, 2));
  // People may leave out the blank before an unchanged line.
  const sign = heads.every((head) => /^[-+ \r\n]/.test(head)) ? /^[-+ ]?/ : /^[-+]?/;
  const signs = heads.map((head) => head === "\\ " ? REMARK : sign.exec(head)![0]);
  const isWhole = start < reader.byteLength;
  return { reader, starts, signs, sides: [0, 1], isCounted: false, isMidFile: false, isWhole };
}

/**
 * Returns what moves the cursor to a side's next line, after its signs, and gives the cursor of that
 * line's end, or 0 if there is no more. These are Python's lines, which a lone CR ends too.
 */
export function linesOf(hunk: Hunk, side: number): () => number {
  const { reader, starts, signs, markers } = hunk;
  const hasCr = reader.bytes.subarray(starts[0], starts.at(-1)).includes(Ascii.Return);
  let [line, start, isTop] = [0, starts[0], !hunk.isMidFile];
  return () => {
    for (; start >= starts[line]; line++) {
      if (line === signs.length) return 0;
      const isShown = isOnSide(signs[line], side) && !markers?.has(line);
      start = isShown ? starts[line] + signs[line].length : starts[line + 1];
      if (isShown && isTop) start += bomLength(reader.bytes.subarray(start));
      isTop &&= !isShown;
    }
    reader.restore(start);
    const next = hasCr ? nextLineStart(reader.bytes, start, starts[line]) : -1;
    return start = next < 0 ? starts[line] : next;
  };
}

/** Whether a hunk shows its file's first line, and that runs Python. */
export function hasPythonShebang(hunk: Hunk): boolean {
  return !hunk.isMidFile && hunk.sides.some((side) => {
    const end = linesOf(hunk, side)();
    return end > 0 && PYTHON_SHEBANG.test(textBetween(hunk.reader, hunk.reader.saveCursor(), end));
  });
}
