/** Text with colour sequences, for a terminal. */

import type { Classified } from "../classify/classified.ts";
import type { DialectOptions } from "../dialects/reading.ts";
import { choose, reject } from "../options.ts";
import { COLOR_DEPTHS, type ColorDepth } from "./ansi_colors.ts";
import { type DiffLook, diffLook, diffRegions } from "./ansi_diff.ts";
import { ansiMarks, RESET, sequenceFor } from "./ansi_marks.ts";
import { ByteFinder } from "./byte_finder.ts";
import { CONTROL_LEAD, isControl, isStrayBlank, placeholder } from "./controls.ts";
import { LineMarkup } from "./line_markup.ts";
import {
  ALL_LINES,
  choiceForPart,
  chooseLines,
  LABEL,
  type LineChoice,
  type LineKind,
  type LineOptions,
  paddingForTabs,
  type Part,
  planLines,
} from "./line_options.ts";
import { type Markup, paintRoles, type Region } from "./painter.ts";
import type { Output } from "./writer.ts";
import { lineNumberColor, resolveThemes } from "../theme/theme_choice.ts";
import { TERMINAL_THEME, type Theme, type ThemeChoice } from "../theme/themes.ts";

/** Options of ANSI output. */
export interface AnsiOptions extends LineOptions {
  /** How many colours the terminal has. The default is `"16"`, which every terminal has. */
  colors?: ColorDepth;
  /** The colours. The default suits light and dark terminals alike. */
  theme?: ThemeChoice;
}

const MARK = "> ";

// LF is special so that colour ends with each line, and a pager can start at any of them.
const SPECIAL = /* @__PURE__ */ new ByteFinder(`\n${CONTROL_LEAD}`);
const BREAKS = { crlf: "\r\n", loneCr: `${placeholder(0x0d)}\n` };

/** What is made once for a terminal. Only a diff needs the second. */
interface Looks {
  readonly markup: Markup;
  diff?: DiffLook;
}

const knownLooks = new Map<string, Looks>();

/** Writes a text, or a part of a longer one. The `kept` regions have colours of their own. */
export type AnsiRenderer = (
  classified: Classified,
  part?: Part,
  kept?: readonly Region[],
) => Output;

/** Reads the options, and returns what writes colours, and placeholders for the text's controls. */
export function ansiRenderer(
  options: AnsiOptions & DialectOptions,
): AnsiRenderer {
  const depth = choose("colors", options.colors, COLOR_DEPTHS);
  const { theme: chosen, semantic } = options;
  const theme = terminalTheme(chosen);
  const terminal = { theme, depth, semantic };
  const key = typeof chosen === "object" ? undefined : depth + chosen + Boolean(semantic);
  const looks = key && knownLooks.get(key) ||
    {
      markup: {
        marks: ansiMarks(terminal),
        special: SPECIAL,
        byLine: true,
        replace,
        breaks: BREAKS,
      },
    };
  if (key) knownLooks.set(key, looks);
  const chosenLines = chooseLines(options);
  return (classified, part, kept) => {
    const { source, changes } = classified;
    const diff = changes && (looks.diff ??= diffLook(terminal));
    // Git takes each line of a filter's output for one line of the diff, so a lone CR ends none.
    const markup = diff
      ? { ...looks.markup, marks: diff.marks, breaks: { crlf: BREAKS.crlf } }
      : looks.markup;
    const regions = diff && depth !== "none" ? diffRegions(classified, diff, kept) : kept;
    if (chosenLines === undefined && part === undefined) {
      return paintRoles(classified, markup, { regions });
    }
    const choice = part ? choiceForPart(chosenLines ?? ALL_LINES, part) : chosenLines;
    if (choice === undefined) return [""];
    // All parts need one gutter, and any of them may have a tab.
    const hasTabs = part !== undefined || source.text.includes("\t");
    const margin = choice.marks ? MARK.length : 0;
    const onlyLf = changes !== undefined;
    const plan = planLines(source, choice, { margin, hasTabs, onlyLf, within: part?.bytes });
    const numberStart = sequenceFor({ color: lineNumberColor(theme) }, depth);
    const lines = { plan, markup: gutter(choice, numberStart, hasTabs) };
    return paintRoles(classified, markup, { lines, regions });
  };
}

function terminalTheme(choice: ThemeChoice | undefined): Theme {
  if (choice === undefined) return TERMINAL_THEME;
  const { light, dark } = resolveThemes(choice);
  return dark === undefined ? light : reject("theme", "a single theme for ANSI output", choice);
}

function replace(codePoint: number, style: number): string | undefined {
  return isControl(codePoint) || isStrayBlank(codePoint, style)
    ? placeholder(codePoint)
    : undefined;
}

function gutter(
  { isNumbered, marks }: LineChoice,
  numberStart: string,
  hasTabs: boolean,
): LineMarkup {
  const rest = isNumbered
    ? `${numberStart}${LABEL}${numberStart && RESET}  `
    : " ".repeat(marks ? paddingForTabs(hasTabs, MARK.length) : 0);
  const before = (kind: LineKind): string =>
    (kind.startsWith("marked") ? MARK : marks ? "  " : "") + rest;
  return new LineMarkup(before, "");
}
