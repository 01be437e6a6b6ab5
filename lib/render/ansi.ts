/** Text with colour sequences, for a terminal. */

import type { ByteRange, Classified } from "../classify/classified.ts";
import type { DialectOptions } from "../dialects/reading.ts";
import { choose, reject } from "../options.ts";
import { Reader } from "../reader.ts";
import { COLOR_DEPTHS, type ColorDepth } from "./ansi_colors.ts";
import { type DiffLook, diffLook, diffRegions } from "./ansi_diff.ts";
import { ansiMarks, RESET, sequenceFor, type Terminal } from "./ansi_marks.ts";
import { ByteFinder } from "./byte_finder.ts";
import { CONTROL_LEAD, isControl, isStrayBlank, placeholder } from "./controls.ts";
import { LineMarkup } from "./line_markup.ts";
import {
  chooseLines,
  kindOfLine,
  LABEL,
  type LineChoice,
  type LineKind,
  type LineOptions,
  type LinePlan,
  type LineRange,
  paddingForTabs,
  planLines,
} from "./line_options.ts";
import { type Markup, paintRoles } from "./painter.ts";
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

/** Writes a text. With no line options, it can write only a range of it. */
export type AnsiRenderer = (classified: Classified, within?: ByteRange) => Output;

/** The lines to show, and what stands before each, for a caller who writes them one at a time. */
export interface Gutter {
  readonly range: LineRange;
  before(line: number): string;
}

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
  const choice = chooseLines(options);
  return (classified, within) => {
    const { source, changes } = classified;
    const diff = changes && (looks.diff ??= diffLook(terminal));
    // Git takes each line of a filter's output for one line of the diff, so a lone CR ends none.
    const markup = diff
      ? { ...looks.markup, marks: diff.marks, breaks: { crlf: BREAKS.crlf } }
      : looks.markup;
    const regions = diff && depth !== "none" ? diffRegions(changes, diff) : undefined;
    if (choice === undefined) return paintRoles(classified, markup, { regions, within });
    const { plan, before } = layOut(source, choice, terminal, diff !== undefined);
    const lines = { plan, markup: new LineMarkup(before, "") };
    return paintRoles(classified, markup, { lines, regions });
  };
}

/** The gutter that the options ask for, if any. A text that has not all come may yet have a tab. */
export function ansiGutter(options: AnsiOptions, whole = "\t"): Gutter | undefined {
  const choice = chooseLines(options);
  if (choice === undefined) return undefined;
  const terminal = { theme: terminalTheme(options.theme), depth: options.colors ?? "16" };
  const { plan, before } = layOut(new Reader(whole), choice, terminal, false);
  const label = (line: number): string =>
    String(plan.firstLineNumber + line - 1).padStart(plan.width);
  return {
    range: plan.range,
    before: (line) => before(kindOfLine(plan, line)).replace(LABEL, label(line)),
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

/** The chosen lines of a text, and what stands before each kind of line. */
function layOut(
  source: Reader,
  choice: LineChoice,
  { theme, depth }: Terminal,
  onlyLf: boolean,
): { plan: LinePlan; before(kind: LineKind): string } {
  const margin = choice.marks ? MARK.length : 0;
  const numberStart = sequenceFor({ color: lineNumberColor(theme) }, depth);
  const rest = choice.isNumbered
    ? `${numberStart}${LABEL}${numberStart && RESET}  `
    : " ".repeat(paddingForTabs(source, margin));
  return {
    plan: planLines(source, choice, { margin, onlyLf }),
    before: (kind) => (kind.startsWith("marked") ? MARK : " ".repeat(margin)) + rest,
  };
}
