/** A diff's two looks in a terminal: tints where the background is known, and git's colours elsewhere. */

import type { Change, Classified } from "../classify/classified.ts";
import * as Ascii from "../source/ascii.ts";
import { channelsOf, isDark } from "../theme/theme_choice.ts";
import { TERMINAL_THEME } from "../theme/themes.ts";
import { foregroundParameters } from "./ansi_colors.ts";
import { ansiMarks, RESET, sequenceFor, type Terminal } from "./ansi_marks.ts";
import { placeholder } from "./controls.ts";
import { NO_MARKS, type Region } from "./painter.ts";
import type { Marks } from "./writer.ts";

/** How a region is written. */
type Brush = Omit<Region, "start" | "end">;

/** The brushes of a changed line's sign, of the rest of it, and of its changed tokens. */
type Brushes = readonly [sign: Brush, line: Brush, token: Brush];

/** The marks of unchanged lines, and the brushes of changed ones. */
export type DiffLook = { readonly marks: Marks } & Readonly<Record<Change, Brushes>>;

/** Fills the row with the background. At a line's end it would erase a character in the last column. */
const FILL = "\x1b[K";

const ALL_BUT_TINT_OFF = "\x1b[22;23;24;39m";

const HUES = { inserted: [0, 210, 70], deleted: [255, 50, 60] };

/** How much of a hue tints a line and a token, on a light theme and on a dark one. */
const STRENGTHS = [[0.12, 0.32], [0.13, 0.35]];

/** The same in the 256 colours, whose nearest would be grey. */
const ENTRIES = { inserted: [[194, 157], [22, 28]], deleted: [[224, 217], [52, 88]] };

/** What a diff has for a theme's greens, since green means added. */
const NOT_GREEN = "#5f87af";

function tinted({ theme, depth }: Terminal, marks: Marks, change: Change): Brushes {
  const shade = Number(isDark(theme));
  const [line, token] = STRENGTHS[shade].map((strength, at) => {
    const mixed = channelsOf(theme.background)
      .map((value, channel) => Math.round(value + (HUES[change][channel] - value) * strength));
    const open = `\x1b[48;${
      depth === "256" ? `5;${ENTRIES[change][shade][at]}` : `2;${mixed.join(";")}`
    }m`;
    return { open, close: RESET, marks };
  });
  return [{ ...line, open: line.open + FILL }, line, token];
}

/** The look of a diff on a terminal. */
export function diffLook(terminal: Terminal): DiffLook {
  const { theme, depth } = terminal;
  if (theme !== TERMINAL_THEME && (depth === "256" || depth === "truecolor")) {
    const onTint = ansiMarks(terminal, undefined, ALL_BUT_TINT_OFF);
    return {
      marks: ansiMarks(terminal),
      inserted: tinted(terminal, onTint, "inserted"),
      deleted: tinted(terminal, onTint, "deleted"),
    };
  }
  const marks = ansiMarks(terminal, (look, role) => {
    if (role === "output.inserted" && depth !== "none") return "\x1b[1;32m";
    const basic = look.color && foregroundParameters(look.color, "16");
    // Among 16 colours, an orange would be the red of deleted lines.
    const isRed = basic === "31" && depth === "16" && role !== "error";
    return sequenceFor({
      ...look,
      color: basic === "32" ? NOT_GREEN : isRed ? undefined : look.color,
    }, depth);
  });
  const only = (parameters: string): Brush => ({
    open: `\x1b[${parameters}m`,
    close: RESET,
    marks: NO_MARKS,
  });
  const red = only("31");
  const asItIs = { open: "", close: "", marks };
  return { marks, inserted: [asItIs, asItIs, only("7;32")], deleted: [red, red, only("7;31")] };
}

/** Lays regions over others. The painter leaves out of each what the ones before it have covered. */
function overlaid(under: readonly Region[], over: readonly Region[]): Region[] {
  const regions: Region[] = [];
  let at = 0;
  for (const region of under) {
    for (; over[at]?.start < region.end; at++) {
      regions.push({ ...region, end: over[at].start }, over[at]);
    }
    regions.push(region);
  }
  return regions.concat(over.slice(at));
}

/** The regions of a diff's changed lines and tokens. */
export function diffRegions(
  { source, changes }: Classified,
  look: DiffLook,
): Region[] {
  const region = (start: number, end: number, { open, close, marks }: Brush): Region => ({
    start,
    end,
    open,
    close,
    marks,
  });
  const lines = changes!.lines.flatMap(({ start, end, change }) => {
    const [sign, line] = look[change];
    return sign === line
      ? region(start, end, line)
      : [region(start, start + 1, sign), region(start, end, line)];
  });
  const tokens = changes!.findTokens().map(({ start, end, change }) => {
    const brush = look[change][2];
    const isCr = source.bytes[start] === Ascii.Return;
    return region(
      start,
      end,
      isCr
        ? { open: brush.open + placeholder(Ascii.Return), close: RESET, marks: undefined }
        : brush,
    );
  });
  return overlaid(lines, tokens);
}
