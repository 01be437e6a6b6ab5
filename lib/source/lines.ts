/** Where lines start. A line ends with LF, CRLF or a lone CR, as for Python's compiler. */

import * as Ascii from "./ascii.ts";

/** The length of the line break at `at`: 0, 1 or 2. */
export function lineBreakLength(bytes: Uint8Array, at: number): number {
  if (bytes[at] === Ascii.LineFeed) return 1;
  if (bytes[at] !== Ascii.Return) return 0;
  return bytes[at + 1] === Ascii.LineFeed ? 2 : 1;
}

/**
 * The byte offset at which the line after the one holding `at` starts, or -1 if it is the last.
 * With `onlyLf`, a lone CR ends none.
 */
export function nextLineStart(
  bytes: Uint8Array,
  at: number,
  length: number,
  onlyLf = false,
): number {
  for (; at < length; at++) {
    if (bytes[at] > Ascii.Return || onlyLf && bytes[at] === Ascii.Return) continue;
    const breakLength = lineBreakLength(bytes, at);
    if (breakLength > 0) return at + breakLength;
  }
  return -1;
}

/** The byte offset of every line's start. */
export function lineStarts(bytes: Uint8Array, length: number): number[] {
  const starts: number[] = [];
  for (let at = 0; at >= 0; at = nextLineStart(bytes, at, length)) starts.push(at);
  return starts;
}

/** The index of the last entry of `starts` that is at or before `offset`. */
export function lineContaining(starts: ArrayLike<number>, offset: number): number {
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The lines of `text`, each with its break. The last has none, and may be empty. */
export function splitLines(text: string): string[] {
  const lines: string[] = [];
  const lineBreak = /\r\n?|\n/g;
  let start = 0;
  while (lineBreak.test(text)) {
    lines.push(text.slice(start, lineBreak.lastIndex));
    start = lineBreak.lastIndex;
  }
  lines.push(text.slice(start));
  return lines;
}

/** A line without its break. */
export function withoutLineBreak(line: string): string {
  if (line.endsWith("\r\n")) return line.slice(0, -2);
  return line.endsWith("\n") || line.endsWith("\r") ? line.slice(0, -1) : line;
}
