/** A theme's styles as a terminal's sequences. */

import { type FineRole, keysFor } from "../classify/roles.ts";
import * as SpanFlag from "../classify/span_flags.ts";
import { styleOf } from "../theme/theme_choice.ts";
import type { Style, Theme } from "../theme/themes.ts";
import { type ColorDepth, foregroundParameters } from "./ansi_colors.ts";
import { marksByStyle } from "./painter.ts";
import type { Marks } from "./writer.ts";

/** Turns every colour and effect off. */
export const RESET = "\x1b[0m";

/** The colours that the options ask for. */
export interface Terminal {
  readonly theme: Theme;
  readonly depth: ColorDepth;
  readonly semantic?: boolean;
}

/** The marks of each style. `adjust` may give a role another sequence. */
export function ansiMarks(
  { theme, depth, semantic }: Terminal,
  adjust: (look: Style, role: FineRole) => string = (look) => sequenceFor(look, depth),
  close: string = RESET,
): Marks {
  const docstring = styleOf(theme, "string.doc");
  return marksByStyle((style) => {
    const role = keysFor(semantic)[style & ~SpanFlag.Example];
    const own = styleOf(theme, role);
    // A doctest has what its docstring has, unless it has its own.
    const look = style & SpanFlag.Example
      ? { ...own, color: own.color ?? docstring.color, italic: own.italic || docstring.italic }
      : own;
    return [adjust(look, role), close];
  });
}

/** The sequence that switches a style on, or "". */
export function sequenceFor({ color, bold, italic, underline }: Style, depth: ColorDepth): string {
  if (depth === "none") return "";
  const parameters = [
    bold && 1,
    italic && 3,
    underline && 4,
    color && foregroundParameters(color, depth),
  ]
    .filter(Boolean);
  return parameters.length === 0 ? "" : `\x1b[${parameters.join(";")}m`;
}
