/** Says where each line stands in a diff. It reads only the lines' text, so a caller removes any colours. */

import { anyOf } from "../regex.ts";
import { COMMIT, COUNTED_HUNK, DIFFSTAT, FROM_A_TOOL, TYPED_HUNK } from "./headers.ts";
import { isOnSide, REMARK, type Signs } from "./hunk.ts";

/** What the lines above have opened. A hunk with no counts can come only after `"names"`. */
export type Phase = "outside" | "commit" | "message" | "file" | "names" | "hunk";

/** The line so far below the first, without its line break, or undefined if the text has ended. */
export type LineAhead = (ahead: number) => string | undefined;

/** One line, or a hunk with its `@@` line. */
export interface Frame {
  /** A note is what a header says in prose: a commit's author and message, or a diffstat. */
  readonly place: "outside" | "header" | "note" | "hunk";
  readonly lineCount: number;
  readonly hunk?: Signs;
  readonly phaseAfter: Phase;
  /** Whether more text could not change it. */
  readonly isWhole: boolean;
}

const FILE_HEADER =
  /^(?:index|(?:old|new|deleted)(?: file)? mode|(?:dis)?similarity|rename|copy|mode|Binary files|---) |^={9}/;

const NEW_NAME = /^\+\+\+ ./;

/** Lines that open a file's header, each with what must follow it. */
const OPENERS: readonly (readonly [first: RegExp, second: RegExp])[] = [
  [/^diff --(?:git|cc|combined) /, /^/],
  [/^diff -[-a-zA-Z]/, FILE_HEADER],
  [/^--- /, NEW_NAME],
  [/^Index: /, /^===/],
];

/** How the notes go on in a commit, with or without a graph, and which can stand alone. */
const COMMIT_FIELD = /^(?:[\w-]+:|gpg|[ |*/\\])/;
const MESSAGE = /^(?:[ |*/\\]|$)/;
const LONE_NOTE = anyOf(DIFFSTAT, /^Only in .*: /, /^Binary files .* differ/, /^Tagger: /);

/** Outside a diff, every other line stays outside. One test is quicker than several. */
const ANY_START = anyOf(COUNTED_HUNK, COMMIT, LONE_NOTE, ...OPENERS.map(([first]) => first));

const HAS_TOOL_LINE = new RegExp(anyOf(FROM_A_TOOL, DIFFSTAT), "m");

/** The phase in which a text that is all a diff starts. What people type may have no header at all. */
export function firstPhaseOf(text: string): Phase {
  return HAS_TOOL_LINE.test(text) ? "outside" : "names";
}

/**
 * The frame that some lines start with. If `isAllDiff`, no line has to prove that it belongs to one,
 * as it must among a program's output.
 */
export function frameAt(phase: Phase, lineAt: LineAhead, isAllDiff: boolean): Frame {
  const line = lineAt(0)!;
  const ranges = COUNTED_HUNK.exec(line)?.[1];
  if (ranges !== undefined) return countedHunk(ranges, lineAt);
  if (phase === "names" && isInTypedHunk(lineAt, 0, isAllDiff)) return typedHunk(lineAt, isAllDiff);
  const isInFile = isAllDiff || phase === "file" || phase === "names" || phase === "hunk";
  if (isInFile && TYPED_HUNK.test(line)) return oneLine("header", "names");
  if ((isAllDiff || phase === "file") && NEW_NAME.test(line)) return oneLine("header", "names");
  return isAllDiff ? oneLine("header", "outside") : amongOutput(phase, line, lineAt);
}

function oneLine(place: Frame["place"], phaseAfter: Phase, isWhole = true): Frame {
  return { place, lineCount: 1, hunk: undefined, phaseAfter, isWhole };
}

function amongOutput(phase: Phase, line: string, lineAt: LineAhead): Frame {
  if (phase === "outside" && !ANY_START.test(line)) return oneLine("outside", phase);
  if (COMMIT.test(line)) return oneLine("header", "commit");
  if (phase === "file" && FILE_HEADER.test(line)) return oneLine("header", phase);
  const second = OPENERS.find(([first]) => first.test(line))?.[1];
  if (second !== undefined) {
    const next = lineAt(1);
    if (second.test(next ?? "")) return oneLine("header", "file");
    return oneLine("outside", "outside", next !== undefined);
  }
  if (phase === "hunk" && line.startsWith("\\ ")) return oneLine("header", phase);
  if (phase === "commit" && COMMIT_FIELD.test(line)) return oneLine("note", phase);
  if ((phase === "commit" || phase === "message") && MESSAGE.test(line)) {
    return oneLine("note", "message");
  }
  return oneLine(LONE_NOTE.test(line) ? "note" : "outside", "outside");
}

function isAtFileNames(lineAt: LineAhead, at: number): boolean {
  return lineAt(at)!.startsWith("--- ") && NEW_NAME.test(lineAt(at + 1) ?? "");
}

/** A line's signs, if it can be in a hunk that has so many columns of them. */
function signsOf(line: string, columns: number): string | undefined {
  if (line.startsWith("\\ ")) return REMARK;
  let width = 0;
  while (width < columns && "-+ ".includes(line[width])) width++;
  // An editor or a mail program may have trimmed an unchanged line's blanks.
  return width === columns || width === line.length ? line.slice(0, width) : undefined;
}

/** `ranges` is the header from its first `@@` to its last. The hunk may be cut short. */
function countedHunk(ranges: string, lineAt: LineAhead): Frame {
  const numbers = ranges.split(" ").slice(1, -1).map((range) => range.slice(1).split(","));
  const isMidFile = numbers.some(([first]) => Number(first) > 1);
  const sides = [...numbers.keys()];
  const counts = numbers.map(([, count = 1]) => Number(count));
  const left = (): number => counts.reduce((sum, count) => sum + Math.max(count, 0), 0);
  const signs: string[] = [];
  let at = 1;
  for (let line; left() > 0 && (line = lineAt(at)) !== undefined; at++) {
    // Someone has cut lines out, and left the counts as they were.
    if (left() > 2 && isAtFileNames(lineAt, at) && COUNTED_HUNK.test(lineAt(at + 2) ?? "")) break;
    const own = signsOf(line, sides.length - 1);
    if (own === undefined) break;
    signs.push(own);
    for (const side of sides) counts[side] -= Number(isOnSide(own, side));
  }
  const hunk = { signs, sides, isCounted: true, isMidFile };
  const isWhole = left() === 0 || lineAt(at) !== undefined;
  return { place: "hunk", lineCount: at, hunk, phaseAfter: "hunk", isWhole };
}

function isInTypedHunk(lineAt: LineAhead, at: number, isAllDiff: boolean): boolean {
  const line = lineAt(at);
  return line !== undefined && (isAllDiff || signsOf(line, 1) !== undefined) &&
    !FROM_A_TOOL.test(line) && !TYPED_HUNK.test(line) && !isAtFileNames(lineAt, at);
}

/** A hunk that has no counts, and so runs to the next header. */
function typedHunk(lineAt: LineAhead, isAllDiff: boolean): Frame {
  const lines: string[] = [];
  while (isInTypedHunk(lineAt, lines.length, isAllDiff)) lines.push(lineAt(lines.length)!);
  // People may leave out the blank before an unchanged line.
  const sign = lines.every((line) => /^(?:[-+ ]|$)/.test(line)) ? /^[-+ ]?/ : /^[-+]?/;
  const signs = lines.map((line) => line.startsWith("\\ ") ? REMARK : sign.exec(line)![0]);
  const hunk = { signs, sides: [0, 1], isCounted: false, isMidFile: false };
  const isWhole = lineAt(lines.length) !== undefined;
  return { place: "hunk", lineCount: lines.length, hunk, phaseAfter: "hunk", isWhole };
}
