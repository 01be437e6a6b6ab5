/** Text with colour sequences, for a terminal. */

import type { Classified } from "../classify/classified.ts";
import { type FineRole, keysFor } from "../classify/roles.ts";
import * as SpanFlag from "../classify/span_flags.ts";
import { roleOf } from "../dialects/classify.ts";
import type { DialectOptions } from "../dialects/dialects.ts";
import { choose, reject } from "../options.ts";
import { type ColorDepth, foregroundParameters } from "./ansi_colors.ts";
import { ByteFinder } from "./byte_finder.ts";
import { CONTROL_LEAD, isControl, isStrayBlank, placeholder } from "./controls.ts";
import { lineNumberColor } from "../theme/css.ts";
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
import { marksByStyle, type Markup, paintRoles, type Region } from "./painter.ts";
import type { Output } from "./writer.ts";
import { resolveThemes, styleOf } from "../theme/theme_choice.ts";
import { type Style, TERMINAL_THEME, type Theme, type ThemeChoice } from "../theme/themes.ts";

/** Options of ANSI output. */
export interface AnsiOptions extends LineOptions {
  /** How many colours the terminal has. The default is `"16"`, which every terminal has. */
  colors?: ColorDepth;
  /** The colours. The default suits light and dark terminals alike. */
  theme?: ThemeChoice;
}

/** Every colour depth, the default first. */
export const COLOR_DEPTHS: readonly ColorDepth[] = ["16", "256", "truecolor", "none"];

/** Turns every colour and effect off. */
export const RESET = "\x1b[0m";
const MARK = "> ";

// LF is special so that colour ends with each line, and a pager can start at any of them.
const SPECIAL = /* @__PURE__ */ new ByteFinder(`\n${CONTROL_LEAD}`);
const BREAKS = { crlf: "\r\n", loneCr: `${placeholder(0x0d)}\n` };

/** Git takes each line of a filter's output for one line of the diff, so a lone CR ends none. */
const BREAKS_OF_DIFF = { crlf: BREAKS.crlf };

const knownMarkup = new Map<string, Markup>();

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
  const key = typeof chosen === "object" ? undefined : depth + chosen + Boolean(semantic);
  const markup = key && knownMarkup.get(key) || ansiMarkup(theme, depth, keysFor(semantic));
  if (key) knownMarkup.set(key, markup);
  const chosenLines = chooseLines(options);
  return (classified, part, regions) => {
    const { source, changes } = classified;
    const ofText = changes ? { ...markup, breaks: BREAKS_OF_DIFF } : markup;
    if (chosenLines === undefined && part === undefined) {
      return paintRoles(classified, ofText, { regions });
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
    return paintRoles(classified, ofText, { lines, regions });
  };
}

function terminalTheme(choice: ThemeChoice | undefined): Theme {
  if (choice === undefined) return TERMINAL_THEME;
  const { light, dark } = resolveThemes(choice);
  return dark === undefined ? light : reject("theme", "a single theme for ANSI output", choice);
}

function ansiMarkup(theme: Theme, depth: ColorDepth, keys: readonly FineRole[]): Markup {
  const lookOf = (style: number): Style => {
    const own = styleOf(theme, roleOf(style, keys));
    if (!(style & SpanFlag.Example)) return own;
    // A doctest has what its docstring has, unless it has its own.
    const { color, italic } = styleOf(theme, "string.doc");
    return { ...own, color: own.color ?? color, italic: own.italic || italic };
  };
  return {
    marks: marksByStyle((style) => [sequenceFor(lookOf(style), depth), RESET]),
    special: SPECIAL,
    byLine: true,
    replace,
    breaks: BREAKS,
  };
}

function replace(codePoint: number, style: number): string | undefined {
  return isControl(codePoint) || isStrayBlank(codePoint, style)
    ? placeholder(codePoint)
    : undefined;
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
