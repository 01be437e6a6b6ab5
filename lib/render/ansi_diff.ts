/** A diff's two looks in a terminal: tints where the background is known, and git's colours elsewhere. */

import type { Change, Changes } from "../classify/classified.ts";
import * as Ascii from "../source/ascii.ts";
import { CHANGE_COLORS } from "../theme/change_colors.ts";
import { channelsOf, isDark } from "../theme/theme_choice.ts";
import { TERMINAL_THEME } from "../theme/themes.ts";
import { foregroundParameters, mixed, paletteColor, readableOn } from "./ansi_colors.ts";
import { ansiMarks, RESET, sequenceFor, type Terminal } from "./ansi_marks.ts";
import { placeholder } from "./controls.ts";
import { cutAt } from "./cuts.ts";
import { NO_MARKS, type Region } from "./painter.ts";
import type { Marks } from "./writer.ts";

/** How a region is written. */
type Brush = Omit<Region, "start" | "end">;

/** The brushes of a changed line's sign, of the rest of it, and of its changed tokens. */
type Brushes = Readonly<Record<"sign" | "line" | "token", Brush>>;

/** The marks of unchanged lines, and the brushes of changed ones. */
export type DiffLook = { readonly marks: Marks } & Readonly<Record<Change, Brushes>>;

/** Fills the row with the background. At a line's end it would erase a character in the last column. */
const FILL = "\x1b[K";

const EFFECTS_OFF = "22;23;24";

/** What a diff has for a theme's greens, since green means added. */
const NOT_GREEN = "#5f87af";

function only(parameters: string): Brush {
  return { open: `\x1b[${parameters}m`, close: RESET, marks: NO_MARKS };
}

/** The terminal's own foreground may not suit a tint, so all text on one has a colour. */
function tinted(terminal: Terminal, depth: "256" | "truecolor", change: Change): Brushes {
  const { background, foreground } = terminal.theme;
  const { hue, strength, light, dark } = CHANGE_COLORS[change];
  const { lineEntry, tokenEntry } = isDark(terminal.theme) ? dark : light;
  const tintOf = (entry: number, share: number): number[] =>
    depth === "256" ? paletteColor(entry) : mixed(channelsOf(background), channelsOf(hue), share);
  const ink = foregroundParameters(foreground, depth);
  const on = (entry: number, tint: number[]): Brush =>
    only(`${ink};48;${depth === "256" ? `5;${entry}` : `2;${tint.join(";")}`}`);
  const tint = tintOf(lineEntry, strength.line);
  const marks = ansiMarks(
    terminal,
    (look) =>
      sequenceFor(
        { ...look, color: look.color && readableOn(tint, look.color, foreground, depth) },
        depth,
      ),
    `\x1b[${EFFECTS_OFF};${ink}m`,
  );
  const line = { ...on(lineEntry, tint), marks };
  return {
    sign: { ...line, open: line.open + FILL },
    line,
    token: on(tokenEntry, tintOf(tokenEntry, strength.token)),
  };
}

/** The look of a diff on a terminal. */
export function diffLook(terminal: Terminal): DiffLook {
  const { theme, depth } = terminal;
  if (theme !== TERMINAL_THEME && (depth === "256" || depth === "truecolor")) {
    return {
      marks: ansiMarks(terminal),
      inserted: tinted(terminal, depth, "inserted"),
      deleted: tinted(terminal, depth, "deleted"),
    };
  }
  const [green, red] = [CHANGE_COLORS.inserted.basic, CHANGE_COLORS.deleted.basic].map(String);
  const marks = ansiMarks(terminal, (look, role) => {
    if (role === "output.inserted" && depth !== "none") return `\x1b[1;${green}m`;
    const basic = look.color && foregroundParameters(look.color, "16");
    // Among 16 colours, an orange would be the red of deleted lines.
    const isRed = basic === red && depth === "16" && role !== "error";
    return sequenceFor({
      ...look,
      color: basic === green ? NOT_GREEN : isRed ? undefined : look.color,
    }, depth);
  });
  // In reverse, the signs of a block make a bar.
  const [added, deleted] = [only(`7;${green}`), only(`7;${red}`)];
  return {
    marks,
    inserted: { sign: added, line: { open: "", close: "", marks }, token: added },
    deleted: { sign: deleted, line: only(red), token: deleted },
  };
}

/** The regions of a diff's changed lines, signs and tokens. */
export function diffRegions(changes: Changes, look: DiffLook): Region[] {
  const ranges: { start: number; end: number; brush: Brush }[] = [];
  for (const { start, end, change } of changes.lines) {
    const { sign, line } = look[change];
    ranges.push({ start, end: start + 1, brush: sign }, { start: start + 1, end, brush: line });
  }
  for (const { start, end, change, isCr } of changes.findTokens()) {
    const { token } = look[change];
    const brush = isCr
      ? { ...token, open: token.open + placeholder(Ascii.Return), marks: undefined }
      : token;
    ranges.push({ start, end, brush });
  }
  return cutAt(ranges).map(({ start, end, innermost: { brush: { open, close, marks } } }) => ({
    start,
    end,
    open,
    close,
    marks,
  }));
}
