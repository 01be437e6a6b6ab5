/** Text with colour sequences, for a terminal. */

import type { Classified } from "../dialects/classify.ts";
import { ROLES } from "../classify/roles.ts";
import { choose, reject } from "../options.ts";
import { type ColorDepth, foregroundParameters } from "./ansi_colors.ts";
import { ByteFinder } from "./byte_finder.ts";
import { CONTROL_LEAD, isControl, placeholder } from "./controls.ts";
import { lineNumberColor } from "../theme/css.ts";
import { hasLineOptions, type LineOptions, type LinePlan, planLines } from "./line_options.ts";
import { type LineMarkup, type Markup, paint } from "./painter.ts";
import { resolveThemes, styleOf } from "../theme/theme_choice.ts";
import { type Style, TERMINAL_THEME, type Theme, type ThemeChoice } from "../theme/themes.ts";
import { Marks } from "./writer.ts";

/** Options of ANSI output. */
export interface AnsiOptions extends LineOptions {
  /** How many colours the terminal has. The default is `"16"`, which every terminal has. */
  colors?: ColorDepth;
  /** The colours. The default suits light and dark terminals alike. */
  theme?: ThemeChoice;
}

/** Every colour depth, the default first. */
export const COLOR_DEPTHS: readonly ColorDepth[] = ["16", "256", "truecolor", "none"];

const RESET = "\x1b[0m";

// LF is special so that colour ends with each line, and a pager can start at any of them.
const SPECIAL = new ByteFinder(new RegExp(`[\\n${CONTROL_LEAD}]`));
const BREAKS = { crlf: "\r\n", loneCr: `${placeholder(0x0d)}\n` };

const knownMarkup = new Map<string, Markup>();

/** The classified text with colour sequences, and with placeholders for its own controls. */
export function renderAnsi(classified: Classified, options: AnsiOptions): string {
  const depth = choose("colors", options.colors, COLOR_DEPTHS);
  const theme = terminalTheme(options.theme);
  const key = typeof options.theme === "object" ? undefined : depth + options.theme;
  const markup = key && knownMarkup.get(key) || ansiMarkup(theme, depth);
  if (key) knownMarkup.set(key, markup);
  if (!hasLineOptions(options)) return paint(classified, markup);
  const plan = planLines(classified.source, options);
  const numberStart = sequenceFor({ color: lineNumberColor(theme) }, depth);
  return paint(classified, markup, {
    range: plan.range,
    lines: gutter(plan, options, numberStart),
  });
}

function terminalTheme(choice: ThemeChoice | undefined): Theme {
  if (choice === undefined) return TERMINAL_THEME;
  const { light, dark } = resolveThemes(choice);
  return dark === undefined ? light : reject("theme", "a single theme for ANSI output", choice);
}

function ansiMarkup(theme: Theme, depth: ColorDepth): Markup {
  return {
    marks: new Marks(ROLES.map((role) => [sequenceFor(styleOf(theme, role), depth), RESET])),
    special: SPECIAL,
    byLine: true,
    replace,
    breaks: BREAKS,
  };
}

function replace(codePoint: number): string | undefined {
  return isControl(codePoint) ? placeholder(codePoint) : undefined;
}

function sequenceFor({ color, bold, italic, underline }: Style, depth: ColorDepth): string {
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

function gutter(plan: LinePlan, options: LineOptions, numberStart: string): LineMarkup {
  const numberEnd = numberStart && RESET;
  return {
    before(line: number): string {
      const mark = options.markLines === undefined ? "" : plan.isMarked(line) ? "> " : "  ";
      return options.lineNumbers
        ? `${mark}${numberStart}${plan.labelOf(line)}${numberEnd}  `
        : mark;
    },
    after: "",
  };
}
