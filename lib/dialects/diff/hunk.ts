/** Where a hunk's lines are, and which sides each is on. */

import type { Reader } from "../../reader.ts";
import * as Ascii from "../../source/ascii.ts";
import { nextLineStart } from "../../source/lines.ts";
import { bomLength, textBetween } from "../../source/utf8.ts";

/** What a hunk's signs and header say of it. */
export interface Signs {
  /** What each line has in the columns of signs, or `REMARK`. */
  readonly signs: readonly string[];
  /** The index of each side: the old one, or each parent of a merge, and then the new one. */
  readonly sides: readonly number[];
  /** Whether its header gave the number of its lines, and whether it says that others come before. */
  readonly isCounted: boolean;
  readonly isMidFile: boolean;
}

/** Lines of a reader's text. As for git, only LF ends one. */
export interface Hunk extends Signs {
  readonly reader: Reader;
  /** The cursor of each line's start, and then that of the hunk's end. */
  readonly starts: readonly number[];
  /** The lines that are a conflict's markers. */
  readonly markers?: ReadonlySet<number>;
}

/** Stands for the signs of `\ No newline at end of file`, in any language. */
export const REMARK = "\\";

/** #!/usr/bin/python3     #!/usr/bin/env -S pypy -u     #!/usr/bin/env -S uv run --script */
export const PYTHON_SHEBANG =
  /^#!(?:.{0,200}[/ ])?(?:python|pypy)[\d.]*t?(?!\S)|^#!.{0,200}\buv run /;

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

/** The hunk that has these signs, and starts at the cursor. */
export function hunkAt(reader: Reader, { signs, sides, isCounted, isMidFile }: Signs): Hunk {
  const starts = [reader.saveCursor()];
  while (starts.length <= signs.length) starts.push(endOfLine(reader, starts.at(-1)!));
  const markers = sides.length > 2 ? markersAmong(reader, starts) : undefined;
  return { reader, starts, signs, sides, markers, isCounted, isMidFile };
}

/** The lines from the cursor on, each decoded when it is first asked for. */
export function linesAhead(reader: Reader): (ahead: number) => string | undefined {
  const lines: string[] = [];
  let start = reader.saveCursor();
  return (ahead) => {
    for (; lines.length <= ahead && start < reader.byteLength; start = endOfLine(reader, start)) {
      lines.push(lineAt(reader, start));
    }
    return lines[ahead];
  };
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
