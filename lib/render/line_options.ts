/** Choosing, numbering and marking lines. */

import type { ByteRange, Change, ChangedRange } from "../classify/classified.ts";
import { checkInteger, choose, OFF_OR_ON, reject } from "../options.ts";
import type { Reader } from "../reader.ts";
import { nextLineStart } from "../source/lines.ts";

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

/** The lines that the options ask for, checked and copied. */
export interface LineChoice {
  readonly isNumbered: boolean;
  readonly firstLineNumber: number;
  readonly marks: readonly LineRange[] | undefined;
  readonly range: LineRange;
}

/** Those lines in one text. */
export interface LinePlan extends LineChoice {
  readonly bytes: ByteRange;
  /** The room for a number: the digits of the largest, or more. */
  readonly width: number;
  /** The changed lines of a diff, counted from 1. */
  readonly changes: ReadonlyMap<number, Change> | undefined;
}

/** The ways in which a line can be shown. */
export const LINE_KINDS = [
  "plain",
  "inserted",
  "deleted",
  "marked plain",
  "marked inserted",
  "marked deleted",
] as const;

/** One of those. */
export type LineKind = typeof LINE_KINDS[number];

/** In what is written before a line: its number. No option can hold either character. */
export const NUMBER = "\x01";
/** Its number, padded to the width of the largest. */
export const LABEL = "\x02";

/** The columns between a number and its line. */
export const NUMBER_GAP = 2;

const MAX_LINE = 1e15;

/** A terminal's tab stops. A page's are at 8, or at 4 or 2. */
const TAB_SIZE = 8;

/** Every line, with no number or mark. */
export const ALL_LINES: LineChoice = {
  isNumbered: false,
  firstLineNumber: 1,
  marks: undefined,
  range: [1, Infinity],
};

function checkedRange(name: string, range: LineRange): LineRange {
  if (!Array.isArray(range) || range.length !== 2) reject(name, "[first, last]", range);
  const [first, last] = range;
  checkInteger(`the first line of ${name}`, first, 1, MAX_LINE);
  if (last !== Infinity) checkInteger(`the last line of ${name}`, last, first, MAX_LINE);
  return [first, last];
}

function checkedMarks(marks: NonNullable<LineOptions["markLines"]>): LineRange[] {
  if (!Array.isArray(marks)) reject("markLines", "an array", marks);
  return [...marks].map((mark) =>
    checkedRange("markLines", typeof mark === "number" ? [mark, mark] : mark)
  );
}

/** Checks the options. Returns undefined if none of them is on. */
export function chooseLines(options: LineOptions): LineChoice | undefined {
  const { firstLineNumber, markLines, lineRange } = options;
  const isNumbered = choose("lineNumbers", options.lineNumbers, OFF_OR_ON);
  const isOn = isNumbered || firstLineNumber !== undefined || markLines !== undefined ||
    lineRange !== undefined;
  if (!isOn) return undefined;
  if (firstLineNumber !== undefined) checkInteger("firstLineNumber", firstLineNumber, 0, MAX_LINE);
  return {
    isNumbered,
    firstLineNumber: firstLineNumber ?? 1,
    marks: markLines === undefined ? undefined : checkedMarks(markLines),
    range: lineRange === undefined ? ALL_LINES.range : checkedRange("lineRange", lineRange),
  };
}

/** How a line, counted from 1, is shown. */
export function kindOfLine({ marks, changes }: LinePlan, line: number): LineKind {
  const isMarked = marks !== undefined &&
    marks.some(([first, last]) => line >= first && line <= last);
  const kind = changes?.get(line) ?? "plain";
  return isMarked ? `marked ${kind}` : kind;
}

/** The change of each of those lines, by its number from 1. */
export function changesByLine(
  { bytes, byteLength }: Reader,
  changed: readonly ChangedRange[] = [],
): Map<number, Change> {
  const changes = new Map<number, Change>();
  let [line, at] = [1, 0];
  for (const { start, change } of changed) {
    for (; at < start; line++) at = nextLineStart(bytes, at, byteLength);
    changes.set(line, change);
  }
  return changes;
}

/** The engine finds a line feed several times faster than a loop over the bytes does. */
function countLines(text: string): number {
  let count = Number(!text.endsWith("\n"));
  for (let at = 0; (at = text.indexOf("\n", at) + 1) > 0;) count++;
  return count;
}

/** The columns to add to a gutter so that it ends at a tab stop, if there are tabs to keep. */
export function paddingForTabs({ text }: Reader, gutter: number): number {
  return text.includes("\t") ? (TAB_SIZE - gutter % TAB_SIZE) % TAB_SIZE : 0;
}

/** How a format lays its lines out. */
export interface LineLayout {
  readonly changes?: LinePlan["changes"];
  /** The columns before a number. */
  readonly margin?: number;
  /** Whether a lone CR ends no line. */
  readonly onlyLf?: boolean;
}

/** Finds the chosen lines, cut to the text. */
export function planLines(
  source: Reader,
  choice: LineChoice,
  { changes, margin = 0, onlyLf }: LineLayout,
): LinePlan {
  const { text, bytes, byteLength } = source;
  const { isNumbered, firstLineNumber, marks, range } = choice;
  const [first, last] = range;
  const isWhole = first === 1 && last === Infinity && !text.includes("\r");
  let start = isWhole ? 0 : byteLength;
  let end = isWhole ? byteLength : 0;
  let line = isWhole ? countLines(text) : 0;
  while (line < last && end < byteLength) {
    if (++line === first) start = end;
    const next = nextLineStart(bytes, end, byteLength, onlyLf);
    end = next < 0 ? byteLength : next;
  }
  const digits = String(firstLineNumber + line - 1).length;
  const width = digits + paddingForTabs(source, margin + digits + NUMBER_GAP);
  return { isNumbered, firstLineNumber, marks, range, bytes: { start, end }, width, changes };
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
