/** From the flags of highlighting to the library's options. */

import { languagesWith } from "../dialects/languages.ts";
import { type Dialect, DIALECTS } from "../dialects/reading.ts";
import { choose } from "../options.ts";
import { type Format, type HighlightOptions, OPTIONS_OF } from "../render/formats.ts";
import { RENDERERS } from "../render/highlight.ts";
import { type LineRange, parseLineList } from "../render/line_options.ts";
import { colorDepthFor } from "./color_depth.ts";
import { type Flags, SPECS } from "./flag_table.ts";
import { asUsage } from "./flags.ts";
import { UsageError } from "./io/report.ts";
import { themeFrom } from "./theme_flags.ts";

/** What `--strip-ansi` takes, the default first. */
export const STRIP_CHOICES = ["auto", "always", "never"] as const;

/** One of those. */
export type StripChoice = typeof STRIP_CHOICES[number];

function lineList(flag: string, text: string, example: string, most: number): LineRange[] {
  const ranges = parseLineList(
    // bat writes   9:12   :12   9:
    text.replace(/(\d*):/g, (_, first) => `${first || 1}-`),
  );
  if (ranges !== undefined && ranges.length <= most) return ranges;
  throw new UsageError(`${flag} takes lines from 1 on, such as ${example}, not "${text}"`);
}

/** A dialect by its own name, or by a fence's. */
function dialectNamed(name: string): Dialect {
  const ofFence = name === "python" ? undefined : languagesWith().get(name);
  return ofFence ?? asUsage(() => choose("--dialect", name, DIALECTS));
}

function wholeNumber(flag: string, text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new UsageError(`${flag} takes a whole number, not "${text}"`);
}

/** The checked options. Those that depend on the file, its title and dialect, may be unset. */
export async function optionsFrom(
  flags: Flags,
  format: Format,
  toTerminal: boolean,
  themeFiles: string[] = [],
): Promise<HighlightOptions> {
  for (const flag of Object.keys(flags)) {
    const { needs = "format" } = SPECS[flag];
    if (!OPTIONS_OF[format].includes(needs)) {
      const wantsColour = flags.format === undefined && flags.output === undefined &&
        OPTIONS_OF.ansi.includes(needs);
      throw new UsageError(
        `--${flag} does not apply to ${format} output; ${
          wantsColour ? "add --color for a pager, or " : ""
        }choose another with --format`,
      );
    }
  }
  const { dialect, mark, lines, "first-line": firstLine } = flags;
  const options = {
    format,
    dialect: dialect === undefined ? undefined : dialectNamed(dialect),
    theme: await themeFrom(flags, themeFiles),
    doctests: flags["no-doctests"] && false,
    semantic: flags.semantic,
    classes: flags.classes,
    allSpans: flags["all-spans"],
    lineNumbers: flags["line-numbers"] ?? (firstLine === undefined ? undefined : true),
    firstLineNumber: firstLine === undefined ? undefined : wholeNumber("--first-line", firstLine),
    markLines: mark === undefined ? undefined : lineList("--mark", mark, "1,3-4", Infinity),
    lineRange: lines === undefined ? undefined : lineList("--lines", lines, "10-20", 1)[0],
    wrap: flags.wrap ?? (format === "html" && flags.output !== undefined ? "page" : undefined),
    title: flags.title,
    lineAnchors: flags["anchor-prefix"] ?? flags.anchors,
    colors: format !== "ansi" ? undefined : asUsage(() => colorDepthFor(flags.color, toTerminal)),
    escape: flags["no-escape"] && false,
    wrapOther: flags["wrap-other"],
  } as HighlightOptions;
  if (
    format === "html" && options.theme && options.wrap !== "page" && options.classes !== "inline"
  ) {
    throw new UsageError(
      "a theme needs --wrap page or --classes inline; for its CSS, run pylight css",
    );
  }
  if (flags.title !== undefined && options.wrap !== "page") {
    throw new UsageError("--title needs --wrap page");
  }
  // A bad value is reported once, and before any input is read.
  asUsage(() => RENDERERS[format](options));
  return options;
}
