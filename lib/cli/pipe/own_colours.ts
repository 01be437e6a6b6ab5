/** The regions in which a line keeps the colours that it came in. */

import { RoleId } from "../../classify/roles.ts";
import type { SpanList } from "../../classify/span_list.ts";
import { RESET } from "../../render/ansi_marks.ts";
import { placeholder, showControls } from "../../render/controls.ts";
import { NO_MARKS, type Region } from "../../render/painter.ts";
import { utf8Length } from "../../source/utf8.ts";
import {
  END_OF_MATCH,
  isBlock,
  isPlainly,
  mayHide,
  NO_PEN,
  type Pen,
  type Stroke,
} from "./pens.ts";
import type { PipedLine } from "./piped_lines.ts";

const [RED, GREEN, MAGENTA] = [31, 32, 35];

/** A line, the range of its bytes, and how many characters of it and its sequences have been shown. */
export interface PlacedLine {
  readonly line: PipedLine;
  readonly start: number;
  readonly end: number;
  readonly shown: number;
}

const closing = ({ open }: Pen): string => open && RESET;

/** The whole line as it came, except that its other controls show, and that its colours end with it. */
export function asItCame({ line, start, end, shown }: PlacedLine, hasColours: boolean): Region {
  let [open, pen, lineBreak] = ["", line.pen, ""];
  line.strokes.forEach((stroke, at) => {
    let { sequences, text } = stroke;
    if (at === line.strokes.length - 1) {
      lineBreak = (line.place === "outside" ? /\r?\n?$/ : /(?:\r?\n)?$/).exec(text.slice(-2))![0];
      text = text.slice(0, text.length - lineBreak.length);
    }
    if (shown > 0) {
      [sequences, text, pen] = ["", text.slice(Math.max(shown - sequences.length, 0)), stroke.pen];
    }
    shown -= stroke.sequences.length + stroke.text.length;
    if (hasColours && (sequences || text)) open += (open === "" ? pen.open : "") + sequences;
    // Outside a hunk, a CR that is not the line's last character has only colours between it and the LF.
    open += line.place === "outside"
      ? text.split("\r").map(showControls).join("\r")
      : showControls(text);
    pen = stroke.pen;
  });
  return {
    start,
    end,
    open,
    close: (hasColours && open && closing(pen) || "") + lineBreak,
    marks: undefined,
  };
}

/** Whether git has coloured a hunk's line only as added, deleted or unchanged. Its blanks may differ. */
export function isOrdinary({ strokes, text }: PipedLine): boolean {
  const inked = strokes.filter((stroke) => stroke.text.trim() !== "");
  const usual = text.trimStart()[0] === "-" ? RED : GREEN;
  return inked.every(({ pen }) => pen === NO_PEN) ||
    inked.every(({ pen }) => isPlainly(pen, usual)) && /^\s*[-+]/.test(text);
}

/** The strokes in a line of Python that say more than our colours would. */
export function* tellingStrokes(
  { line, start }: PlacedLine,
  spans: SpanList,
  span: number,
): Iterable<Region> {
  for (const [at, stroke] of line.strokes.entries()) {
    const { pen } = stroke;
    const text = stroke.text.replace(/\r?\n$/, "");
    const [from, to] = [start, start + utf8Length(text)];
    start += utf8Length(stroke.text);
    if (pen === NO_PEN || from === to || mayHide(pen)) continue;
    const roles = new Set<number>();
    while (span < spans.count && spans.end(span) <= from) span++;
    for (let each = span; each < spans.count && spans.start(each) < to; each++) {
      roles.add(spans.role(each));
    }
    if (!isTelling(stroke, line.strokes[at + 1], line.place === "hunk", roles)) continue;
    // Git marks the CR of a CRLF, which would not show.
    const isShown = !text.endsWith("\r");
    if (!isShown && line.place === "outside") continue;
    const open = pen.open + (isShown ? "" : showControls(text.slice(0, -1)) + placeholder(0x0d));
    yield { start: from, end: to, open, close: RESET, marks: isShown ? NO_MARKS : undefined };
  }
}

function isTelling(
  { pen }: Stroke,
  next: Stroke | undefined,
  isInHunk: boolean,
  roles: Set<number>,
): boolean {
  // A mark on blanks, or a match of grep's.
  if (isBlock(pen) || next?.sequences.startsWith(END_OF_MATCH)) return true;
  if (isInHunk) return !isPlainly(pen, RED, GREEN);
  // A logger's prefix is no Python, and pytest has a diff's colours in its messages.
  if (roles.delete(RoleId["error.message"]) && isPlainly(pen, RED, MAGENTA)) return false;
  roles.delete(RoleId.output);
  return roles.size === 0;
}
