/** Choosing, numbering and marking lines. */

import { checkInteger, choose, OFF_OR_ON, reject } from "../options.ts";
import type { Reader } from "../reader.ts";
import { nextLineStart } from "../source/lines.ts";
import type { ByteRange } from "./painter.ts";

/** The first and last of a run of lines. */
export type LineRange = readonly [first: number, last: number];

/** Options on lines. `markLines` and `lineRange` count the source's lines from 1. */
export interface LineOptions {
  /** Whether to show line numbers. */
  lineNumbers?: boolean;
  /** The number shown for the source's first line. The default is 1. */
  firstLineNumber?: number;
  /** Lines to draw the eye to: `[1, [3, 4]]`. */
  markLines?: readonly (number | LineRange)[];
  /** The lines to show. The whole source is still read, so their colours are right. */
  lineRange?: LineRange;
}

/** The lines to write. Its methods count them from 0. */
export interface LinePlan {
  readonly range: ByteRange;
  /** The number that a line shows. */
  numberOf(line: number): number;
  /** That number, padded to the width of the largest. */
  labelOf(line: number): string;
  isMarked(line: number): boolean;
}

const MAX_LINE = 1e15;

/** Whether any of the options is on. */
export function hasLineOptions(options: LineOptions): boolean {
  return choose("lineNumbers", options.lineNumbers, OFF_OR_ON) ||
    options.firstLineNumber !== undefined || options.markLines !== undefined ||
    options.lineRange !== undefined;
}

function checkedRange(name: string, range: LineRange): LineRange {
  if (!Array.isArray(range) || range.length !== 2) reject(name, "[first, last]", range);
  checkInteger(`the first line of ${name}`, range[0], 1, MAX_LINE);
  if (range[1] !== Infinity) checkInteger(`the last line of ${name}`, range[1], range[0], MAX_LINE);
  return range;
}

/** A test of whether a line, counted from 1, is among `marks`. */
function lineMarker(marks: LineOptions["markLines"] = []): (line: number) => boolean {
  if (!Array.isArray(marks)) reject("markLines", "an array", marks);
  const ranges = marks.map((mark) =>
    checkedRange("markLines", typeof mark === "number" ? [mark, mark] : mark)
  );
  return (line) => ranges.some(([first, last]) => line >= first && line <= last);
}

/** Checks the options and finds their lines. A range past the end is cut to the text. */
export function planLines({ bytes, byteLength }: Reader, options: LineOptions): LinePlan {
  const { firstLineNumber = 1, lineRange = [1, Infinity] } = options;
  checkInteger("firstLineNumber", firstLineNumber, 0, MAX_LINE);
  const [first, last] = checkedRange("lineRange", lineRange);
  const isMarked = lineMarker(options.markLines);
  let start = byteLength;
  let end = 0;
  let line = 0;
  while (line < last && end < byteLength) {
    if (++line === first) start = end;
    const next = nextLineStart(bytes, end, byteLength);
    end = next < 0 ? byteLength : next;
  }
  const width = String(firstLineNumber + line - 1).length;
  const numberOf = (index: number): number => firstLineNumber + first - 1 + index;
  return {
    range: { start, end },
    numberOf,
    labelOf: (index) => String(numberOf(index)).padStart(width),
    isMarked: (index) => isMarked(first + index),
  };
}

/** Reads `1,3-4` as marks. Returns undefined if it is not such a list. */
export function parseLineList(list: string): LineRange[] | undefined {
  const ranges: LineRange[] = [];
  for (const item of list.split(",")) {
    const match = /^(\d{1,15})(?:(-)(\d{0,15}))?$/.exec(item.trim());
    if (match === null) return undefined;
    const first = Number(match[1]);
    const last = match[2] === undefined ? first : match[3] === "" ? Infinity : Number(match[3]);
    if (first < 1 || last < first) return undefined;
    ranges.push([first, last]);
  }
  return ranges;
}
